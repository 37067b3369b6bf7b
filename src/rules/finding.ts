// All that a check can find, as data. `id` is a failing status or a kind of warning, and report/ has the words for each.
import type { ManifestError } from '../manifest/error.js'
import type { GoModule } from '../manifest/go-module.js'
import type { FoundVersion } from '../manifest/read.js'
import type { StoreBuild } from '../manifest/store-build.js'
import type { Range } from '../range/range.js'
import type { NumberPart } from '../version/bump.js'
import type { Scheme, Version } from '../version/version.js'
import type { Base, Obstacle, Policy, PrefixUse, Unread } from './facts.js'
import type { Unseen } from './history.js'
import type { Origin, Series, Unreadable } from './series.js'
import type { Release } from './survey.js'

/** Why the options, a file or the repository could not be read, as the reader tells it. */
export interface Failure {
  readonly message: string
  readonly cure: string
}

/** What kept `unchanged` from passing the same version again. */
export type WhyNotUnchanged = 'superseded' | 'other-commit' | Unseen

type Refusal =
  | Unreadable
  | {
      id: 'invalid-version'
      why: 'prefix'
      written: string
      prefix: string
      usual: { prefix: string; highest: Release } | undefined
      fault: 'new' | 'slip' | 'given-up'
    }
  | { id: 'invalid-version'; why: 'format'; tag: string; isFormer: boolean; meant: string }
  | { id: 'invalid-version'; why: 'lacks-prefix'; tag: string; series: Series }
  | { id: 'mismatch'; why: 'tag'; tag: string; version: Version; origin: Origin }
  | {
      id: 'mismatch'
      why: 'file'
      held: Version
      found: FoundVersion
      isNamed: boolean
      version: Version
      origin: Origin
    }
  | ({ id: 'mismatch'; why: 'go-module'; version: Version } & GoModule)
  | { id: 'mismatch'; why: 'go-tag'; tag: string; wanted: string; hasMajor: boolean }
  | ({ id: 'mismatch'; why: 'go-twins'; other: string } & GoModule)
  | { id: 'not-bumped'; why: 'same'; version: Version; base: Base; unchanged: Policy['unchanged'] }
  | ({ id: 'not-bumped'; why: 'unread'; text: string } & Pick<Base, 'name' | 'changedFile'>)
  | { id: 'duplicate'; why: 'listed'; version: Version; inTheWay: Version }
  | { id: 'regression'; why: 'listed'; version: Version; inTheWay: Version }
  | { id: 'duplicate'; why: 'ignored'; version: Version; tag: string }
  | {
      id: 'duplicate'
      why: 'released'
      version: Version
      same: Release
      unchanged: Policy['unchanged']
      whyNot: WhyNotUnchanged | undefined
      isRespelling: boolean
    }
  | { id: 'regression'; why: 'base'; version: Version; base: Base }
  /** `inTheWay` is the top of the version's own line where that is higher than it, and otherwise the highest release. */
  | { id: 'regression'; why: 'release'; version: Version; inTheWay: Release; highest: Release; obstacle: Obstacle }
  | { id: 'prerelease-refused'; why: 'forbid' | 'strict'; version: Version; baseline?: Version | undefined }
  | { id: 'bump-refused'; version: Version; baseline: Version; bump: NumberPart; allowed: readonly NumberPart[] }
  | { id: 'gap'; version: Version; baseline: Version }
  | { id: 'out-of-range'; version: Version; range: Range; isForItsLabel: boolean }
  | { id: 'wrong-branch'; wanted: readonly string[]; base: string | undefined; isNoneThere: boolean }
  | { id: 'unsigned'; tag: string; isLightweight: boolean; reason: string | undefined }

