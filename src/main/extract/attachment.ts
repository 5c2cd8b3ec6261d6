/**
 * Keeps a value with an object, unseen by copies of it. In a WeakMap the value would outlive every quick garbage
 * collection, and so would each document of a batch.
 */
export class Attachment<Owner extends object, Value> {
  private readonly key = Symbol();

  get(owner: Owner): Value | undefined {
    return Reflect.get(owner, this.key) as Value | undefined;
  }

  set(owner: Owner, value: Value): void {
    Object.defineProperty(owner, this.key, { value, writable: true });
  }
}
