// Findings into sentences. A check that finds nothing never loads this file, nor those with the words.
import { tagOf } from '../proposals/proposal.js'
import type { Finding } from '../rules/finding.js'
import { fails, inOrder } from '../rules/levels.js'
import { vOf } from '../rules/series.js'
import { OF_THE_RELEASE } from '../rules/status.js'
import { quote, shellWord } from '../text/quote.js'
import { unsigned, wrongBranch } from './gates.js'
import { halt } from './halts.js'
import { belowStray, duplicate, inWayOfListed, notBumped, regression } from './order.js'
import type { Outcome } from './outcome.js'
import { bumpRefused, describeAdvice, gap, outOfRange, prereleaseRefused } from './policies.js'
import type { WordedFinding } from './result.js'
import { invalidVersion, mismatch, withDroppedDots } from './spelling.js'
import { variantSuffix } from './surprises.js'
import { warning } from './warnings.js'
import { sentences, type Words } from './words.js'

/** No file system holds a ref with a longer name. */
const LONGEST_TAG = 1024

function wordsFor(finding: Finding): Words {
  switch (finding.id) {
    case 'invalid-version':
      return invalidVersion(finding)
    case 'mismatch':
      return mismatch(finding)
    case 'not-bumped':
      return notBumped(finding)
    case 'duplicate':
      return finding.why === 'listed' ? inWayOfListed(finding) : duplicate(finding)
    case 'regression':
      return finding.why === 'listed' ? inWayOfListed(finding) : regression(finding)
    case 'prerelease-refused':
      return prereleaseRefused(finding)
    case 'bump-refused':
      return bumpRefused(finding)
    case 'gap':
      return gap(finding)
    case 'out-of-range':
      return outOfRange(finding)
    case 'wrong-branch':
      return wrongBranch(finding)
    case 'unsigned':
      return unsigned(finding)
    case 'error':
      return halt(finding)
    default:
      return warning(finding)
  }
}

/** `advice` names the version to choose instead. `more` has the least likely cures. */
export function wordFinding(finding: Finding, advice = '', more = ''): WordedFinding {
  const { leads, cure, ...words } = wordsFor(finding)
  const last = sentences(more, finding.level && `To let it pass, take ${finding.id} off "fail-on".`)
  return {
    level: fails(finding) ? 'error' : 'warning',
    id: finding.id,
    ...words,
    cure: leads ? sentences(cure, advice, last) : sentences(advice, cure, last),
  }
}

/** The tag that a refusal blames, if only this clone has it. */
function unpushedInTheWay(finding: Finding, { tags }: Outcome): string | undefined {
  const release =
    finding.id === 'regression' && finding.why === 'release' ? finding.inTheWay : 'same' in finding && finding.same
  return release && release.tag !== '' && tags?.isUnpushed(release.tag) ? release.tag : undefined
}

/** For `v1.2.3-alpine` beside `v1.2.3`, this is likelier than any other cure. */
function asVariant({ series, version, verdict, underCheck }: Outcome): string | undefined {
  const suffix = version && verdict && !series?.formats && variantSuffix(version, verdict.survey)
  if (!suffix || !series) return undefined
  const format = `${series.prefix}${vOf(underCheck ?? verdict.previous?.tag ?? '', series.prefix)}{version}${suffix}`
  return `If it is a variant with releases of its own, check it in a second step with "tag-format" set to ${quote(format)}, and list ${quote(`*${suffix}`)} in "ignore-tags" of the first.`
}

/** The less likely cures of a refusal, which depend on how the version and its series were found. */
function furtherCures(finding: Finding, outcome: Outcome): string {
  const { proposal, verdict, learnt, series, version } = outcome
  if (!proposal || !series || !version) return ''
  const { member, files } = proposal
  const isOutOfOrder = finding.id === 'duplicate' || finding.id === 'regression'
  const isInferred = !member && ['only', 'name', 'took-over'].includes(learnt?.prefix.basis ?? '')
  const model = verdict?.previous
  const onBase = 'base' in finding && finding.id === 'regression' && finding.base.version
  const withdrawn = onBase && tagOf({ proposal, series, version: onBase, underCheck: undefined }, model)
  return sentences(
    withdrawn &&
      `If ${onBase.toString()} is itself a mistake and was never published, list ${quote(withdrawn)} in "ignore-tags"${verdict?.survey.same ? ', and set "unchanged" to pass' : ''}.`,
    isOutOfOrder && isInferred && 'If those tags are another package\'s, set "tag-prefix".',
    isOutOfOrder &&
      series.scheme === 'natural' &&
      learnt?.scheme.basis !== 'input' &&
      'If the project now numbers its releases otherwise, set "scheme".',
    !member &&
      files?.versions[0].request.discovered &&
      verdict?.survey.hasStableAbove &&
      'If the version is kept in another file, name that in "version-file".',
  )
}

