// What the steps of one check share.
import type { VersionFile } from '../manifest/version-file.js'
import { openRepository } from '../repository/open.js'
import type { Repository, Workspace } from '../repository/repository.js'
import type { Finding } from '../rules/finding.js'
import { globMatcher } from '../rules/glob.js'
import type { Run } from './run.js'
import type { Settings } from './settings.js'

/** The commit that a change is measured against. */
export interface BaseCommit {
  readonly commit: string
  /** For people: "main". */
  readonly name: string
}

export interface Context {
  readonly settings: Settings
  readonly run: Run
  readonly workspace: Workspace
  readonly sources: Repository
  /** The files that `version-file` names. */
  readonly namedFiles: readonly VersionFile[]
  readonly isIgnored: (tag: string) => boolean
  /** Looks the base up once. It is `undefined` outside a pull request, unless `base` is set. */
  readonly base: (() => Promise<BaseCommit>) | undefined
  /** Each step adds its own. */
  readonly findings: Finding[]
}

export function once<T>(compute: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined
  return () => (result ??= compute())
}

function baseLookup({ base }: Settings, { pull }: Run, sources: Repository): Context['base'] {
  if (base !== '') return once(async () => ({ commit: await sources.resolve(base), name: base }))
  if (!pull) return undefined
  return once(async () => ({
    commit: pull.baseCommit ?? (await sources.branchTip(pull.baseBranch)),
    name: pull.baseBranch,
  }))
}

export function openContext(settings: Settings, run: Run, findings: Finding[]): Context {
  const { repository: sources, namedFiles } = openRepository(settings, process.env, run.workspace)
  const { workspace } = sources
  const isIgnored = globMatcher(settings.ignoreTags)
  return {
    settings,
    run,
    workspace,
    sources,
    namedFiles,
    isIgnored,
    base: baseLookup(settings, run, sources),
    findings,
  }
}
