import { create } from 'zustand';
import type { PagePoints, Size } from './geometry';

interface DocumentView {
  tool: 'select' | 'draw';
  /** The page of a PDF that is being read. */
  page: { number: number; size: Size<PagePoints> } | null;
  view: 'page' | 'text' | 'containers';
}

export const useDocumentView = create<DocumentView>(() => ({ tool: 'select', page: null, view: 'page' }));
