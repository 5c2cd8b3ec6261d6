import { create } from 'zustand';

export const useDialog = create<{ open: 'createPage' | null }>(() => ({ open: null }));

export const closeDialog = (): void => useDialog.setState({ open: null });
