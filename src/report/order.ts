// The words for a version that does not move forward.
import type { Advice } from '../rules/advice.js'
import type { Base, Obstacle } from '../rules/facts.js'
import type { FindingOf } from '../rules/finding.js'
import { hasPlaceholderLabel } from '../rules/left-out.js'
import { abbreviationIn } from '../rules/series.js'
import { nameOf } from '../rules/survey.js'
import { quote } from '../text/quote.js'
import { compare } from '../version/compare.js'
import type { Version } from '../version/version.js'
import { explainSurprise, type Explanation } from './surprises.js'
import { sentences, type Words } from './words.js'

const TRY_AGAIN = 'That fault may pass, so first run the check again.'

function noBackport(reason: string): Explanation {
  return {
    cure: `For a backport, release it from its maintenance branch (this commit ${reason}), or set "backports" to allow.`,
  }
}

function explain(obstacle: Obstacle): Explanation {
  switch (obstacle.kind) {
    case 'own-line':
    case 'lowest':
      return {}
    case 'other-major':
      return {
        cause: `It is not a backport, as the release before it, ${nameOf(obstacle.release)}, has another major number.`,
        cure: `If it is meant to follow that one, set "previous-version" to ${obstacle.release.version.toString()}.`,
      }
    case 'denied':
      return { cure: 'If it is a backport, set "backports" to auto: it is now deny.' }
    case 'contains':
      return noBackport(`already contains ${nameOf(obstacle.release)}`)
    case 'lacks':
      return noBackport(`does not descend from ${nameOf(obstacle.release)}`)
    case 'cut-from':
      return noBackport(`is on ${obstacle.branch}, from which ${nameOf(obstacle.release)} was cut`)
    case 'unseen':
      return {
        cause: `It may be a backport, but the history cannot be seen. ${obstacle.message}`,
        cure: sentences(
          obstacle.isPassing && TRY_AGAIN,
          obstacle.cure,
          'If it is a backport, you can also set "backports" to allow.',
        ),
      }
  }
}

function belowBase(version: Version, base: Base): Words {
  const there = base.version.toString()
  const { cause, cure } = explainSurprise(version, base.version)
  return {
    message: sentences(`${version.toString()} is lower than ${there}, the version on ${base.name}.`, cause),
    cure: cure ?? 'If it is meant as a backport, make its maintenance branch the base.',
  }
}

type Listed = Extract<FindingOf<'regression' | 'duplicate'>, { why: 'listed' }>

export function inWayOfListed({ id, version, inTheWay }: Listed): Words {
  const [text, listed] = [version.toString(), inTheWay.toString()]
  const mistake = `If ${listed} is itself a mistake, list that tag in "ignore-tags".`
  if (id === 'duplicate' && compare(inTheWay, version) > 0)
    return { message: `${text} is already released, and "released-versions" lists the later ${listed}.`, cure: mistake }
  return id === 'duplicate'
    ? {
        message: `${text} is already released: "released-versions" lists it.`,
        cure: 'If a run with nothing new to release should succeed, set "unchanged" to pass.',
      }
    : {
        message: `${text} is lower than ${listed}, which "released-versions" lists.`,
        cure: `If it is a backport, give ${listed} its tag. ${mistake}`,
      }
}

/** The tag in the way comes first, as it is the likelier mistake. */
export function belowStray(version: Version, { stray, after, fault }: Extract<Advice, { kind: 'stray' }>): Words {
  const why = fault === 'jump' ? `jumped far ahead of ${nameOf(after)}` : `is not spelt like ${nameOf(after)}`
  return {
    message: `${stray.tag} looks like a mistake, as it ${why}, and it stands in the way of ${version.toString()}.`,
    cure: '',
  }
}

