import { ChevronDown, ScanText, Search } from 'lucide-react';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { isAreaHidden } from '../../../shared/edits/areas';
import { count } from '../../../shared/wording';
import { useEvaluation } from '../../state/evaluation-store';
import { useWorkflow } from '../../state/workflow-store';
import { Button, IconButton } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { Hint } from '../../ui/Form';
import { TextInput } from '../../ui/inputs';
import { Strip } from '../../ui/MasterDetail';
import { Menu, MenuItem } from '../../ui/Menu';
import { Pane } from '../../ui/Pane';
import { NeedsDocument } from '../NeedsDocument';
import { extractedNodes, nodesFound, rowsOf, type ExtractedNode } from './extracted-nodes';
import { ExtractedTree } from './ExtractedTree';
import { useFind } from './find-store';

const NONE: ReadonlySet<string> = new Set();

function FindBar({ words, found }: { words: string; found: number }): ReactNode {
  return (
    <Strip>
      <TextInput
        label="Find in the extracted text"
        placeholder="Find"
        data-find
        data-live={undefined}
        autoFocus
        width={200}
        value={words}
        onChange={(typed) => useFind.setState({ words: typed })}
        onKeyDown={({ key }) => key === 'Escape' && useFind.setState({ words: null })}
      />
      {words !== '' && <Hint>{found} found</Hint>}
    </Strip>
  );
}

export function ExtractedPane(): ReactNode {
  const detection = useEvaluation((state) => state.evaluation?.detection);
  const isPdf = useEvaluation((state) => state.evaluation?.sourceType === 'pdf');
  const excludedAreas = useWorkflow((state) => state.workflow?.source.excludedAreas);
  const typed = useFind((state) => state.words);
  const words = useDeferredValue(typed?.trim() ?? '');
  // Kept from sample to sample, whose areas are the same.
  const [collapsed, setCollapsed] = useState(NONE);
  const all = useMemo(
    () =>
      detection
        ? extractedNodes(detection, isPdf, ({ name }) => isAreaHidden({ source: { excludedAreas } }, name))
        : [],
    [detection, isPdf, excludedAreas],
  );
  const nodes = useMemo(() => (words ? nodesFound(all, words) : all), [all, words]);
  if (!detection)
    return (
      <Pane title="Extracted">
        <NeedsDocument />
      </Pane>
    );

  const rows = rowsOf(all);
  const elements = rows.filter(({ kind }) => kind === 'element');
  const collapse = (level?: ExtractedNode['kind']): void =>
    setCollapsed(new Set(rows.filter(({ kind }) => kind === level).map(({ id }) => id)));
  const trigger = (
    <Button small>
      Collapse <ChevronDown size={14} />
    </Button>
  );
  const tools = elements.length > 0 && (
    <>
      <IconButton
        small
        icon={Search}
        label={typed === null ? 'Find' : 'Stop finding'}
        onPress={() => useFind.setState({ words: typed === null ? '' : null })}
      />
      <Menu trigger={trigger} placement="bottom end">
        {all[0]?.kind === 'page' && <MenuItem label="To pages" onAction={() => collapse('page')} />}
        <MenuItem label="To areas" onAction={() => collapse('area')} />
        <MenuItem label="To sections" onAction={() => collapse('element')} />
        <MenuItem label="Expand all" onAction={() => collapse()} />
      </Menu>
    </>
  );
  const found = words ? elements.filter(({ label }) => label.toLowerCase().includes(words.toLowerCase())).length : 0;
  return (
    <Pane
      title="Extracted"
      detail={count(elements.length, 'element')}
      tools={tools}
      strip={typed !== null && <FindBar words={typed} found={found} />}
    >
      {nodes.length > 0 ? (
        <ExtractedTree nodes={nodes} collapsed={words ? NONE : collapsed} onCollapse={setCollapsed} />
      ) : (
        <EmptyState icon={ScanText} title="No text found">
          {words ? `No element holds “${words}”.` : 'The workflow’s areas and pages hold no text in this document.'}
        </EmptyState>
      )}
    </Pane>
  );
}
