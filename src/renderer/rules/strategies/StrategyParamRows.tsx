import { Fragment, type ReactNode } from 'react';
import type { StrategyParams } from '../../../shared/files/strategy-section';
import { Checkbox } from '../../ui/Field';
import { Hint, Row } from '../../ui/Form';
import { Alternatives, NumberInput, TextInput } from '../../ui/inputs';
import { optionsOf, Select } from '../../ui/Select';
import { STRATEGY_KINDS, type ParamKind } from './strategy-kinds';

interface Props {
  strategy: string;
  params: StrategyParams;
  onChange(params: StrategyParams, gesture: string): void;
}

function ParamInput({
  kind: { name, label, start, choices },
  value,
  onChange,
}: {
  kind: ParamKind;
  value: unknown;
  onChange(value: unknown): void;
}): ReactNode {
  if (choices) return <Select label={label} value={String(value)} options={optionsOf(choices)} onChange={onChange} />;
  if (Array.isArray(value)) return <Alternatives label={label} code value={value} onChange={onChange} />;
  if (typeof start === 'number')
    return (
      <NumberInput
        label={label}
        step={name === 'fontSizeThreshold' ? 0.05 : 1}
        value={Number(value)}
        onChange={onChange}
      />
    );
  return (
    <TextInput label={label} code data-fitted value={String(value)} onChange={(text) => onChange(text || undefined)} />
  );
}

function RegionRows({ params, onChange }: Omit<Props, 'strategy'>): ReactNode {
  const region = params.region ?? {};
  return (
    <Row lead="Region">
      {(
        [
          ['x', 'from the left'],
          ['y', 'from the bottom'],
        ] as const
      ).map(([axis, words]) => (
        <Fragment key={axis}>
          {(['min', 'max'] as const).map((bound) => (
            <NumberInput
              key={bound}
              label={`${bound === 'min' ? 'Least' : 'Most'} ${words}`}
              placeholder={bound}
              width={60}
              value={region[axis]?.[bound] ?? null}
              onChange={(value) =>
                onChange(
                  { ...params, region: { ...region, [axis]: { ...region[axis], [bound]: value } } },
                  axis + bound,
                )
              }
            />
          ))}
          <Hint>{words}</Hint>
        </Fragment>
      ))}
      <Select
        label="Unit"
        value={region.unit || 'percent'}
        options={optionsOf({ percent: 'in per cent', points: 'in points' })}
        onChange={(unit) => onChange({ ...params, region: { ...region, unit } }, 'unit')}
      />
    </Row>
  );
}

export function StrategyParamRows({ strategy, params, onChange }: Props): ReactNode {
  if (strategy === 'region') return <RegionRows params={params} onChange={onChange} />;
  return STRATEGY_KINDS[strategy as keyof typeof STRATEGY_KINDS]?.params.map((kind) => {
    const value = params[kind.name] ?? kind.start;
    const set = (chosen: unknown): void => onChange({ ...params, [kind.name]: chosen }, kind.name);
    return (
      <Row key={kind.name}>
        {typeof value === 'boolean' ? (
          <Checkbox label={kind.label} isSelected={value} onChange={set} />
        ) : (
          <>
            <Hint>{kind.label}</Hint>
            <ParamInput kind={kind} value={value} onChange={set} />
          </>
        )}
      </Row>
    );
  });
}
