// The version before the change: the same file, on the base as it stands now.
import { ManifestError } from '../manifest/error.js'
import type { VersionFile } from '../manifest/version-file.js'
import { asRepositoryError, ifReadable } from '../repository/repository.js'
import { Halted, type Finding, type Step } from '../rules/finding.js'
import { readWritten, type Series } from '../rules/series.js'
import type { Base } from '../rules/verdict.js'
import { compare } from '../version/compare.js'
import { Version } from '../version/version.js'
import type { BaseCommit, Context } from './context.js'
import { readFileVersion, type VersionFiles } from './version-files.js'

/** A commit that cannot be read is an error. */
async function versionAt(
  commit: string,
  request: VersionFile,
  series: Series,
  { repository }: Context,
): Promise<Version | 'new' | 'broken'> {
  try {
    const read = readWritten((await readFileVersion(request, repository.filesAt(commit))).text, series)
    return read instanceof Version ? read : 'broken'
  } catch (error) {
    if (!(error instanceof ManifestError)) throw error
    return error.kind === 'missing' || error.kind === 'no-version' ? 'new' : 'broken'
  }
}

/** The commits that the files may have come from. With no clone, the disk does not tell. */
async function originsOf({ commit }: VersionFiles, { run: { pull }, repository }: Context): Promise<string[]> {
  if (commit !== undefined) return [commit]
  if (!pull) return [await repository.head()]
  const checkedOut = await ifReadable(repository.head())
  const both = [pull.merge, pull.head].filter((each) => each !== undefined)
  return checkedOut !== undefined && both.includes(checkedOut) ? [checkedOut] : both
}

interface Change {
  readonly version: Version
  readonly files: VersionFiles
  readonly series: Series
}

/** Whether the version is still that of the commit at which the change left the base. */
async function isUntouched(
  { version, files, series }: Change,
  request: VersionFile,
  tip: string,
  context: Context,
): Promise<boolean> {
  if (tip === context.run.pull?.baseCommit) return false
  for (const origin of await originsOf(files, context)) {
    const fork = await context.repository.mergeBase(origin, tip)
    const before = fork === tip || fork === undefined ? undefined : await versionAt(fork, request, series, context)
    if (before instanceof Version && compare(before, version) === 0) return true
  }
  return false
}

/** For learning the series. A base that cannot be read is reported when it is compared with. */
export async function textOnBase(
  { versions: [{ request }] }: VersionFiles,
  { base, repository }: Context,
): Promise<string | undefined> {
  try {
    return base && (await readFileVersion(request, repository.filesAt((await base()).commit))).text
  } catch (error) {
    if (!(error instanceof ManifestError)) asRepositoryError(error)
    return undefined
  }
}

type Found = Step<{ base: Base | undefined }>

async function compareWith({ commit, name }: BaseCommit, change: Change, context: Context): Promise<Found> {
  const findings: Finding[] = []
  for (const { request } of change.files.versions) {
    const version = await versionAt(commit, request, change.series, context)
    if (version === 'broken') findings.push({ id: 'unread-file', why: 'broken-base', path: request.path, base: name })
    if (!(version instanceof Version)) continue
    const order = compare(change.version, version)
    if (order === 0) return { base: { version, name, isUntouched: false }, findings }
    // Not knowing the fork point matters only where it would blame a change that is allowed to leave the version alone.
    const question = isUntouched(change, request, commit, context)
    const mustKnow = order < 0 && context.settings.unchanged === 'pass'
    return {
      base: { version, name, isUntouched: (await (mustKnow ? question : ifReadable(question))) ?? false },
      findings,
    }
  }
  return { base: undefined, findings }
}

/** There is none where no file held a version on the base. */
export async function readBase(change: Change, base: Promise<BaseCommit>, context: Context): Promise<Found> {
  try {
    return await compareWith(await base, change, context)
  } catch (error) {
    throw new Halted({ id: 'error', why: 'base', failure: asRepositoryError(error) })
  }
}
