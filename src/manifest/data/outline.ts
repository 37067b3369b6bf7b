// The few entries of a JSON or TOML file that a reader asked for. The rest is passed over, and takes no memory.
import { MOST_KEPT, type Located, type Source } from '../source.js'
import type { KeyPath } from './key-path.js'

export interface Entry {
  readonly offset: number
  /** By key, or by index in a list. */
  readonly children: Map<string, Entry>
  /** A string's value, or a number as it is written. */
  text?: string
  isTrue?: boolean
  /** How many tables a TOML `[[list]]` has so far, kept or not. */
  tables?: number
}

/** Whether to keep the entry of this name; keys at the top have depth 1. */
export type Wanted = (name: string, depth: number) => boolean

export class Outline {
  readonly source: Source
  readonly root: Entry = { offset: 0, children: new Map() }
  private readonly wanted: Wanted
  private size = 0

  constructor(source: Source, wanted: Wanted) {
    this.source = source
    this.wanted = wanted
  }

  /** A new entry in place of any earlier one of its name; `undefined` when it or its parent is not kept. */
  add(parent: Entry | undefined, name: string, depth: number, offset: number): Entry | undefined {
    if (!parent || !this.wanted(name, depth)) return undefined
    if (++this.size > MOST_KEPT) throw this.source.tooCrowded()
    const entry: Entry = { offset, children: new Map() }
    parent.children.set(name, entry)
    return entry
  }

  /** The entry at a path of names that hold no dots. */
  entry(path: string): Entry | undefined {
    return path.split('.').reduce<Entry | undefined>((entry, name) => entry?.children.get(name), this.root)
  }

  text(path: string): Located | undefined {
    const entry = this.entry(path)
    return entry?.text === undefined ? undefined : this.source.locate(entry.text, entry.offset)
  }

  /** Whether the entry is there and holds nothing: `false`, or an empty list whose items would have been kept. */
  isOff(path: string): boolean {
    const entry = this.entry(path)
    return entry !== undefined && entry.text === undefined && !entry.isTrue && entry.children.size === 0
  }

  /** The texts of a list, or the one text that stands in its place. */
  texts(path: string): Located[] {
    const entry = this.entry(path)
    return [...(entry ? [entry, ...entry.children.values()] : [])].flatMap(({ text, offset }) =>
      text === undefined ? [] : [this.source.locate(text, offset)],
    )
  }

  versionAt(key: KeyPath): Located {
    const entry = key.find(this.root, (parent, name) => parent.children.get(name))
    if (!entry) throw key.missingFrom(this.source)
    if (entry.text === undefined) throw key.notText(this.source, entry.offset)
    return this.source.locate(entry.text, entry.offset)
  }
}
