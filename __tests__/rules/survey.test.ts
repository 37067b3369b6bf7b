import { expect, test } from '@jest/globals'
import { parseVersion } from '../../src/index.js'
import { bumpBetween } from '../../src/rules/policy.js'
import { lineTops, releasesAmong, survey } from '../../src/rules/survey.js'

const series = { prefix: 'ui/', scheme: 'semver', isIgnored: () => false }
const tagsOf = (versions) => versions.split(' ').map((version) => `ui/${version}`)

test('the tag under check is left out, and only unread tags with the prefix are strays', () => {
  const strays = new Set()
  const releases = releasesAmong(
    ['api/v9.0.0', 'x-ui/', ...tagsOf('v1.0.0 v1.1.0 v2.0rc1')],
    series,
    ['ui/v1.1.0'],
    strays,
  )
  expect(survey(releases, undefined)).toMatchObject({
    highest: { tag: 'ui/v1.0.0' },
    below: { tag: 'ui/v1.0.0' },
    above: undefined,
  })
  expect([...strays]).toEqual(['ui/v2.0rc1'])
})

test('below a floor, one tag is parsed for each major or line; on its own line, all are', () => {
  const visited = []
  const tags = tagsOf('v1.0.0 v1.1.0 v10.0.0 v2.1.0 v2.1.1 v2.10.0 v2.10.1 v2.3.0 v2.3.10 v2.3.2 v2.3.5')
  releasesAmong(tags, series, [])((_, tag) => (visited.unshift(tag), parseVersion('2.3.5')))
  expect(visited).toEqual(tagsOf('v1.1.0 v10.0.0 v2.1.1 v2.10.0 v2.10.1 v2.3.0 v2.3.10 v2.3.2 v2.3.5'))
})

test('a lower line of the same major does not hide a higher one that sorts before it', () => {
  const releases = releasesAmong(tagsOf('v2.10.0 v2.2.0 v2.9.0'), series, [])
  expect(survey(releases, parseVersion('2.9.1')).highest.tag).toBe('ui/v2.10.0')
})

test('the tops of the lines, all or from a floor', () => {
  const releases = releasesAmong(tagsOf('v1.0.0 v1.0.1 v1.1.0 v1.1.1 v2.0.0'), series, [])
  const tops = (floor) => lineTops(releases, floor && parseVersion(floor)).map(({ tag }) => tag)
  expect([tops(), tops('1.1.1'), tops('1.1.2')]).toEqual(
    ['v1.0.1 v1.1.1 v2.0.0', 'v1.1.1 v2.0.0', 'v2.0.0'].map(tagsOf),
  )
})

test.each([
  ['1.0.0', '1.0.1-rc.1', 'patch'],
  ['1.0.1-rc.1', '1.0.1-rc.2', 'prerelease'],
  ['1.0.1-rc.1', '1.0.1', 'release'],
])('%s to %s is a %s step', (baseline, version, bump) => {
  expect(bumpBetween(parseVersion(baseline), parseVersion(version))).toBe(bump)
})
