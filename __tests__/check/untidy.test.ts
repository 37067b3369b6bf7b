// Shapes of real repositories in which a bad version once passed, or a good one was refused with no cure.
import { describe, expect, test } from '@jest/globals'
import { checkRelease } from '../../src/index.js'
import { scratch } from '../support/process.js'
import { checkOut, git, makeOrigin } from '../support/repository.js'

/** In a clone with no remote, so that the repository's name tells nothing. */
function check(commits, options, ref) {
  const workingDirectory = checkOut(makeOrigin(commits), ref)
  git(workingDirectory, 'remote', 'remove', 'origin')
  return checkRelease({ workingDirectory, tagsFrom: 'local', ...options })
}

const json = (fields, path = 'package.json') => ({ [path]: JSON.stringify(fields) })
const naming = (text) => expect.stringContaining(text)

describe('numbers that started again under a prefix, after a last bare tag off the road', () => {
  const history = (files = {}) => [
    'v2.0.0',
    { tags: 'v4.0.0', on: 'side', from: 'v2.0.0' },
    { tags: 'kit-1.0.0', on: 'main', files },
    'kit-2.0.0',
    'kit-2.1.0',
    'kit-2.2.0',
  ]

  test.each(['2.1.0', '2.2.0'])('%s is no backport', async (version) => {
    expect(await check(history(), { version })).toMatchObject({ status: 'error', message: naming('"tag-prefix"') })
  })

  test.each([
    ['kit_workspace', '2.2.0', 'duplicate'],
    ['@kit/monorepo', '2.2.1', 'ok'],
  ])('a root named %s tells the series', async (name, version, status) => {
    const result = await check(history(json({ name, private: true })), { version })
    expect(result).toMatchObject({ status, previousTag: 'kit-2.2.0' })
  })

  test('a true backport passes beside a helper that has its number', async () => {
    const commits = ['v2.0.0', 'v3.0.0', 'aid-2.0.0', 'aid-2.0.1', 'aid-2.1.0', { on: 'old', from: 'v2.0.0' }]
    expect(await check(commits, { version: '2.0.1' }, 'old')).toMatchObject({ status: 'backport', tagPrefix: '' })
  })
})

describe('several series after the bare tags', () => {
  const history = (first) => ['v1.3.0', `kit-v1.3.1 aid-v${first}`, 'kit-v1.4.0 aid-v2.1.0', 'kit-v1.4.1 aid-v2.2.0']

  test('the one that began with the next number has taken over', async () => {
    const result = await check(history('2.0.5'), { version: '1.4.2' })
    expect(result).toMatchObject({ status: 'ok', tag: 'kit-v1.4.2' })
  })

  test('if two did, it cannot be told', async () => {
    expect((await check(history('2.0.0'), { version: '1.4.2' })).status).toBe('error')
  })
})

test.each([
  ['1.2.0', { status: 'ok', tag: 'rel/kit-1.2.0' }],
  ['1.2.0-RC2', { status: 'ok', tag: 'kit-1.2.0-RC2' }],
  ['1.1.1', { status: 'regression' }],
])('with candidates under one prefix and releases under another, %s', async (version, wanted) => {
  const commits = [{ tags: 'kit-1.1.0-RC1', files: json({ name: 'kit' }) }, 'rel/kit-1.1.0', 'kit-1.2.0-RC1']
  expect(await check(commits, { version })).toMatchObject(wanted)
})

