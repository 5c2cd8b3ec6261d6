import { create } from 'zustand';
import { problemOf, type Problem } from '../../shared/problem';

/** A failure that belongs to no pane. */
export const useNotice = create<{ problem: Problem | null }>(() => ({ problem: null }));

export const showFailure = (thrown: unknown): void => useNotice.setState({ problem: problemOf(thrown) });

export const dismissNotice = (): void => useNotice.setState({ problem: null });
