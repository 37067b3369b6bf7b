// The one table of what a check can say: each id with its level, and a headline that follows the version.

/** They stand in order of precedence: a result's status is the first of them among the findings that fail it. */
export const KINDS = {
  ok: { level: 'pass', headline: 'moves forward' },
  'first-release': { level: 'pass', headline: 'is the first release' },
  backport: { level: 'pass', headline: 'is a backport' },
  unchanged: { level: 'pass', headline: 'is unchanged' },
  skipped: { level: 'pass', headline: 'was not checked' },

  'invalid-version': { level: 'error', headline: 'is not a valid version' },
  mismatch: { level: 'error', headline: 'is not the same everywhere' },
  'not-bumped': { level: 'error', headline: 'was not bumped' },
  duplicate: { level: 'error', headline: 'is already released' },
  regression: { level: 'error', headline: 'goes backwards' },
  'prerelease-refused': { level: 'error', headline: 'is a prerelease that the policy refuses' },
  'bump-refused': { level: 'error', headline: 'is a step that is not allowed' },
  gap: { level: 'error', headline: 'skips numbers' },
  'out-of-range': { level: 'error', headline: 'is outside the constraint' },
  'wrong-branch': { level: 'error', headline: 'is on the wrong branch' },
  unsigned: { level: 'error', headline: 'is not signed' },
  error: { level: 'error', headline: 'could not be checked' },

  'wrong-commit': { level: 'warning', headline: 'holds older code' },
  'same-commit': { level: 'warning', headline: "is on the previous release's commit" },
  'big-jump': { level: 'warning', headline: 'jumps far ahead' },
  'unseen-history': { level: 'warning', headline: 'was checked without all of the history' },
  'already-released': { level: 'warning', headline: 'was released from other code' },
  'below-placeholder': { level: 'warning', headline: "is below the base's placeholder" },
  'other-drafts': { level: 'warning', headline: 'is not the only draft' },
  'draft-title': { level: 'warning', headline: 'has another version in its title' },
  'moved-tag': { level: 'warning', headline: 'has a tag that was moved' },
  'off-branch': { level: 'warning', headline: 'lacks the release before it' },
  'abandoned-prerelease': { level: 'warning', headline: 'is below an abandoned prerelease' },
  'prerelease-flag': { level: 'warning', headline: 'has the wrong prerelease flag' },
  'go-module': { level: 'warning', headline: 'cannot be fetched by Go' },
  'store-build': { level: 'warning', headline: 'has no new build number' },
  'stale-file': { level: 'warning', headline: 'is not in every file that ships with it' },
  'unread-tag': { level: 'warning', headline: 'may be below a tag that was not read' },
  'unread-file': { level: 'warning', headline: 'was not held against every manifest' },
  'unused-prefix': { level: 'warning', headline: 'may have been held against the wrong tags' },
  'unused-input': { level: 'warning', headline: 'was checked without one of the inputs' },
  'tag-source': { level: 'warning', headline: 'may not have been held against all tags' },
} as const

type Kinds = typeof KINDS
type IdAt<Level> = { [Id in keyof Kinds]: Kinds[Id]['level'] extends Level ? Id : never }[keyof Kinds]

function idsAt<Level extends Kinds[keyof Kinds]['level']>(level: Level): IdAt<Level>[] {
  return (Object.keys(KINDS) as (keyof Kinds)[]).filter((id): id is IdAt<Level> => KINDS[id].level === level)
}

export const PASSING_STATUSES = idsAt('pass')
export const FAILING_STATUSES = idsAt('error')
export const WARNING_IDS = idsAt('warning')
/** The warnings that blame the release itself, and not the way in which it was checked. */
export const OF_THE_RELEASE = ['wrong-commit', 'same-commit', 'big-jump'] as const

export type PassingStatus = IdAt<'pass'>
export type FailingStatus = IdAt<'error'>
export type WarningKind = IdAt<'warning'>
/** A warning's id is the status where `fail-on` lists it. */
export type Status = PassingStatus | FailingStatus | WarningKind
/** `draft-target` is no longer given. It stays for the programs that name it. */
export type WarningId = WarningKind | 'draft-target'
