import { X } from 'lucide-react';
import type { FormEvent, ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import { IconButton } from './Button';
import styles from './Dialog.module.css';

interface Props {
  title: string;
  subtitle?: string;
  /** Work is under way whose result must be seen, so the dialog stays. */
  isBusy?: boolean;
  onClose(): void;
  children: ReactNode;
}

export function Dialog({ title, subtitle, isBusy, onClose, children }: Props): ReactNode {
  return (
    <Aria.ModalOverlay isOpen onOpenChange={onClose} isKeyboardDismissDisabled={isBusy} className={styles.scrim}>
      <Aria.Modal className={styles.modal}>
        <Aria.Dialog className={styles.dialog}>
          <div className={styles.header}>
            <Aria.Heading slot="title">{title}</Aria.Heading>
            <span className={styles.subtitle}>{subtitle}</span>
            <IconButton icon={X} label="Close" isDisabled={isBusy} onPress={onClose} />
          </div>
          {children}
        </Aria.Dialog>
      </Aria.Modal>
    </Aria.ModalOverlay>
  );
}

interface FormProps {
  wide?: boolean;
  /** At the start of the footer, opposite the actions. */
  aside?: ReactNode;
  actions: ReactNode;
  onSubmit?(): void;
  children: ReactNode;
}

export function DialogForm({ wide, aside, actions, onSubmit, children }: FormProps): ReactNode {
  function submit(event: FormEvent): void {
    event.preventDefault();
    onSubmit?.();
  }
  return (
    <Aria.Form className={styles.form} data-wide={wide} onSubmit={submit}>
      <div className={styles.body}>{children}</div>
      <div className={styles.footer}>
        <div className={styles.aside}>{aside}</div>
        {actions}
      </div>
    </Aria.Form>
  );
}
