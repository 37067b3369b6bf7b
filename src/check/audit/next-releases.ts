// The releases that would follow a replayed history: one for each series in use, and one more after a backport.
import type { AuditedRelease } from '../../report/audit.js'
import { shownPrefixOf } from '../../rules/catalog.js'
import { isNextInSequence, stepsFrom } from '../../rules/policy.js'
import { afterPrefix, isRelease, readLeniently, readNaturally, tagFor, vOf } from '../../rules/series.js'
import type { TagFormat } from '../../rules/tag-format.js'
import { countUp } from '../../version/bump.js'
import { compare } from '../../version/compare.js'
import { toVersionOrNothing } from '../../version/parse.js'
import type { Version } from '../../version/version.js'
import { asItem, MOST_IGNORED_BY_NAME, youngNumbers } from './ignoring.js'
import type { Tag } from './replay.js'

/** A series is in use if it has one of so many latest tags. */
const LATEST_TAGS = 10
const DATE = /^\d{4}-\d\d-\d\d$/
const DAY_MS = 86_400_000

export interface Next extends Tag {
  /** Globs for the higher tags that the project has gone on below. */
  readonly inTheWay: readonly string[]
  /** Whether its series has the latest tag. Of any other, the learning tells whether it was given up. */
  readonly isLatest: boolean
}

/** The commit of each tag. */
type Commits = ReadonlyMap<string, string>

type Formats = readonly TagFormat[] | undefined

function versionOf(name: string): Version | undefined {
  return toVersionOrNothing(readLeniently(afterPrefix(name, shownPrefixOf(name))), 'loose')
}

/** The release that follows, in the same spelling: a prerelease's own stable version, the next day, or else the last number plus one. */
function following(name: string): string {
  const prefix = shownPrefixOf(name)
  const start = prefix + vOf(name, prefix)
  const day = Date.parse(DATE.exec(name.slice(start.length))?.[0] ?? '')
  if (!Number.isNaN(day)) return start + new Date(day + DAY_MS).toISOString().slice(0, 10)
  const [numbers = ''] = /^[\d!]+(?:[._]\d+)*/.exec(name.slice(start.length)) ?? []
  if (versionOf(name)?.isPrerelease) return start + numbers
  const [label = ''] = /^[.-](?:final|ga|release)$/i.exec(name.slice(start.length + numbers.length)) ?? []
  const raised = numbers.replace(/\d+$/, countUp)
  return start + raised + label
}

function globsAbove(tag: string, commits: Commits): string[] {
  const prefix = shownPrefixOf(tag)
  const read = versionOf(tag)
    ? versionOf
    : (name: string): Version | undefined => readNaturally(afterPrefix(name, prefix))
  const own = read(tag)
  const above = [...commits.keys()].filter((name) => {
    const other = shownPrefixOf(name) === prefix && read(name)
    return own && other && compare(other, own) > 0
  })
  const byMajor = (name: string): string => {
    const major = name.slice(0, name.indexOf('.', prefix.length) + 1)
    return tag.startsWith(major) ? name : `${major}*`
  }
  return (above.length <= MOST_IGNORED_BY_NAME ? above : [...new Set(above.map(byMajor))].sort()).map(asItem)
}

/** Whether the tag in a regression's way had skipped numbers, and so was the likelier mistake. */
function followsJump({ status, previousTag }: AuditedRelease, series: readonly AuditedRelease[]): boolean {
  const jump = versionOf(previousTag)
  const from = versionOf(series.find(({ tag }) => tag === previousTag)?.previousTag ?? '')
  return status === 'regression' && jump !== undefined && from !== undefined && !isNextInSequence(jump, from)
}

/** A series goes on from its last tag, unless that was a lone mistake. */
function lastGoneOn(series: readonly AuditedRelease[]): AuditedRelease | undefined {
  const [last, before] = [series.at(-1), series.at(-2)]
  return last && !last.valid && before?.valid && !followsJump(last, series) ? before : last
}

/** There is none in a series that is known to count in dates. */
function nextAfter(release: AuditedRelease, commits: Commits, formats: Formats): Omit<Next, 'isLatest'> | undefined {
  const { tag, status, scheme, version, tagPrefix: prefix } = release
  const read = scheme !== '' && (scheme === 'natural' || formats) ? toVersionOrNothing(version, scheme) : undefined
  const [step] = read ? stepsFrom(read) : []
  if (read && !step) return undefined
  let name = step ? tagFor(step, { prefix, formats, scheme: step.scheme, isIgnored: () => false }, tag) : following(tag)
  for (let tried = 0; commits.has(name) && tried < commits.size; tried++) name = following(name)
  return { name, commit: commits.get(tag) ?? '', inTheWay: status === 'regression' ? globsAbove(tag, commits) : [] }
}

export function nextReleases(releases: readonly AuditedRelease[], tags: readonly Tag[], formats: Formats): Next[] {
  const commits = new Map(tags.map(({ name, commit }) => [name, commit]))
  const checked = releases.filter(({ status }) => status !== 'skipped')
  const isVersion = ({ tag, version, status }: AuditedRelease): boolean => {
    if (version !== '' && status !== 'error') return true
    const read = versionOf(tag)
    return read !== undefined && isRelease(read)
  }
  const versions = checked.filter(isVersion)
  const numbered =
    versions.length > 0
      ? versions
      : youngNumbers(releases).filter(({ tag }) =>
          /^v?(?:\d+|\d{4}-\d\d-\d\d)$/i.test(afterPrefix(tag, shownPrefixOf(tag))),
        )

  const latest = numbered.slice(-LATEST_TAGS)
  // A former name is of the same series.
  const prefixOf = (tag: string): string => (formats ? '' : shownPrefixOf(tag))
  return [...new Set(latest.map(({ tag }) => prefixOf(tag)))].flatMap((prefix) => {
    const series = numbered.filter(({ tag }) => tag.startsWith(prefix) && prefixOf(tag) === prefix)
    const isLatest = series.at(-1) === numbered.at(-1)
    // A prefix that was refused once and never used again was a slip.
    if (!isLatest && series.length === 1 && !series[0]?.valid) return []
    const last = lastGoneOn(series)
    const main = last?.status === 'backport' ? series.findLast(({ status }) => status === 'ok') : undefined
    return [main, last].flatMap((release) => {
      const next = release && nextAfter(release, commits, formats)
      return next ? { ...next, isLatest } : []
    })
  })
}
