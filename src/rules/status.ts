export const PASSING_STATUSES = ['ok', 'first-release', 'backport', 'unchanged', 'skipped'] as const
export type PassingStatus = (typeof PASSING_STATUSES)[number]

/** In order of precedence: a result's status is the first of these among its findings. */
export const FAILING_STATUSES = [
  'invalid-version',
  'mismatch',
  'not-bumped',
  'duplicate',
  'regression',
  'prerelease-refused',
  'bump-refused',
  'gap',
  'out-of-range',
  'wrong-branch',
  'unsigned',
  'error',
] as const
export type FailingStatus = (typeof FAILING_STATUSES)[number]

export type Status = PassingStatus | FailingStatus

/** `draft-target` is no longer given. It stays for the programs that name it. */
export type WarningId =
  | 'unread-tag'
  | 'unread-file'
  | 'unused-prefix'
  | 'off-branch'
  | 'abandoned-prerelease'
  | 'go-module'
  | 'store-build'
  | 'tag-source'
  | 'moved-tag'
  | 'prerelease-flag'
  | 'unused-input'
  | 'draft-target'
