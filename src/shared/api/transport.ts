/** The name of the preload's bridge on `window`. */
export const BRIDGE_NAME = 'studio';

export const IPC_CHANNELS = { call: 'studio:call', event: 'studio:event', handOver: 'studio:hand-over' } as const;

/** Bodies are MessagePack, which carries bytes as they are. */
export const HTTP_ROUTES = { call: '/api/call/', events: '/api/events' } as const;
export const HTTP_BODY_TYPE = 'application/vnd.msgpack';
export const TOKEN_PARAMETER = 'token';

/** Without this an optional field would arrive as null. */
export const PACK_OPTIONS = { ignoreUndefined: true } as const;
