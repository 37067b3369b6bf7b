// The facts that the rules and their findings share.
import type { Range } from '../range/range.js'
import type { NumberPart } from '../version/bump.js'
import type { Version } from '../version/version.js'
import type { Unseen } from './history.js'
import type { WarningKind } from './status.js'
import type { Release } from './survey.js'

/** The warnings that are made refusals, and those that are not reported. */
export interface Levels {
  readonly failOn?: readonly WarningKind[]
  readonly allow?: readonly WarningKind[]
}

/** What a team has chosen. */
export interface Policy extends Levels {
  readonly prereleasePolicy: 'tiebreaker' | 'strict' | 'forbid'
  readonly backports: 'auto' | 'allow' | 'deny'
  readonly unchanged: 'fail' | 'pass' | 'pass-on-same-commit' | 'pass-until-released'
  readonly allowedBumps: readonly NumberPart[]
  readonly sequential: boolean
  readonly range: Range | undefined
}

/** A version file before the change. */
export interface Base {
  readonly version: Version
  /** For people: "main". */
  readonly name: string
  /** The change has the version that it started from, though the base may have moved on since. */
  readonly isUntouched: boolean
  /** Where the changed files decide: one that calls for a bump, or `false` if none does. */
  readonly changedFile?: string | false | undefined
  /** The file is a workspace's root, whose other packages were not looked at. */
  readonly hasMembers?: boolean
}

/** What keeps a version below the highest release from being a backport. */
export type Obstacle =
  | { readonly kind: 'lowest' | 'own-line' | 'denied' }
  | { readonly kind: 'other-major' | 'contains' | 'lacks'; readonly release: Release }
  | { readonly kind: 'cut-from'; readonly release: Release; readonly branch: string }
  | Unseen

/** A tag with the series' prefix that its scheme cannot read. */
export interface Unread {
  readonly tag: string
  /** Under another scheme; or, where none reads it, its leading numbers. */
  readonly version: Version
  readonly isLone: boolean
  /** What follows the prefix, if another scheme reads it. */
  readonly readable: string | undefined
}

/** A prefix, by one of its tags. */
export interface PrefixUse {
  readonly prefix: string
  readonly tag: string
  readonly version: Version
}