/** The verdict's refusals stand at the line that holds the version, and the first names the version to choose instead. */
function wordInPlace(finding: Finding, outcome: Outcome): WordedFinding {
  const { proposal, verdict, advice, version } = outcome
  const isMisspelt =
    finding.id === 'invalid-version' && finding.why === 'spelling' && finding.written === proposal?.text
  const meant = isMisspelt && verdict?.baseline && withDroppedDots(finding, verdict.baseline)
  if (meant) return wordFinding(finding, `A dot may be missing: write ${quote(meant)}.`)
  if (!proposal || !verdict || !(verdict.refusals.includes(finding) || finding.id === 'not-bumped'))
    return wordFinding(finding)
  const { origin, tag } = proposal
  const place = origin.kind === 'file' && { file: origin.file, line: origin.line }
  if (!advice || !version || finding !== verdict.refusals[0]) return { ...wordFinding(finding), ...place }
  const unpushed = unpushedInTheWay(finding, outcome)
  const onlyHere = unpushed && `Only this clone has ${unpushed}: origin does not.`
  if (advice.kind === 'stray') {
    const { message, cure } = belowStray(version, advice)
    const stray = { ...wordFinding(finding), ...place, message: sentences(message, onlyHere), cure }
    return withDeletion(stray, advice.stray.tag, outcome, true)
  }
  const mayMeanTag =
    finding.id === 'duplicate' && origin.kind === 'input' && tag === '' && Boolean(verdict.survey.same?.tag)
  const advised = sentences(describeAdvice(advice), mayMeanTag && 'To check that tag itself, pass it as "tag".')
  const leftOver = unpushed && `If it is left over, delete ${unpushed} from the clone.`
  const worded = wordFinding(finding, advised, sentences(leftOver, furtherCures(finding, outcome)))
  const cure = sentences(finding.id === 'regression' && asVariant(outcome), worded.cure)
  return { ...worded, message: sentences(worded.message, onlyHere), cure, ...place }
}

/** Rulesets and immutable releases may forbid deleting a tag, so the cure names the other way too. */
function withDeletion(
  finding: WordedFinding,
  tag: string,
  { tags, publishedTag }: Outcome,
  isNamed = false,
): WordedFinding {
  if (tag.length > LONGEST_TAG || !/\d/.test(tag) || tag === publishedTag) return finding
  const name = isNamed ? tag : 'the tag'
  const isUnpushed = tags?.isUnpushed(tag) === true
  const isLocal = isUnpushed || tags?.hasRemote === false
  const cure = isUnpushed
    ? `Delete ${name} before it is pushed, or list it in "ignore-tags":`
    : `Unless something was published from ${name}, delete it${isLocal ? '' : ' (in your clone too)'}, or where that is forbidden list it in "ignore-tags":`
  const [here, there] = [
    `git tag --delete -- ${shellWord(tag)}`,
    `git push origin --delete ${shellWord(`refs/tags/${tag}`)}`,
  ]
  // A stray tag that stays in the clone refuses the next check there.
  const command = isLocal ? here : isNamed ? `${there}; ${here}` : there
  return { ...finding, cure: sentences(finding.cure, cure), command }
}

/** Whether the tag under check may be a good one all the same. */
function isExcused(finding: Finding, outcome: Outcome): boolean {
  if (unpushedInTheWay(finding, outcome) !== undefined && !outcome.tags?.isUnpushed(outcome.underCheck ?? ''))
    return true
  if ('obstacle' in finding) return finding.obstacle.kind === 'unseen'
  return 'whyNot' in finding
    ? typeof finding.whyNot === 'object'
    : finding.id === 'duplicate' && finding.why === 'listed'
}

export function wordFindings(outcome: Outcome): WordedFinding[] {
  const { underCheck, advice, skip } = outcome
  const findings = inOrder(outcome.findings)
  const worded = findings.map((finding) => wordInPlace(finding, outcome))
  if (underCheck === undefined || skip || advice?.kind === 'stray' || findings.some((each) => isExcused(each, outcome)))
    return worded
  // A refused tag already exists, and would stand in the way of later releases.
  const last = findings.findLastIndex((each) =>
    each.level ? OF_THE_RELEASE.some((id) => id === each.id) : fails(each) && each.id !== 'error',
  )
  return worded.map((finding, index) => (index === last ? withDeletion(finding, underCheck, outcome) : finding))
}
