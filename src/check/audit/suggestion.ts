// The fewest inputs under which the next release of each series in use passes. Each set is tried on the replayed history.
import type { Settings } from '../../options/settings.js'
import type { AuditedRelease, NextRelease, Suggested } from '../../report/audit.js'
import { statusOf } from '../../report/result.js'
import type { Opened } from '../../repository/open.js'
import { shownPrefixOf } from '../../rules/catalog.js'
import { prefixOfLoneNumber } from '../../rules/prefix.js'
import { OF_THE_RELEASE, PASSING_STATUSES } from '../../rules/status.js'
import { readFormats } from '../../rules/tag-format.js'
import { noVersionsAmong, youngNumbers } from './ignoring.js'
import { nextReleases, type Next } from './next-releases.js'
import { startReplay, type Replayed } from './replay.js'

/** None of these loosens a rule: they only say how the tags are to be read. */
function candidates(upcoming: readonly Next[], settings: Settings): Suggested[] {
  const inTheWay = upcoming.flatMap((release) => release.inTheWay)
  const choices: Suggested[][] = [
    settings.tagPrefix === '' && settings.tagFormat.length === 0 ? [{ tagPrefix: '*' }] : [],
    settings.scheme === 'auto' ? [{ scheme: 'loose' }, { scheme: 'natural' }, { scheme: 'pep440' }] : [],
    inTheWay.length > 0 ? [{ ignoreTags: [...settings.ignoreTags, ...inTheWay] }] : [],
  ]
  const all = choices.reduce<Suggested[]>(
    (sets, options) => [...sets, ...sets.flatMap((set) => options.map((option) => ({ ...set, ...option })))],
    [{}],
  )
  return all.sort((a, b) => Object.keys(a).length - Object.keys(b).length)
}

/** What the history itself suggests: to refuse what it never did, and to pass over its tags that are no versions. */
function fromHistory(releases: readonly AuditedRelease[], next: readonly NextRelease[], settings: Settings): Suggested {
  const raised = new Set<string>(releases.flatMap(({ status, warnings }) => [status, ...warnings.map(({ id }) => id)]))
  const unraised = OF_THE_RELEASE.filter((id) => !raised.has(id) && !settings.allow.includes(id))
  const passed = releases.filter(({ valid, scheme }) => valid && scheme === 'natural').map(({ tagPrefix }) => tagPrefix)
  const counted = [...youngNumbers(releases), ...next.filter(({ tag }) => prefixOfLoneNumber(tag) !== undefined)]
  const inUse = [...passed, ...counted.map(({ tag }) => shownPrefixOf(tag))]
  const ignored = noVersionsAmong(releases, new Set(inUse))
  return {
    ...(ignored.length > 0 && { ignoreTags: [...settings.ignoreTags, ...ignored] }),
    ...(releases.length > 0 && unraised.length > 0 && { failOn: [...new Set([...settings.failOn, ...unraised])] }),
  }
}

/** Where no set lets them all pass, it is the smallest that lets the most pass. */
export async function suggest(
  releases: readonly AuditedRelease[],
  settings: Settings,
  opened: Opened,
  history: Replayed,
): Promise<{ added: Suggested; next: NextRelease[] }> {
  const { tags } = history
  let upcoming = nextReleases(releases, tags, readFormats(settings.tagFormat))
  // A tag that is not yet made has no bump, no commit of its own and no signature to show.
  const unmade: Settings = { ...settings, findsVersionFile: false, signed: false, branches: [], failOn: [] }
  let best: { added: Suggested; next: NextRelease[]; failed: number } | undefined
  for (const added of candidates(upcoming, settings)) {
    const replay = await startReplay({ ...unmade, ...added } as Settings, { ...opened, namedFiles: [] }, history)
    for (const tag of tags) replay.add(tag)
    const next: NextRelease[] = []
    for (const release of upcoming) {
      replay.add(release)
      const outcome = await replay.check(release)
      const status = statusOf(outcome)
      // No input should bring back a series that another has taken over from, though a backport may still use it.
      const atTip = release.isLatest ? undefined : await replay.check({ ...release, commit: tags.at(-1)?.commit ?? '' })
      if (atTip && [outcome, atTip].some(({ learnt }) => learnt?.prefix.basis === 'took-over')) {
        upcoming = upcoming.filter((other) => other !== release)
        continue
      }
      next.push({
        tag: release.name,
        status,
        valid: status !== 'skipped' && PASSING_STATUSES.some((each) => each === status),
      })
    }
    const failed = next.filter(({ valid }) => !valid).length
    if (!best || failed < best.failed) best = { added, next, failed }
    if (failed === 0) break
  }
  const { added = {}, next = [] } = best ?? {}
  return { added: { ...added, ...fromHistory(releases, next, { ...settings, ...added } as Settings) }, next }
}
