import { Plus } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { linksByTarget, type LinkAddress } from '../../shared/edits/mappings';
import { useEvaluation } from '../state/evaluation-store';
import { useOpenWorkflow } from '../state/workflow-store';
import { ActionBadge, Badge } from '../ui/Badge';
import { IconButton } from '../ui/Button';
import type { DestinationNode } from './destination-tree/destination-nodes';
import { DestinationTree } from './destination-tree/DestinationTree';
import { askForSource, mapOnto, takesContent, unmap } from './map-actions';
import { showMapping, useMapView } from './map-store';
import { OFFER_DRAG_TYPE, pickedFrom } from './OfferCard';
import { nameOfSource } from './offers';
import type { Offers } from './use-offers';

export function MappingTree({ offers, bySource }: Offers): ReactNode {
  const workflow = useOpenWorkflow();
  const fieldId = useMapView((state) => state.fieldId);
  const hasSample = useEvaluation((state) => state.evaluation !== null);
  const links = useMemo(() => linksByTarget(workflow), [workflow]);
  const { mappings } = workflow.map;

  function linkBadge(address: LinkAddress, fieldLabel: string): ReactNode {
    const mapping = mappings[address.mappingIndex];
    if (!mapping) return null;
    const name = nameOfSource(mapping.source, bySource.get(mapping.source));
    const isLost = hasSample && bySource.has(mapping.source) && !bySource.get(mapping.source);
    const steps = mapping.destinations[address.destinationIndex]?.transforms?.length;
    const notes = [
      !mapping.enabled ? 'off' : isLost && 'not found',
      mapping.fallback && 'fallback',
      steps && 'transformed',
    ];
    return (
      <ActionBadge
        key={`${address.mappingIndex}.${address.destinationIndex}`}
        tone={!mapping.enabled ? 'neutral' : isLost ? 'warning' : 'success'}
        title={`Edit the mapping of ${name}`}
        onPress={() => showMapping(address.mappingIndex)}
        remove={[`Unmap ${name} from ${fieldLabel}`, () => unmap(address, name)]}
      >
        {[name, ...notes].filter(Boolean).join(' · ')}
      </ActionBadge>
    );
  }

  function renderEnd(node: DestinationNode): ReactNode {
    const own = links.get(node.id) ?? [];
    const isMissing =
      node.kind === 'field' &&
      node.target.property.mandatory &&
      !own.some(({ mappingIndex }) => mappings[mappingIndex]?.enabled);
    const repeated =
      node.kind === 'block' &&
      mappings.find(
        ({ enabled, destinations }) =>
          enabled && destinations.some(({ repeat, blockKey }) => repeat && blockKey === node.block.key),
      );
    return (
      <>
        {takesContent(node) && hasSample && (
          <IconButton
            small
            data-on-hover
            icon={Plus}
            label={`Fill ${node.label} with…`}
            onPress={() => askForSource(node, offers)}
          />
        )}
        {repeated && <Badge tone="accent">One for each of {bySource.get(repeated.source)?.label ?? 'the group'}</Badge>}
        {own.map((address) => linkBadge(address, node.label))}
        {isMissing && <Badge tone="error">Required, not mapped</Badge>}
      </>
    );
  }

  return (
    <DestinationTree
      destination={workflow.destination}
      chosenId={fieldId}
      onChoose={({ id }) => useMapView.setState({ fieldId: id })}
      onAction={(node) => askForSource(node, offers)}
      renderEnd={renderEnd}
      drop={{
        type: OFFER_DRAG_TYPE,
        accepts: takesContent,
        onDrop: (node, payloads) => mapOnto(node, pickedFrom(payloads, offers)),
      }}
    />
  );
}
