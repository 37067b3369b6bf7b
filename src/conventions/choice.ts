// What the rules of the learning choose.
import type { Finding, Step } from '../rules/finding.js'
import type { Series } from '../rules/series.js'
import type { Version } from '../version/version.js'
import type { Evidence } from './evidence.js'
import type { Decided, Rule } from './rule.js'

export interface PrefixChoice extends Pick<Series, 'prefix' | 'firstV' | 'last'> {
  /** The kind of reason, which the result puts into words. */
  readonly basis:
    'input' | 'format' | 'written' | 'bare' | 'only' | 'name' | 'took-over' | 'manifest' | 'new' | 'undecided'
  /** A warning, a refusal or a halt that goes with the choice. */
  readonly finding?: Finding
}

export interface SchemeChoice extends Pick<Series, 'scheme' | 'admits'> {
  readonly basis: 'input' | 'semver' | 'file' | 'habit'
  /** The file or the tag that shows it. */
  readonly example?: string
}

export interface Learnt {
  readonly prefix: Decided<PrefixChoice>
  readonly scheme: Decided<SchemeChoice>
}

export type FoundSeries = Step<{ series: Series; learnt: Learnt }>

/** The evidence for a text that is a version under some scheme. */
export type VersionEvidence = Evidence & { readonly version: Version }
export type PrefixRule = Rule<VersionEvidence, PrefixChoice>

export const BARE: PrefixChoice = { prefix: '', basis: 'bare' }

export function chosen({ prefix }: Pick<Series, 'prefix'>, basis: PrefixChoice['basis']): PrefixChoice {
  return { prefix, basis }
}

/** The first release under a prefix. It passes, with a warning that names the others. */
export function newSeries(prefix: string, others: readonly Pick<Series, 'prefix'>[]): PrefixChoice {
  const finding = { id: 'unused-prefix', why: 'new-prefix', prefix, others: others.map((each) => each.prefix) } as const
  return { prefix, basis: 'new', finding }
}
