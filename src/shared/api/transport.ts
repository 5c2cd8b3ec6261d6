import type { Reply } from '../studio-api';

/** The name of the preload's bridge on `window`. */
export const BRIDGE_NAME = 'studio';

export const IPC_CHANNELS = { call: 'studio:call', event: 'studio:event', handOver: 'studio:hand-over' } as const;

/** Bodies are MessagePack, which carries bytes as they are. */
export const HTTP_ROUTES = { call: '/api/call/', events: '/api/events', socket: '/api/socket' } as const;
export const HTTP_BODY_TYPE = 'application/vnd.msgpack';
export const TOKEN_PARAMETER = 'token';
export const LARGEST_REQUEST_MB = 256;

/** The socket takes the same calls, for a fraction of what a request costs the browser. */
export type SocketCall = [id: number, name: string, input: unknown];
export type SocketReply = [id: number, reply: Reply];

/** Without this an optional field would arrive as null. */
export const PACK_OPTIONS = { ignoreUndefined: true } as const;