/** Why a check could not run to its end. */
export type Halt = { id: 'error' } & (
  | { why: 'failure'; failure: Failure & Partial<Pick<ManifestError, 'file' | 'line'>> }
  | { why: 'bug'; error: unknown }
  | { why: 'empty-version' }
  | {
      why: 'no-manifest'
      directory: string
      without: readonly ManifestError[]
      isPull: boolean
      needsCheckout: boolean
    }
  | { why: 'no-draft'; drafts: readonly string[]; isJob: boolean }
  | { why: 'several-drafts'; prefixes: readonly string[] }
  | { why: 'no-such-tag' | 'moved-tag'; tag: string; source: string }
  | { why: 'moved-since'; tag: string }
  | { why: 'unseen-commit'; unseen: Unseen }
  | { why: 'previous-version'; unreadable: Unreadable }
  | { why: 'base' | 'changes'; failure: Failure }
  | { why: 'lost-ref'; name: string; isMoved: boolean }
  | { why: 'glob'; glob: string; longest: number; limit: number }
  | { why: 'too-many-packages' | 'too-many-manifests' | 'too-many-globs'; limit: number }
  | { why: 'no-packages'; globs: readonly string[] }
  | { why: 'no-go-module'; file: string }
  | { why: 'doubted-listing'; doubt: Doubt; before: readonly Failure[] }
  | { why: 'other-scheme'; example: Unread; scheme: Scheme }
  | { why: 'lone-numbers'; version: Version; example: Unread }
  | { why: 'which-series'; version: Version; tag: string; others: readonly string[] }
  | { why: 'other-prefix'; others: readonly PrefixUse[]; series: Series }
)

/** Why a listing may lack tags: as its source says, or because it lacks the very tag that started the run. */
export type Doubt = Failure | { readonly lacks: string; readonly source: string }

export type Warning =
  | { id: 'unread-tag'; why: 'listed'; texts: readonly string[]; scheme: Scheme }
  | { id: 'unread-tag'; why: 'tag'; isHigher: boolean; first: Unread; count: number; scheme: Scheme }
  | { id: 'unread-file'; why: 'computed'; error: ManifestError; instead: string | undefined }
  | { id: 'unread-file'; why: 'broken-base'; path: string; base: string }
  | { id: 'unused-prefix'; why: 'skipped' | 'new' | 'own-tags'; others: readonly PrefixUse[]; series: Series }
  | { id: 'unused-prefix'; why: 'new-prefix' | 'undecided'; prefix: string; others: readonly string[] }
  | { id: 'unused-prefix'; why: 'second-try'; first: Release; above: Release }
  | { id: 'off-branch'; baseline: Release }
  | { id: 'abandoned-prerelease'; release: Release }
  | { id: 'tag-source'; doubt: Doubt | 'drafts-cut-off' }
  | { id: 'moved-tag'; why: 'pushed' | 'since'; tag: string }
  | { id: 'wrong-commit'; why: 'ancestor' | 'old-branch'; version: Version; lacking: Release }
  | { id: 'wrong-commit'; why: 'moving'; tag: string; contained: Release }
  | { id: 'same-commit'; version: Version; previous: Release }
  | { id: 'unseen-history'; why: 'commit'; unseen: Unseen }
  | { id: 'big-jump'; version: Version; baseline: Version; part: NumberPart }
  | { id: 'already-released'; version: Version; same: Release }
  | { id: 'below-placeholder'; version: Version; base: Base }
  | { id: 'other-drafts'; tag: string; others: readonly string[] }
  | { id: 'draft-title'; tag: string; title: string }
  | { id: 'prerelease-flag'; version: Version }
  | { id: 'unused-input'; why: 'base'; origin: Origin }
  | { id: 'unused-input'; why: 'idle-paths'; directory: string }
  | { id: 'unused-input'; why: 'packages' | 'paths'; items: readonly string[]; directory: string }
  | { id: 'unused-input'; why: 'signed' }
  | { id: 'unused-input'; why: 'version-file'; limit: number | undefined }
  | { id: 'unread-file'; why: 'search-limit'; limit: number }
  | { id: 'unseen-history'; why: 'changes'; failure: Failure }
  | { id: 'stale-file'; found: FoundVersion; manifest: FoundVersion }
  | ({ id: 'go-module'; version: Version } & GoModule)
  | ({ id: 'store-build'; before: string; isSameVersion?: boolean } & StoreBuild)

/** A warning has a `level` where `fail-on` lists it. */
export type Finding = Readonly<Refusal | Halt | Warning> & { readonly level?: 'error' }
export type FindingOf<Id extends Finding['id']> = Extract<Finding, { id: Id }>

/** What a step of a check returns: its values, and what it found on the way. */
export type Step<Values = unknown> = Readonly<Values> & { readonly findings: readonly Finding[] }

/** Thrown by a step after which the check cannot go on. */
export class Halted extends Error {
  readonly finding: Halt

  constructor(finding: Halt) {
    super(finding.why)
    this.finding = finding
  }
}
