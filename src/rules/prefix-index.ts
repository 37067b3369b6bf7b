// The prefixes of a listing, found by name or by likeness without a pass over them all. It grows as a history is replayed.
import { addTo } from '../memory/memory.js'
import { isSlip, nameIn, stemOf, subjectIn } from './prefix.js'

/** Of a longer prefix, only this much of its end is indexed letter by letter. */
const LONGEST_INDEXED = 48

/** Each prefix under each of its keys. The keys are made when a question first needs them. */
class ByKey {
  readonly #prefixes = new Map<string, string[]>()
  readonly #keysOf: (prefix: string) => readonly string[]
  #seen = 0

  constructor(keysOf: (prefix: string) => readonly string[]) {
    this.#keysOf = keysOf
  }

  find(key: string, among: readonly string[]): readonly string[] {
    for (; this.#seen < among.length; this.#seen++) {
      const prefix = among[this.#seen] ?? ''
      for (const each of new Set(this.#keysOf(prefix))) addTo(this.#prefixes, each, prefix)
    }
    return this.#prefixes.get(key) ?? []
  }
}

/** Two prefixes that are one slip apart share one of these: the stem, or the text with at most one letter left out. */
function slipKeys(prefix: string): string[] {
  const text = prefix.toLowerCase().slice(-LONGEST_INDEXED - 1)
  const shortened = Array.from({ length: text.length }, (_, at) => text.slice(0, at) + text.slice(at + 1))
  return [` ${stemOf(prefix).replace(/^v$/, '')}`, ...[text, ...shortened].map((key) => key.slice(-LONGEST_INDEXED))]
}

/** `ui` for `@acme/ui@`. */
function lastNameIn(prefix: string): string {
  return nameIn(prefix.split('/').findLast(Boolean) ?? '')
}

export class PrefixIndex {
  readonly #all: string[] = []
  readonly #known = new Set<string>()
  readonly #byName = new ByKey((prefix) => [nameIn(prefix), subjectIn(prefix)])
  readonly #byLastName = new ByKey((prefix) => (prefix === '' ? [] : [lastNameIn(prefix)]))
  readonly #bySlip = new ByKey(slipKeys)

  add(prefix: string): void {
    if (this.#known.add(prefix).size > this.#all.length) this.#all.push(prefix)
  }

  /** In no particular order. */
  get all(): readonly string[] {
    return this.#all
  }

  /** Those that spell a name, with or without generic words. The empty name gives those that name nothing. */
  naming(name: string): readonly string[] {
    return this.#byName.find(name, this.#all)
  }

  /** Those that differ from `prefix` at most in their scope or folder, and in spelling. */
  unscopedLike(prefix: string): readonly string[] {
    return this.#byLastName.find(lastNameIn(prefix), this.#all)
  }

  /** Those for which `prefix` may be a slip. */
  slippedTo(prefix: string): string[] {
    const near = new Set(slipKeys(prefix).flatMap((key) => this.#bySlip.find(key, this.#all)))
    return [...near].filter((other) => isSlip(prefix, other))
  }
}
