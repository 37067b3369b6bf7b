// Where a file of code gives its names their values.
import { addTo } from '../../memory/memory.js'
import { MOST_KEPT, type Source } from '../source.js'

export interface Definition {
  /** Where the statement starts. */
  readonly offset: number
  /** Where the value's expression starts; `undefined` when the statement changes the value, or may not run. */
  readonly value: number | undefined
  /** Whether it stands in a list, so that a comma ends it. */
  readonly isItem?: boolean
}

export class Definitions<Entry extends Definition = Definition> {
  private readonly source: Source
  private readonly byName = new Map<string, Entry[]>()
  private size = 0

  constructor(source: Source) {
    this.source = source
  }

  add(name: string, entry: Entry): void {
    if (++this.size > MOST_KEPT) throw this.source.tooCrowded()
    addTo(this.byName, name, entry)
  }

  /** The definition in force at the statement that starts at `before`, or at the end of the file. */
  last(name: string, before = Infinity): Entry | undefined {
    return this.byName.get(name)?.findLast(({ offset }) => offset < before)
  }

  all(name: string): readonly Entry[] {
    return this.byName.get(name) ?? []
  }
}
