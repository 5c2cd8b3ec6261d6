import type { Page } from '@playwright/test';
import { fork } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { WINDOW_OPENED_LINE } from '../../src/main/hosts/desktop-launch';
import { firstLineOf, stopProcess } from '../support/processes';

export const APP_FRAME = { url: 'updoc-studio://app/', parent: null };

/** Chromium knows no custom scheme, so this origin is answered by the app's protocol handler instead. */
const PAGE_ORIGIN = 'https://studio.invalid';

export type StandInApp = Awaited<ReturnType<typeof startStandInApp>>;

/** The built main process, running on the stand-in for Electron. This is not a launch of Electron. */
export async function startStandInApp(env: NodeJS.ProcessEnv, argv: string[] = []) {
  const child = fork(new URL('stand-in/run-main.mjs', import.meta.url), argv, {
    env,
    execArgv: [],
    silent: true,
    serialization: 'advanced',
  });
  const messages = new EventEmitter();
  child.on('message', (message: { id?: number }) => messages.emit(String(message.id ?? 'sent'), message));
  const line = await firstLineOf(child);
  if (line !== WINDOW_OPENED_LINE) throw new Error(`The main process printed: ${line}`);

  let lastId = 0;
  async function act(action: string, ...input: unknown[]) {
    const id = ++lastId;
    child.send({ id, action, input });
    return (await once(messages, String(id)))[0].result;
  }
  const call = (name: string, input?: unknown) => act('invoke', APP_FRAME, 'studio:call', name, input);
  return { act, call, messages, stop: () => stopProcess(child) };
}

/** Runs in the page. The preload gets a sandbox's `require`, and nothing else of Node. */
function runPreload(preload: (require: (name: string) => unknown) => void) {
  const listeners = new EventTarget();
  const world = window as unknown as Record<string, (...input: never[]) => unknown>;
  world.deliverIpc = (channel: string, detail: unknown) =>
    listeners.dispatchEvent(new CustomEvent(channel, { detail }));
  const electron = {
    contextBridge: { exposeInMainWorld: (name: string, api: never) => (world[name] = api) },
    ipcRenderer: {
      invoke: (...message: never[]) => world.invokeIpc!(...structuredClone(message)),
      on: (channel: string, listener: (event: object, message: unknown) => void) =>
        listeners.addEventListener(channel, (event) => listener({}, (event as CustomEvent).detail)),
    },
    webUtils: { getPathForFile: (file: File & { pathOnDisk?: string }) => file.pathOnDisk ?? '' },
  };
  const require = (name: string) => {
    if (name !== 'electron') throw new Error(`A sandboxed preload cannot require ${name}`);
    return electron;
  };
  preload(require);
}

/** Loads the built window through the app's own protocol handler, CSP, preload and IPC handlers. */
export async function openStandInWindow(app: StandInApp, page: Page) {
  const [{ webPreferences }] = (await app.act('seen')).windows;
  await page.context().route('**/*', async (route) => {
    const url = route.request().url();
    if (!url.startsWith(`${PAGE_ORIGIN}/`)) return route.abort();
    return route.fulfill(await app.act('request', url.replace(`${PAGE_ORIGIN}/`, APP_FRAME.url)));
  });
  await page.exposeFunction('invokeIpc', (...message: unknown[]) => app.act('invoke', APP_FRAME, ...message));
  await page.addInitScript(`(${runPreload})((require) => {${readFileSync(webPreferences.preload, 'utf8')}\n})`);
  app.messages.on('sent', ({ channel, message }) => {
    void page.evaluate(`deliverIpc(${JSON.stringify(channel)}, ${JSON.stringify(message)})`);
  });
  await page.goto(`${PAGE_ORIGIN}/`);
}
