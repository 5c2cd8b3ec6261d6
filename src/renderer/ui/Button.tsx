import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button as AriaButton, Link, Tooltip, TooltipTrigger, type ButtonProps } from 'react-aria-components';
import styles from './Button.module.css';
import { classes } from './classes';
import { Spinner } from './Spinner';
import { steady } from './steady';

interface Props extends Omit<ButtonProps, 'className' | 'children'> {
  variant?: 'plain' | 'primary' | 'quiet';
  small?: boolean;
  className?: string;
  children: ReactNode;
}

export function Button({ variant = 'plain', small, className, children, ...props }: Props): ReactNode {
  return (
    <AriaButton {...props} className={classes(styles.button, styles[variant], small && styles.small, className)}>
      {props.isPending && <Spinner label="Working" />}
      {children}
    </AriaButton>
  );
}

type IconButtonProps = Omit<Props, 'children'> & { icon: LucideIcon; label: string };

export const IconButton = steady(function IconButton({
  icon: Icon,
  label,
  className,
  ...props
}: IconButtonProps): ReactNode {
  return (
    <TooltipTrigger delay={600}>
      <Button variant="quiet" {...props} aria-label={label} className={classes(styles.icon, className)}>
        <Icon size={props.small ? 14 : 16} />
      </Button>
      <Tooltip className={styles.tooltip} placement="bottom" offset={6}>
        {label}
      </Tooltip>
    </TooltipTrigger>
  );
}, 'onPress');

/** Opens in the user's browser, in either host. */
export function LinkButton({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <Link href={href} target="_blank" rel="noreferrer" autoFocus className={classes(styles.button, styles.primary)}>
      {children}
    </Link>
  );
}
