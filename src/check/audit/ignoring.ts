// The items that the audit's step lists under `ignore-tags`.
import { addTo } from '../../memory/memory.js'
import { isInSeries, type AuditedRelease } from '../../report/audit.js'
import { shownPrefixOf } from '../../rules/catalog.js'
import { globMatcher } from '../../rules/glob.js'
import { prefixOfLoneNumber, subjectIn } from '../../rules/prefix.js'
import { afterPrefix, readNaturally } from '../../rules/series.js'

/** More tags of one kind than this are ignored by a glob, and not one by one. */
export const MOST_IGNORED_BY_NAME = 5
const MOST_ITEMS = 20

/** A list would part the name at a comma and drop its quotes, and a workflow would run `${{`. A `?` matches each of them. */
export function asItem(name: string): string {
  return name.replace(/,|^["']|\$(?=\{\{)/g, '?')
}

/** Lone numbers or dates after the last version, if there is any, may be the start of a habit. Beside versions, `build-7` is none. */
export function youngNumbers(releases: readonly AuditedRelease[]): AuditedRelease[] {
  const last = releases.findLastIndex((release) => isInSeries(release) && release.status !== 'invalid-version')
  return releases.slice(last + 1).filter(({ tag, status }) => {
    const prefix = prefixOfLoneNumber(tag)
    return status !== 'skipped' && prefix !== undefined && (last < 0 || subjectIn(prefix) === '')
  })
}

/** The first of a run of lone numbers was refused, and is a release all the same. */
function isNumber(tag: string, inUse: ReadonlySet<string>): boolean {
  const prefix = shownPrefixOf(tag)
  return inUse.has(prefix) && readNaturally(afterPrefix(tag, prefix)) !== undefined
}

/** The latest of the tags that hold no version, such as `nightly`. `inUse` has the prefixes of the series that count in lone numbers. */
export function noVersionsAmong(releases: readonly AuditedRelease[], inUse: ReadonlySet<string>): string[] {
  const kinds = new Map<string, string[]>()
  const others: string[] = []
  for (const release of releases) {
    const { tag, status } = release
    const start = /^\D*/.exec(tag)?.[0] ?? ''
    if (status !== 'invalid-version' || isInSeries(release) || isNumber(tag, inUse)) others.push(tag)
    else addTo(kinds, start, tag)
  }
  const items = [...kinds].slice(-MOST_ITEMS).flatMap(([start, tags]) => {
    const isKind = tags.length > MOST_IGNORED_BY_NAME && start !== '' && !others.some(globMatcher([`${start}*`]))
    return isKind ? `${start}*` : tags.slice(-MOST_IGNORED_BY_NAME)
  })
  return items.slice(-MOST_ITEMS).map(asItem)
}
