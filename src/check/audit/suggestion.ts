// The fewest inputs under which the next release of each series in use passes. Each set is tried on the replayed history.
import type { Settings } from '../../options/settings.js'
import type { AuditedRelease, NextRelease, Suggested } from '../../report/audit.js'
import { statusOf } from '../../report/result.js'
import type { Opened } from '../../repository/open.js'
import type { DatedTag, TaggedHistory } from '../../repository/repository.js'
import { PASSING_STATUSES } from '../../rules/status.js'
import { nextReleases, type Next } from './next-releases.js'
import { startReplay } from './replay.js'

/** None of these loosens a rule: they only say how the tags are to be read. */
function candidates(upcoming: readonly Next[], settings: Settings): Suggested[] {
  const inTheWay = upcoming.flatMap((release) => release.inTheWay)
  const choices: Suggested[][] = [
    settings.tagPrefix === '' ? [{ tagPrefix: '*' }] : [],
    settings.scheme === 'auto' ? [{ scheme: 'loose' }, { scheme: 'pep440' }] : [],
    inTheWay.length > 0 ? [{ ignoreTags: [...settings.ignoreTags, ...inTheWay] }] : [],
  ]
  const all = choices.reduce<Suggested[]>(
    (sets, options) => [...sets, ...sets.flatMap((set) => options.map((option) => ({ ...set, ...option })))],
    [{}],
  )
  return all.sort((a, b) => Object.keys(a).length - Object.keys(b).length)
}

/** Where no set lets them all pass, it is the smallest that lets the most pass. */
export async function suggest(
  releases: readonly AuditedRelease[],
  tags: readonly DatedTag[],
  settings: Settings,
  opened: Opened,
  history: TaggedHistory,
): Promise<{ added: Suggested; next: NextRelease[] }> {
  let upcoming = nextReleases(releases, tags)
  // A tag that is not yet made has no bump and no signature to show.
  const unmade: Settings = { ...settings, findsVersionFile: false, signed: false, branches: [] }
  let best: { added: Suggested; next: NextRelease[]; failed: number } | undefined
  for (const added of candidates(upcoming, settings)) {
    const replay = await startReplay({ ...unmade, ...added } as Settings, { ...opened, namedFiles: [] }, history)
    for (const tag of tags) replay.add(tag)
    const next: NextRelease[] = []
    for (const release of upcoming) {
      replay.add(release)
      const outcome = await replay.check(release)
      const status = statusOf(outcome)
      // No input should bring back a series that another has taken over from.
      if (!release.isLatest && outcome.learnt?.prefix.basis === 'took-over') {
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
  return best ?? { added: {}, next: [] }
}
