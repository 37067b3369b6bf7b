import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { auditReleases, checkRelease } from '../../src/index.js'
import { scratch } from '../support/process.js'
import { checkOut, git, makeOrigin } from '../support/repository.js'

const cloneOf = (commits) => checkOut(makeOrigin(commits))
const audit = (commits, options = {}) => auditReleases({ workingDirectory: cloneOf(commits), ...options })
const rows = ({ releases }) => releases.map(({ tag, status, previousTag }) => `${tag} ${status} ${previousTag}`.trim())

const HISTORY = [
  'v1.0.0',
  'v1.1.0',
  'v2.0.0-rc.1',
  'v2.0.0 v2',
  { tags: '+v1.1.1', on: 'old', from: 'v1.1.0' },
  { tags: 'v1.2.0', on: 'main' },
  'nightly',
]

describe('the replay', () => {
  test('checks each tag among those before it, and changes nothing', async () => {
    const workingDirectory = cloneOf(HISTORY)
    const state = () => ['for-each-ref', 'status', 'count-objects'].map((command) => git(workingDirectory, command))
    const before = state()
    const result = await auditReleases({ workingDirectory })
    expect(rows(result)).toEqual([
      'v1.0.0 first-release',
      'v1.1.0 ok v1.0.0',
      'v2.0.0-rc.1 ok v1.1.0',
      'v2.0.0 ok v2.0.0-rc.1',
      'v2 skipped',
      'v1.1.1 backport v1.1.0',
      'v1.2.0 regression v2.0.0',
      'nightly invalid-version v2.0.0',
    ])
    expect(result).toMatchObject({
      status: 'ok',
      message: '8 tags replayed: 5 would have passed, 2 refused, 1 skipped.',
      series: [{ tagPrefix: '', scheme: 'semver', latest: 'v2.0.0', releases: 6, backports: 1, refusals: 1 }],
    })
    expect(result.releases.slice(5, 7)).toMatchObject([
      { valid: true, isAnnotated: true, date: '2020-09-13T12:26:44.000Z', reason: '' },
      { valid: false, isAnnotated: false, reason: expect.stringContaining('lower than') },
    ])
    expect(state()).toEqual(before)
  })

  test("an annotated tag has its own date, not its commit's", async () => {
    const workingDirectory = cloneOf(['v1.0.0', '', 'v1.0.2'])
    git(workingDirectory, 'tag', '--message=Late', 'v1.0.1', 'HEAD^')
    expect(rows(await auditReleases({ workingDirectory })).at(-1)).toBe('v1.0.1 regression v1.0.2')
  })

  test('a tag with an epoch does not hide the releases that are not SemVer', async () => {
    expect(rows(await audit(['1!0.0', '1.0.0', '2.1', '4.2', '4.3.0'])).at(-1)).toBe('4.3.0 ok 4.2')
  })

  test('tags of one moment are taken from the lowest up', async () => {
    expect(rows(await audit(['v1.9.0', 'v1.10.0 v1.10.0-rc.1 v1.9.1 v1.10']))).toEqual([
      'v1.9.0 first-release',
      'v1.9.1 ok v1.9.0',
      'v1.10.0-rc.1 ok v1.9.1',
      'v1.10.0 ok v1.10.0-rc.1',
      'v1.10 skipped',
    ])
  })

  test.each([[2], ['2']])('last: %j checks the latest tags, against all', async (last) => {
    expect(rows(await audit(['v3.0.0', 'v1.0.0', 'v1.1.0', 'v3.0.1'], { last }))).toEqual([
      'v1.1.0 regression v3.0.0',
      'v3.0.1 ok v3.0.0',
    ])
  })

  test.each([
    [{ backports: 'deny' }, 'v1.1.1', 'regression'],
    [{ branches: 'main' }, 'v1.1.1', 'wrong-branch'],
    [{ branches: 'main' }, 'v2.0.0', 'ok'],
    [{ signed: true }, 'v2.0.0', 'unsigned'],
    [{ ignoreTags: 'nightly' }, 'nightly', 'skipped'],
    [{ constraint: '<2' }, 'v2.0.0', 'out-of-range'],
  ])('under %j, %s is %s', async (options, tag, status) => {
    expect((await audit(HISTORY, options)).releases).toContainEqual(expect.objectContaining({ tag, status }))
  })

  test("a manifest is read at each tag's own commit", async () => {
    const at = (tags, version) => ({ tags, files: { VERSION: version } })
    const history = [at('v1.0.0', '1.0.0'), at('v1.1.0', '1.0.0'), at('v1.2.0', '1.2.0')]
    const { releases } = await audit(history, { versionFile: 'VERSION' })
    expect(releases.map(({ status }) => status)).toEqual(['first-release', 'mismatch', 'ok'])
  })

  test('a clone with no tags has nothing to replay', async () => {
    expect(await audit([''])).toMatchObject({ status: 'ok', releases: [], series: [], suggested: {} })
  })

  test.each([
    [
      'a shallow clone',
      () => ({ workingDirectory: checkOut(makeOrigin(HISTORY), undefined, 'shallow') }),
      '--unshallow',
    ],
    ['no clone', () => ({ workingDirectory: scratch() }), 'no git clone'],
    ['a count of none', () => ({ last: 0 }), 'such as 100'],
    ['a version', () => ({ version: '1.0.0' }), 'run a check instead'],
    ['an unknown option', () => ({ tagPrefx: 'a' }), 'tagPrefix'],
  ])('%s is an error with its cure', async (_, options, cure) => {
    expect(await auditReleases(options())).toMatchObject({ status: 'error', message: expect.stringContaining(cure) })
  })
})

test('each verdict is that of a check at the time', async () => {
  const number = fc.integer({ min: 0, max: 2 })
  const tag = fc
    .tuple(
      fc.constantFrom('v', 'v', 'v', 'kit-', 'ui@'),
      number,
      number,
      fc.constantFrom('.0', '.0', '.1', '.2', '', '.0-rc.1', '.0rc2', '.1.Final'),
    )
    .map(([prefix, major, minor, rest]) => `${prefix}${major}.${minor}${rest}`)
  const steps = fc.uniqueArray(fc.tuple(tag, fc.option(fc.nat(), { freq: 2 })), {
    minLength: 8,
    maxLength: 12,
    selector: ([name]) => name,
  })
  const seen = new Set()
  const agrees = async (made) => {
    const commits = made.map(([tags, fork], at) =>
      fork === null || at === 0 ? { tags, on: 'main' } : { tags, on: `line-${at}`, from: made[fork % at][0] },
    )
    const workingDirectory = cloneOf(commits)
    const { releases } = await auditReleases({ workingDirectory })
    expect(releases).toHaveLength(made.length)
    for (const { tag, status, previousTag, scheme, tagPrefix } of releases.toReversed()) {
      const checked = await checkRelease({ workingDirectory, tag, tagsFrom: 'local' })
      expect(checked).toMatchObject({ status, previousTag, scheme, tagPrefix })
      git(workingDirectory, 'tag', '--delete', tag)
      seen.add(status)
    }
  }
  await fc.assert(fc.asyncProperty(steps, agrees), { seed: 12, numRuns: 8 })
  expect([...seen]).toEqual(expect.arrayContaining(['ok', 'backport', 'regression', 'invalid-version']))
})
