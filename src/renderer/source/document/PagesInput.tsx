import type { ReactNode } from 'react';
import { formatPageRange, parsePageRange, type PageChoice } from '../../../shared/page-range';
import { showFailure } from '../../state/notice-store';
import { CommitInput } from '../../ui/inputs';

interface Props {
  label: string;
  value: PageChoice;
  onChange(pages: 'all' | number[]): void;
}

export function PagesInput({ label, value, onChange }: Props): ReactNode {
  function commit(typed: string): void {
    try {
      onChange(parsePageRange(typed));
    } catch (thrown) {
      showFailure(thrown);
    }
  }
  return (
    <CommitInput
      label={label}
      width={72}
      title="Such as 1-3, 5"
      placeholder="1-3, 5"
      value={formatPageRange(value)}
      onChange={commit}
    />
  );
}
