// The spellings of the JVM, of C and of Debian under `loose`.
import { expect, test } from '@jest/globals'
import { compareVersions, parseVersion, tryParseVersion } from '../../src/index.js'

const LOOSE = { scheme: 'loose' }

/** Lowest first. Versions joined by `=` are the same. */
const ASCENDING = `3.1.9.SP9 3.2.0-SNAPSHOT 3.2.0.Alpha1 3.2.0.Beta2 3.2.0.M1 3.2.0.M10 3.2.0.RC1=3.2.0.CR1=3.2.0~rc1=3_2_0_RC1=3_2_0rc1
  3.2.0.CR2 3.2.0.RC10 3.2.0=3.2.0.Final=3.2.0-FINAL=3.2.0.GA=3.2.0ga=3.2.0.RELEASE=3.2.Final=3_2_0=v3_2 3.2.0.SP1=3.2.0.Final-SP1
  3.2.0.SP2 3.2.0-sp10 3.2.0.1 3.2.1.M1 3_2_1 3_10_0`

test('every pair of an ascending list', () => {
  const ranked = ASCENDING.split(/\s+/).flatMap((same, rank) => same.split('=').map((text) => [text, rank]))
  const wrong = ranked.flatMap(([a, x]) =>
    ranked.filter(([b, y]) => compareVersions(a, b, LOOSE) !== Math.sign(x - y)).map(([b]) => `${a} ${b}`),
  )
  expect(wrong).toEqual([])
})

test.each([
  ['3.2.0.Final', '3.2.0.post1'],
  ['3.2.0.post1', '3.2.0.post2'],
  ['3.2.0.post2', '3.2.1.RC1'],
  ['3.2.0.SP1-SNAPSHOT', '3.2.0.SP1'],
  ['3.2.0.Final-SNAPSHOT', '3.2.0.Final'],
])('%s is below %s', (lower, higher) => {
  expect(compareVersions(lower, higher, LOOSE)).toBe(-1)
})

test.each(['3.2.0.Final', '3.2.0-ga', '3.2.0.RELEASE', '3.2.0.SP1', '3.2.0.post1', '3.2.0.Final+7', '3_2_0'])(
  '%s is stable, and keeps its spelling',
  (text) => {
    const version = parseVersion(text, LOOSE)
    expect(version).toMatchObject({ major: 3, minor: 2, patch: 0, prerelease: '', isPrerelease: false })
    expect(version.toString()).toBe(text)
  },
)

test.each([
  ['3.2.0~rc1', 'rc1'],
  ['3_2_0_BETA1', 'BETA1'],
  ['3.2.0.CR1', 'CR1'],
  ['3.2.0-release-candidate', 'release-candidate'],
  ['3.2.0-post-review', 'post-review'],
  ['3.2.0-finalist', 'finalist'],
  ['3.2.0-rc1.Final', 'rc1.Final'],
  ['3.2.0.Final-SNAPSHOT', 'Final-SNAPSHOT'],
  ['3.2.0.SP1-SNAPSHOT', 'SP1-SNAPSHOT'],
])('%s is a prerelease', (text, prerelease) => {
  expect(parseVersion(text, LOOSE)).toMatchObject({ prerelease, isPrerelease: true })
})

test.each(['3_2.0', '3.2_0', '3.2.0_1', '3__2', '3_', '3_2_', '3.2.0~', '3.2.0~~rc1', '3.2.0-rc~1', '3~rc1'])(
  '%s is no version',
  (text) => {
    expect(tryParseVersion(text, LOOSE)).toBeFalsy()
  },
)

test('SemVer keeps its own meaning of these', () => {
  expect(parseVersion('3.2.0-Final').isPrerelease).toBe(true)
  expect(['3_2_0', '3.2.0~rc1', '3.2.0.Final'].filter((text) => tryParseVersion(text))).toEqual([])
})
