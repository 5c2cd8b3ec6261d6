import type { ReactNode } from 'react';
import { flagValue, numberValue, rangeValue, textValue } from '../../shared/condition-values';
import { Hint } from '../ui/Form';
import { Alternatives, NumberInput, TextInput } from '../ui/inputs';
import { optionsOf, Select } from '../ui/Select';
import { ELEMENT_KINDS, type ValueKind } from './condition-kinds';

interface Props {
  kind: ValueKind;
  label: string;
  value: unknown;
  onChange(value: unknown): void;
}

const textsOf = (value: unknown): string[] => (Array.isArray(value) ? value : [value]).map(textValue);

/** One value is stored by itself, as UpDoc's editor expects. */
const stored = (texts: string[]): unknown => (texts.length === 1 ? texts[0] : texts);

function KindChoice({ label, value, onChange }: Props): ReactNode {
  const kinds = textsOf(value);
  const options = optionsOf(ELEMENT_KINDS);
  const set = (at: number, kind: string): void => onChange(stored(kinds.toSpliced(at, 1, kind).filter(Boolean)));
  return [...kinds, ''].map((kind, at) =>
    at === 0 ? (
      <Select key={at} label={label} value={kind} options={options} onChange={(chosen) => set(at, chosen)} />
    ) : (
      <Select
        key={at}
        label={`${label}, alternative ${at + 1}`}
        value={kind}
        options={[
          { value: '', label: kind ? 'Remove' : 'or…' },
          ...options.map((one) => ({ ...one, label: `or ${one.label.toLowerCase()}` })),
        ]}
        onChange={(chosen) => set(at, chosen)}
      />
    ),
  );
}

export function ConditionValue(props: Props): ReactNode {
  const { kind, label, value, onChange } = props;
  const text = textValue(value);
  switch (kind) {
    case 'text':
      return <TextInput label={label} data-fitted value={text} onChange={onChange} />;
    case 'texts':
    case 'patterns':
      return (
        <Alternatives
          label={label}
          code={kind === 'patterns'}
          value={textsOf(value)}
          onChange={(texts) => onChange(stored(texts))}
        />
      );
    case 'number':
      return <NumberInput label={label} value={numberValue(value)} onChange={(number) => onChange(number ?? 0)} />;
    case 'range': {
      const range = rangeValue(value) ?? { min: 0, max: 0 };
      return (
        <>
          <NumberInput
            label="Smallest size"
            value={range.min}
            onChange={(min) => onChange({ ...range, min: min ?? 0 })}
          />
          <Hint>and</Hint>
          <NumberInput
            label="Largest size"
            value={range.max}
            onChange={(max) => onChange({ ...range, max: max ?? 0 })}
          />
        </>
      );
    }
    case 'colour':
      return (
        <>
          <TextInput
            label="Pick a colour"
            type="color"
            value={/^#[\da-f]{6}$/i.test(text) ? text : '#000000'}
            onChange={(picked) => onChange(picked.toUpperCase())}
          />
          <TextInput label={label} code width={80} value={text} onChange={onChange} />
        </>
      );
    case 'flag':
      return (
        <Select
          label={label}
          value={String(flagValue(value))}
          options={optionsOf({ true: 'Yes', false: 'No' })}
          onChange={onChange}
        />
      );
    case 'kind':
      return <KindChoice {...props} />;
    default:
      return null;
  }
}
