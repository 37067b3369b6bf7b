// Telling a backport from a mistake. The numbers alone cannot: 1.4.3 after 2.0.0 is right on one branch, wrong on another.
import type { Version } from '../version/version.js'
import type { Policy } from './policy.js'
import { lineOf, majorOf, type Release, type Survey } from './survey.js'

/** Why a question about the history has no answer. */
export interface Unseen {
  readonly cause: string
  /** Whether a second try may succeed. */
  readonly isPassing?: boolean
}

/** What the rules may ask about the commit being checked. */
export interface History {
  /** Whether the tag is on that commit or on one of its ancestors. */
  contains(tag: string): Promise<boolean | Unseen>
  isAt(tag: string): Promise<boolean | Unseen>
}

export type Obstacle =
  | { readonly kind: 'lowest' | 'own-line' | 'denied' }
  | { readonly kind: 'other-major' | 'contains' | 'lacks'; readonly release: Release }
  | ({ readonly kind: 'unseen' } & Unseen)

/** Whether `question` holds for any tag of the release. */
export async function forAnyTag(
  release: Release,
  question: (tag: string) => Promise<boolean | Unseen>,
): Promise<boolean | Unseen> {
  for (const tag of [release.tag, ...release.twins.toSorted()]) {
    const answer = await question(tag)
    if (answer !== false) return answer
  }
  return false
}

/** What keeps a version below the highest release from being a backport onto `baseline`, if anything does. */
export async function backportObstacle(
  version: Version,
  baseline: Release | undefined,
  { above, highest }: Survey,
  { backports }: Policy,
  history: History,
): Promise<Obstacle | undefined> {
  if (above && lineOf(above.version) === lineOf(version)) return { kind: 'own-line' }
  if (!baseline) return { kind: 'lowest' }
  if (majorOf(baseline.version) !== majorOf(version)) return { kind: 'other-major', release: baseline }
  if (backports !== 'auto') return backports === 'deny' ? { kind: 'denied' } : undefined

  // The highest comes first: for the usual mistake, an old number on the main branch, that one question settles it.
  for (const release of [highest, above, baseline]) {
    const isContained = release !== undefined && (await forAnyTag(release, (tag) => history.contains(tag)))
    if (typeof isContained !== 'boolean') return { kind: 'unseen', ...isContained }
    if (release && isContained !== (release === baseline)) return { kind: isContained ? 'contains' : 'lacks', release }
  }
  return undefined
}
