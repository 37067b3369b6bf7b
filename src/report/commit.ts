// The words for the commit of a release, and for a number that jumps.
import { startsWithYear } from '../rules/calendar.js'
import type { FindingOf } from '../rules/finding.js'
import type { Unseen } from '../rules/history.js'
import { stepsFrom } from '../rules/policy.js'
import { listOf } from '../text/choices.js'
import { quote } from '../text/quote.js'
import { sentences, type Words } from './words.js'

export function wrongCommit(finding: FindingOf<'wrong-commit'>): Words {
  if (finding.why === 'moving') {
    return {
      message: `The moving tag ${quote(finding.tag)} is on a commit that contains ${finding.contained.tag}, which is of a later line.`,
      cure: 'Move it back to the latest release of its own line.',
    }
  }
  const { version, lacking, why } = finding
  const where = why === 'ancestor' ? 'comes before it' : 'is on an older branch'
  return {
    message: `${version.toString()} lacks the changes of ${lacking.tag}, the release before it: its commit ${where}.`,
    cure: `Fetch, and release from a commit that contains ${lacking.tag}. If going back to older code is meant, nothing is wrong.`,
  }
}

export function sameCommit({ version, previous }: FindingOf<'same-commit'>): Words {
  return {
    message: `${version.toString()} is on the same commit as ${previous.tag}, so it releases the same code again.`,
    cure: 'If changes are missing, commit and pull them first, and release from there. If this is meant, add same-commit to "allow".',
  }
}

export function unseenCommit({ message, cure, isPassing }: Unseen): Words {
  return {
    message: `It could not be seen whether the commit holds older code. ${message}`,
    cure: sentences(isPassing && 'Run the check again.', cure),
  }
}

export function bigJump({ version, baseline, part }: FindingOf<'big-jump'>): Words {
  // No calendar has a month 0.
  const steps = stepsFrom(baseline)
    .filter(({ major }) => !startsWithYear(baseline) || major === baseline.major)
    .map(String)
  return {
    message: `${version.toString()} jumps far ahead of ${baseline.toString()} in its ${part} number.`,
    cure: `If that is a slip, choose ${listOf([...new Set(steps)])}: once it is released, every later version has to be above it.`,
  }
}
