// One decoded file: positions in it, and the refusals that every reader shares.
import { posix } from 'node:path'
import { quote } from '../text/quote.js'
import { ManifestError, type ManifestErrorKind } from './error.js'

export const DEEPEST_NESTING = 200
/** How many values or definitions of one file a reader keeps in memory. */
export const MOST_KEPT = 100_000
/** A parser's tree takes a hundred times the size of its text. Past this, it is given only the parts that matter. */
export const LARGEST_PARSED_WHOLE = 2 ** 20

export const USE_PATTERN = 'Set "version-pattern" to a regular expression with one group around the version'
export const LOOK_ELSEWHERE = `${USE_PATTERN}, set "version-file" to the path or path#key that spells it out, or check a tag or a "version" with no "version-file".`

/** A piece of text, and where it is written. */
export interface Located {
  readonly text: string
  readonly source: Source
  readonly offset: number
}

export interface Line {
  readonly text: string
  readonly offset: number
}

export class Source {
  readonly path: string
  readonly text: string

  constructor(path: string, text: string) {
    this.path = path
    this.text = text
  }

  get directory(): string {
    return posix.dirname(this.path)
  }

  locate(text: string, offset: number): Located {
    return { text, source: this, offset }
  }

  lineAt(offset: number): number {
    let line = 1
    for (let at = this.text.indexOf('\n'); at >= 0 && at < offset; at = this.text.indexOf('\n', at + 1)) line++
    return line
  }

  *lines(): Generator<Line> {
    for (let offset = 0; offset < this.text.length;) {
      const found = this.text.indexOf('\n', offset)
      const end = found < 0 ? this.text.length : found
      yield { text: this.text.slice(offset, end), offset }
      offset = end + 1
    }
  }

  /** `predicate` goes on from the file's name to the end of a sentence. */
  refuse(kind: ManifestErrorKind, predicate: string, cure: string, offset?: number): ManifestError {
    const line = offset === undefined ? undefined : this.lineAt(offset)
    return new ManifestError(kind, `${quote(this.path)} ${predicate}.`, cure, { file: this.path, line })
  }

  malformed(format: string, reason: string, offset: number): ManifestError {
    const [line = ''] = this.text.slice(this.text.lastIndexOf('\n', offset - 1) + 1).split('\n', 1)
    // It comes with text pasted from a web page, and nobody can see it.
    const hint = line.includes('\u00a0') ? ', which holds a no-break space' : ''
    const cure = `Correct the file at line ${this.lineAt(offset)}${hint}.`
    return this.refuse('malformed', `is not valid ${format}: ${reason}`, cure, offset)
  }

  /** `expected` names what was looked for. */
  noVersion(expected: string): ManifestError {
    const cure = 'Add it, set "version-file" to the file that holds the version, or set "version-pattern".'
    return this.refuse('no-version', `holds no version: it has no ${expected}`, cure)
  }

  computed(reason: string, offset?: number): ManifestError {
    return this.refuse('computed', `does not spell out its version: ${reason}`, LOOK_ELSEWHERE, offset)
  }

  tooDeep(offset: number): ManifestError {
    const predicate = `is nested more than ${DEEPEST_NESTING} levels deep, the limit for a version file`
    return this.refuse('limit', predicate, 'Flatten it, or set "version-file" to another file.', offset)
  }

  tooCrowded(): ManifestError {
    return this.refuse('limit', 'has too many entries to search for the version', LOOK_ELSEWHERE)
  }

  endless(what: string, offset?: number): ManifestError {
    const cure = `Remove the ${what} that refer to themselves or multiply each other.`
    return this.refuse('limit', `has ${what} that expand without end, or past the limit`, cure, offset)
  }
}
