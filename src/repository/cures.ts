// The cures that depend on who reads them. A job has inputs, permissions and actions/checkout; a terminal has git.

const CURES = {
  findClone: [
    'Run actions/checkout before the check, or set "working-directory".',
    'Run the check in a clone, or set "working-directory".',
  ],
  fetchHistory: [
    'Fetch the whole history ("fetch-depth: 0" for actions/checkout).',
    'Fetch the whole history (git fetch --unshallow --tags).',
  ],
  fetchRef: [
    'Check its name, and fetch it ("fetch-depth: 0" for actions/checkout).',
    'Check its name, and fetch it (git fetch --tags origin).',
  ],
  fetchFiles: [
    'Check out with no "filter" and no "sparse-checkout".',
    'Run the check in a clone that was made with no filter.',
  ],
  // The rest are parts of sentences.
  fetchAnnotation: [
    'git fetch --force --tags; actions/checkout before 6.0.2 drops the annotation',
    'git fetch --force --tags',
  ],
  useClone: ['check out the repository', 'run the check in a clone'],
  useWholeClone: [
    'check out the repository with "fetch-depth: 0"',
    'run the check in a clone that has the whole history',
  ],
  giveToken: ['pass "token"', 'set GITHUB_REPOSITORY and give a token (to the command, in GITHUB_TOKEN)'],
  grantAccess: ['Grant the job "contents: read"', "Use a token that may read the repository's contents"],
  hasAccess: ['has "contents: read" on this repository', 'may read this repository'],
} as const satisfies Record<string, readonly [inJob: string, inTerminal: string]>

export type Cures = Readonly<Record<keyof typeof CURES, string>>

export function curesFor(isJob: boolean): Cures {
  return Object.fromEntries(Object.entries(CURES).map(([name, words]) => [name, words[isJob ? 0 : 1]])) as Cures
}
