import { Bug } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { messageOf } from '../../shared/problem';
import { Button } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';

/** A fault in one screen leaves the bars, undo and the autosave working. */
export class Crashed extends Component<{ children: ReactNode }, { message: string | null }> {
  override state: { message: string | null } = { message: null };

  static getDerivedStateFromError(thrown: unknown): { message: string } {
    return { message: messageOf(thrown) };
  }

  override render(): ReactNode {
    if (this.state.message === null) return this.props.children;
    const again = <Button onPress={() => this.setState({ message: null })}>Try again</Button>;
    return (
      <EmptyState icon={Bug} tone="error" title="This screen met a fault" action={again}>
        {this.state.message} Your edits are kept.
      </EmptyState>
    );
  }
}
