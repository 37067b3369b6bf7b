// The series that a proposal belongs to.
import { isPythonFile } from '../manifest/version-file.js'
import { apparentPrefixOf, prefixOf, type Series } from '../rules/series.js'
import type { Scheme } from '../version/version.js'
import type { Context } from './context.js'
import type { Proposal } from './proposal.js'

export function schemeFor({ settings, namedFiles }: Context, firstFile = namedFiles[0]?.path): Scheme {
  if (settings.scheme !== 'auto') return settings.scheme
  return firstFile !== undefined && isPythonFile(firstFile) ? 'pep440' : 'semver'
}

export function findSeries({ text, tag, files }: Proposal, context: Context): Series {
  const { settings, isIgnored } = context
  const scheme = schemeFor(context, files?.versions[0].request.path)
  if (settings.tagPrefix !== '*') return { prefix: settings.tagPrefix, scheme, isIgnored }
  // A bare version says nothing of its package, so the tag beside it does.
  const prefix = (prefixOf(text, scheme) ?? apparentPrefixOf(text)) || (prefixOf(tag, scheme) ?? '')
  return { prefix, scheme, isIgnored }
}
