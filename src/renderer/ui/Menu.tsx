import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import styles from './Menu.module.css';

export function Popover(props: Aria.PopoverProps): ReactNode {
  return <Aria.Popover offset={6} {...props} className={styles.popover} />;
}

interface MenuProps {
  trigger: ReactNode;
  placement?: Aria.PopoverProps['placement'];
  children: ReactNode;
}

export function Menu({ trigger, placement, children }: MenuProps): ReactNode {
  return (
    <Aria.MenuTrigger>
      {trigger}
      <Popover placement={placement}>
        <Aria.Menu className={styles.menu}>{children}</Aria.Menu>
      </Popover>
    </Aria.MenuTrigger>
  );
}

interface ItemProps extends Omit<Aria.MenuItemProps, 'children'> {
  label: string;
  detail?: string;
  icon?: ReactNode;
}

export function MenuItem({ label, detail, icon, ...props }: ItemProps): ReactNode {
  return (
    <Aria.MenuItem {...props} textValue={label} className={styles.item}>
      {({ isSelected }) => (
        <>
          <span className={styles.mark}>{isSelected ? <Check size={14} /> : icon}</span>
          <Aria.Text slot="label">{label}</Aria.Text>
          {detail && <Aria.Text slot="description">{detail}</Aria.Text>}
        </>
      )}
    </Aria.MenuItem>
  );
}

interface ChoicesProps {
  title: string;
  chosenId: string | null;
  choices: { id: string; label: string; detail?: string }[];
  onChoose(id: string): void;
}

export function MenuChoices({ title, chosenId, choices, onChoose }: ChoicesProps): ReactNode {
  return (
    <Aria.MenuSection selectionMode="single" selectedKeys={chosenId ? [chosenId] : []} className={styles.section}>
      <Aria.Header className={styles.title}>{title}</Aria.Header>
      {choices.map((choice) => (
        <MenuItem key={choice.id} {...choice} onAction={() => onChoose(choice.id)} />
      ))}
    </Aria.MenuSection>
  );
}
