import { Failure } from '../../../shared/problem';
import { replyOf, type Reply } from '../../../shared/studio-api';

/** A failure travels as data, since messages lose prototypes. */
export type Message = { id: number; name: string; input: unknown } | { id: number; reply: Reply };

type Table<Calls> = { [Name in keyof Calls]: (input: never) => unknown };

/** One end of a conversation between two processes, each of which can call the other. */
export class Channel<Theirs extends Table<Theirs>> {
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private lastId = 0;

  constructor(
    private readonly send: (message: Message) => void,
    private readonly answer: (name: string, input: unknown) => unknown,
  ) {}

  async call<Name extends keyof Theirs & string>(
    name: Name,
    input: Parameters<Theirs[Name]>[0],
  ): Promise<Awaited<ReturnType<Theirs[Name]>>> {
    const id = ++this.lastId;
    const reply = await new Promise<Reply>((resolve) => {
      this.waiting.set(id, resolve);
      this.send({ id, name, input });
    }).finally(() => this.waiting.delete(id));
    if (!reply.ok) throw Failure.from(reply.problem);
    return reply.value as Awaited<ReturnType<Theirs[Name]>>;
  }

  async receive(message: Message): Promise<void> {
    if ('reply' in message) this.waiting.get(message.id)?.(message.reply);
    else this.send({ id: message.id, reply: await replyOf(() => this.answer(message.name, message.input)) });
  }

  /** For when the other end is gone. */
  failAll({ problem }: Failure): void {
    for (const settle of this.waiting.values()) settle({ ok: false, problem });
  }
}
