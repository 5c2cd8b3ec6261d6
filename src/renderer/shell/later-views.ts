// All that the first page does not need. Import these through `later`, or they join the window's start.
export { CreatePageDialog } from '../create-page/CreatePageDialog';
export { DestinationScreen } from '../destination/DestinationScreen';
export { FilesScreen } from '../files/FilesScreen';
export { MapScreen } from '../map/MapScreen';
export { PublishScreen } from '../publish/PublishScreen';
export { SamplesScreen } from '../samples/SamplesScreen';
export { SettingsDialog } from '../settings/SettingsDialog';
export { ContainerTree } from '../source/document/ContainerTree';
export { WorkPanes } from '../source/WorkPanes';
export { NewWorkflowDialog } from '../workspace/NewWorkflowDialog';
export { WorkspaceScreen } from '../workspace/WorkspaceScreen';