describe('a prefix that was given up', () => {
  const MOVED = ['kit-1.0.0', 'kit-1.1.0', 'kit-parent-1.2.0', 'kit-parent-2.0.0']
  const GIVEN_UP = { status: 'invalid-version', message: naming('given up') }
  const push = (commits, tag, ref) => check([...commits, tag], { tag: tag.split(' ')[0] }, ref)

  test.each([
    ['a number of its successor', MOVED, 'kit-1.2.0', GIVEN_UP],
    ['an old number', MOVED, 'kit-1.1.1', GIVEN_UP],
    ['a successor with no prefix', ['release-1.0.0', 'v1.1.0', 'v2.0.0'], 'release-1.1.0', GIVEN_UP],
    ['a slip that was left in place', ['v1.0.0', 'v.1.1.0', 'v1.2.0', 'v2.0.0'], 'v.1.2.0', GIVEN_UP],
    ['a return to it', MOVED, 'kit-2.1.0', { status: 'ok' }],
    ['a twin tag', ['release-1.0.0', 'v1.1.0'], 'release-1.2.0 v1.2.0', { status: 'ok' }],
    ['a namesake with numbers of its own', ['kit-1.0.0', 'kit-parent-25.0.0'], 'kit-1.1.0', { status: 'ok' }],
    [
      'a namesake that ran beside it',
      ['kit/v1.0.0', 'kit-1.0.0', 'kit-1.1.0', 'kit/v1.2.0'],
      'kit-1.1.1',
      { status: 'ok' },
    ],
  ])('%s', async (_, commits, tag, wanted) => expect(await push(commits, tag)).toMatchObject(wanted))

  test('a backport may keep it', async () => {
    const commits = [...MOVED, { on: 'old', from: 'kit-1.1.0' }]
    expect((await push(commits, 'kit-1.1.1', 'old')).valid).toBe(true)
  })
})

test.each([
  ['v4.1.4', 'v4.15', 'write "v4.1.5"'],
  ['v4.1.4', 'v415', 'write "v4.1.5"'],
  ['kit-1.9.3', 'kit-110.0-rc.1', 'write "kit-1.10.0-rc.1"'],
  ['v4.14.0', 'v4.15', 'missing. Write "v4.15.0"'],
])('after %s, the first cure for %s is: %s', async (previous, tag, cure) => {
  expect((await check([previous, tag], { tag })).message).toContain(cure)
})

test.each([
  ['1.3.0', 'duplicate'],
  ['1.3.1', 'ok'],
])('one mistyped tag, below tags of another age, does not take over: %s is %s', async (version, status) => {
  const at = (tags, held) => ({ tags, files: json({ name: 'kit', version: held }) })
  const commits = ['13.1', '14.1', 'v1.0.0', at('v.1.1.0', '1.1.0'), 'v1.2.0', at('v1.3.0', '1.3.0')]
  expect(await check(commits, { version })).toMatchObject({ status, previousTag: 'v1.3.0' })
})

test("a chart in a folder is held against its own tags, not the program's", async () => {
  const chart = { 'charts/kit/Chart.yaml': 'name: kit\nversion: 3.1.0\n' }
  const commits = ['v0.8.0', { tags: 'kit-helm-chart-3.1.0', files: chart }, 'v0.9.0']
  expect(await check(commits, { versionFile: 'charts/kit/Chart.yaml' })).toMatchObject({
    status: 'duplicate',
    tagPrefix: 'kit-helm-chart-',
  })
})

describe('a manifest that is only there for tools', () => {
  const files = { ...json({ name: 'kit', version: '0.1.0' }), 'kit/kit.cabal': 'name: kit\nversion: 2.1.0\n' }

  test('does not hide the namesake that carries on', async () => {
    expect((await check([{ tags: 'v2.0.0', files }, 'kit-2.1.0'], { version: '2.1.0' })).status).toBe('duplicate')
  })

  test('nor a series with no known name that may be the package', async () => {
    const tools = { ...files, ...json({ name: 'docs', version: '0.1.0' }) }
    const commits = [{ tags: 'v1.0.0', files: tools }, 'kit-1.0.1', 'v1.1.0', 'v1.2.0', 'v2.0.0', 'kit-2.1.0']
    expect((await check(commits, { version: '2.1.0' })).status).toBe('error')
  })

  test('is refused with the cure', async () => {
    expect((await check([{ tags: 'v2.0.0', files }], {})).message).toContain('name that in "version-file"')
  })
})

test.each([
  ['1.4.0', 'error'],
  ['1.1.0', 'ok'],
  ['1.5.0', 'ok'],
])("where the root is no package, a jump to another series' version is doubted: %s is %s", async (version, status) => {
  const files = { ...json({ name: 'kit-monorepo', private: true }), ...json({ name: 'ui' }, 'ui/package.json') }
  expect((await check([{ tags: 'kit@1.0.0', files }, 'ui@1.1.0', 'ui@1.4.0'], { version })).status).toBe(status)
})

test('an underscore may start a label', async () => {
  const commits = ['v1.0.0_rc1', 'v1.0.0_rc2', 'v1.0.0', 'v1.1.0_rc1']
  expect(await check(commits, { tag: 'v1.1.0_rc1' })).toMatchObject({ status: 'ok', isPrerelease: true })
})

