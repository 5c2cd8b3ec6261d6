import { create } from 'zustand';

const STEPS = [0.25, 0.33, 0.5, 0.67, 0.75, 0.9, 1, 1.25, 1.5, 2, 3, 4];

interface ZoomState {
  /** Screen pixels a page point, or null to follow the pane's width. */
  chosen: number | null;
  fitted: number;
}

export const useZoom = create<ZoomState>(() => ({ chosen: null, fitted: 1 }));

export const scaleOf = ({ chosen, fitted }: ZoomState): number => chosen ?? fitted;

/** The next step in a direction, skipping one that would look the same. */
export const nextScale = (scale: number, direction: 1 | -1): number | undefined =>
  direction > 0 ? STEPS.find((step) => step > scale * 1.02) : STEPS.findLast((step) => step < scale / 1.02);

export function stepZoom(direction: 1 | -1): void {
  useZoom.setState((zoom) => ({ chosen: nextScale(scaleOf(zoom), direction) ?? zoom.chosen }));
}

export const fitZoom = (): void => useZoom.setState({ chosen: null });
