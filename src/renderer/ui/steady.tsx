import { replaceEqualDeep } from '@tanstack/query-core';
import { memo, type ReactNode } from 'react';
import { useStableHandler } from './use-stable';

/**
 * The control, rendered again only when its plain data changes, and not for each new function under `handler`.
 * A form is rendered at every keystroke, and its buttons and lists would be most of that time.
 */
export function steady<Props extends object>(
  Control: (props: Props) => ReactNode,
  handler: keyof Props,
): (props: Props) => ReactNode {
  const Memoised = memo(Control, (before, now) => replaceEqualDeep(before, now) === before);
  return function Steady(props) {
    const given = props[handler] as ((...input: unknown[]) => void) | undefined;
    const stable = useStableHandler((...input: unknown[]) => given?.(...input));
    return <Memoised {...props} {...(given && { [handler]: stable })} />;
  };
}