test.each([
  ['v1.0.0', '1.1.0+spec-2', {}, 'v1.1.0'],
  ['v1.0.0+7', '1.1.0+8', {}, 'v1.1.0+8'],
  ['v1.0.0', '1.0.0+1', { scheme: 'loose' }, 'v1.0.0+1'],
])("after %s, the tag of a file's %s under %j is %s", async (previous, version, options, tag) => {
  expect(await check([previous, { files: json({ version }) }], options)).toMatchObject({ status: 'ok', tag })
})

test("an ignored tag keeps its name from a file's version that has build metadata", async () => {
  const commits = ['v2.3.0', 'v2.4.0', { files: json({ version: '2.4.0+42' }) }]
  expect(await check(commits, { ignoreTags: 'v2.4.0' })).toMatchObject({ status: 'duplicate', tag: 'v2.4.0' })
})

test('a bare repository inside a clone is read itself', async () => {
  const clone = checkOut(makeOrigin(['v1.0.0']))
  git(clone, 'clone', '--quiet', '--bare', makeOrigin(['v4.0.0']), 'inner.git')
  const result = await checkRelease({ workingDirectory: `${clone}/inner.git`, version: '2.0.0', tagsFrom: 'local' })
  expect(result).toMatchObject({ status: 'regression', previousTag: 'v4.0.0' })
})

test("with no remote, the clone's folder names the repository", async () => {
  const workingDirectory = `${scratch()}/kit`
  git(scratch(), 'clone', '--quiet', makeOrigin(['aid-v3.0.0 kit-v1.0.0']), workingDirectory)
  git(workingDirectory, 'remote', 'remove', 'origin')
  expect(await checkRelease({ workingDirectory, version: '1.0.1' })).toMatchObject({ status: 'ok', tag: 'kit-v1.0.1' })
})

describe('lone numbers after a prefix', () => {
  test.each([
    [['r60', 'r62'], '61.0.0', { status: 'error', message: naming('"tag-prefix" to "r"') }],
    [['r60', 'r62'], '1.0.0', { status: 'first-release' }],
    [['build-1', 'build-2'], '1.0.0', { status: 'first-release' }],
  ])('among %j, %s', async (commits, version, wanted) => {
    expect(await check(commits, { version })).toMatchObject(wanted)
  })

  test('the refusal of such a tag names inputs under which it passes', async () => {
    expect((await check(['r60', 'r62'], { tag: 'r62' })).message).toContain(
      '"tag-prefix" to "r" and "scheme" to natural',
    )
    for (const scheme of ['natural', 'pep440']) {
      const result = await check(['r60', 'r62'], { tag: 'r62', tagPrefix: 'r', scheme })
      expect(result).toMatchObject({ status: 'ok', previousTag: 'r60' })
    }
  })
})

describe("a workspace's root", () => {
  const root = (version, more) => json({ name: 'kit', version, workspaces: ['packages/*'], ...more })
  const core = (version) => json({ name: 'core', version }, 'packages/core/package.json')

  test('that was set back to 0.0.0 does not stand in for its packages', async () => {
    const commits = [
      { tags: 'v2.0.0', files: json({ name: 'kit', version: '2.0.0' }) },
      { tags: 'core@1.1.0', files: { ...root('0.0.0', { private: true }), ...core('1.1.0') } },
      { files: core('1.0.0') },
    ]
    expect(await check(commits, { base: 'HEAD^', unchanged: 'pass' })).toMatchObject({
      status: 'regression',
      version: '1.0.0',
    })
  })

  test('that is released itself names the cure for a change to another package', async () => {
    const commits = [{ tags: 'v2.0.0', files: { ...root('2.0.0'), ...core('1.0.0') } }, { files: core('1.1.0') }]
    const refused = await check(commits, { base: 'HEAD^' })
    expect(refused).toMatchObject({ status: 'not-bumped', message: naming('"packages" to all') })
    expect((await check(commits, { base: 'HEAD^', packages: 'all' })).status).toBe('ok')
    const alone = [{ files: json({ name: 'kit', version: '2.0.0' }) }, '']
    expect((await check(alone, { base: 'HEAD^' })).message).not.toContain('"packages"')
  })
})
