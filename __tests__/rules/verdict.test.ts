import { describe, expect, test } from '@jest/globals'
import { parseVersion } from '../../src/index.js'
import { isUnchangedFrom, judge } from '../../src/rules/verdict.js'
import { verdictOn } from '../support/verdict.js'

describe('prerelease policies', () => {
  // The first 15 pairs are those of hashicorp/go-version#130.
  test.each([
    // baseline, proposed, tiebreaker, strict, forbid
    ['1.0.1', '1.0.2', 'ok', 'ok', 'ok'],
    ['1.0.1', '1.1.0', 'ok', 'ok', 'ok'],
    ['1.0.1', '2.0.0', 'ok', 'ok', 'ok'],
    ['1.0.1', '1.0.2-alpha.0', 'ok', 'prerelease-refused', 'prerelease-refused'],
    ['1.0.1', '1.0.2-beta.0', 'ok', 'prerelease-refused', 'prerelease-refused'],
    ['1.0.2-alpha.0', '1.0.2-alpha.1', 'ok', 'ok', 'prerelease-refused'],
    ['1.0.2-alpha.0', '1.0.2-beta.0', 'ok', 'ok', 'prerelease-refused'],
    ['1.0.2-beta.1', '1.0.2-beta.2', 'ok', 'ok', 'prerelease-refused'],
    ['1.0.2-alpha.0', '1.0.2', 'ok', 'ok', 'ok'],
    ['1.0.2-beta.0', '1.0.2', 'ok', 'ok', 'ok'],
    ['1.0.2', '1.0.2', 'duplicate', 'duplicate', 'duplicate'],
    ['1.0.2', '1.0.1', 'regression', 'regression', 'regression'],
    ['1.0.2-beta.0', '1.0.2-alpha.0', 'regression', 'regression', 'regression'],
    ['1.0.2-beta.2', '1.0.2-beta.1', 'regression', 'regression', 'regression'],
    ['2.0.0', '2.0.0', 'duplicate', 'duplicate', 'duplicate'],
    ['1.0.2-alpha.0', '1.1.0-alpha.0', 'ok', 'prerelease-refused', 'prerelease-refused'],
    ['1.0.0-alpha', '1.0.0-alpha.beta', 'ok', 'ok', 'prerelease-refused'],
    ['1.0.3', '1.0.3-topic.0', 'regression', 'regression', 'regression'],
    ['', '0.1.0-rc.1', 'first-release', 'prerelease-refused', 'prerelease-refused'],
  ])('%s to %s', async (baseline, version, ...statuses) => {
    const verdicts = ['tiebreaker', 'strict', 'forbid'].map((prereleasePolicy) =>
      verdictOn(baseline && `v${baseline}`, version, { prereleasePolicy }),
    )
    expect((await Promise.all(verdicts)).map(({ status }) => status)).toEqual(statuses)
  })
})

const pass = { unchanged: 'pass' }
const sameCommit = { unchanged: 'pass-on-same-commit' }

