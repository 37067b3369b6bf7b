// Prefixes as tags spell them: where one ends, what it names, and whether it is a slip for another.
import { editDistance } from '../text/choices.js'
import { LONGEST_VERSION } from '../version/error.js'

const PLAINLY_BARE = /^v?\d+\.\d+\.\d[^/@]*$/i
/** Where the version starts, by the first of these that fits: `lib-3.11-v1.0.0`, `jq-1.7` or `rel_1_19`, `r4.13`. */
const VERSION_STARTS = [
  /(?<![^_-])v?(?:\d+!)?\d+\.\d+\.\d/i,
  /(?<![^_-])(?<!\d_|\d[a-z]*_(?=\d+_))v?(?:(?:\d+!)?\d+\.\d|\d+(?:_\d+)+(?!\.?\d))|(?<=_)v?\d+\.\d/i,
  /(?:(?<![a-z\d]|\d\.)v|(?<!\d|\d[._,]))(?:\d+\.\d|\d+(?:_\d+)+(?!\.?\d))/i,
]
const STAMPED = /(?:^|\D)\d{4}-\d\d-\d$|^v?\d+\.v/i
/** Words that say that a tag is a release, or a manifest a repository's own, and not of what. */
const GENERIC = new Set([
  'r',
  'rel',
  'release',
  'releases',
  'v',
  'ver',
  'version',
  'versions',
  'tag',
  'tags',
  'parent',
  'root',
  'monorepo',
  'workspace',
])

/** No version holds a slash or an at sign. */
function earliestStart(name: string): number {
  return Math.max(name.lastIndexOf('/') + 1, name.lastIndexOf('@') + 1, name.length - LONGEST_VERSION)
}

/** `cli/` for `cli/v`: a learnt prefix leaves the `v` to the version. */
export function withoutV(prefix: string): string {
  return prefix.replace(/(?<![a-z])v$/i, '')
}

/** What stands before the version, less its `v`. `undefined` for a name with no two numbers that could start one. */
export function prefixIn(name: string): string | undefined {
  if (PLAINLY_BARE.test(name)) return ''
  const from = earliestStart(name)
  const tail = name.slice(from)
  for (const pattern of VERSION_STARTS) {
    const start = tail.search(pattern)
    // The dot of `2025-11-05.1` starts no version, nor does that of a hash after a count.
    if (start >= 0) return STAMPED.test(tail.slice(0, start + 1)) ? undefined : name.slice(0, from + start)
  }
  return undefined
}

/** `r` for `r62`, and `RELEASE.` for `RELEASE.2025-08-13`: what stands before one number or a date, less its `v`. */
export function numberedPrefixIn(name: string): string | undefined {
  const from = earliestStart(name)
  // A name may hold digits itself, as `libgit2-7` does.
  const [start] =
    /^(?:(?!v\d)[a-z]+\d+[a-z]*[-_](?=v?\d)(?<!\d{4}-)|\D*?(?=(?:(?<![a-z])v)?\d))/i.exec(name.slice(from)) ?? []
  return start === undefined ? undefined : name.slice(0, from) + start
}

/** `v2234`, `2026c` or `2025-11-05`: often a build's, so it matters only where nothing else looks like a release. */
export const LONE_NUMBER = /^v?(?:\d+[a-z]?|\d{4}-\d\d-\d\d(?:T[\d-]+Z?)?)$/i

/** The same, where only such a number follows. */
export function prefixOfLoneNumber(name: string): string | undefined {
  const prefix = numberedPrefixIn(name)
  return prefix !== undefined && LONE_NUMBER.test(name.slice(prefix.length)) ? prefix : undefined
}

/** `cli` for `cli/`, `CLI-` and `cli/v`. Prefixes that differ in no more than that are one package's, mistyped. */
export function stemOf(prefix: string): string {
  return prefix
    .toLowerCase()
    .replace(/(?<=^|[/@_-])v{1,2}\.?$/, '')
    .replace(/[/@_-]$/, '')
}

/** Whether they differ only in case, a `v` or the last separator. The `v` of a bare tag is no part of its prefix. */
export function isRespelt(prefix: string, meant: string): boolean {
  const [stem, other] = [prefix, meant].map((each) => stemOf(each).replace(/^v$/, ''))
  return stem === other
}

/** The same, or in one character. */
export function isSlip(prefix: string, meant: string): boolean {
  return isRespelt(prefix, meant) || isOneEditApart(prefix, meant)
}

/** Whether they differ, case aside, in at most one character added, dropped, changed or swapped with the next. */
export function isOneEditApart(one: string, other: string): boolean {
  const [a, b] = [one.toLowerCase(), other.toLowerCase()]
  // The distance takes quadratic time, so it is asked only about the place where the two part.
  let at = 0
  while (at < a.length && a[at] === b[at]) at++
  const alike = Math.max(Math.max(a.length, b.length) - at - 2, 0)
  const [ours = '', theirs = ''] = [a, b].map((each) => each.slice(at, Math.max(each.length - alike, at)))
  if (Math.abs(a.length - b.length) > 1 || a.slice(at + ours.length) !== b.slice(at + theirs.length)) return false
  return editDistance(ours, theirs) < 2
}

export function wordsOf(name: string): string[] {
  return name.toLowerCase().match(/[\p{L}\d]+/gu) ?? []
}

/** One spelling for a prefix, a package's name and a folder: `acme-ui` for `@acme/ui@` and for `Acme_UI`. */
export function nameIn(text: string): string {
  return wordsOf(text).join('-')
}

/** The same without generic words: `kit` for `rel/kit-parent-`, and nothing for `release-`. */
export function subjectIn(text: string): string {
  return wordsOf(text)
    .filter((word) => !GENERIC.has(word))
    .join('-')
}
