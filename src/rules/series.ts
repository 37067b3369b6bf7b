// Which tags are releases of one package: the prefix, an optional `v`, and a whole version. Nothing is coerced.
import { keepingLast } from '../memory/memory.js'
import { compareCores } from '../version/compare.js'
import { LONGEST_VERSION, type Fault } from '../version/error.js'
import { scanVersion, toVersionOrNothing } from '../version/parse.js'
import { SCHEMES, Version, type Scheme } from '../version/version.js'
import { fitFormat, type TagFormat } from './tag-format.js'

export interface Series {
  readonly prefix: string
  /** Under `tag-format` these tell the tags, and `prefix` only names the package. */
  readonly formats?: readonly TagFormat[] | undefined
  readonly scheme: Scheme
  readonly isIgnored: (tag: string) => boolean
  /** Whether the prefix was learnt. A tag without it may then still be checked in this series. */
  readonly isLearnt?: boolean
  /** Where the scheme was learnt, it does not make a release of every tag that it can read. */
  readonly admits?: ((version: Version) => boolean) | undefined
  /** For a package that has no release yet: what stands between the prefix and the version in its first tag. */
  readonly firstV?: string | undefined
  /** For a package that took no part in the later releases: its own last one. */
  readonly last?: Version | undefined
}

/** Whether the package took no part in some or all of the releases, which `admits` then leaves out. */
export function isPartial({ firstV, last }: Pick<Series, 'firstV' | 'last'>): boolean {
  return (firstV ?? last) !== undefined
}

export const UNDERSCORES = /^v?\d+_\d/i

/** `1.19.1` for `1_19_1`, which SemVer alone does not take. */
export function dotted(text: string, scheme?: Scheme): string {
  if (scheme === 'semver' || !text.includes('_')) return text
  return text.replace(
    /^(v?\d+(?:_\d+)+)(?!\.?\d)(_?)/i,
    (_, numbers: string, end: string) => numbers.replaceAll('_', '.') + (end && '-'),
  )
}

const SCANNERS = Object.fromEntries(
  SCHEMES.map((scheme) => [scheme, keepingLast((text) => scanVersion(dotted(text, scheme), scheme))]),
) as Record<Scheme, (text: string) => Version | Fault>

function readAs(scheme: Scheme, text: string): Version | undefined {
  const read = SCANNERS[scheme](text)
  return read instanceof Version ? read : undefined
}

export function afterPrefix(written: string, prefix: string): string {
  return written.startsWith(prefix) ? written.slice(prefix.length) : written
}

export type Naming = Pick<Series, 'prefix' | 'formats'>

/** What stands in the place of the version, in a tag that is named as the series' are. */
export function textOfTag(tag: string, { prefix, formats }: Naming): string | undefined {
  if (formats) return fitFormat(tag, formats)?.text
  return tag.startsWith(prefix) ? tag.slice(prefix.length) : undefined
}

/** The version of a tag that is in the series. */
export function versionOfTag(series: Series, tag: string): Version | undefined {
  const { scheme, isIgnored, admits } = series
  const text = textOfTag(tag, series)
  if (text === undefined || isIgnored(tag)) return undefined
  const version = readAs(scheme, text)
  return version && admits?.(version) === false ? undefined : version
}

/** `loose` reads `2.3.x`, and `pep440` reads `2234`, but one names a branch and the other a build. */
export function isRelease({ prerelease, rank }: Version): boolean {
  return !/^x(\.|-|$)/i.test(prerelease) && rank?.numbers.length !== 1
}

/** For tags whose scheme is not yet known. */
export function lenientSeries(prefix: string, formats?: readonly TagFormat[]): Series {
  return { prefix, formats, scheme: 'loose', isIgnored: () => false, admits: isRelease }
}

export function readLeniently(text: string): Version | undefined {
  return readAs('loose', text) ?? (text.includes('.') ? toVersionOrNothing(text, 'pep440') : undefined)
}

export function readNaturally(text: string): Version | undefined {
  return readAs('natural', text)
}

export function vOf(tag: string, prefix: string): string {
  return /^v/i.exec(afterPrefix(tag, prefix))?.[0] ?? ''
}

