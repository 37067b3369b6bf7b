// A finding in a few words, for a list of tags. The tag beside it shows the version and the prefix.
import type { Finding } from '../rules/finding.js'
import { afterPrefix } from '../rules/series.js'
import { KINDS } from '../rules/status.js'
import type { Release } from '../rules/survey.js'
import { describeFault } from '../version/error.js'

export function briefly(finding: Finding, tag: string, prefix: string): string {
  const short = (other: Release): string =>
    prefix !== '' && tag.startsWith(prefix) ? other.version.toString() : other.tag
  if (finding.id === 'regression' && finding.why === 'release') return `lower than ${short(finding.inTheWay)}`
  if (finding.id === 'duplicate' && finding.why === 'released') return `already released, as ${short(finding.same)}`
  if (finding.id === 'invalid-version' && finding.why === 'prefix')
    return finding.fault === 'given-up' ? 'a former prefix' : 'a new prefix'
  if (finding.id === 'invalid-version' && finding.why === 'spelling')
    return `not ${finding.series.scheme}: ${describeFault(afterPrefix(finding.written, prefix), finding.fault)}`
  if (finding.id === 'wrong-commit' && finding.why !== 'moving') return `lacks ${short(finding.lacking)}`
  if (finding.id === 'same-commit') return `on the commit of ${short(finding.previous)}`
  if (finding.id === 'big-jump') return `far above ${finding.baseline.toString()}`
  return KINDS[finding.id].headline.replace(/^is /, '')
}
