import { BrowserWindow, ipcMain } from 'electron';
import { IPC_CHANNELS } from '../../../shared/api/transport';
import { error } from '../../../shared/problem';
import { replyOf, type Reply, type StudioEvent } from '../../../shared/studio-api';
import type { Studio } from '../../studio/create-studio';
import { isAppUrl } from './app-scheme';

/** The one place where a sender is checked: only the top frame of the app's own page is heard. */
function handle(channel: string, respond: (subject: string, input: unknown) => Promise<Reply>): void {
  ipcMain.handle(channel, ({ senderFrame }, subject: unknown, input: unknown): Promise<Reply> | Reply => {
    if (senderFrame?.parent === null && isAppUrl(senderFrame.url)) return respond(String(subject), input);
    return { ok: false, problem: error('untrusted-sender', 'The studio answers only its own window.') };
  });
}

export function sendToWindows(event: StudioEvent): void {
  for (const window of BrowserWindow.getAllWindows()) window.webContents.send(IPC_CHANNELS.event, event);
}

export function connectIpc(studio: Studio): void {
  handle(IPC_CHANNELS.call, (name, input) => studio.call(name, input));
  handle(IPC_CHANNELS.handOver, (path) => replyOf(() => studio.handOver(path)));
  studio.subscribe(sendToWindows);
}
