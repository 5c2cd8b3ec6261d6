import type { ReactNode } from 'react';
import type { Replacement, Rule } from '../../shared/files/rule';
import { Hint, Row } from '../ui/Form';
import { TextInput } from '../ui/inputs';
import { optionsOf, Select } from '../ui/Select';
import { useReader } from './use-reader';

const PLACES = { textContains: 'Everywhere', textBeginsWith: 'At the start', textEndsWith: 'At the end' };

export const NEW_REPLACEMENT: Replacement = {
  findType: 'textContains',
  find: '',
  replaceType: 'replaceAll',
  replace: '',
};

interface ReplacementsProps {
  replacements: Replacement[];
  onChange(replacements: Replacement[], gesture?: string): void;
}

export function ReplacementRows({ replacements, onChange }: ReplacementsProps): ReactNode {
  const places = optionsOf({ ...PLACES, ...(useReader().mode === 'studio' && { textMatchesPattern: 'The pattern' }) });
  return replacements.map((one, at) => {
    const set = (values: Partial<Replacement>, gesture?: string): void =>
      onChange(replacements.with(at, { ...one, ...values }), gesture && `${gesture} ${at}`);
    const isPattern = one.findType === 'textMatchesPattern';
    return (
      <Row
        key={at}
        lead="Replace"
        remove={[`Remove replacement ${at + 1}`, () => onChange(replacements.toSpliced(at, 1))]}
      >
        <Select
          label={`Replacement ${at + 1}`}
          value={one.findType}
          options={places}
          onChange={(findType) =>
            set({ findType, replaceType: findType === 'textContains' ? 'replaceAll' : 'replaceWith' })
          }
        />
        <TextInput
          label={`Text to find ${at + 1}`}
          data-fitted
          code={isPattern}
          value={one.find}
          onChange={(find) => set({ find }, 'find')}
        />
        <Hint>with</Hint>
        <TextInput
          label={`Replacing text ${at + 1}`}
          data-fitted
          code={isPattern}
          placeholder="nothing"
          value={one.replace}
          onChange={(replace) => set({ replace }, 'replace')}
        />
      </Row>
    );
  });
}

const MARKERS = { afterMarker: 'after', beforeMarker: 'before' };
const EDGES = {
  from: { lead: 'Cut from', anchors: { start: 'the start', ...MARKERS } },
  to: { lead: 'Cut to', anchors: { end: 'the end', ...MARKERS, number: 'the end of the first number' } },
};

type Segment = NonNullable<Rule['segment']>;

/** The older form of a cut, which is edited where a rule has it and never offered. */
export function SegmentRows({
  segment,
  onChange,
}: {
  segment: Segment;
  onChange(segment?: Segment, gesture?: string): void;
}): ReactNode {
  return (['from', 'to'] as const).map((side) => {
    const { lead, anchors } = EDGES[side];
    const edge = segment[side] ?? { anchor: side === 'from' ? 'start' : 'end' };
    return (
      <Row key={side} lead={lead} remove={side === 'to' ? ['Remove the cut', () => onChange()] : undefined}>
        <Select
          label={lead}
          value={edge.anchor}
          options={optionsOf(anchors)}
          onChange={(anchor) => onChange({ ...segment, [side]: { ...edge, anchor } })}
        />
        {edge.anchor in MARKERS && (
          <TextInput
            label={`${lead} marker`}
            data-fitted
            value={edge.marker ?? ''}
            onChange={(marker) => onChange({ ...segment, [side]: { ...edge, marker } }, side)}
          />
        )}
      </Row>
    );
  });
}
