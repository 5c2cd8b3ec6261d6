import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import styles from './Field.module.css';

interface TextFieldProps extends Aria.TextFieldProps {
  label: string;
  hint?: string;
  placeholder?: string;
}

export function TextField({ label, hint, placeholder, ...props }: TextFieldProps): ReactNode {
  return (
    <Aria.TextField {...props} className={styles.field}>
      <Aria.Label className={styles.label}>{label}</Aria.Label>
      <Aria.Input className={styles.input} placeholder={placeholder} />
      {hint && (
        <Aria.Text slot="description" className={styles.hint}>
          {hint}
        </Aria.Text>
      )}
      <Aria.FieldError className={styles.error} />
    </Aria.TextField>
  );
}

/** A label over something that is not an input and names itself. */
export function Labelled({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className={styles.labelled}>
      <h3 className={styles.label}>{label}</h3>
      <div className={styles.frame}>{children}</div>
    </div>
  );
}

/** A `bare` one has its label as its name only. */
export function Checkbox({ label, bare, ...props }: Aria.CheckboxProps & { label: string; bare?: boolean }): ReactNode {
  return (
    <Aria.Checkbox
      slot={null}
      aria-label={bare ? label : undefined}
      {...props}
      className={styles.checkbox}
      data-bare={bare}
    >
      {({ isSelected }) => (
        <>
          <span className={styles.box}>{isSelected && <Check size={12} strokeWidth={3} />}</span>
          {!bare && label}
        </>
      )}
    </Aria.Checkbox>
  );
}
