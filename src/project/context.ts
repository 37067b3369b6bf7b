// What every step of one check is given.
import type { Settings } from '../options/settings.js'
import type { Opened } from '../repository/open.js'
import { remember, tagOfRef, type TagList } from '../repository/repository.js'
import { Catalog } from '../rules/catalog.js'
import { globMatcher } from '../rules/glob.js'
import type { Policy } from '../rules/policy.js'
import { onDemand } from './on-demand.js'
import { once } from './once.js'
import type { Run } from './run.js'

/** The commit that a change is measured against. */
export interface BaseCommit {
  readonly commit: string
  /** For people: "main". */
  readonly name: string
}

export interface Listing {
  /** `undefined` under `previous-version`, which is then all that the catalog holds. */
  readonly tags: TagList | undefined
  readonly catalog: Catalog
}

export interface Context extends Opened {
  readonly settings: Settings
  readonly policy: Policy
  /** The go.mod that `version-file` names. It holds only a major, so it is not among `namedFiles`. */
  readonly goModuleFile: string | undefined
  readonly run: Run
  readonly isIgnored: (tag: string) => boolean
  /** The tags that start with a prefix, and perhaps others. */
  readonly listing: (prefix: string) => Promise<Listing>
  /** Looks the base up once. It is `undefined` outside a pull request, unless `base` is set. */
  readonly base: (() => Promise<BaseCommit>) | undefined
}

function baseLookup({ base }: Settings, { pull }: Run, { repository }: Opened): Context['base'] {
  if (base !== '') return once(async () => ({ commit: await repository.resolve(base), name: base }))
  if (!pull) return undefined
  return once(async () => ({
    commit: pull.baseCommit ?? (await repository.branchTip(pull.baseBranch)),
    name: pull.baseBranch,
  }))
}

function listingLookup(
  { previousVersion, tagPrefix }: Settings,
  isIgnored: Context['isIgnored'],
  { repository }: Opened,
): Context['listing'] {
  const named = { tags: undefined, catalog: new Catalog([tagOfRef(previousVersion) ?? previousVersion], () => false) }
  const listings = new Map<TagList, Listing>()
  return async (prefix) => {
    if (previousVersion !== '') return named
    const tags = await repository.listTags(tagPrefix === '' ? '' : prefix)
    return remember(listings, tags, () => ({ tags, catalog: new Catalog(tags.names, isIgnored) }))
  }
}

export async function contextOf(settings: Settings, given: Run, opened: Opened): Promise<Context> {
  const { constraint, constraintDialect } = settings
  const range =
    constraint === '' ? undefined : (await onDemand.constraint()).readConstraint(constraint, constraintDialect)
  const isIgnored = globMatcher(settings.ignoreTags)
  const listing = listingLookup(settings, isIgnored, opened)
  const { startedBy } = given
  const run =
    startedBy && settings.tag === ''
      ? await (await onDemand.chained()).settleChainedRun(given, startedBy, listing, opened.repository)
      : given
  const goModule = opened.namedFiles.find(({ path, pattern }) => /(^|\/)go\.mod$/.test(path) && !pattern)
  return {
    repository: opened.repository,
    namedFiles: opened.namedFiles.filter((file) => file !== goModule),
    goModuleFile: goModule?.path,
    settings,
    policy: { ...settings, range },
    run,
    isIgnored,
    listing,
    base: baseLookup(settings, run, opened),
  }
}
