import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import {
  bumpVersion,
  compareVersions,
  maxVersion,
  parseVersion,
  sortVersions,
  tryParseVersion,
  VersionError,
} from '../../src/index.js'
import { SEEDED, VERSIONS } from '../support/arbitraries.js'

test.each([
  ['semver', 'v1.20.3-rc.1+b.007', [1, 20, 3, 'rc.1', 'b.007'], '1.20.3'],
  ['semver', '0.0.0-0a.-+-', [0, 0, 0, '0a.-', '-'], '0.0.0'],
  [
    'semver',
    '9007199254740991.9007199254740992.0',
    [9007199254740991, 9007199254740992n, 0, '', ''],
    '9007199254740991.9007199254740992.0',
  ],
  ['loose', '17.1', [17, 1, 0, '', ''], '17.1'],
  ['loose', '2026.07.22', [2026, 7, 22, '', ''], '2026.07.22'],
  ['loose', 'V3.0.9.1.beta_1+2', [3, 0, 9, 'beta_1', '2'], '3.0.9.1'],
  ['loose', '1.7rc2', [1, 7, 0, 'rc2', ''], '1.7'],
  ['pep440', '2!1.12.dev2+local', [1, 12, 0, 'dev2', 'local'], '2!1.12'],
  ['pep440', '1.0.post1', [1, 0, 0, '', ''], '1.0'],
  ['pep440', '1.0.post1.dev2', [1, 0, 0, 'post1.dev2', ''], '1.0'],
])('%s %s', (scheme, text, parts, core) => {
  const version = parseVersion(text, { scheme })
  expect([version.major, version.minor, version.patch, version.prerelease, version.build]).toEqual(parts)
  expect([version.original, version.isPrerelease, version.core().toString()]).toEqual([text, parts[3] !== '', core])
  expect(compareVersions(version.core(), core)).toBe(0)
  expect(JSON.stringify(version)).toBe(`"${text.replace(/^v/i, '')}"`)
})

test.each([
  ['semver', '', 'empty', 0, 'it is empty'],
  ['semver', 'v', 'missing-number', 1, 'the major number is missing'],
  ['semver', '1', 'missing-number', 1, 'the minor number is missing'],
  ['semver', '1..2', 'missing-number', 2, 'the minor number is missing'],
  ['semver', '1.2-rc', 'missing-number', 3, 'the patch number is missing'],
  ['semver', '1.2+b', 'missing-number', 3, 'the patch number is missing'],
  ['semver', '1.04.0', 'leading-zero', 2, 'the minor number has a leading zero'],
  ['semver', '1.2.3-rc.01', 'leading-zero', 9, 'a number in the prerelease label has a leading zero'],
  ['semver', '1.2.3-', 'empty-identifier', 6, 'the prerelease label has an empty part'],
  ['semver', '1.2.3+a..b', 'empty-identifier', 8, 'the build metadata has an empty part'],
  ['semver', '1.2x.3', 'unexpected-character', 3, '"x" (character 4) does not belong in the minor number'],
  ['semver', '1.2.3.4', 'unexpected-character', 5, '"." (character 6) does not belong in the patch number'],
  ['semver', '1.2.3\0', 'unexpected-character', 5, '"\\u0000" (character 6) does not belong in the patch number'],
  ['semver', '1.2.3-a\0', 'unexpected-character', 7, '"\\u0000" (character 8) does not belong in the prerelease label'],
  ['semver', '1.2.3+a+b', 'unexpected-character', 7, '"+" (character 8) does not belong in the build metadata'],
  ['semver', 'vv1.2.3', 'unexpected-character', 1, '"v" (character 2) does not belong in the major number'],
  ['semver', '1.2.٣', 'unexpected-character', 4, '"٣" (character 5) does not belong in the patch number'],
  ['loose', 'v2234', 'missing-number', 5, 'the minor number is missing'],
  ['loose', 'x.1', 'unexpected-character', 0, '"x" (character 1) does not belong in the major number'],
  ['loose', '1.2.', 'empty-identifier', 4, 'the prerelease label has an empty part'],
  ['loose', '1.2-a..b', 'empty-identifier', 6, 'the prerelease label has an empty part'],
  ['loose', '1.2_git', 'unexpected-character', 3, '"_" (character 4) does not belong in the minor number'],
  ['loose', '1.2+a+b', 'unexpected-character', 5, '"+" (character 6) does not belong in the build metadata'],
  ['pep440', '1.0-SNAPSHOT', 'unexpected-character', 4, '"S" (character 5) does not belong in the prerelease label'],
  ['pep440', '1.0+', 'empty-identifier', 4, 'the build metadata has an empty part'],
  ['pep440', 'v', 'missing-number', 1, 'the major number is missing'],
])('%s refuses %j', (scheme, text, kind, position, cause) => {
  const parse = () => parseVersion(text, { scheme })
  expect(parse).toThrow(VersionError)
  expect(parse).toThrow(
    expect.objectContaining({
      kind,
      position,
      message: expect.stringContaining(`is not a ${scheme} version: ${cause}.`),
    }),
  )
  expect(tryParseVersion(text, { scheme })).toBeUndefined()
})

test.each(['semver', 'loose', 'pep440', 'natural'])('%s takes 256 characters and no more', (scheme) => {
  const ofLength = (length) => '1.0.0+'.padEnd(length, 'a')
  expect(parseVersion(ofLength(256), { scheme }).build).toHaveLength(250)
  expect(() => parseVersion(ofLength(257), { scheme })).toThrow(
    expect.objectContaining({ kind: 'too-long', message: expect.stringContaining('256') }),
  )
})

test.each(Object.keys(VERSIONS))('under %s, printing and parsing round-trip', (scheme) => {
  const property = fc.property(VERSIONS[scheme], (text) => {
    const version = parseVersion(text, { scheme })
    expect({ ...parseVersion(version.toString(), { scheme }), original: text }).toEqual({ ...version })
  })
  fc.assert(property, SEEDED)
})

test('every version that a caller gets is read-only', () => {
  const [text, rc] = ['1.2.3', '1.2.3-rc.1']
  const versions = [
    parseVersion(text),
    tryParseVersion(text),
    parseVersion(text).core(),
    sortVersions([text])[0],
    maxVersion([text]),
    bumpVersion(text, 'patch'),
    bumpVersion(rc, 'patch'),
  ]
  for (const version of versions) expect(() => Object.assign(version, { major: 9 })).toThrow(TypeError)
})

test('a wrong scheme or type is a TypeError, never "no version"', () => {
  expect(() => tryParseVersion('1.2.3', { scheme: 'calver' })).toThrow(
    '"calver" is not a scheme. Use semver, loose, pep440 or natural.',
  )
  expect(() => parseVersion(1.2)).toThrow('A version is a string or a Version, not number.')
})
