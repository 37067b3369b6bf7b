// What every step of one check is given.
import type { Settings } from '../options/settings.js'
import type { Opened } from '../repository/open.js'
import { globMatcher } from '../rules/glob.js'
import type { Policy } from '../rules/policy.js'
import { onDemand } from './on-demand.js'
import type { Run } from './run.js'

/** The commit that a change is measured against. */
export interface BaseCommit {
  readonly commit: string
  /** For people: "main". */
  readonly name: string
}

export interface Context extends Opened {
  readonly settings: Settings
  readonly policy: Policy
  readonly run: Run
  readonly isIgnored: (tag: string) => boolean
  /** Looks the base up once. It is `undefined` outside a pull request, unless `base` is set. */
  readonly base: (() => Promise<BaseCommit>) | undefined
}

export function once<T>(compute: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined
  return () => (result ??= compute())
}

function baseLookup({ base }: Settings, { pull }: Run, { repository }: Opened): Context['base'] {
  if (base !== '') return once(async () => ({ commit: await repository.resolve(base), name: base }))
  if (!pull) return undefined
  return once(async () => ({
    commit: pull.baseCommit ?? (await repository.branchTip(pull.baseBranch)),
    name: pull.baseBranch,
  }))
}

export async function contextOf(settings: Settings, run: Run, opened: Opened): Promise<Context> {
  const { constraint, constraintDialect } = settings
  const range =
    constraint === '' ? undefined : (await onDemand.constraint()).readConstraint(constraint, constraintDialect)
  const isIgnored = globMatcher(settings.ignoreTags)
  return {
    ...opened,
    settings,
    policy: { ...settings, range },
    run,
    isIgnored,
    base: baseLookup(settings, run, opened),
  }
}
