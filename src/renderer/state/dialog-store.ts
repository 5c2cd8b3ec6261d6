import type { ReactElement } from 'react';
import { create } from 'zustand';

/** One dialog at a time. It lives here and not in a row, which may scroll away under it. */
export const useDialog = create<{ open: 'createPage' | ReactElement | null }>(() => ({ open: null }));

export const showDialog = (open: ReactElement): void => useDialog.setState({ open });

export const closeDialog = (): void => useDialog.setState({ open: null });
