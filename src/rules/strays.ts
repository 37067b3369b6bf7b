// Tags outside the series that may be releases all the same. They must not pass in silence for "no earlier release".
import { listOf } from '../text/choices.js'
import { quote } from '../text/quote.js'
import { compareCores } from '../version/compare.js'
import { toVersionOrNothing } from '../version/parse.js'
import type { Version } from '../version/version.js'
import { refusal, warning, type Finding } from './finding.js'
import {
  abbreviationIn,
  abbreviationsOf,
  guessReading,
  readUnderAnyScheme,
  schemeToRead,
  versionOfTag,
  type Series,
} from './series.js'

const MOST_PREFIXES_NAMED = 3

/** A tag with the series' prefix that its scheme cannot read. */
export interface Unread {
  readonly tag: string
  /** Under another scheme; or, where none reads it, its leading numbers. */
  readonly version: Version
  readonly isLone: boolean
  /** The value of `scheme` that would read it, in words. */
  readonly scheme: string | undefined
}

/** `v2234` or `20261220`: often a build number, so it matters only where nothing else looks like a release. */
const LONE_NUMBER = /^v?\d+$/i

function asUnread(tag: string, { prefix, scheme, isIgnored }: Series): Unread | undefined {
  const text = tag.slice(prefix.length)
  if (isIgnored(tag)) return undefined
  const isLone = LONE_NUMBER.test(text)
  const read = isLone ? toVersionOrNothing(text, 'pep440') : readUnderAnyScheme(text, scheme)
  const version = read ?? toVersionOrNothing(/^v?\d+(\.\d+)+/i.exec(text)?.[0] ?? '', 'loose')
  return version && { tag, version, isLone, scheme: read && (read.scheme === 'semver' ? 'semver' : schemeToRead(text)) }
}

/** The unread tags among `strays`, less the moving tags of any release in `tags`. The highest comes first. */
export function unreadTags(strays: readonly string[], tags: readonly string[], series: Series): Unread[] {
  const unread = strays.flatMap((tag) => asUnread(tag, series) ?? [])
  const shortForm = ({ tag }: Unread): string | undefined => abbreviationIn(tag.slice(series.prefix.length))
  const moving = new Set<string | undefined>()
  if (unread.some(shortForm)) {
    for (const tag of tags) {
      const version = versionOfTag(series, tag)
      if (version) for (const abbreviation of abbreviationsOf(version)) moving.add(abbreviation)
    }
  }
  return unread
    .filter((each) => !moving.has(shortForm(each)))
    .sort((a, b) => compareCores(b.version, a.version) || (a.tag < b.tag ? 1 : -1))
}

/** A warning if an unread tag looks higher than the baseline. */
export function warnOfUnread(unread: readonly Unread[], baseline: Version | undefined, { scheme }: Series): Finding[] {
  const higher = unread.filter(
    ({ version, isLone }) =>
      !baseline || (!isLone && compareCores(version, baseline) >= (baseline.isPrerelease ? 0 : 1)),
  )
  const [first] = higher
  if (!first) return []
  const others = higher.length > 1 ? ` The same goes for ${higher.length - 1} more.` : ''
  const reading = first.scheme
    ? `set "scheme" to ${first.scheme}`
    : 'no "scheme" reads it, so give it a second tag that is a version'
  return [
    warning(
      'unread-tag',
      `The tag ${quote(first.tag)} looks like a higher version, but it is not ${scheme}, so it was not compared.${others}`,
      `If it is a release, ${reading}; if not, list it in "ignore-tags".`,
    ),
  ]
}

/** For an empty series: an error if another scheme would read some of its tags. */
export function suggestScheme(unread: readonly Unread[], { scheme }: Series): Finding | undefined {
  const example = unread.find((each) => each.scheme !== undefined && !each.isLone)
  if (!example?.scheme) return undefined
  return refusal(
    'error',
    `No tag is a ${scheme} version, but ${quote(example.tag)} is one of another scheme, so this may not be the first release.`,
    `Set "scheme" to ${example.scheme}. If such tags are not releases, list them in "ignore-tags".`,
  )
}

/** For an empty series: a finding if tags with other prefixes exist. Only a prefix that the user chose may be new. */
export function suggestPrefix(tags: readonly string[], series: Series, isChosen: boolean): Finding | undefined {
  const groups = new Map<string, { count: number; tag: string; version: Version }>()
  for (const tag of tags) {
    const reading = series.isIgnored(tag) || versionOfTag(series, tag) ? undefined : guessReading(tag, series.scheme)
    if (!reading || reading.prefix === series.prefix) continue
    const group = groups.get(reading.prefix)
    const example = group && group.tag > tag ? group : { tag, version: reading.version }
    groups.set(reading.prefix, { ...example, count: (group?.count ?? 0) + 1 })
  }
  const commonest = [...groups]
    .sort(([a, x], [b, y]) => y.count - x.count || (a < b ? -1 : 1))
    .slice(0, MOST_PREFIXES_NAMED)
  const example = commonest[0]?.[1]
  if (!example) return undefined

  const prefixes = listOf(commonest.map(([prefix]) => (prefix === '' ? 'none' : quote(prefix))))
  const own = series.prefix === '' ? 'without a prefix' : `with the prefix ${quote(series.prefix)}`
  const message = `No release has a tag ${own}, but there are tags such as ${quote(example.tag)}.`
  if (isChosen)
    return warning(
      'unused-prefix',
      message,
      `If this package is not new, correct the tag or "tag-prefix": other tags have ${prefixes}.`,
    )
  const scheme = example.version.scheme === series.scheme ? '' : `, and "scheme" to ${example.version.scheme}`
  return refusal(
    'error',
    message,
    `Set "tag-prefix" to ${prefixes}${scheme}. If those tags are not this package's, list them in "ignore-tags".`,
  )
}

/** A package of a monorepo that is checked with no prefix is compared with the tags of the root, not with its own. */
export function warnOfPackageTags(tags: readonly string[], folder: string, series: Series): Finding[] {
  const own = tags.filter((tag) => tag.toLowerCase().includes(folder.toLowerCase()))
  const suggestion = suggestPrefix(own, series, false)
  if (!suggestion) return []
  return [
    warning(
      'unused-prefix',
      "The version was compared with the tags that have no prefix, but others may be this package's.",
      suggestion.cure,
    ),
  ]
}
