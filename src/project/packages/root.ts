// A workspace's private root often has a version that nobody ever releases. It must not stand in for the packages.
import { ifReadable } from '../../repository/repository.js'
import { subjectIn } from '../../rules/prefix.js'
import { readLeniently } from '../../rules/series.js'
import { survey } from '../../rules/survey.js'
import { textOnBase } from '../base.js'
import { listChanges } from '../changes.js'
import type { Context } from '../context.js'
import { hasReleased, sightings } from '../learning/sighting.js'
import type { VersionFiles } from '../version-files.js'
import { workspacesIn } from './folders.js'
import { identifyPackage } from './package.js'

async function isBumped(files: VersionFiles, context: Context): Promise<boolean> {
  const [{ text, file }] = files.versions
  if (!context.base || (await textOnBase(files, context)) === text) return false
  const changes = await ifReadable(context.base().then((base) => listChanges(base, files.commit, context)))
  return changes?.includes(file) ?? true
}

/** Whether it is a private workspace root whose version is in no series of its own, and that the change leaves alone. */
export async function isIdleRoot(files: VersionFiles, context: Context): Promise<boolean> {
  const { repository, settings } = context
  const { directory } = repository.workspace
  const [{ text, request }] = files.versions
  const own = await identifyPackage(directory, files.source, request)
  if (!own.isPrivate || (await workspacesIn(directory, files.source)).length === 0) return false
  if (settings.previousVersion !== '' || (await isBumped(files, context))) return false

  const listing = await context.listing('')
  const names = ['', ...own.names, (await repository.name()) ?? ''].map(subjectIn)
  const set = settings.tagPrefix === '*' ? '' : settings.tagPrefix.replace(/v$/, '')
  const prefixes = [set, ...names.flatMap((name) => listing.catalog.prefixesNaming(name))]
  const evidence = { ...listing, context, leftOut: [], before: undefined }
  const version = readLeniently(text)
  for (const series of sightings(prefixes, evidence)) {
    // A root that was bumped, and is about to be tagged, is known by its last release.
    const isItsOwn =
      series.prefix === set ||
      own.names.map(subjectIn).includes(subjectIn(series.prefix)) ||
      subjectIn(series.prefix) === ''
    if (
      (isItsOwn && version && survey(series.releases, version).same) ||
      (await hasReleased(request, series, evidence))
    )
      return false
  }
  return true
}
