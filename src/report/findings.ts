// Findings into sentences. A check that finds nothing never loads this file, nor those with the words.
import { inOrder, rankOf, type Finding } from '../rules/finding.js'
import { FAILING_STATUSES } from '../rules/status.js'
import { quote, shellWord } from '../text/quote.js'
import { unsigned, wrongBranch } from './gates.js'
import { halt } from './halts.js'
import { duplicate, notBumped, regression } from './order.js'
import type { Outcome } from './outcome.js'
import { bumpRefused, describeAdvice, gap, outOfRange, prereleaseRefused } from './policies.js'
import type { WordedFinding } from './result.js'
import { invalidVersion, mismatch, withDroppedDots } from './spelling.js'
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
      return duplicate(finding)
    case 'regression':
      return regression(finding)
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
  return {
    level: rankOf(finding) < FAILING_STATUSES.length ? 'error' : 'warning',
    id: finding.id,
    ...words,
    cure: leads ? sentences(cure, advice, more) : sentences(advice, cure, more),
  }
}

/** The verdict's refusals stand at the line that holds the version, and the first names the version to choose instead. */
function wordInPlace(finding: Finding, { proposal, verdict, advice, learnt }: Outcome): WordedFinding {
  const isMisspelt =
    finding.id === 'invalid-version' && finding.why === 'spelling' && finding.written === proposal?.text
  const meant = isMisspelt && verdict?.baseline && withDroppedDots(finding, verdict.baseline)
  if (meant) return wordFinding(finding, `A dot may be missing: write ${quote(meant)}.`)
  if (!proposal || !verdict?.refusals.includes(finding)) return wordFinding(finding)
  const { origin, tag, member, files } = proposal
  const place = origin.kind === 'file' && { file: origin.file, line: origin.line }
  if (!advice || finding !== verdict.refusals[0]) return { ...wordFinding(finding), ...place }
  const mayMeanTag =
    finding.id === 'duplicate' && origin.kind === 'input' && tag === '' && Boolean(verdict.survey.same?.tag)
  const isInferred = !member && ['only', 'name', 'took-over'].includes(learnt?.prefix.basis ?? '')
  const mayBeOthers = isInferred && (finding.id === 'duplicate' || finding.id === 'regression')
  const advised = sentences(describeAdvice(advice), mayMeanTag && 'To check that tag itself, pass it as "tag".')
  const mayBeTools = !member && files?.versions[0].request.discovered && verdict.survey.hasStableAbove
  const more = sentences(
    mayBeOthers && 'If those tags are another package\'s, set "tag-prefix".',
    mayBeTools && 'If the version is kept in another file, name that in "version-file".',
  )
  return { ...wordFinding(finding, advised, more), ...place }
}

/** A refused tag already exists, and would stand in the way of later releases. */
function withDeletion(finding: WordedFinding, { underCheck: tag, tags }: Outcome): WordedFinding {
  if (tag === undefined || tag.length > LONGEST_TAG) return finding
  const [cure, command] =
    tags?.isUnpushed(tag) || tags?.hasRemote === false
      ? [
          tags.hasRemote
            ? 'Delete the tag before it is pushed:'
            : 'Unless something was published from the tag, delete it:',
          `git tag --delete -- ${shellWord(tag)}`,
        ]
      : [
          'Unless something was published from the tag, delete it (in your clone too):',
          `git push origin --delete ${shellWord(`refs/tags/${tag}`)}`,
        ]
  return { ...finding, cure: sentences(finding.cure, cure), command }
}

function isUnproven(finding: Finding): boolean {
  if ('obstacle' in finding) return finding.obstacle.kind === 'unseen'
  return 'whyNot' in finding && typeof finding.whyNot === 'object'
}

export function wordFindings(outcome: Outcome): WordedFinding[] {
  const worded = inOrder(outcome.findings).map((finding) => wordInPlace(finding, outcome))
  const last = worded.findLast(({ level, id }) => level === 'error' && id !== 'error')
  // A tag that may be a good backport is not to be deleted because the history was out of sight.
  if (outcome.findings.some(isUnproven)) return worded
  return worded.map((finding) => (finding === last ? withDeletion(finding, outcome) : finding))
}
