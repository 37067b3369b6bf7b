// JSON, with comments and trailing commas. Of two equal keys the last counts, as in `JSON.parse`.
import { printParseErrorCode, visit } from 'jsonc-parser'
import { derived } from '../../memory/memory.js'
import { DEEPEST_NESTING, Source, type Located } from '../source.js'
import { KeyPath } from './key-path.js'
import { Outline, type Entry, type Wanted } from './outline.js'

/** The parser collects blanks one by one, at 32 bytes each, so long runs are cut. No version is this long. */
const LONG_BLANK = /(?<![ \t])[ \t]{300}/g

/** A pattern that took a whole run at once could overflow the engine's stack. */
function shortenBlanks(text: string): string {
  const kept: string[] = []
  let from = 0
  for (const { index, 0: start } of text.matchAll(LONG_BLANK)) {
    kept.push(text.slice(from, index + start.length))
    for (from = index + start.length; text[from] === ' ' || text[from] === '\t';) from++
  }
  return kept.join('') + text.slice(from)
}

interface Container {
  readonly entry: Entry | undefined
  /** The key of the next value, or its index in a list. */
  next: string | number
}

export function outlineJson(file: Source, wanted: Wanted): Outline {
  const source = new Source(file.path, shortenBlanks(file.text))
  const outline = new Outline(source, wanted)
  const open: Container[] = []

  const addValue = (offset: number): Entry | undefined => {
    const parent = open.at(-1)
    if (!parent) return outline.root
    const name = typeof parent.next === 'number' ? parent.next++ : parent.next
    return parent.entry && outline.add(parent.entry, String(name), open.length, offset)
  }
  const begin = (offset: number, next: string | number): void => {
    if (open.length === DEEPEST_NESTING) throw source.tooDeep(offset)
    open.push({ entry: addValue(offset), next })
  }

  visit(
    source.text,
    {
      onObjectBegin(offset) {
        begin(offset, '')
      },
      onArrayBegin(offset) {
        begin(offset, 0)
      },
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty(name) {
        const parent = open.at(-1)
        if (parent) parent.next = name
      },
      onLiteralValue(value: unknown, offset, length) {
        const entry = addValue(offset)
        if (entry && typeof value === 'string') entry.text = value
        if (entry && value === true) entry.isTrue = true
        if (entry && typeof value === 'number') entry.text = source.text.slice(offset, offset + length)
      },
      onError(code, offset) {
        const words = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&')
        throw source.malformed('JSON', words.toLowerCase(), offset)
      },
    },
    { allowTrailingComma: true },
  )
  return outline
}

const PACKAGE_KEYS = ['name', 'private', 'version']

/** What a manifest says of its package, from one pass for all who ask. */
export const outlinePackage = derived((source: Source): Outline =>
  outlineJson(source, (name, depth) => depth === 1 && PACKAGE_KEYS.includes(name)),
)

export function readJsonKey(source: Source, key: string): Located {
  const path = new KeyPath(key)
  const outline = PACKAGE_KEYS.includes(key) ? outlinePackage(source) : outlineJson(source, (name) => path.mayUse(name))
  return outline.versionAt(path)
}

export function readLerna(source: Source): Located {
  const version = readJsonKey(source, 'version')
  if (version.text !== 'independent') return version
  const cure = 'Set "version-file" to the package.json of one package.'
  throw version.source.refuse('no-version', 'holds no version: each package has its own', cure, version.offset)
}
