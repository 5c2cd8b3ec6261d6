import { ChevronDown, ListTree, RefreshCw } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { linksByTarget } from '../../shared/edits/mappings';
import { targetsOf } from '../../shared/targets';
import { count } from '../../shared/wording';
import {
  allNodes,
  destinationNodes,
  typeLabelOf,
  type DestinationNode,
} from '../map/destination-tree/destination-nodes';
import { DestinationTree } from '../map/destination-tree/DestinationTree';
import { showField } from '../map/map-store';
import { showDialog } from '../state/dialog-store';
import { useOpenWorkflow, useWorkflow } from '../state/workflow-store';
import { useWorkspace } from '../state/workspace-store';
import { ActionBadge } from '../ui/Badge';
import { Button } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';
import { Hint } from '../ui/Form';
import { Scroller, Strip } from '../ui/MasterDetail';
import { Menu, MenuItem } from '../ui/Menu';
import { Pane } from '../ui/Pane';
import { Buttons, Facts, Sheet } from '../ui/Sheet';
import { Split } from '../ui/Split';
import { BlueprintDialog, CopyDestinationDialog } from './destination-dialogs';
import { HandMadeForm, NewFieldForm } from './HandMadeForms';

function NodeFacts({ node }: { node: DestinationNode }): ReactNode {
  if (node.kind === 'block')
    return (
      <Facts
        facts={{ 'Element type': node.block.contentTypeAlias, 'Grid or list': node.container, Key: node.block.key }}
      />
    );
  if (node.kind !== 'field')
    return (
      <Facts facts={{ Holds: count(allNodes(node.children).filter(({ kind }) => kind === 'field').length, 'field') }} />
    );
  const { alias, mandatory, options, blueprintText } = node.target.property;
  return (
    <Facts
      facts={{
        Alias: alias,
        Type: typeLabelOf(node.target),
        Required: mandatory ? 'Yes' : 'No',
        Options: options?.join(', '),
        'In the blueprint': blueprintText,
      }}
    />
  );
}

function BlueprintSheet(): ReactNode {
  const { blueprintId, blueprintName, documentTypeName, documentTypeAlias } = useOpenWorkflow().destination;
  const alias = useWorkflow((state) => state.alias);
  const others =
    useWorkspace((state) => state.view?.workflows)?.filter((one) => one.isComplete && one.alias !== alias) ?? [];
  return (
    <Sheet>
      {blueprintId ? (
        <Facts
          facts={{
            Blueprint: blueprintName,
            'Document type': documentTypeName || documentTypeAlias,
            'Blueprint id': blueprintId,
          }}
        />
      ) : (
        <p>
          These fields are defined by hand. To publish, choose a blueprint on your site, and say which of its fields
          takes the place of each.
        </p>
      )}
      <Buttons>
        {blueprintId && (
          <Button onPress={() => showDialog(<BlueprintDialog blueprintId={blueprintId} />)}>
            <RefreshCw size={14} /> Regenerate…
          </Button>
        )}
        <Button variant={blueprintId ? 'plain' : 'primary'} onPress={() => showDialog(<BlueprintDialog />)}>
          {blueprintId ? 'Change blueprint…' : 'Choose a blueprint…'}
        </Button>
        {others.length > 0 && (
          <Menu
            trigger={
              <Button>
                Copy from a workflow <ChevronDown size={14} />
              </Button>
            }
          >
            {others.map((other) => (
              <MenuItem
                key={other.alias}
                label={other.name}
                detail={other.blueprintName ?? undefined}
                onAction={() => showDialog(<CopyDestinationDialog {...other} />)}
              />
            ))}
          </Menu>
        )}
      </Buttons>
    </Sheet>
  );
}

export function DestinationScreen(): ReactNode {
  const workflow = useOpenWorkflow();
  const { destination } = workflow;
  const [chosenId, setChosenId] = useState<string | null>(null);
  const nodes = destinationNodes(destination);
  const chosen = allNodes(nodes).find(({ id }) => id === chosenId);
  const links = linksByTarget(workflow);
  const isByHand = !destination.blueprintId;

  const renderEnd = (node: DestinationNode): ReactNode =>
    node.kind === 'field' && (
      <>
        <Hint>{node.target.property.alias}</Hint>
        <ActionBadge
          tone={links.has(node.id) ? 'success' : 'neutral'}
          title="Show it on the Map screen"
          onPress={() => showField(node.id)}
        >
          {links.has(node.id) ? 'Mapped' : 'Not mapped'}
        </ActionBadge>
      </>
    );
  const structure = (
    <Pane
      title="Structure"
      detail={count(targetsOf(destination).length, 'field')}
      strip={
        isByHand && (
          <Strip>
            <NewFieldForm />
          </Strip>
        )
      }
    >
      {nodes.length > 0 ? (
        <DestinationTree
          destination={destination}
          chosenId={chosenId}
          onChoose={({ id }) => setChosenId(id)}
          renderEnd={renderEnd}
        />
      ) : (
        <EmptyState icon={ListTree} title="The page has no fields yet">
          Type the first field’s name above, or choose a blueprint.
        </EmptyState>
      )}
    </Pane>
  );
  const details = (
    <Pane title="Destination">
      <Scroller>
        <BlueprintSheet />
        {chosen && (
          <Sheet>
            <h3>{chosen.label}</h3>
            {isByHand ? <HandMadeForm node={chosen} onRenamed={setChosenId} /> : <NodeFacts node={chosen} />}
          </Sheet>
        )}
      </Scroller>
    </Pane>
  );
  return (
    <Split
      id="destination"
      panes={[
        { id: 'structure', percent: 56, content: structure },
        { id: 'blueprint', percent: 44, content: details },
      ]}
    />
  );
}
