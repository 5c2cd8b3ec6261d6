import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SourceFile } from '../../../shared/files/source-file';
import type { StrategySection } from '../../../shared/files/strategy-section';
import { PagesInput } from '../../source/document/PagesInput';
import { useProblems } from '../../state/use-problems';
import { edit, useOpenWorkflow } from '../../state/workflow-store';
import { IconButton } from '../../ui/Button';
import { Checkbox } from '../../ui/Field';
import { Form, Gap, Hint, Row } from '../../ui/Form';
import { NumberInput, TextInput } from '../../ui/inputs';
import { ProblemNotes } from '../../ui/ProblemNote';
import { optionsOf, Select } from '../../ui/Select';
import { focusIfNew } from '../rules-store';
import { useReader } from '../use-reader';
import { STRATEGY_KINDS } from './strategy-kinds';
import { StrategyParamRows } from './StrategyParamRows';

export const deleteStrategy = (index: number): void =>
  edit('Delete strategy section', ({ source }) => source.sections.splice(index, 1));

function DefaultsRow(): ReactNode {
  const { globals } = useOpenWorkflow().source;
  const columns = globals?.columnDetection ?? { enabled: true, thresholdPercent: 0.35 };
  const pages = globals?.pageRange ?? { start: 1, end: 'last' };
  const set = (values: SourceFile['globals'], gesture?: string): void =>
    edit('Edit strategy defaults', ({ source }) => (source.globals = { ...globals, ...values }), gesture);
  return (
    <Row lead="For all">
      <Hint>Pages</Hint>
      <NumberInput
        label="First page"
        step={1}
        min={1}
        width={52}
        value={pages.start}
        onChange={(start) => set({ pageRange: { ...pages, start: start ?? 1 } }, 'first page')}
      />
      <Hint>to</Hint>
      <NumberInput
        label="Last page"
        step={1}
        min={1}
        width={60}
        placeholder="last"
        value={Number(pages.end) || null}
        onChange={(end) => set({ pageRange: { ...pages, end: end ?? 'last' } }, 'last page')}
      />
      <Checkbox
        label="Leave out the left column, at"
        isSelected={columns.enabled}
        onChange={(enabled) => set({ columnDetection: { ...columns, enabled } })}
      />
      <NumberInput
        label="Width of the left column"
        step={1}
        width={52}
        value={Math.round(columns.thresholdPercent * 100)}
        onChange={(percent) =>
          set({ columnDetection: { ...columns, thresholdPercent: (percent ?? 0) / 100 } }, 'column')
        }
      />
      <Hint>%</Hint>
    </Row>
  );
}

export function StrategyForm({ index, section }: { index: number; section: StrategySection }): ReactNode {
  const { sourceType } = useReader();
  const problems = useProblems().filter(({ place }) => place?.path === `sections[${index}]`);
  const set = (values: Partial<StrategySection>, gesture?: string): void =>
    edit(
      'Edit strategy section',
      ({ source }) => Object.assign(source.sections[index] ?? {}, values),
      gesture && `strategy ${index} ${gesture}`,
    );
  const strategies = Object.entries(STRATEGY_KINDS).flatMap(([value, { label, types }]) =>
    !types || types.includes(sourceType) ? { value, label } : [],
  );
  return (
    <Form label="Strategy section">
      <Row lead="Name">
        <TextInput
          ref={focusIfNew}
          label="Section name"
          width={150}
          value={section.label}
          onChange={(label) => set({ label }, 'name')}
        />
        <TextInput
          label="Note"
          placeholder="A note"
          width={170}
          value={section.description ?? ''}
          onChange={(text) => set({ description: text || undefined }, 'note')}
        />
        <Checkbox label="Required" isSelected={section.required} onChange={(required) => set({ required })} />
        <Gap />
        <IconButton small icon={Trash2} label="Delete strategy section" onPress={() => deleteStrategy(index)} />
      </Row>
      <Row lead="Find">
        <Select
          label="Strategy"
          value={section.strategy}
          options={strategies}
          onChange={(strategy) => set({ strategy, strategyParams: undefined })}
        />
        <Select
          label="Occurrence"
          value={section.occurrence}
          options={optionsOf({ first: 'the first', last: 'the last', all: 'all of them' })}
          onChange={(occurrence) => set({ occurrence })}
        />
        <Select
          label="Output"
          value={section.outputFormat}
          options={optionsOf({ text: 'as plain text', markdown: 'with its formatting', html: 'as HTML' })}
          onChange={(outputFormat) => set({ outputFormat })}
        />
      </Row>
      <StrategyParamRows
        strategy={section.strategy}
        params={section.strategyParams ?? {}}
        onChange={(strategyParams, gesture) => set({ strategyParams }, gesture)}
      />
      {sourceType === 'pdf' && (
        <>
          <Row lead="Pages">
            <PagesInput label="Pages to search" value={section.pages} onChange={(pages) => set({ pages })} />
            <Select
              label="Left column"
              value={String(section.columnFilter ?? '')}
              options={optionsOf({
                '': 'Left column: as for all',
                true: 'Without the left column',
                false: 'With the left column',
              })}
              onChange={(choice) => set({ columnFilter: choice === '' ? undefined : choice === 'true' })}
            />
          </Row>
          <DefaultsRow />
        </>
      )}
      <ProblemNotes problems={problems} />
    </Form>
  );
}