export function regression(finding: Exclude<FindingOf<'regression'>, Listed>): Words {
  if (finding.why === 'base') return belowBase(finding.version, finding.base)
  const { version, inTheWay, highest, obstacle } = finding
  const name = nameOf(inTheWay)
  const role = inTheWay.tag === '' ? 'the previous version' : 'the latest release'
  const what =
    inTheWay.tag === highest.tag
      ? `${role}, ${name}`
      : `${name}, the latest release of its line (the highest is ${nameOf(highest)})`
  const { cause, cure } = { ...explainSurprise(version, inTheWay.version), ...explain(obstacle) }
  return {
    message: sentences(`${version.toString()} is lower than ${what}.`, cause),
    cure: sentences(cure, inTheWay.tag !== '' && `If ${name} is itself a mistake, list it in "ignore-tags".`),
    leads: obstacle.kind === 'unseen' || (obstacle.kind === 'own-line' && cure !== undefined),
  }
}

export function duplicate(finding: Exclude<FindingOf<'duplicate'>, Listed>): Words {
  const text = finding.version.toString()
  if (finding.why === 'ignored') {
    return {
      message: `${text} would get the tag ${finding.tag}, which exists, though it is on "ignore-tags".`,
      cure: 'To use that name again, first delete the tag, unless something was published from it.',
    }
  }
  const { version, same, unchanged, whyNot } = finding
  if (finding.isRespelling) {
    return {
      message: `${text} is already released, as ${same.tag}, which is on the same commit and differs only by a "v".`,
      cure: `If this tag is to replace that one, list ${same.tag} in "ignore-tags".`,
      leads: true,
    }
  }
  const surprise = explainSurprise(version, same.version)
  const reasons = {
    superseded: `"unchanged" is ${unchanged}, but a later release has replaced it.`,
    'other-commit': `"unchanged" is ${unchanged}, but it was not released from this commit.`,
  }
  return {
    message: sentences(
      same.tag === '' ? `${text} is the same as the previous version.` : `${text} is already released, as ${same.tag}.`,
      surprise.cause,
      typeof whyNot === 'string' ? reasons[whyNot] : whyNot && `The history cannot be seen. ${whyNot.message}`,
    ),
    cure: sentences(
      surprise.cure,
      ['fail', 'pass-until-released'].includes(unchanged) &&
        'If a run with nothing new to release should succeed, set "unchanged" to pass.',
      same.tag !== '' &&
        abbreviationIn(same.version.original) !== undefined &&
        `If ${same.tag} is a moving tag, list it in "ignore-tags".`,
      typeof whyNot === 'object' && whyNot.cure,
    ),
  }
}

export function notBumped(finding: FindingOf<'not-bumped'>): Words {
  if (finding.why === 'unread') {
    const { text, name, changedFile } = finding
    return {
      message: sentences(
        `The version was not bumped: it is still ${quote(text)}, as it was on ${name}.`,
        changedFile && `The change touches ${quote(changedFile)}.`,
      ),
      cure: 'Raise it, and write it in full, such as 1.2.3. If not every change needs a new version, set "unchanged" to pass.',
    }
  }
  const { version, base, unchanged } = finding
  const [here, there] = [version.toString(), base.version.toString()]
  const { cause, cure } = base.isUntouched ? {} : explainSurprise(version, base.version)
  return {
    message: sentences(
      here === there
        ? `The version is still ${here}, as on ${base.name}.`
        : `The version was not bumped: it is ${here} here, and ${there} on ${base.name}.`,
      unchanged === 'pass-until-released' && `${there} is released, so the next change needs a new version.`,
      base.changedFile && `The change touches ${quote(base.changedFile)}.`,
      cause,
    ),
    cure: sentences(
      cure,
      base.hasMembers && 'If the change is to another package of the workspace, set "packages" to all.',
      base.changedFile &&
        `If that file needs no release, exclude it in "paths", by its path from the package's folder.`,
      'If not every change needs a new version, set "unchanged" to pass.',
    ),
    leads: hasPlaceholderLabel(version),
  }
}
