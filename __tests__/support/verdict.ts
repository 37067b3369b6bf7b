// The pure rules, on facts written out by hand.
import { parseRange, parseVersion } from '../../src/index.js'
import { wordFinding } from '../../src/report/findings.js'
import { describeAdvice } from '../../src/report/policies.js'
import { advise } from '../../src/rules/advice.js'
import { Unseen } from '../../src/rules/history.js'
import { releasesAmong } from '../../src/rules/survey.js'
import { judge } from '../../src/rules/verdict.js'

const DEFAULTS = {
  prereleasePolicy: 'tiebreaker',
  backports: 'auto',
  unchanged: 'fail',
  allowedBumps: ['major', 'minor', 'patch'],
  sequential: false,
}

/**
 * `tags` is a space-separated list. A tag that starts with `~` is on another branch, and one that starts with `@` is on
 * the commit being checked; the rest are on its ancestors.
 */
export async function verdictOn(
  tags,
  text,
  { scheme = 'semver', base, isUntouched = false, isBlind, constraint, ...policy } = {},
) {
  const marked = tags.split(' ').filter(Boolean)
  const answer = (value) =>
    isBlind
      ? Promise.reject(new Unseen('The clone is shallow.', false, 'Set "fetch-depth: 0".'))
      : Promise.resolve(value)
  const facts = {
    releases: releasesAmong(
      marked.map((tag) => tag.replace(/^[~@]/, '')),
      { prefix: '', scheme, isIgnored: () => false },
      [],
    ),
    base: base && { version: parseVersion(base, { scheme }), name: 'main', isUntouched },
    history: {
      contains: (tag) => answer(!marked.includes(`~${tag}`)),
      isAt: (tag) => answer(marked.includes(`@${tag}`)),
      // Each other branch has a history of its own. Tests on real repositories cover forks.
      forkFrom: () => answer(undefined),
      bringsIn: () => answer(false),
      isAncestor: () => answer(false),
    },
    policy: { ...DEFAULTS, ...policy, range: constraint && parseRange(constraint) },
  }
  const version = parseVersion(text, { scheme })
  const verdict = await judge(version, facts)
  const [first] = verdict.refusals.map((finding) => wordFinding(finding))
  return {
    status: first?.id ?? verdict.status,
    refusals: verdict.refusals.map(({ id }) => id),
    previous: verdict.previous?.tag,
    baseline: verdict.baseline?.toString(),
    stableBelow: verdict.survey.stableBelow?.tag,
    hasStableAbove: verdict.survey.hasStableAbove,
    message: first?.message,
    cure: first?.cure,
    advice: first && describeAdvice(await advise(version, verdict, facts)),
  }
}
