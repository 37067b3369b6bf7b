import { expect, test } from '@jest/globals'
import { wordFinding } from '../../src/report/findings.js'
import { readWritten } from '../../src/rules/series.js'
import { verdictOn } from '../support/verdict.js'

test.each([
  [
    'v1.10.0',
    '1.9.1',
    {},
    '1.9.1 is lower than the latest release, v1.10.0.',
    'If v1.10.0 is itself a mistake, list it in "ignore-tags".',
  ],
  [
    'v1.4.0 v1.4.2 v1.4.3 ~v2.0.0',
    '1.4.1',
    {},
    'lower than v1.4.3, the latest release of its line (the highest is v2.0.0)',
    'If v1.4.3',
  ],
  ['v1.4.2 v1.5.0 v2.0.0', '1.4.3', {}, 'lower than the latest release, v2.0.0.', 'If v2.0.0'],
  [
    'v1.4.2 v2.0.0',
    '1.4.3',
    {},
    'lower than the latest release, v2.0.0.',
    '(this commit already contains v2.0.0), or set "backports" to allow',
  ],
  [
    '~v1.4.2 ~v2.0.0',
    '1.4.3',
    {},
    'lower than the latest release, v2.0.0.',
    'maintenance branch (this commit does not descend from v1.4.2)',
  ],
  ['v1.4.2 ~v2.0.0', '1.4.3', { backports: 'deny' }, 'lower than the latest release', 'it is now deny'],
  ['v1.4.2 ~v2.0.0', '1.4.3', { isBlind: true }, 'the history cannot be seen. The clone is shallow.', 'fetch-depth'],
  [
    'v1.0.0-rc9',
    '1.0.0-rc10',
    {},
    'rc10 comes before rc9',
    'set "scheme" to loose, which ignores case and reads digits as numbers. From the next x.y.z on, write the number after a dot, as in rc.10.',
  ],
  ['', '1.0.0-rc10', { base: '1.0.0-rc9' }, 'the version on main. SemVer compares', 'loose'],
  [
    'v1.0.0+1',
    '1.0.0+2',
    {},
    'already released, as v1.0.0+1. Build metadata does not make a new version.',
    '"unchanged" to pass',
  ],
  ['v1.28.2+k3s1', '1.28.2+k3s2', {}, 'already released', 'To make build metadata count, set "scheme" to loose.'],
  ['', '1.2.0+6', { base: '1.2.0+5' }, 'it is 1.2.0+6 here, and 1.2.0+5 on main. Build metadata', '"scheme" to loose'],
  [
    '2026.01.05',
    '2026.01.05-1',
    { scheme: 'loose' },
    'Its label makes it a prerelease',
    'post-release, set "scheme" to pep440',
  ],
  ['5.0.0.RC1', '5.0.0.M2', { scheme: 'loose' }, 'The label M2 comes before RC1.', 'ignore-tags'],
  ['2025.12.0 ~2026.2.0', '2026.1.0', {}, '2025.12.0, has another major number', 'set "previous-version" to 2025.12.0'],
  ['v2', '2.0.0', { scheme: 'pep440' }, 'already released, as v2.', 'If v2 is a moving tag'],
  ['v1.0.0', '1.0.0', { unchanged: 'pass-on-same-commit' }, 'not released from this commit', ''],
  ['v1.0.0 v1.1.0', '1.0.0', { unchanged: 'pass' }, 'a later release has replaced it', ''],
  ['v1.0.0 v1.1.0', '1.0.0', { unchanged: 'pass', isBlind: true }, 'The history cannot be seen', 'fetch-depth'],
  ['', '1.2.0', { base: '1.3.0', isUntouched: true }, 'it is 1.2.0 here, and 1.3.0 on main.', '"unchanged" to pass'],
  ['v1.0.1', '1.0.2-rc.1', { prereleasePolicy: 'strict' }, 'may only follow another prerelease of 1.0.2', 'tiebreaker'],
  [
    'v1.0.2-rc.1',
    '1.0.2-rc.2',
    { prereleasePolicy: 'strict', constraint: '^1' },
    '"^1" (npm dialect)',
    'name a prerelease of the same x.y.z',
  ],
  [
    'v1.0.0',
    '2.0.0',
    { allowedBumps: ['minor', 'patch'] },
    'only minor and patch steps are allowed',
    'add major to "allowed-bumps"',
  ],
])('%s to %s with %j', async (tags, version, options, message, cure) => {
  expect(await verdictOn(tags, version, options)).toMatchObject({
    message: expect.stringContaining(message),
    cure: expect.stringContaining(cure),
  })
})

test.each([
  ['v1.0.0-rc2', '1.0.0-rc1'],
  ['v1.0.1-rc9', '1.0.0-rc10'],
  ['v1.0.0', '1.0.0-rc10'],
])('%s to %s is no case of labels compared as text', async (tags, version) => {
  expect((await verdictOn(tags, version)).message).not.toContain('as text')
})

