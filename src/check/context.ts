// The settings, the run and the repository, which only this folder holds together, and the parts that the steps are handed.
import { changeOf, type Change } from '../commit/change.js'
import { historyOf, type Whereabouts } from '../commit/history.js'
import type { Run } from '../commit/run.js'
import { treesOf, type Trees } from '../commit/trees.js'
import { tagsOf, type Tags } from '../conventions/listing.js'
import type { VersionFile } from '../manifest/version-file.js'
import type { Settings } from '../options/settings.js'
import type { Selection } from '../packages/folders.js'
import type { ReleaseRecord } from '../proposals/idle-root.js'
import type { Proposal } from '../proposals/proposal.js'
import { ifReadable, type Repository, type TagList } from '../repository/repository.js'
import type { Policy } from '../rules/facts.js'
import type { History } from '../rules/history.js'
import type { TagFormat } from '../rules/tag-format.js'
import { NUMBER_PARTS } from '../version/bump.js'

/** What stays the same for every run on one repository, as in an audit. */
export interface Setup {
  readonly settings: Settings
  readonly policy: Policy
  readonly repository: Repository
  readonly tags: Tags
  readonly formats: readonly TagFormat[] | undefined
  readonly namedFiles: readonly VersionFile[]
  /** The go.mod that `version-file` names. It holds only a major, so it is not among `namedFiles`. */
  readonly goModuleFile: string | undefined
}

export interface Context extends Setup {
  readonly run: Run
  readonly trees: Trees
  readonly change: Change | undefined
  readonly record: ReleaseRecord
  readonly selection: Selection
}

const FOR_UNLISTED = {
  tagPrefix: '',
  previousVersion: '',
  releasedVersions: [],
  findsVersionFile: false,
  prereleasePolicy: 'tiebreaker',
  allowedBumps: [...NUMBER_PARTS],
  sequential: false,
  branches: [],
  signed: false,
} satisfies Partial<Settings>

export function contextOf(setup: Setup, run: Run): Context {
  const { settings, policy, repository, tags, formats, namedFiles, goModuleFile } = setup
  const { versionPattern: pattern, tagPrefix, packages } = settings
  const trees = treesOf(run, repository, { pattern, firstFile: namedFiles[0]?.path, needsTag: tags.areRead })
  const change = changeOf(settings.base, run, repository, trees)
  const optionalChange = change && changeOf(settings.base, run, repository.optional, trees)
  const hasTagsNamed = async (name: string): Promise<boolean> =>
    Boolean((await ifReadable(tags.list('')))?.catalog.prefixes.naming(name).length)
  // An audit comes here for each tag, and a spread would take several times as long.
  return {
    settings,
    policy,
    repository,
    tags,
    formats,
    namedFiles,
    goModuleFile,
    run,
    trees,
    change,
    record: { tags, tagPrefix, change, optionalChange, treeAt: trees.at, repositoryName: () => repository.name() },
    selection: { packages, hasTagsNamed },
  }
}

/** The inputs were set for the packages. Another manifest is only held to its base and to the tags that are its own. */
export function contextFor({ unlisted }: Proposal, context: Context): Context {
  if (!unlisted) return context
  const { repository, record } = context
  const [likeliest = 'semver'] = unlisted.schemes
  const set = unlisted.schemes.find((each) => each === context.settings.scheme)
  const scheme = set ?? (likeliest === 'semver' ? 'auto' : likeliest)
  const settings: Settings = { ...context.settings, ...FOR_UNLISTED, scheme }
  const tags = context.tags.areRead ? context.tags : tagsOf(repository, settings)
  const policy = { ...context.policy, ...FOR_UNLISTED, range: undefined }
  return {
    ...context,
    settings,
    policy,
    tags,
    record: { ...record, tags, tagPrefix: '' },
    formats: undefined,
    goModuleFile: undefined,
  }
}

export function whereaboutsOf(
  { target, files }: Proposal,
  underCheck: string | undefined,
  tags: TagList | undefined,
): Whereabouts {
  return { underCheck, tags, target, isFromFile: files !== undefined }
}

/** A question that is not needed has little time, and its failure stops nothing else. */
export function historyAt(where: Whereabouts, { run, change, repository }: Context, isNeeded = true): History {
  return historyOf(where, run, change, isNeeded ? repository : repository.optional)
}
