// What one check has learnt of its repository. The questions that the verdict needs and those that it can do without
// share every answer, but a failure of the latter is kept from the former: it was given less time.
import { remember } from '../memory/memory.js'

export interface Answers<V> {
  /** The answer under `key`, made on first use. */
  get(key: string, make: () => Promise<V>): Promise<V>
  has(key: string): boolean
  delete(key: string): void
}

interface Closable {
  close(): void
}

export class Memory {
  readonly isOptional: boolean
  readonly #things: Map<string, unknown>

  constructor(isOptional = false, things = new Map<string, unknown>()) {
    this.isOptional = isOptional
    this.#things = things
  }

  /** The same memory, for questions that the verdict can do without. */
  forOptional(): Memory {
    return new Memory(true, this.#things)
  }

  /** The one thing of that name, for both kinds of question. */
  shared<T>(name: string, make: () => T): T {
    return remember(this.#things, name, make) as T
  }

  /** Likewise, for a thing that holds a process or a folder. */
  closing<T extends Closable>(name: string, make: () => T): T {
    return this.shared(name, () => {
      const thing = make()
      this.#closables().unshift(thing)
      return thing
    })
  }

  /** The latest first. */
  close(): void {
    for (const thing of this.#closables()) thing.close()
  }

  #closables(): Closable[] {
    return this.shared<Closable[]>('closables', () => [])
  }

  answers<V>(name: string): Answers<V> {
    const [needed, optional] = this.shared(
      name,
      () => [new Map<string, Promise<V>>(), new Map<string, Promise<V>>()] as const,
    )
    return {
      get: (key, make) =>
        needed.get(key) ??
        (this.isOptional
          ? remember(optional, key, make)
          : remember(needed, key, () => optional.get(key)?.catch(make) ?? make())),
      has: (key) => needed.has(key) || optional.has(key),
      delete: (key) => {
        needed.delete(key)
        optional.delete(key)
      },
    }
  }
}