/** The tag that a version would get, spelt like `model`, a tag of the series. */
export function tagFor(version: Version, series: Series, model: string | undefined): string {
  const { prefix, firstV, formats: [format] = [] } = series
  const hasUnderscores = model && UNDERSCORES.test(textOfTag(model, series) ?? model)
  const plain = version.toString()
  const label = version.scheme === 'natural' ? /^[\d.]*\d-?/ : /^[\d.]*\d/
  const text = hasUnderscores ? plain.replace(label, (numbers) => numbers.replace(/[.-]/g, '_')) : plain
  if (format) return format.head + text + format.tail
  return prefix + (model ? vOf(model, prefix) : (firstV ?? (prefix === '' ? 'v' : ''))) + text
}

/** The names that a tag of this text could have. */
export function tagsNaming(text: string, { prefix, formats }: Naming): string[] {
  return formats?.map(({ head, tail }) => head + text + tail) ?? [prefix + text, `${prefix}v${text}`]
}

/** A file often has build metadata that its tags leave out. Only `loose` takes that alone for a new version. */
export function tagForFile(
  version: Version,
  series: Series,
  model: string | undefined,
  previous: Version | undefined,
): string {
  const tag = tagFor(version, series, model)
  const isRebuilt = series.scheme === 'loose' && previous !== undefined && compareCores(version, previous) === 0
  return model?.includes('+') === false && !isRebuilt ? tag.replace(`+${version.build}`, '') : tag
}

/** What spells the first tag of a learnt series: the version as it was typed, if that was with the prefix. */
export function typedModel(written: string, { prefix, isLearnt }: Series): string | undefined {
  return isLearnt && prefix !== '' && written.startsWith(prefix) ? written : undefined
}

/** Where someone wrote a version. */
export type Origin =
  | { readonly kind: 'input' }
  | { readonly kind: 'tag' | 'draft'; readonly tag: string }
  | { readonly kind: 'file'; readonly file: string; readonly line: number }

/** The finding that a text is no version. */
export interface Unreadable {
  id: 'invalid-version'
  why: 'spelling'
  written: string
  fault: Fault
  series: Series
  origin?: Origin
  /** Under pep440 it is the proposed version. */
  isSameToPython?: boolean
}

/** The version's part of what someone wrote, be that a tag or a version alone. */
export function textIn(written: string, series: Naming): string {
  return textOfTag(written, series) ?? written
}

/** Reads a version that someone wrote, with or without the prefix of the series before it. */
export function readWritten(written: string, series: Series): Version | Unreadable {
  const read = SCANNERS[series.scheme](textIn(written, series))
  return read instanceof Version ? read : { id: 'invalid-version', why: 'spelling', written, fault: read, series }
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
  return name.slice(0, Math.max(name.search(/(?<=^|[/@_-])v?\d+(\.|$|-\d\d-\d)/i), 0))
}

/** How a name could be read, were the prefix or the scheme another. */
export interface Reading {
  readonly prefix: string
  readonly version: Version
}

/** The version in `text` under any scheme, `preferred` first. A lone number is not taken for one. */
export function readUnderAnyScheme(text: string, preferred: Scheme): Version | undefined {
  if (!/^v?(\d+!)?\d+[._]\d/i.test(text)) return undefined
  for (const scheme of [preferred, ...SCHEMES.filter((each) => each !== 'natural')]) {
    const version = toVersionOrNothing(text, scheme)
    if (version) return version
  }
  return undefined
}

/** No name of a ref holds these. */
export function canStartTag(prefix: string): boolean {
  return !/[\p{Cc} ~^:?*[\\]|\.\.|^refs\/tags\//u.test(prefix)
}

/** The shortest prefix that leaves a version of any scheme. Unlike that of `prefixOf` it may end anyhow: `go1.21.0`. */
export function guessReading(name: string, preferred: Scheme): Reading | undefined {
  for (const index of candidateStarts(name, /(?<![a-z\d]|\d\.)v\d|(?<!\d|\d[.,])\d/gi)) {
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