const lowest = (version) => `The lowest stable version that would pass is ${version}.`

test.each([
  ['v0.9.0 v0.10.0', '0.9.1', {}, lowest('0.10.1')],
  ['v1.0.0 v2.0.0-rc.1', '1.1.0', {}, lowest('2.0.0')],
  ['v1.3.0 v1.4.0 v1.4.2 ~v2.0.0', '1.3.9', {}, lowest('1.4.3')],
  ['v1.4.2 ~v1.5.0 ~v2.0.0', '1.5.1', {}, lowest('2.0.1, or 1.4.3 as a backport from this commit')],
  ['v1.4.2 ~v1.5.0 ~v2.0.0', '2.0.1', { constraint: '1.4.x', allowedBumps: ['patch'] }, lowest('1.4.3')],
  ['v1.4.2 v2.0.0', '2.0.0', { backports: 'allow' }, lowest('2.0.1')],
  ['v1.2.3', '1.2.3', { allowedBumps: ['minor'] }, lowest('1.3.0')],
  ['v1.2.3', '1.2.3', { constraint: '>=4.1' }, lowest('4.1.0')],
  ['', '0.1.0', { constraint: '>1.2.3' }, lowest('1.2.4')],
  ['v3.0.9.1', '3.0.9', { scheme: 'loose' }, lowest('3.0.9.2')],
  ['v1.2.0 v1.5.0', '1.2.1', { base: '1.3.0' }, lowest('1.5.1')],
  ['v1.2.0', '1.2.0', { base: '1.3.0', isUntouched: true }, lowest('1.3.1')],
  ['v1.2.0 v1.2.1', '1.1.0', { base: '1.2.0', unchanged: 'pass' }, lowest('1.2.2')],
  ['v1.2.3', '1.3.1', { sequential: true }, 'Choose 1.2.4, 1.3.0 or 2.0.0.'],
  ['v1.2.3', '2.0.0', { allowedBumps: ['minor', 'patch'] }, 'Choose 1.2.4 or 1.3.0.'],
  ['v1.0.1', '1.1.0-rc.1', { prereleasePolicy: 'forbid' }, 'The stable version 1.1.0 would pass.'],
  ['v1.0.1', '2.0.0-rc.1', { prereleasePolicy: 'forbid', constraint: '^1' }, lowest('1.0.2')],
  ['v2.0.0', '2.0.1', { constraint: '^1' }, 'No next version would pass until you change "constraint".'],
])('the advice for %s to %s with %j', async (tags, version, options, advice) => {
  expect((await verdictOn(tags, version, options)).advice).toEqual(advice)
})

test.each([
  [
    'v1.3',
    '',
    'Write "v1.3.0". If the project numbers its releases this way, set "scheme" to loose (for Python, pep440).',
  ],
  [
    'cli/v1.04.0',
    'cli/',
    'Write "v1.4.0". If the project numbers its releases this way, set "scheme" to loose (for Python, pep440).',
  ],
  [
    '1.3.0rc1',
    '',
    'Write "1.3.0-rc1". If the project numbers its releases this way, set "scheme" to loose (for Python, pep440).',
  ],
  ['1.2.3.4', '', 'If the project numbers its releases this way, set "scheme" to loose (for Python, pep440).'],
  ['1.0.post1', '', 'If the project numbers its releases this way, set "scheme" to loose (for Python, pep440).'],
  ['1!1.0', '', 'If the project numbers its releases this way, set "scheme" to pep440.'],
  ['cli/v1.3.0', '', 'Write "1.3.0"; or, if this package\'s tags start so, set "tag-prefix" to "cli/".'],
  ['jq-1.7', '', 'If this package\'s tags start so, set "tag-prefix" to "jq-" and "scheme" to loose.'],
  ['20261220', '', 'If the project numbers its releases this way, set "scheme" to natural.'],
  ['1.0-SNAPSHOT', '', 'Write "1.0.0-SNAPSHOT". If the project numbers its releases this way, set "scheme" to loose.'],
  ['Version 1.2.4', '', 'Write "1.2.4".'],
  ['main', '', 'Write a version such as 1.2.3 or 1.3.0-rc.1.'],
  ['2024-01-05', '', 'If the project numbers its releases this way, set "scheme" to natural.'],
])('the cure for %s', (text, prefix, cure) => {
  expect(wordFinding(readWritten(text, { prefix, scheme: 'semver' }))).toMatchObject({ id: 'invalid-version', cure })
})

test.each(['v1.0.0', 'v1.0.0rc1', 'v1.0.post1'])('%s is not taken for a moving tag', async (tag) => {
  expect((await verdictOn(tag, tag, { scheme: 'pep440' })).cure).not.toContain('moving')
})
