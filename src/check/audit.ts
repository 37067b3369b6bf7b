// What a listing of tags may have missed. It must be settled before "no earlier release" can be believed.
import { posix } from 'node:path'
import { RepositoryError } from '../repository/repository.js'
import type { TagList as Tags } from '../repository/repository.js'
import { warning } from '../rules/finding.js'
import {
  suggestPrefix,
  suggestScheme,
  unreadTags,
  warnOfPackageTags,
  warnOfUnread,
  type Unread,
} from '../rules/strays.js'
import { quote } from '../text/quote.js'
import type { Version } from '../version/version.js'
import type { Claim } from './claim.js'
import type { Context } from './context.js'
import { InputError } from './error.js'
import type { Known } from './releases.js'

/** A listing that lacks the very tag that started the run is out of date, or of another repository. */
function doubtOf(tags: Tags, underCheck: string | undefined): RepositoryError | undefined {
  if (tags.doubt || underCheck === undefined || tags.names.includes(underCheck)) return tags.doubt
  return new RepositoryError(
    `The tag ${quote(underCheck)} started this run, but is not among the tags in ${tags.source}.`,
    'If it has not been deleted since, run the check again.',
  )
}

/** A version from a file has no prefix for `*` to take. */
function hasChosenPrefix({ kind }: Claim, { settings: { tagPrefix } }: Context): boolean {
  return tagPrefix !== '' && !(tagPrefix === '*' && kind === 'file')
}

async function confirmFirstRelease(claim: Claim, unread: readonly Unread[], context: Context): Promise<void> {
  const { series } = claim
  const scheme = suggestScheme(unread, series)
  if (scheme) throw new InputError(scheme.message, scheme.cure)

  const prefix = suggestPrefix((await context.sources.listTags('')).names, series, hasChosenPrefix(claim, context))
  if (prefix?.level === 'error') throw new InputError(prefix.message, prefix.cure)
  if (prefix) context.findings.push(prefix)
}

interface Comparison {
  readonly underCheck: string | undefined
  /** The release that the version was compared with. There is none in an empty series. */
  readonly previous: Version | undefined
  readonly isEmpty: boolean
}

/** Warns of what the listing may have missed. If it showed no release at all, the same doubts are errors. */
export async function auditReleases(
  claim: Claim,
  { tags, strays }: Known,
  comparison: Comparison,
  context: Context,
): Promise<void> {
  if (!tags) return
  const doubt = doubtOf(tags, comparison.underCheck)
  const unread = unreadTags([...strays], tags.names, claim.series)
  if (comparison.isEmpty) {
    if (doubt) {
      const causes = [...tags.warnings, doubt].map(({ message }) => message).join(' ')
      throw new RepositoryError(`${causes} No earlier release was seen, and that cannot be trusted.`, doubt.cure)
    }
    await confirmFirstRelease(claim, unread, context)
  }
  const folder = posix.basename(context.workspace.directory)
  if (
    claim.kind === 'file' &&
    !hasChosenPrefix(claim, context) &&
    (folder !== '' || context.settings.tagPrefix === '*')
  ) {
    context.findings.push(...warnOfPackageTags(tags.names, folder, claim.series))
  }
  if (doubt) context.findings.push(warning('tag-source', doubt.message, doubt.cure))
  context.findings.push(...warnOfUnread(unread, comparison.previous, claim.series))
}
