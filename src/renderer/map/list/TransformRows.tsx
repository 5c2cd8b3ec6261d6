import { ArrowUp } from 'lucide-react';
import { Fragment, useCallback, type ReactNode } from 'react';
import type { LinkAddress } from '../../../shared/edits/mappings';
import type { TransformType, ValueTransform } from '../../../shared/files/map-file';
import { call } from '../../api/studio';
import { useEvaluation } from '../../state/evaluation-store';
import { useReply } from '../../state/use-reply';
import { IconButton } from '../../ui/Button';
import { AddButton, Hint, Row } from '../../ui/Form';
import { NumberInput, TextInput } from '../../ui/inputs';
import { Menu, MenuItem } from '../../ui/Menu';
import { Select } from '../../ui/Select';
import styles from '../Map.module.css';

type Params = NonNullable<ValueTransform['params']>;

/** Each starts with parameters that change nothing, or little. */
const TRANSFORMS: Record<TransformType, { label: string; params?: Params }> = {
  trim: { label: 'Trim spaces' },
  uppercase: { label: 'Upper case' },
  lowercase: { label: 'Lower case' },
  truncate: { label: 'Shorten', params: { maxLength: 160, suffix: '…' } },
  template: { label: 'Put in a template', params: { template: '{value}' } },
  regex: { label: 'Replace a pattern', params: { pattern: '', replacement: '' } },
  capture: { label: 'Keep a pattern’s match', params: { pattern: '.+' } },
  column: { label: 'Keep a table’s column', params: { column: 1 } },
  stripHtml: { label: 'Remove HTML tags' },
  convertMarkdownToHtml: { label: 'Markdown to HTML' },
  convertHtmlToMarkdown: { label: 'HTML to Markdown' },
};
const OPTIONS = Object.entries(TRANSFORMS).map(([value, { label }]) => ({ value, label }));

const PARAM_LABELS: Record<keyof Params, [label: string, before: string]> = {
  maxLength: ['Most characters', 'to'],
  suffix: ['Ending', 'ending in'],
  template: ['Template', ''],
  pattern: ['Pattern', ''],
  replacement: ['Replacement', 'with'],
  column: ['Column', ''],
};

const startOf = (type: string): Params | undefined => TRANSFORMS[type as TransformType]?.params;
const fresh = (type: string): ValueTransform => ({ type, params: startOf(type) });

function ParamInputs({
  step,
  onChange,
}: {
  step: ValueTransform;
  onChange(params: Params, name: string): void;
}): ReactNode {
  return (Object.entries(startOf(step.type) ?? {}) as [keyof Params, unknown][]).map(([name, start]) => {
    const [label, before] = PARAM_LABELS[name];
    const value = step.params?.[name];
    const set = (typed: unknown): void => onChange({ ...step.params, [name]: typed }, name);
    return (
      <Fragment key={name}>
        {before && <Hint>{before}</Hint>}
        {typeof start === 'number' ? (
          <NumberInput label={label} step={1} min={1} value={typeof value === 'number' ? value : null} onChange={set} />
        ) : (
          <TextInput
            label={label}
            code
            width={name === 'suffix' ? 56 : 130}
            value={String(value ?? (name === 'suffix' ? '...' : ''))}
            onChange={set}
          />
        )}
      </Fragment>
    );
  });
}

interface Props {
  address: LinkAddress;
  transforms: ValueTransform[];
  canAdd: boolean;
  onChange(transforms: ValueTransform[], gesture?: string): void;
}

/** Each step with the text that it leaves, under the text that they start from. */
export function TransformRows({
  address: { mappingIndex, destinationIndex },
  transforms,
  canAdd,
  onChange,
}: Props): ReactNode {
  const { evaluated: workflow, subjectId: sourceId } = useEvaluation();
  const load = useCallback(
    async () =>
      workflow && sourceId
        ? call('authoring.transformSteps', { workflow, sourceId, mappingIndex, destinationIndex })
        : null,
    [workflow, sourceId, mappingIndex, destinationIndex],
  );
  const reply = useReply(load, true);
  const { texts = [], failure } = (reply?.ok && reply.value) || {};
  const result = (lead: string, at: number): ReactNode =>
    (at < texts.length || (failure && at === texts.length)) && (
      <Row lead={lead}>
        <output aria-label={lead} className={styles.result} data-failed={at === texts.length || undefined}>
          {texts[at]?.slice(0, 400) ?? failure}
        </output>
      </Row>
    );
  return (
    <>
      {result(transforms.length > 0 ? 'Before' : 'Text', 0)}
      {transforms.map((step, at) => (
        <Fragment key={at}>
          <Row lead="Then" remove={['Remove transform', () => onChange(transforms.toSpliced(at, 1))]}>
            <Select
              label="Transform"
              value={step.type}
              options={OPTIONS}
              onChange={(type) => onChange(transforms.with(at, fresh(type)))}
            />
            <ParamInputs
              step={step}
              onChange={(params, name) => onChange(transforms.with(at, { ...step, params }), `${at} ${name}`)}
            />
            {at > 0 && (
              <IconButton
                small
                icon={ArrowUp}
                label="Run earlier"
                onPress={() => onChange(transforms.toSpliced(at, 1).toSpliced(at - 1, 0, step))}
              />
            )}
          </Row>
          {result('After', at + 1)}
        </Fragment>
      ))}
      <Row>
        {canAdd ? (
          <Menu trigger={<AddButton>Transform</AddButton>}>
            {OPTIONS.map(({ value, label }) => (
              <MenuItem key={value} label={label} onAction={() => onChange([...transforms, fresh(value)])} />
            ))}
          </Menu>
        ) : (
          <Hint>UpDoc does not run transforms. To add one, switch to studio mode in the workflow’s settings.</Hint>
        )}
      </Row>
    </>
  );
}
