import { create } from 'zustand';
import { info, problemOf, type Problem } from '../../shared/problem';

export interface ToastAction {
  label: string;
  run(): void;
}

/** A message that belongs to no pane. An error stays until it is dismissed; news goes by itself. */
export const useNotice = create<{ problem: Problem | null; action?: ToastAction }>(() => ({ problem: null }));

export const showProblem = (problem: Problem, action?: ToastAction): void => useNotice.setState({ problem, action });

export const toast = (message: string, action?: ToastAction): void => showProblem(info('toast', message), action);

export const showFailure = (thrown: unknown): void => showProblem(problemOf(thrown));

export const dismissNotice = (): void => useNotice.setState({ problem: null });

export function copyText(text: string): void {
  navigator.clipboard.writeText(text).then(() => toast('Copied.'), showFailure);
}
