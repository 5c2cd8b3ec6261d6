import { X } from 'lucide-react';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { classes } from './classes';
import styles from './Inputs.module.css';

interface InputProps<Value> extends Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'width'> {
  label: string;
  value: Value;
  onChange(value: Value): void;
  width?: number;
  code?: boolean;
}

/** Reports every keystroke. Undo in it is the workflow's own, which `data-live` tells the command. */
export function TextInput({ label, onChange, width, code, ...props }: InputProps<string>): ReactNode {
  return (
    <input
      data-live
      spellCheck={false}
      {...props}
      aria-label={label}
      className={classes(styles.input, code && styles.code)}
      style={{ width }}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

/** Reports its text on Enter or on leaving, for a value that would do harm half typed. */
export function CommitInput({ value, onChange, ...props }: InputProps<string>): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  function commit(): void {
    if (typed !== null && typed !== value) onChange(typed);
    setTyped(null);
  }
  return (
    <TextInput
      {...props}
      data-live={typed === null || undefined}
      value={typed ?? value}
      onChange={setTyped}
      onBlur={commit}
      onKeyDown={({ key }) => (key === 'Enter' ? commit() : key === 'Escape' && setTyped(null))}
    />
  );
}

export function NumberInput({
  value,
  onChange,
  width = 56,
  step = 'any',
  ...props
}: InputProps<number | null>): ReactNode {
  // "1." and "" are on the way to a number, and must stay as typed.
  const [typed, setTyped] = useState<{ text: string; gave: number | null } | null>(null);
  function change(text: string): void {
    const number = text === '' ? null : step === 1 ? Math.round(Number(text)) : Number(text);
    setTyped({ text, gave: number });
    onChange(number);
  }
  const shown = typed && (typed.gave === value || typed.gave === null) ? typed.text : String(value ?? '');
  return (
    <TextInput
      {...props}
      type="number"
      step={step}
      width={width}
      value={shown}
      onChange={change}
      onBlur={() => setTyped(null)}
    />
  );
}

interface AlternativesProps extends Omit<InputProps<string[]>, 'width'> {
  joiner?: string;
}

/** Several texts, any of which will do. Enter adds another. */
export function Alternatives({ label, value, onChange, joiner = 'or', ...props }: AlternativesProps): ReactNode {
  const texts = value.length > 0 ? value : [''];
  const [addedAt, setAddedAt] = useState(-1);
  function add(): void {
    setAddedAt(texts.length);
    onChange([...texts, '']);
  }
  return (
    <>
      {texts.map((text, at) => (
        <span key={at} className={styles.alternative}>
          {at > 0 && joiner}
          <TextInput
            {...props}
            label={at === 0 ? label : `${label}, alternative ${at + 1}`}
            autoFocus={at === addedAt}
            data-fitted
            value={text}
            onChange={(typed) => onChange(texts.with(at, typed))}
            onKeyDown={({ key }) => key === 'Enter' && text !== '' && add()}
          />
          {texts.length > 1 && (
            <Button
              className={styles.link}
              aria-label={`Remove alternative ${at + 1}`}
              onPress={() => onChange(texts.toSpliced(at, 1))}
            >
              <X size={12} />
            </Button>
          )}
        </span>
      ))}
      {texts.at(-1) !== '' && (
        <Button className={styles.link} aria-label={`Add an alternative to ${label}`} onPress={add}>
          {joiner}…
        </Button>
      )}
    </>
  );
}
