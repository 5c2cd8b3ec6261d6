import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { BRIDGE_NAME, IPC_CHANNELS } from '../shared/api/transport';
import type { StudioApi, StudioEvent } from '../shared/studio-api';

const bridge: StudioApi<File> = {
  call: (name, ...input) => ipcRenderer.invoke(IPC_CHANNELS.call, name, ...input),

  subscribe(listener) {
    // The IPC event stays here: it would hand the page ipcRenderer itself.
    const forward = (_ipcEvent: unknown, event: StudioEvent): void => listener(event);
    ipcRenderer.on(IPC_CHANNELS.event, forward);
    return () => void ipcRenderer.removeListener(IPC_CHANNELS.event, forward);
  },

  async handOver(file) {
    const path = webUtils.getPathForFile(file);
    if (path) return ipcRenderer.invoke(IPC_CHANNELS.handOver, path);
    // A file dragged out of an email or an archive has no path.
    return bridge.call('sources.upload', { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
  },
};

contextBridge.exposeInMainWorld(BRIDGE_NAME, bridge);
