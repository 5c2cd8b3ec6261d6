// A strict stand-in for the `electron` module: it refuses what the real one refuses, and all that it does not know.
import { EventEmitter, once } from 'node:events';
import { existsSync } from 'node:fs';

export const seen = { windows: [], schemes: [], opened: [], errorBoxes: [], fetched: [], menu: [] };
export const wiring = { protocols: new Map(), channels: new Map(), windows: [], dialogAnswer: [], permissions: {} };

let isReady = false;

function strict(name, members, { needsReady = true } = {}) {
  return new Proxy(members, {
    get(target, key) {
      if (typeof key === 'string' && !(key in target)) throw new Error(`The stand-in has no ${name}.${key}`);
      if (needsReady && !isReady) throw new Error(`${name}.${String(key)} was used before ready`);
      return target[key];
    },
  });
}

export const appEvents = new EventEmitter();
const ready = once(appEvents, 'ready');

export function becomeReady() {
  isReady = true;
  appEvents.emit('ready');
}

export const app = strict(
  'app',
  {
    on: (name, listener) => appEvents.on(name, listener),
    whenReady: () => ready,
    requestSingleInstanceLock: () => true,
    setPath(_name, path) {
      if (!existsSync(path)) throw new Error(`app.setPath needs ${path} to exist`);
    },
    quit() {
      let isPrevented = false;
      appEvents.emit('will-quit', { preventDefault: () => (isPrevented = true) });
      if (!isPrevented) process.exit(0);
    },
    exit: (code) => process.exit(code),
  },
  { needsReady: false },
);

export const protocol = strict(
  'protocol',
  {
    registerSchemesAsPrivileged(schemes) {
      if (isReady) throw new Error('Schemes must be registered before ready');
      seen.schemes.push(...schemes);
    },
    handle(scheme, handler) {
      if (!isReady) throw new Error('protocol.handle was used before ready');
      wiring.protocols.set(scheme, handler);
    },
  },
  { needsReady: false },
);

export class BrowserWindow {
  static getAllWindows = () => [...wiring.windows];

  constructor(options) {
    if (!isReady) throw new Error('A window was made before ready');
    this.options = options;
    this.webContents = Object.assign(new EventEmitter(), {
      send: (channel, message) => process.send({ channel, message: structuredClone(message) }),
      setWindowOpenHandler: (handler) => (this.onWindowOpen = handler),
    });
    wiring.windows.push(this);
    appEvents.emit('web-contents-created', {}, this.webContents);
  }

  async loadURL(url) {
    const response = await wiring.protocols.get(new URL(url).protocol.slice(0, -1))(new Request(url));
    if (!response.ok) throw new Error(`${url} gave ${response.status}`);
    seen.windows.push({ url, ...this.options });
  }

  isMinimized = () => false;
  focus() {}
}

export const ipcMain = strict('ipcMain', { handle: (channel, handler) => wiring.channels.set(channel, handler) });
export const nativeTheme = strict('nativeTheme', { shouldUseDarkColors: false });
export const shell = strict('shell', { openExternal: async (url) => void seen.opened.push(url) });

export const Menu = strict('Menu', {
  buildFromTemplate: (template) => template.flatMap((menu) => menu.submenu ?? menu),
  setApplicationMenu(items) {
    wiring.menu = items;
    seen.menu = JSON.parse(JSON.stringify(items));
  },
});

export const session = strict('session', {
  defaultSession: strict('defaultSession', {
    setPermissionRequestHandler: (handler) => (wiring.permissions.request = handler),
    setPermissionCheckHandler: (handler) => (wiring.permissions.check = handler),
  }),
});

export const dialog = strict('dialog', {
  showOpenDialog: async () => ({ canceled: wiring.dialogAnswer.length === 0, filePaths: wiring.dialogAnswer }),
  showErrorBox: (_title, message) => seen.errorBoxes.push(message),
});

const hasKeyring = !process.env.STAND_IN_NO_KEYRING;
const scramble = (bytes) => bytes.map((byte) => byte ^ 0x5a);

// The deprecated synchronous calls are left out on purpose.
export const safeStorage = strict('safeStorage', {
  getSelectedStorageBackend: () => (hasKeyring ? 'gnome_libsecret' : 'basic_text'),
  isAsyncEncryptionAvailable: async () => hasKeyring || process.platform === 'linux',
  encryptStringAsync: async (text) => scramble(Buffer.from(text)),
  decryptStringAsync: async (bytes) => ({ result: scramble(bytes).toString(), shouldReEncrypt: false }),
});

export const net = strict('net', {
  async fetch(url, init) {
    seen.fetched.push(url);
    const response = await fetch(url, init);
    if (init.redirect === 'manual' && response.headers.has('location')) throw new Error('Redirect was cancelled');
    return response;
  },
  request({ url, redirect, headers }) {
    const request = Object.assign(new EventEmitter(), {
      abort() {},
      async end() {
        const response = await fetch(url, { redirect, headers });
        const location = response.headers.get('location');
        if (location) request.emit('redirect', response.status, 'GET', new URL(location, url).href, {});
        else request.emit('response', response);
      },
    });
    return request;
  },
});
