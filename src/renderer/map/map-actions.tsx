import { linksByTarget, removeLink, type LinkAddress } from '../../shared/edits/mappings';
import { labelOfTarget } from '../../shared/targets';
import { count } from '../../shared/wording';
import { closeDialog, showDialog } from '../state/dialog-store';
import { toast } from '../state/notice-store';
import { showScreen } from '../state/screen-store';
import { edit, useWorkflow } from '../state/workflow-store';
import { Picker, type Choice } from '../ui/Picker';
import {
  allNodes,
  canFill,
  destinationNodes,
  typeLabelOf,
  type DestinationNode,
} from './destination-tree/destination-nodes';
import { useMapView } from './map-store';
import { nameOfSource, type Offer } from './offers';
import { placeInBlock, placeInField, suitsField, type Picked } from './place-offer';

export const takesContent = (node: DestinationNode): boolean =>
  node.kind === 'field' ? canFill(node.target) : node.kind === 'block' && node.children.length > 0;

const nameOfNode = (node: DestinationNode): string => (node.kind === 'field' ? labelOfTarget(node.target) : node.label);

function nameOfPicked(picked: Picked[]): string {
  const [only] = picked;
  if (!only || picked.length > 1) return count(picked.length, 'section');
  return only.part ? nameOfSource(only.part.source, only.offer) : only.offer.label;
}

/** Several are appended in the order given. */
export function mapOnto(node: DestinationNode, picked: Picked[]): void {
  edit(`Map ${nameOfPicked(picked)} to ${nameOfNode(node)}`, (draft) => {
    for (const one of picked) {
      if (node.kind === 'field') placeInField(draft, one, node.target);
      if (node.kind === 'block') placeInBlock(draft, one, node.block, node.container);
    }
  });
  useMapView.setState({ fieldId: node.id });
}

export const unmap = (address: LinkAddress, name: string): void =>
  edit(`Unmap ${name}`, (draft) => removeLink(draft, address));

/** Starts from sections, and asks for the field. */
export function askForField(picked: Picked[]): void {
  const { workflow } = useWorkflow.getState();
  if (!workflow) return;
  const links = linksByTarget(workflow);
  const isGroup = picked.some(({ offer }) => offer.kind === 'group');
  const choices = allNodes(destinationNodes(workflow.destination))
    .filter(takesContent)
    .map((node): Choice => ({
      label: nameOfNode(node),
      detail:
        node.kind === 'block'
          ? isGroup
            ? 'One block for each section'
            : 'Each part to its own field'
          : links.has(node.id)
            ? 'Adds to what fills it'
            : '',
      note: node.kind === 'field' ? typeLabelOf(node.target) : 'block',
      run: () => mapOnto(node, picked),
    }));
  if (choices.length === 0)
    return toast('The page has no fields yet.', { label: 'Add fields', run: () => showScreen('destination') });
  showDialog(
    <Picker
      title={`Map ${nameOfPicked(picked)} to…`}
      placeholder="Find a field"
      choices={choices}
      onClose={closeDialog}
    />,
  );
}

/** Starts from a field or block, and asks what fills it. */
export function askForSource(node: DestinationNode, offers: Offer[]): void {
  if (!takesContent(node)) return;
  const picks: Picked[] = offers.flatMap((offer) =>
    node.kind === 'field'
      ? offer.parts.filter((part) => suitsField(part, node.target)).map((part) => ({ offer, part }))
      : offer.kind === 'fact'
        ? []
        : [{ offer }],
  );
  const choices = picks.map((picked): Choice => ({
    label: nameOfPicked([picked]),
    detail: (picked.part ?? picked.offer.parts.at(-1))?.text,
    note: picked.offer.kind === 'group' ? `group of ${picked.offer.sectionIds.length}` : '',
    run: () => mapOnto(node, [picked]),
  }));
  showDialog(
    <Picker
      title={`Fill ${nameOfNode(node)} with…`}
      placeholder="Find a section"
      choices={choices}
      onClose={closeDialog}
    />,
  );
}
