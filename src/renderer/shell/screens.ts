import type { ComponentType } from 'react';
import { SourceScreen } from '../source/SourceScreen';
import type { ScreenId } from '../state/screen-store';
import { later } from './later';

export interface Screen {
  id: ScreenId;
  label: string;
  /** Shown only while a workflow is open. */
  View: ComponentType;
}

/** The top bar's tabs, in order. */
export const SCREENS: Screen[] = [
  { id: 'source', label: 'Source', View: SourceScreen },
  { id: 'map', label: 'Map', View: later('MapScreen') },
  { id: 'destination', label: 'Destination', View: later('DestinationScreen') },
  { id: 'samples', label: 'Samples', View: later('SamplesScreen') },
  { id: 'publish', label: 'Publish', View: later('PublishScreen') },
  { id: 'files', label: 'Files', View: later('FilesScreen') },
];
