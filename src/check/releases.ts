// The releases that a version is compared with.
import { areOnOneCommit, tagOfRef } from '../repository/repository.js'
import type { TagList as Tags } from '../repository/repository.js'
import { warning } from '../rules/finding.js'
import { abbreviationsOf, versionOfTag, type Series } from '../rules/series.js'
import { readWritten } from '../rules/spelling.js'
import { releasesAmong, type Releases } from '../rules/survey.js'
import { quote } from '../text/quote.js'
import { compare } from '../version/compare.js'
import { Version } from '../version/version.js'
import type { Claim } from './claim.js'
import type { Context } from './context.js'
import { InputError } from './error.js'

export interface Known {
  readonly releases: Releases
  /** `undefined` under `previous-version`. */
  readonly tags: Tags | undefined
  /** Filled by a pass over `releases`. */
  readonly strays: ReadonlySet<string>
}

export const NO_RELEASES: Known = { releases: () => undefined, tags: undefined, strays: new Set() }

function namedRelease(text: string, series: Series): Known {
  const version = readWritten(tagOfRef(text) ?? text, series)
  if (!(version instanceof Version)) {
    throw new InputError(`"previous-version" cannot be read: ${version.message}`, version.cure)
  }
  const releases: Releases = (visit) => {
    visit(version, '')
  }
  return { ...NO_RELEASES, releases }
}

/** Under `loose` and `pep440`, v2 is a version too. Pushed along with v2.0.0, it is no earlier release of it. */
async function movingTagsBeside(tag: string, tags: Tags, series: Series): Promise<string[]> {
  const version = series.scheme === 'semver' ? undefined : versionOfTag(series, tag)
  if (!version || !tags.names.includes(tag)) return []
  const names = abbreviationsOf(version).flatMap((short) => [series.prefix + short, `${series.prefix}v${short}`])
  const moving: string[] = []
  for (const name of names) {
    const short = tags.names.includes(name) ? versionOfTag(series, name) : undefined
    if (short && compare(short, version) === 0 && (await areOnOneCommit(tags, name, tag))) moving.push(name)
  }
  return moving
}

export async function findReleases(
  { series, tag }: Claim,
  underCheck: string | undefined,
  context: Context,
): Promise<Known> {
  const { settings, findings } = context
  if (settings.previousVersion !== '') return namedRelease(settings.previousVersion, series)

  const tags = await context.sources.listTags(series.prefix)
  findings.push(...tags.warnings.map(({ message, cure }) => warning('tag-source', message, cure)))
  if (settings.tag !== '' && tag.startsWith(series.prefix) && !tags.names.includes(tag)) {
    throw new InputError(
      `The tag ${quote(tag)} does not exist in ${tags.source}.`,
      'Check its name. For a tag that is still to be made, pass "version" instead.',
    )
  }
  if (settings.tag !== '' && (await tags.isMoved(tag))) {
    throw new InputError(
      `The tag ${quote(tag)} is on one commit in the clone, and on another in origin.`,
      'Release a new version rather than move a published tag. To take back the tags of origin, run "git fetch --tags --force".',
    )
  }
  const leftOut = underCheck === undefined ? [] : [underCheck, ...(await movingTagsBeside(underCheck, tags, series))]
  const strays = new Set<string>()
  return { releases: releasesAmong(tags.names, series, leftOut, strays), tags, strays }
}
