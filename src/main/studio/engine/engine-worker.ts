import { setFlagsFromString } from 'node:v8';
import { createParserPool } from '../../extract/parser-pool';
import type { SourceInput } from '../../extract/source-input';
import { withPasswords } from '../with-passwords';
import { Channel, type Message } from './channel';
import type { EngineCalls } from './tasks';

// V8 would take a long document's results for lasting ones, and each edit would then fill the old heap.
setFlagsFromString('--no-allocation-site-pretenuring');

// Optimising what a short document runs would take a core from the window, and never repay it.
setFlagsFromString('--interrupt-budget=600000');

const pool = createParserPool(process.argv[2] as string);
// The parser starts while the tasks load. A PDF is the likeliest document, and its reader the slowest to load.
pool.prepare('pdf');
const tasks = import('./tasks');

const calls: EngineCalls = {
  async run({ name, input, workspace, passwords }) {
    const read = (sourceId: string): Promise<SourceInput> => host.call('read', sourceId);
    return (await tasks).TASKS[name]({ workspace, read, parser: withPasswords(pool, passwords) }, input as never);
  },
  cancelReading: (name) => pool.cancel?.(name),
};

const host = new Channel<{ read(sourceId: string): SourceInput }>(
  // A send fails only when the host has let go, which ends this process.
  (message) => process.send?.(message, () => undefined),
  (name, input) => calls[name as keyof EngineCalls](input as never),
);

process.on('message', (message: Message) => void host.receive(message));
// Ctrl+C reaches this process too, and the host's last save must still finish.
process.on('SIGINT', () => undefined);
process.on('disconnect', () => void pool.close().finally(() => process.exit()));
