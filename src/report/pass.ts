// The words for a version that passes, and for what it was compared with.
import type { PrefixChoice } from '../conventions/choice.js'
import type { Skip } from '../proposals/proposal.js'
import { bumpBetween } from '../rules/policy.js'
import { nameOf } from '../rules/survey.js'
import { isUnchangedFrom } from '../rules/verdict.js'
import { quote } from '../text/quote.js'
import { compare } from '../version/compare.js'
import type { Outcome } from './outcome.js'
import { describeOrigin, sentences } from './words.js'

function describeSkip(skip: Skip): string {
  if (skip.why === 'deleted-branch')
    return `The branch ${quote(skip.branch)} was deleted, so there is nothing to check.`
  const subject = `The tag ${quote(skip.tag)}`
  switch (skip.why) {
    case 'deleted':
      return `${subject} was deleted, so there is nothing to check.`
    case 'deleted-release':
      return `The release of ${quote(skip.tag)} was deleted, so there is nothing to check.`
    case 'other-format':
      return `${subject} does not fit "tag-format", so it was not checked.`
    case 'ignored':
      return `${subject} is on "ignore-tags", so it was not checked.`
    case 'other-package':
      return `${subject} belongs to another package than ${quote(skip.prefix)}, so it was not checked.`
    case 'moving':
      return `${subject} is a moving tag for ${skip.release}, so it was not checked.`
  }
}

const PREFIX_REASONS: Readonly<Record<PrefixChoice['basis'], string>> = {
  input: 'as "tag-prefix" says',
  format: 'as "tag-format" says',
  written: 'as the version and earlier tags have it',
  bare: 'as the tags in use have none',
  only: "as no other series can be this package's",
  name: 'by the name of the package or the repository',
  'took-over': 'as that series took over from the earlier tags',
  manifest: 'as the manifest has the version of its highest release',
  new: 'for a series that has no release yet',
  undecided: 'as the tags do not tell',
}

export function describeLearnt({ series, learnt }: Outcome): string {
  if (!series || !learnt) return ''
  const { scheme } = learnt
  const reasons = {
    input: 'as "scheme" says',
    semver: 'as nothing calls for another',
    file: 'from',
    habit: 'from earlier releases such as',
  }
  const reason = sentences(reasons[scheme.basis], scheme.example !== undefined && quote(scheme.example))
  const prefix = series.prefix === '' ? 'No prefix' : `Prefix ${quote(series.prefix)}`
  return `${prefix}, ${PREFIX_REASONS[learnt.prefix.basis]}; scheme ${series.scheme}, ${reason}.`
}

/** Where the baseline is from, if it is no tag's version. */
function untaggedBaseline({ base, verdict }: Outcome): 'base' | 'listed' | undefined {
  const { baseline, previous } = verdict ?? {}
  if (!baseline || (previous && compare(baseline, previous.version) === 0)) return undefined
  return base && compare(baseline, base.version) === 0 ? 'base' : 'listed'
}

export function previousSource(outcome: Outcome): string {
  const { base, verdict, tags, proposal } = outcome
  if (!verdict?.baseline) return ''
  const source = untaggedBaseline(outcome)
  if (source === 'base') return `${proposal?.files?.versions[0].file ?? ''} on ${base?.name ?? ''}`
  if (source === 'listed') return 'the "released-versions" input'
  return tags ? `the tag ${quote(verdict.previous?.tag ?? '')}, in ${tags.source}` : 'the "previous-version" input'
}

export function passMessage(outcome: Outcome): string {
  const { proposal, skip, version, verdict, base, tags } = outcome
  if (!proposal || !verdict) return skip ? describeSkip(skip) : ''
  const { status, baseline, previous, survey } = verdict
  const text = version?.toString() ?? quote(proposal.text)
  if (!version || (status === 'unchanged' && isUnchangedFrom(base, version)))
    return `The version is left at ${text} (${describeOrigin(proposal.origin)}), so there is nothing new to release.`
  if (!baseline) return `${text} is the first release: there is no earlier one in ${tags?.source ?? 'sight'}.`
  if (status === 'unchanged') return `${text} is already released, so there is nothing new to release.`

  const bump = bumpBetween(baseline, version)
  const step = `${text} is ${bump === 'release' ? 'the release that follows' : `a ${bump} step from`}`
  const source = untaggedBaseline(outcome)
  const where = source === 'base' ? `the version on ${base?.name ?? ''}` : 'which "released-versions" lists'
  const from = previous && !source ? nameOf(previous) : `${baseline.toString()}, ${where}`
  if (status === 'backport' && survey.highest) return `${step} ${from}: a backport, below ${nameOf(survey.highest)}.`
  return `${step} ${from}${source ? '' : `, the ${previous?.tag ? 'latest release' : 'previous version'}`}.`
}
