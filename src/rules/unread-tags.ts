// Tags outside the series that may be releases all the same. They must not pass in silence for "no earlier release".
import { compareCores } from '../version/compare.js'
import { toVersionOrNothing } from '../version/parse.js'
import type { Version } from '../version/version.js'
import type { PrefixUse, Unread } from './facts.js'
import type { Finding } from './finding.js'
import { LONE_NUMBER, prefixOfLoneNumber, subjectIn } from './prefix.js'
import {
  abbreviationIn,
  abbreviationsOf,
  guessReading,
  readUnderAnyScheme,
  textIn,
  versionOfTag,
  type Series,
} from './series.js'
import type { Release } from './survey.js'

export function asUnread(tag: string, series: Series): Unread | undefined {
  const { scheme, isIgnored } = series
  const text = textIn(tag, series)
  if (isIgnored(tag)) return undefined
  const isLone = LONE_NUMBER.test(text)
  const read = isLone ? toVersionOrNothing(text, 'natural') : readUnderAnyScheme(text, scheme)
  const version = read ?? toVersionOrNothing(/^v?\d+(\.\d+)+/i.exec(text)?.[0] ?? '', 'loose')
  return version && { tag, version, isLone, readable: read && text }
}

/** `r62` and `release-7`: lone numbers whose prefix names nothing, or the repository. The highest comes first. */
export function prefixedLoneNumbers(tags: readonly string[], series: Series, repository: string): Unread[] {
  const lone = tags.flatMap((tag) => {
    const prefix = prefixOfLoneNumber(tag)
    return (
      (prefix && ['', subjectIn(repository)].includes(subjectIn(prefix)) && asUnread(tag, { ...series, prefix })) || []
    )
  })
  return lone.sort((a, b) => compareCores(b.version, a.version))
}

/** The unread tags among `outsiders`, less the moving tags of any of `tops`. The highest comes first. */
export function unreadTags(outsiders: readonly string[], tops: () => readonly Release[], series: Series): Unread[] {
  const unread = outsiders.flatMap((tag) => asUnread(tag, series) ?? [])
  const shortForm = ({ tag }: Unread): string | undefined => abbreviationIn(textIn(tag, series))
  const moving = new Set<string | undefined>(
    unread.some(shortForm) ? tops().flatMap(({ version }) => abbreviationsOf(version)) : [],
  )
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
  return first
    ? [{ id: 'unread-tag', why: 'tag', first, count: higher.length, scheme, isHigher: baseline !== undefined }]
    : []
}

/** The prefixes of the tags that are not in the series, the commonest first. */
export function otherPrefixes(tags: readonly string[], series: Series): PrefixUse[] {
  const uses = new Map<string, PrefixUse & { count: number }>()
  for (const tag of tags) {
    const reading = series.isIgnored(tag) || versionOfTag(series, tag) ? undefined : guessReading(tag, series.scheme)
    if (!reading || reading.prefix === series.prefix) continue
    const use = uses.get(reading.prefix)
    uses.set(reading.prefix, { ...(use && use.tag > tag ? use : { ...reading, tag }), count: (use?.count ?? 0) + 1 })
  }
  return [...uses.values()].sort((a, b) => b.count - a.count || (a.prefix < b.prefix ? -1 : 1))
}
