// Runs the built main process on the stand-in, and lets the parent play the parts of Chromium and the user.
import { readFileSync } from 'node:fs';
import { register } from 'node:module';
import { app, appEvents, becomeReady, seen, wiring } from './electron.mjs';

const ACTIONS = {
  seen: () => seen,
  async request(url) {
    const response = await wiring.protocols.get(new URL(url).protocol.slice(0, -1))(new Request(url));
    const body = Buffer.from(await response.arrayBuffer());
    return { status: response.status, headers: Object.fromEntries(response.headers), body };
  },
  invoke: async (senderFrame, channel, ...message) =>
    structuredClone(await wiring.channels.get(channel)({ senderFrame }, ...structuredClone(message))),
  clickMenu: (label) => wiring.menu.find((item) => item.label === label).click(),
  answerDialogs: (...paths) => void (wiring.dialogAnswer = paths),
  mayNavigate(url) {
    let isAllowed = true;
    wiring.windows[0].webContents.emit('will-navigate', { url, preventDefault: () => (isAllowed = false) });
    return isAllowed;
  },
  openWindow: (url) => wiring.windows[0].onWindowOpen({ url }),
  askPermission: (name) => new Promise((decide) => wiring.permissions.request({}, name, decide)),
  launchAgain: (argv, folder) => void appEvents.emit('second-instance', {}, argv, folder),
};

process.on('message', async ({ id, action, input }) => process.send({ id, result: await ACTIONS[action](...input) }));
process.on('disconnect', () => process.exit());
// As Electron does, so that a save under way is over before the test's folder goes.
process.on('SIGTERM', () => app.quit());

register('./resolve-hook.mjs', import.meta.url);
const manifest = new URL('../../../package.json', import.meta.url);
await import(new URL(JSON.parse(readFileSync(manifest, 'utf8')).main, manifest).href);
// As in Electron, only once the entry has loaded: a top-level await on it would never end.
setTimeout(becomeReady, 20);
