import { ListTree, WandSparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { resolveTargets, targetsOf } from '../../shared/targets';
import { count } from '../../shared/wording';
import { showDialog } from '../state/dialog-store';
import { toast } from '../state/notice-store';
import { showScreen } from '../state/screen-store';
import { useOpenWorkflow } from '../state/workflow-store';
import { Button } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';
import { Gap } from '../ui/Form';
import { Strip } from '../ui/MasterDetail';
import { Pane } from '../ui/Pane';
import { SeverityIcon } from '../ui/ProblemNote';
import { Segments } from '../ui/Segments';
import { MappingList } from './list/MappingList';
import { showMapping, useMapView } from './map-store';
import { MappingTree } from './MappingTree';
import { suggestMappings } from './suggest-mappings';
import { SuggestDialog } from './SuggestDialog';
import type { Offers } from './use-offers';

export function FieldsPane(offered: Offers): ReactNode {
  const workflow = useOpenWorkflow();
  const view = useMapView((state) => state.view);
  const { destination, map } = workflow;
  const orphans = map.mappings.filter(({ destinations }) =>
    destinations.some((wanted) => resolveTargets(destination, wanted).length === 0),
  );

  function suggest(): void {
    const suggestions = suggestMappings(workflow, offered.offers);
    if (suggestions.length > 0) showDialog(<SuggestDialog suggestions={suggestions} />);
    else toast('No unmapped section is like an empty field, by name or type.');
  }

  const tools = (
    <>
      <Button small isDisabled={offered.offers.length === 0} onPress={suggest}>
        <WandSparkles size={13} /> Suggest mappings
      </Button>
      <Segments
        label="View"
        value={view}
        segments={{ tree: 'Tree', list: 'List' }}
        onChange={(id) => useMapView.setState({ view: id })}
      />
    </>
  );
  const strip = view === 'tree' && orphans[0] && (
    <Strip>
      <SeverityIcon severity="warning" /> {count(orphans.length, 'mapping')} to a field that the page does not have
      <Gap />
      <Button small onPress={() => showMapping(map.mappings.findIndex((one) => one === orphans[0]))}>
        Show
      </Button>
    </Strip>
  );
  const tree =
    targetsOf(destination).length > 0 ? (
      <MappingTree {...offered} />
    ) : (
      <EmptyState
        icon={ListTree}
        title="The page has no fields yet"
        action={<Button onPress={() => showScreen('destination')}>Choose a destination</Button>}
      >
        Take them from a blueprint on your site, or define them by hand for now.
      </EmptyState>
    );
  return (
    <Pane title="Fields" detail={destination.blueprintName} tools={tools} strip={strip}>
      {view === 'tree' ? tree : <MappingList {...offered} />}
    </Pane>
  );
}
