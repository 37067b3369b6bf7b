// What is to be checked, still as text, and what it becomes once it is read.
import { posix } from 'node:path'
import type { Subject } from '../commit/trees.js'
import { isManifestName } from '../manifest/formats.js'
import type { VersionFile } from '../manifest/version-file.js'
import type { VersionFiles } from '../packages/manifests.js'
import type { Member, PackageName } from '../packages/package.js'
import type { Draft } from '../repository/repository.js'
import type { Step } from '../rules/finding.js'
import { tagFor, tagForFile, typedModel, type Origin, type Series } from '../rules/series.js'
import type { Release } from '../rules/survey.js'
import type { Scheme, Version } from '../version/version.js'

export interface Proposal extends Subject {
  readonly origin: Origin
  /** As written, with any prefix. */
  readonly text: string
  /** Whether `tag` is the event's tag, and the event its deletion. */
  readonly isTagDeleted: boolean
  /** The file that holds the version, or that `version-file` names first. */
  readonly versionFile: VersionFile | undefined
  /** The folder of its package, from the root. */
  readonly directory: string
  readonly draft?: Draft | undefined
  /** The other drafts. */
  readonly passedOver?: readonly Draft[]
  /** The package, where it was found among several. */
  readonly member?: Member
  /** Set where it is checked only because the change edits its version: the schemes that read it and the base's. */
  readonly unlisted?: { readonly schemes: readonly Scheme[] }
}

/** A proposal that has turned out to be a version. */
export interface Candidate {
  readonly proposal: Proposal
  readonly series: Series
  readonly version: Version
  /** The tag that names the version. It is no earlier release, but the one being made. */
  readonly underCheck: string | undefined
}

/** Why there is nothing to check. */
export type Skip =
  | { readonly why: 'deleted-branch'; readonly branch: string }
  | ({ readonly tag: string } & (
      | { readonly why: 'deleted' | 'deleted-release' | 'ignored' | 'other-format' }
      | { readonly why: 'other-package'; readonly prefix: string }
      | { readonly why: 'moving'; readonly release: string }
    ))

/** A package whose manifest is broken has no proposal, only the finding that says so. */
export type Proposed = Step<{ proposal?: Proposal; package?: PackageName | undefined; skip?: Skip }>

/** `packages` is set where they were looked for: it tells whether the repository has one or several. */
export type Proposals = Step<{ proposed: readonly Proposed[]; packages?: 'one' | 'several' }>

export function only(proposed: Proposed): Proposals {
  return { proposed: [proposed], findings: [] }
}

/** A file such as lib/kit/version.rb belongs to the package in the working directory. */
export function folderOf(file: VersionFile | undefined, workingDirectory: string): string {
  const folder = file && isManifestName(posix.basename(file.path)) ? posix.dirname(file.path) : '.'
  return folder === '.' ? workingDirectory : folder
}

export function proposeFile(start: Proposal, files: VersionFiles, member?: Member): Proposal {
  const [{ text, file, line, request }] = files.versions
  const directory = member?.directory ?? folderOf(request, files.tree.directory)
  const origin = { kind: 'file', file, line } as const
  return { ...start, origin, text, files, versionFile: request, directory, ...(member && { member }) }
}

/** The tag that a version has, or would get: spelt like `model`, a release of its series. */
export function tagOf({ proposal, series, version, underCheck }: Candidate, model: Release | undefined): string {
  const like = model?.tag || typedModel(proposal.text, series)
  const spelt = proposal.files ? tagForFile(version, series, like, model?.version) : tagFor(version, series, like)
  return underCheck ?? proposal.draft?.tag ?? spelt
}
