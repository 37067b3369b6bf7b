// From the settings and the opened repository to what every run on it shares.
import { settleChainedRun } from '../commit/chained.js'
import type { Run } from '../commit/run.js'
import { tagsOf } from '../conventions/listing.js'
import type { Settings } from '../options/settings.js'
import type { Opened } from '../repository/open.js'
import { readFormats } from '../rules/tag-format.js'
import { contextOf, type Setup } from './context.js'
import { onDemand } from './on-demand.js'

export async function setUp(settings: Settings, { repository, namedFiles }: Opened): Promise<Setup> {
  const { constraint, constraintDialect } = settings
  const range =
    constraint === '' ? undefined : (await onDemand.constraint()).readConstraint(constraint, constraintDialect)
  const goModule = namedFiles.find(({ path, pattern }) => /(^|\/)go\.mod$/.test(path) && !pattern)
  return {
    settings,
    policy: { ...settings, range },
    repository,
    tags: tagsOf(repository, settings),
    formats: readFormats(settings.tagFormat),
    namedFiles: namedFiles.filter((file) => file !== goModule),
    goModuleFile: goModule?.path,
  }
}

/** The run, with the tag that started it where the event does not say that it was one. */
export async function settleRun(run: Run, { settings, tags, repository }: Setup): Promise<Run> {
  const { startedBy } = run
  if (!startedBy || settings.tag !== '') return run
  const listed = (await tags.list(startedBy)).tags ?? (await repository.listTags(startedBy))
  return settleChainedRun(run, startedBy, listed, repository)
}

/** In `version-file`, `Auto` is the keyword too, unless a file has that name. */
export async function withAutoKeyword(setup: Setup, run: Run): Promise<Setup> {
  const { settings, namedFiles } = setup
  const item = settings.versionFile.find((each) => each.toLowerCase() === 'auto')
  const file = namedFiles.find(({ path }) => path.split('/').at(-1) === item)
  if (!file || (await (await contextOf(setup, run).trees.of({ tag: '' })).files.read(file.path))) return setup
  const others = namedFiles.filter((each) => each !== file)
  return { ...setup, settings: { ...settings, findsVersionFile: true }, namedFiles: others }
}
