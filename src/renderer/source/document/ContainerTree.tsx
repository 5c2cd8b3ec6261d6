import { Ellipsis } from 'lucide-react';
import { useCallback, type ReactNode } from 'react';
import { Collection } from 'react-aria-components';
import type { SourceHandle } from '../../../shared/api/sources';
import { defaultAreaLabel, labelOfOverride, renamePromotedArea, setOverride } from '../../../shared/edits/areas';
import { elementsOfArea } from '../../../shared/element';
import type { Container } from '../../../shared/extraction';
import { call } from '../../api/studio';
import { closeDialog, showDialog } from '../../state/dialog-store';
import { useEvaluation } from '../../state/evaluation-store';
import { selectElements } from '../../state/selection-store';
import { useReply } from '../../state/use-reply';
import { edit, useOpenWorkflow, useWorkflow } from '../../state/workflow-store';
import { AskDialog } from '../../ui/AskDialog';
import { ActionBadge, Badge } from '../../ui/Badge';
import { IconButton } from '../../ui/Button';
import { Loading } from '../../ui/EmptyState';
import { Menu, MenuItem } from '../../ui/Menu';
import { ProblemNotes } from '../../ui/ProblemNote';
import { Tree, TreeLabel, TreeRow } from '../../ui/Tree';
import { keyedAreas } from '../areas';

interface Node extends Omit<Container, 'children'> {
  id: string;
  children: Node[];
}

/** Look-alike siblings have one path, and an override holds for them all, so they are one row. */
const nodesOf = (containers: Container[]): Node[] =>
  [...new Map(containers.map((container) => [container.path, container])).values()].map((container) => ({
    ...container,
    id: container.path,
    children: nodesOf(
      containers.filter(({ path }) => path === container.path).flatMap(({ children }) => children ?? []),
    ),
  }));

const pathsOf = (nodes: Node[]): string[] => nodes.flatMap(({ path, children }) => [path, ...pathsOf(children)]);

function selectWithin(path: string): void {
  const detection = useEvaluation.getState().evaluation?.detection;
  const elements = detection ? keyedAreas(detection).flatMap(elementsOfArea) : [];
  selectElements(
    'document',
    elements.filter(({ htmlContainerPath }) => `${htmlContainerPath}/`.startsWith(`${path}/`)).map(({ id }) => id),
  );
}

function askName(title: string, initial: string, action: string, onAnswer: (name: string) => void): void {
  showDialog(
    <AskDialog
      title={title}
      label="Area name"
      initial={initial}
      action={action}
      onAnswer={onAnswer}
      onClose={closeDialog}
    />,
  );
}

function ContainerRow({ node: { path: containerPath, cssSelector, elementCount } }: { node: Node }): ReactNode {
  const own = (useOpenWorkflow().source.containerOverrides ?? []).filter((one) => one.containerPath === containerPath);
  const [area, section] = ['promoteToArea', 'makeSection'].map((action) => own.find((one) => one.action === action));
  const promote = (): void =>
    askName('Promote to area', defaultAreaLabel(containerPath), 'Promote', (label) =>
      edit('Promote to area', (draft) => setOverride(draft, { containerPath, action: 'promoteToArea', label }, true)),
    );
  const rename = (from: string): void =>
    askName('Rename area', from, 'Rename', (to) => edit('Rename area', (draft) => renamePromotedArea(draft, from, to)));
  const toggleSection = (): void =>
    edit(section ? 'Remove section break' : 'Make section', (draft) =>
      setOverride(draft, { containerPath, action: 'makeSection' }, !section),
    );
  return (
    <>
      <TreeLabel>{cssSelector}</TreeLabel>
      {area && (
        <ActionBadge
          tone="accent"
          title="Rename the area"
          onPress={() => rename(labelOfOverride(area))}
          remove={['Remove the area', () => edit('Remove area', (draft) => setOverride(draft, area, false))]}
        >
          Area: {labelOfOverride(area)}
        </ActionBadge>
      )}
      {section && (
        <ActionBadge
          tone="accent"
          onPress={() => selectWithin(containerPath)}
          remove={['Remove the section', toggleSection]}
        >
          Section
        </ActionBadge>
      )}
      <Badge title="Elements">{elementCount}</Badge>
      <Menu placement="bottom end" trigger={<IconButton small icon={Ellipsis} label={`Actions for ${cssSelector}`} />}>
        <MenuItem
          label="Promote to area…"
          detail="Its text gets rules of its own"
          isDisabled={Boolean(area)}
          onAction={promote}
        />
        <MenuItem
          label="Make section"
          detail="A section starts and ends with it"
          isDisabled={Boolean(section)}
          onAction={toggleSection}
        />
      </Menu>
    </>
  );
}

const renderNode = (node: Node): ReactNode => (
  <TreeRow textValue={node.cssSelector} content={<ContainerRow node={node} />}>
    <Collection items={node.children}>{renderNode}</Collection>
  </TreeRow>
);

export function ContainerTree({ sample }: { sample: SourceHandle }): ReactNode {
  const mode = useWorkflow((state) => state.workflow?.studio?.mode);
  const load = useCallback(async () => {
    const { workflow } = useWorkflow.getState();
    return {
      mode,
      nodes: nodesOf(workflow ? await call('authoring.containers', { workflow, sourceId: sample.id }) : []),
    };
  }, [sample, mode]);
  const reply = useReply(load);
  if (!reply) return <Loading label="Reading" />;
  if (!reply.ok) return <ProblemNotes problems={[reply.problem]} />;
  const { nodes } = reply.value;
  return (
    <Tree
      aria-label="Containers"
      items={nodes}
      defaultExpandedKeys={pathsOf(nodes)}
      selectionMode="single"
      onSelectionChange={([path]) => selectWithin(String(path))}
    >
      {renderNode}
    </Tree>
  );
}