test.each([
  ['the baseline is the highest, not the last', 'v0.10.0 v0.9.0', '0.10.1', {}, 'ok', 'v0.10.0'],
  ['build metadata is no step', 'v1.0.0+1', '1.0.0+2', {}, 'duplicate', 'v1.0.0+1'],
  ['but it is under loose', 'v1.0.0+1', '1.0.0+2', { scheme: 'loose' }, 'ok', 'v1.0.0+1'],
  ['an old version again', 'v1.0.0 v2.0.0', '1.0.0', {}, 'duplicate', 'v2.0.0'],

  ['a backport', 'v1.4.1 v1.4.2 ~v1.5.0 ~v2.0.0', '1.4.3', {}, 'backport', 'v1.4.2'],
  ['a new minor of an old major', 'v3.20.0 ~v4.0.0', '3.21.0', {}, 'backport', 'v3.20.0'],
  ['a commit that has the highest', 'v1.4.2 ~v1.5.0 v2.0.0', '1.4.3', {}, 'regression', 'v2.0.0'],
  ['a commit that has the next higher', 'v1.4.2 v1.5.0 ~v2.0.0', '1.4.3', {}, 'regression', 'v2.0.0'],
  ['a commit that has one in between', 'v1.4.2 ~v1.5.0 v1.6.0 ~v2.0.0', '1.4.3', {}, 'backport', 'v1.4.2'],
  ['a commit that lacks the baseline', 'v1.4.1 ~v1.4.2 ~v2.0.0', '1.4.3', {}, 'regression', 'v2.0.0'],
  [
    'a higher release of its own line',
    'v1.4.0 ~v1.4.2 ~v2.0.0',
    '1.4.1',
    { backports: 'allow' },
    'regression',
    'v2.0.0',
  ],
  ['a baseline of another major', 'v1.9.0 ~v3.0.0', '2.0.0', { backports: 'allow' }, 'regression', 'v3.0.0'],
  [
    'a baseline of another epoch',
    '1.0 ~2!1.0',
    '1!1.1',
    { scheme: 'pep440', backports: 'allow' },
    'regression',
    '2!1.0',
  ],
  ['no baseline', '~v1.1.0', '1.0.0', { backports: 'allow' }, 'regression', 'v1.1.0'],
  ['allow asks no history', 'v1.4.2 v2.0.0', '1.4.3', { backports: 'allow', isBlind: true }, 'backport', 'v1.4.2'],
  ['deny knows no backports', 'v1.4.2 ~v2.0.0', '1.4.3', { backports: 'deny' }, 'regression', 'v2.0.0'],
  ['an unseen history', 'v1.4.2 ~v2.0.0', '1.4.3', { isBlind: true }, 'regression', 'v2.0.0'],
  ['either tag of the baseline will do', '1.4.2 ~v1.4.2 ~v2.0.0', '1.4.3', {}, 'backport', 'v1.4.2'],
  ['either tag of the highest is in the way', 'v1.4.2 ~v2.0.0 ~V2.0.0 2.0.0', '1.4.3', {}, 'regression', 'v2.0.0'],

  ['a re-run, where none is allowed', '@v4.5.7', '4.5.7', {}, 'duplicate', 'v4.5.7'],
  ['unchanged: the highest', '~v4.5.7', '4.5.7', pass, 'unchanged', 'v4.5.7'],
  ['unchanged: an old release on main', 'v4.4.0 v4.5.7', '4.4.0', pass, 'duplicate', 'v4.5.7'],
  ['unchanged: the top of a maintenance branch', 'v1.4.2 ~v2.0.0', '1.4.2', pass, 'unchanged', 'v1.4.2'],
  [
    'unchanged: the same, with no backports',
    'v1.4.2 ~v2.0.0',
    '1.4.2',
    { ...pass, backports: 'deny' },
    'duplicate',
    'v2.0.0',
  ],
  ['unchanged: not the top of its line', '@v1.4.1 ~v1.4.2', '1.4.1', sameCommit, 'duplicate', 'v1.4.2'],
  ['unchanged: a re-run', '@4.5.7 v4.5.7', '4.5.7', sameCommit, 'unchanged', 'v4.5.7'],
  ['unchanged: not a re-run', 'v4.5.7', '4.5.7', sameCommit, 'duplicate', 'v4.5.7'],
  [
    'unchanged: a re-run that cannot be seen',
    '@v4.5.7',
    '4.5.7',
    { ...sameCommit, isBlind: true },
    'duplicate',
    'v4.5.7',
  ],
  ['unchanged: nothing else is asked', 'v4.5.7', '4.5.7', { ...pass, constraint: '^5' }, 'unchanged', 'v4.5.7'],
])('%s', async (_, tags, version, options, status, previous) => {
  expect(await verdictOn(tags, version, options)).toMatchObject({ status, previous })
})

test.each([
  ['above both', 'v1.2.0', '1.4.0', { base: '1.3.0' }, 'ok', '1.3.0', 'v1.2.0'],
  ['a base behind the tags', 'v1.2.0', '1.4.0', { base: '1.1.0' }, 'ok', '1.2.0', 'v1.2.0'],
  ['a base that is the latest release', 'v1.2.0+b', '1.3.0', { base: '1.2.0' }, 'ok', '1.2.0+b', 'v1.2.0+b'],
  ['no tags', '', '0.0.3', { base: '0.0.2' }, 'ok', '0.0.2', undefined],
  ['equal', 'v1.1.0 v1.2.0', '1.2.0', { base: '1.2.0' }, 'not-bumped', '1.2.0', 'v1.2.0'],
  ['equal, on any commit', '@v1.2.0', '1.2.0', { base: '1.2.0', ...sameCommit }, 'not-bumped', '1.2.0', 'v1.2.0'],
  [
    'equal, and allowed to be',
    'v9.0.0',
    '1.2.0-rc.1',
    { base: '1.2.0-rc.1', prereleasePolicy: 'forbid', ...pass },
    'unchanged',
    '1.2.0-rc.1',
    undefined,
  ],
  ['lower', 'v1.2.0', '1.2.1', { base: '1.3.0', ...pass }, 'regression', '1.3.0', 'v1.2.0'],
  [
    'lower but untouched',
    'v1.2.0 v1.3.0',
    '1.2.0',
    { base: '1.3.0', isUntouched: true, ...pass },
    'unchanged',
    '1.3.0',
    'v1.3.0',
  ],
  ['a step is measured from the base', 'v1.2.0', '1.4.0', { base: '1.3.0', sequential: true }, 'ok', '1.3.0', 'v1.2.0'],
])('against a base: %s', async (_, tags, version, options, status, baseline, previous) => {
  expect(await verdictOn(tags, version, options)).toMatchObject({ status, baseline, previous })
})

