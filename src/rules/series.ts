// Which tags are releases of one package: the prefix, an optional `v`, and a whole version. Nothing is coerced.
import { LONGEST_VERSION } from '../version/error.js'
import { toVersionOrNothing } from '../version/parse.js'
import { SCHEMES, type Scheme, type Version } from '../version/version.js'

export interface Series {
  readonly prefix: string
  readonly scheme: Scheme
  readonly isIgnored: (tag: string) => boolean
}

/** The version of a tag that is in the series. */
export function versionOfTag({ prefix, scheme, isIgnored }: Series, tag: string): Version | undefined {
  if (!tag.startsWith(prefix) || isIgnored(tag)) return undefined
  return toVersionOrNothing(tag.slice(prefix.length), scheme)
}

/** Where a version could start in `name`: at a match of `starts`, and not so early that it would be too long. */
function candidateStarts(name: string, starts: RegExp): number[] {
  return Array.from(name.matchAll(starts), (match) => match.index).filter(
    (index) => name.length - index <= LONGEST_VERSION,
  )
}

/** For `tag-prefix: '*'`: the shortest start, empty or ending in `/`, `@`, `-` or `_`, that leaves a version. */
export function prefixOf(name: string, scheme: Scheme): string | undefined {
  const start = candidateStarts(name, /(?<=^|[/@_-])v?\d/gi).find((index) =>
    toVersionOrNothing(name.slice(index), scheme),
  )
  return start === undefined ? undefined : name.slice(0, start)
}

/** The same, for a name in which no whole version follows: `cli/` for `cli/v1` and for `cli/v1.04`. */
export function apparentPrefixOf(name: string): string {
  return name.slice(0, Math.max(name.search(/(?<=^|[/@_-])v?\d+(\.|$)/i), 0))
}

/** How a name could be read, were the prefix or the scheme another. */
export interface Reading {
  readonly prefix: string
  readonly version: Version
}

/** The version in `text` under any scheme, `preferred` first. A lone number is not taken for one. */
export function readUnderAnyScheme(text: string, preferred: Scheme): Version | undefined {
  if (!/^v?(\d+!)?\d+\.\d/i.test(text)) return undefined
  for (const scheme of [preferred, ...SCHEMES]) {
    const version = toVersionOrNothing(text, scheme)
    if (version) return version
  }
  return undefined
}

/** For a text that its own scheme refused: the value of `scheme` that would read it, in words. */
export function schemeToRead(text: string): string | undefined {
  const [loose, python] = [toVersionOrNothing(text, 'loose'), toVersionOrNothing(text, 'pep440')]
  if (python && (!loose || loose.isPrerelease !== python.isPrerelease)) return 'pep440'
  return loose && (python ? 'loose (for Python, pep440)' : 'loose')
}

/** No name of a ref holds these. */
export function canStartTag(prefix: string): boolean {
  return !/[\p{Cc} ~^:?*[\\]|\.\.|^refs\/tags\//u.test(prefix)
}

/** The shortest prefix that leaves a version of any scheme. Unlike that of `prefixOf` it may end anyhow: `go1.21.0`. */
export function guessReading(name: string, preferred: Scheme): Reading | undefined {
  for (const index of candidateStarts(name, /(?<![a-z\d]|\d\.)v\d|(?<!\d|\d\.)\d/gi)) {
    const version = readUnderAnyScheme(name.slice(index), preferred)
    if (version) return { prefix: name.slice(0, index), version }
  }
  return undefined
}

/** The numbers of a name such as `v1` or `v1.4`, joined by a dot: the form that a moving tag has. */
export function abbreviationIn(text: string): string | undefined {
  return /^v?(\d+(?:\.\d+)?)$/i.exec(text)?.[1]
}

/** What the moving tags of a release would hold: `1` and `1.4` for 1.4.2. */
export function abbreviationsOf({ major, minor, rank }: Version): string[] {
  return [`${major}`, `${major}.${minor}`].slice(0, (rank?.numbers.length ?? 3) - 1)
}
