import { create } from 'zustand';
import { showScreen } from '../state/screen-store';

interface MapState {
  view: 'tree' | 'list';
  fieldId: string | null;
  mappingIndex: number | null;
}

export const useMapView = create<MapState>(() => ({ view: 'tree', fieldId: null, mappingIndex: null }));

export function showMapping(mappingIndex: number): void {
  useMapView.setState({ view: 'list', mappingIndex });
  showScreen('map');
}

export function showField(fieldId: string): void {
  useMapView.setState({ view: 'tree', fieldId });
  showScreen('map');
}