test.each([
  ['v1.2.3', '2.0.0', { allowedBumps: ['minor', 'patch'] }, ['bump-refused']],
  ['v1.2.3', '1.3.0-rc.1', { allowedBumps: ['patch'] }, ['bump-refused']],
  ['v1.2.3', '1.2.4', { allowedBumps: ['minor'] }, ['bump-refused']],
  ['v1.2.3', '1.3.3', { allowedBumps: ['major'] }, ['bump-refused']],
  ['v1.2.3', '1.3.0', { allowedBumps: ['minor'] }, []],
  ['v2.0.0-rc.1', '2.0.0', { allowedBumps: ['minor'] }, []],
  ['v2.0.0-rc.1', '2.0.0-rc.2', { allowedBumps: ['minor'] }, []],
  ['v3.0.9', '3.0.9.1', { allowedBumps: ['minor'], scheme: 'loose' }, []],
  ['v3.0', '1!3.0', { allowedBumps: ['minor'], scheme: 'pep440' }, ['bump-refused']],
  ['', '5.0.0', { allowedBumps: ['patch'], sequential: true }, []],
  ...['1.2.4', '1.3.0-rc.1', '2.0.0'].map((version) => ['v1.2.3', version, { sequential: true }, []]),
  ...['1.2.5', '1.3.1', '1.4.0', '2.0.1', '2.1.0', '3.0.0'].map((version) => [
    'v1.2.3',
    version,
    { sequential: true },
    ['gap'],
  ]),
  ['v1.3.0-rc.1', '1.3.0', { sequential: true }, []],
  ['v2026.1', '1!1.0', { sequential: true, scheme: 'pep440' }, []],
  ['v1.0', '1.2', { sequential: true, scheme: 'pep440' }, ['gap']],
  ['v1.4.2 ~v2.0.0', '1.4.4', { sequential: true }, ['gap']],
  ['', '0.1.0', { constraint: '>=1' }, ['out-of-range']],
  ['v1.0.0', '3.1.0-alpha', { constraint: '>=1.2.0' }, []],
  ['v1.0.0', '2.0.0-alpha', { constraint: '^1.2.0' }, ['out-of-range']],
  ['v3.1.0-alpha', '3.1.0-beta', { constraint: '>=1.2.0', prereleasePolicy: 'strict' }, ['out-of-range']],
  ['v1.0', '1.0.post1.dev1', { prereleasePolicy: 'strict', scheme: 'pep440' }, ['prerelease-refused']],
  [
    'v1.2.3',
    '3.0.0',
    { allowedBumps: ['patch'], sequential: true, constraint: '^1' },
    ['bump-refused', 'gap', 'out-of-range'],
  ],
  ['v2.0.0', '1.0.0', { sequential: true, constraint: '^2' }, ['regression', 'out-of-range']],
  ['', '1.0.0', { base: '2.0.0', constraint: '^2' }, ['regression', 'out-of-range']],
])('%s to %s with %j', async (tags, version, options, refusals) => {
  expect((await verdictOn(tags, version, options)).refusals).toEqual(refusals)
})

test('release notes start at the highest stable release below', async () => {
  expect(await verdictOn('v1.5.0 v1.4.0 v1.6.0-rc.1 ~v2.0.0-rc.1', '1.6.0')).toMatchObject({
    stableBelow: 'v1.5.0',
    hasStableAbove: false,
  })
  expect(await verdictOn('v1.5.0 ~v2.0.0 ~v3.0.0-rc.1', '1.5.1')).toMatchObject({ hasStableAbove: true })
})

test('a previous version has no tag, so it is on no commit', async () => {
  const version = parseVersion('1.0.0')
  const facts = { releases: (visit) => visit(version, ''), history: { isAt: async () => true }, policy: sameCommit }
  expect((await judge(version, facts)).refusals).toMatchObject([{ id: 'duplicate' }])
})

test('with no base, nothing counts as left alone', () => {
  expect(isUnchangedFrom(undefined, parseVersion('1.0.0'))).toBe(false)
})
