import type { ComponentType } from 'react';
import { DestinationScreen } from '../destination/DestinationScreen';
import { FilesScreen } from '../files/FilesScreen';
import { MapScreen } from '../map/MapScreen';
import { PublishScreen } from '../publish/PublishScreen';
import { SamplesScreen } from '../samples/SamplesScreen';
import { SourceScreen } from '../source/SourceScreen';
import type { ScreenId } from '../state/screen-store';

export interface Screen {
  id: ScreenId;
  label: string;
  /** Shown only while a workflow is open. */
  View: ComponentType;
}

/** The top bar's tabs, in order. */
export const SCREENS: Screen[] = [
  { id: 'source', label: 'Source', View: SourceScreen },
  { id: 'map', label: 'Map', View: MapScreen },
  { id: 'destination', label: 'Destination', View: DestinationScreen },
  { id: 'samples', label: 'Samples', View: SamplesScreen },
  { id: 'publish', label: 'Publish', View: PublishScreen },
  { id: 'files', label: 'Files', View: FilesScreen },
];
