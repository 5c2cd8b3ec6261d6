import { createParserPool } from '../../extract/parser-pool';
import type { SourceInput } from '../../extract/source-input';
import { withPasswords } from '../with-passwords';
import { Channel, type Message } from './channel';
import type { EngineCalls } from './tasks';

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
  (message) => process.send?.(message),
  (name, input) => calls[name as keyof EngineCalls](input as never),
);

process.on('message', (message: Message) => void host.receive(message));
process.on('disconnect', () => void pool.close().finally(() => process.exit()));
