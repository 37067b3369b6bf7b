// checkRelease on real clones.
import { describe, expect, test } from '@jest/globals'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkRelease } from '../../src/index.js'
import { scratch } from '../support/process.js'
import { checkOut, git, makeOrigin, packageJson } from '../support/repository.js'
import { saying } from '../support/runner.js'

const check = (history, options) => checkRelease({ workingDirectory: makeOrigin(history), ...options })
const warningsOf = ({ findings }) =>
  findings.filter(({ level }) => level === 'warning').map(({ message, cure }) => `${message} ${cure}`)

describe('which tags are checked', () => {
  test.each([
    [['v1.2.3 v1'], { tag: 'v1' }, 'skipped', 'moving tag for v1.2.3'],
    [['v1.2.3', 'v1.2'], { tag: 'v1.2' }, 'skipped', 'moving tag'],
    [['cli/v1.2.3 cli/v1'], { tag: 'cli/v1', tagPrefix: '*' }, 'skipped', 'moving tag'],
    [['v1.2.3 v1.2'], { tag: 'v1.2', scheme: 'loose' }, 'skipped', 'moving tag'],
    [[''], { tag: 'v1', previousVersion: '1.2.3' }, 'skipped', 'moving tag'],
    [['v1.2.3', 'v1.2'], { tag: 'v1.2', scheme: 'loose' }, 'regression', 'v1.2.3'],
    [['v1.2.0rc1 v1.2'], { tag: 'v1.2', scheme: 'pep440' }, 'ok', 'v1.2.0rc1'],
    [['v1.3', 'v1.4 v1.4.0rc1'], { tag: 'v1.4.0rc1', scheme: 'pep440' }, 'regression', 'v1.4'],
    [['v1.3', 'v1.4 v1.4.1'], { tag: 'v1.4.1', scheme: 'pep440', sequential: true }, 'ok', 'from v1.4'],
    [['v1.3.0-rc.1 v1.3'], { tag: 'v1.3' }, 'skipped', 'moving tag'],
    [['v1.2.3', 'v1.3.0-rc.1', 'v1'], { tag: 'v1' }, 'skipped', 'moving tag for v1.2.3'],
    [['v1.3.0-rc.1', 'v1.3'], { tag: 'v1.3' }, 'invalid-version', 'v1.3.0'],
    [['app-1.x/v1.3'], { tag: 'app-1.x/v1.3', tagPrefix: '*' }, 'invalid-version', 'not a semver version'],
    [['v1.0.0'], { version: 'v1.0.0' }, 'duplicate', 'pass it as "tag"'],
    [['v1.2.3', 'v1.3'], { tag: 'v1.3' }, 'invalid-version', 'v1.3.0'],
    [['v1.2.3', 'v2'], { tag: 'v2' }, 'invalid-version', 'v2.0.0'],
    [['nightly-7'], { tag: 'nightly-7', ignoreTags: 'tmp, nightly-*' }, 'skipped', 'ignore-tags'],
    [['kit-1.0.0', 'kit-util-0.7.0'], { tag: 'kit-util-0.7.0', tagPrefix: 'kit-' }, 'skipped', 'another package'],
    [['cli/v1.0.0'], { tag: 'cli/v1.0.0', tagPrefix: 'cli' }, 'invalid-version', '"tag-prefix" to "cli/"'],
    [['v1.0.0', '1.1.0'], { tag: '1.1.0', tagPrefix: 'v' }, 'invalid-version', 'Write "v1.1.0"'],
    [['ui@2.0.0', 'ui-kit@9.0.0', 'ui@1.9.0'], { tag: 'ui@1.9.0', tagPrefix: '*' }, 'regression', 'ui@2.0.0'],
    [['ui@2.0.0', 'ui@1.9.0'], { version: '1.9.0', tag: 'ui@1.9.0', tagPrefix: '*' }, 'regression', 'ui@2.0.0'],
    [['1.0.0', 'v1.0.0'], { tag: 'v1.0.0' }, 'duplicate', 'as 1.0.0'],
    [['v1.0.0'], { tag: 'v1.1.0' }, 'error', '"v1.1.0" does not exist'],
    [['v1.0.0', 'v1.1.0'], { tag: 'v1.1.0', version: '1.2.0' }, 'mismatch', 'v1.1.0'],
    [['v1.0.0', 'v1.0.1'], { tag: 'refs/tags/v1.0.0' }, 'regression', 'v1.0.1'],
  ])('%j with %j is %s', async (history, options, status, text) => {
    expect(await check(history, options)).toMatchObject({ status, message: saying(text) })
  })

  test('a prefix that no release has is not skipped past in silence', async () => {
    const result = await check(['client/v1.0.0'], { tag: 'client/v1.0.0', tagPrefix: 'cleint/' })
    expect([result.status, warningsOf(result)]).toEqual(['skipped', [saying('"cleint/"', 'tag-prefix')]])
  })
})

describe('tags that are not read', () => {
  test.each([
    [['v1.2.0', 'v1.3.0rc1'], {}, ['"v1.3.0rc1"', '"scheme" to loose']],
    [['v1.2.0', 'v1.2.3.4 v1.2.3.5'], { scheme: 'semver' }, ['"v1.2.3.5"', '1 more']],
    [['v1.2.0', 'v1.9.0_git'], {}, ['"v1.9.0_git"', '"scheme" to natural']],
    [['v1.2.0', 'v1.9.0=git'], {}, ['"v1.9.0=git"', 'no "scheme" reads it']],
    [['v1.2.0', 'v1.3'], {}, ['"v1.3"']],
    [['v1.2.1-rc.1', 'v1.2.1rc2'], {}, ['"v1.2.1rc2"']],
    [['20261220'], {}, ['"20261220"', '"scheme" to natural']],
    [['cli/v1.0.0'], { tagPrefix: 'app/' }, ['"cli/"']],
  ])('%j gives a warning', async (history, options, texts) => {
    const result = await check(history, { version: '1.2.1', ...options })
    expect([result.valid, warningsOf(result)]).toEqual([true, [saying(...texts)]])
  })

  test.each([
    [['v1.2.0', '10 v2234 untagged-96fc vendor-v15.0.6 v1 v1.2 latest v1.2.0rc1 v0.9'], { version: '1.2.1' }],
    [['v1.2.0', 'v1.3.0rc1'], { version: '1.2.1', ignoreTags: ['*rc?'] }],
    [['v1.2.0 v1.2', 'v1.3.0 v1.3'], { tag: 'v1.3.0' }],
    [['v1.0.0 v1.0 v1'], { tag: 'v1.0.0' }],
    [['backup nightly-7'], { version: '1.0.0' }],
  ])('%j gives none', async (history, options) => {
    expect(await check(history, options)).toMatchObject({ valid: true, findings: [] })
  })

  test.each([
    [['17.0', '17.1'], { scheme: 'semver' }, ['"17.1"', '"scheme" to loose']],
    [['app/2026.07.22'], { tagPrefix: 'app/' }, ['"scheme" to loose']],
    [['api-2.0.0 api-2.1.0 docs-1.0.0'], {}, ['"tag-prefix", for instance to "docs-" or "api-"']],
    [['jq-1.7'], {}, ['"jq-1.7"', '"scheme" to loose']],
  ])('%j is no first release', async (history, options, texts) => {
    expect(await check(history, { version: '1.0.0', ...options })).toMatchObject({
      status: 'error',
      message: saying(...texts),
    })
  })

  test.each([
    [['17.0', '17.1'], '17.1'],
    [['release-2.0.0 release-2.1.0 docs-1.0.0'], 'release-2.1.0'],
    [['go1.21.0'], 'go1.21.0'],
  ])('%j is read with no inputs', async (history, previousTag) => {
    expect(await check(history, { version: '1.0.0' })).toMatchObject({ status: 'regression', previousTag })
  })

  test('* has no prefix to take from a file', async () => {
    const workingDirectory = checkOut(makeOrigin([{ tags: 'ui@2.0.0', files: packageJson('1.0.0') }]))
    expect(await checkRelease({ workingDirectory, tagPrefix: '*' })).toMatchObject({
      status: 'error',
      message: saying('"ui@"'),
    })
  })
})

describe('outputs', () => {
  test.each([
    [
      [''],
      { version: '1.0.0' },
      { status: 'first-release', tag: 'v1.0.0', bump: '', isLatest: true, nextPatch: '1.0.1' },
    ],
    [[''], { version: '1.0.0', tagPrefix: 'cli/' }, { tag: 'cli/1.0.0' }],
    [['cli/v1.0.0'], { version: 'cli/1.1.0', tagPrefix: 'cli/' }, { tag: 'cli/v1.1.0', version: '1.1.0' }],
    [['1.10.110', '1.10.109'], { version: ' V1.10.111\n' }, { tag: '1.10.111', previousTag: '1.10.110' }],
    [
      ['v1.5.0', 'v1.6.0-rc1 v1.6.0'],
      { tag: 'v1.6.0' },
      { bump: 'release', previousTag: 'v1.6.0-rc1', previousStableTag: 'v1.5.0' },
    ],
    [['v1.6.0-rc.1'], { version: '1.6.0-rc.2' }, { bump: 'prerelease', isLatest: false, nextMinor: '1.6.0' }],
    [['v3.0.9'], { version: '3.0.9.1', scheme: 'loose' }, { bump: 'patch' }],
    [
      ['v0.5.10'],
      { version: '0.5.10.post1', scheme: 'pep440' },
      { bump: 'release', isPrerelease: false, isLatest: true },
    ],
    [['v1.0.0'], { version: '9007199254740993.0.0' }, { bump: 'major', major: '9007199254740993', minor: 0 }],
    [['v1.0.0'], { version: '2.0.0', allowedBumps: 'patch' }, { valid: false, bump: 'major', isLatest: false }],
    [
      ['v1.0.0'],
      { version: '1.01' },
      { status: 'invalid-version', version: '', previousTag: 'v1.0.0', nextPatch: '1.0.1' },
    ],
  ])('%j with %j', async (history, options, expected) => {
    expect(await check(history, options)).toMatchObject(expected)
  })

  test('every finding is reported, in the order of the statuses', async () => {
    const result = await check(['v1.0.0'], {
      version: '3.0.0-rc.1',
      constraint: '^1',
      sequential: true,
      prereleasePolicy: 'forbid',
    })
    expect([result.status, ...result.findings.map(({ id }) => id)]).toEqual([
      'prerelease-refused',
      'prerelease-refused',
      'gap',
      'out-of-range',
    ])
    expect(result.message).toContain('The lowest stable version that would pass is 1.0.1.')
  })
})

describe('a clone', () => {
  test('sees the tags that origin has gained, and its own that are not pushed', async () => {
    const origin = makeOrigin(['v1.0.0', ''])
    const clone = checkOut(origin)
    git(origin, 'tag', 'v2.0.0', 'main')
    git(clone, 'tag', 'v1.5.0')
    const result = await checkRelease({ workingDirectory: clone, tag: 'v1.5.0' })
    expect(result).toMatchObject({ status: 'regression', findings: [{ command: 'git tag --delete -- v1.5.0' }] })
    expect(await checkRelease({ workingDirectory: clone, tag: 'v1.5.0', tagsFrom: 'local' })).toMatchObject({
      status: 'ok',
    })
  })

  test('that is shallow but has releases goes on with a warning under local', async () => {
    const workingDirectory = checkOut(makeOrigin(['', 'v1.0.0']), 'refs/tags/v1.0.0', 'shallow')
    expect(warningsOf(await checkRelease({ workingDirectory, version: '1.0.1', tagsFrom: 'local' }))).toEqual([
      saying('shallow', 'all the tags'),
      saying('shallow', 'older code'),
    ])
  })

  test('whose tag has moved since it was pushed cannot vouch for it', async () => {
    const workingDirectory = checkOut(makeOrigin(['+v1.0.0', '']))
    expect(await checkRelease({ workingDirectory, tag: 'v1.0.0' })).toMatchObject({ valid: true })
    git(workingDirectory, 'tag', '--force', 'v1.0.0')
    expect(await checkRelease({ workingDirectory, tag: 'v1.0.0' })).toMatchObject({
      status: 'error',
      message: saying('on another in origin'),
    })
  })

  test('with a bump that was tagged before it was committed', async () => {
    const workingDirectory = checkOut(makeOrigin([{ tags: 'v1.1.0', files: packageJson('1.0.0') }]))
    writeFileSync(join(workingDirectory, 'package.json'), '{"version":"1.1.0"}')
    expect(await checkRelease({ workingDirectory, tag: 'v1.1.0', versionFile: 'package.json' })).toMatchObject({
      status: 'mismatch',
    })
  })

  test('has its files named by an absolute path too', async () => {
    const workingDirectory = checkOut(makeOrigin([{ files: packageJson('1.2.0') }]))
    const versionFile = join(workingDirectory, 'package.json#version')
    expect(await checkRelease({ workingDirectory, versionFile })).toMatchObject({
      status: 'first-release',
      versionSource: 'package.json, line 3',
    })
  })

  test('with a tag on a file, not a commit', async () => {
    const origin = makeOrigin(['v1.0.0', ''])
    git(origin, 'tag', 'v2.0.0', 'main:NOTES')
    expect(await checkRelease({ workingDirectory: origin, version: '1.0.1' })).toMatchObject({ status: 'backport' })
  })

  test('is compared with a base, uncommitted changes included', async () => {
    const history = [
      { tags: 'v1.2.0', files: packageJson('1.2.0') },
      { files: packageJson('1.3.0') },
      { on: 'topic', from: 'v1.2.0' },
    ]
    const workingDirectory = checkOut(makeOrigin(history), 'refs/heads/topic')
    const against = (base) => checkRelease({ workingDirectory, base, unchanged: 'pass' })
    expect(await against('origin/main')).toMatchObject({ status: 'unchanged' })
    writeFileSync(join(workingDirectory, 'package.json'), '{"version":"1.2.5"}')
    expect(await against('main')).toMatchObject({
      status: 'regression',
      previousVersion: '1.3.0',
      previousSource: 'package.json on main',
    })
    expect(await against('mian')).toMatchObject({ status: 'error', message: saying('base', '"mian"') })
  })
})

test.each([
  [{ prereleasePolicy: 'stirct' }, ['"stirct"', 'Did you mean strict?', 'tiebreaker']],
  [{ warnOnly: 'ture' }, ['"warn-only"', 'true or false']],
  [{ allowedBumps: 'patch, tiny' }, ['"tiny"', 'major, minor or patch']],
  [{ backports: 'constructor' }, ['auto, allow or deny']],
  [{ tagPrefx: 'a' }, ['"tagPrefx"', '"tagPrefix"']],
  [{ version: 1.1 }, ['"version"', 'a string']],
  [{ version: ' ' }, ['empty']],
  [{ version: 'auto' }, ['no manifest', 'version-file']],
  [{ version: 'draft' }, ['token']],
  [{ tagPrefix: 'cli/*' }, ['"cli/*"', 'no glob']],
  [{ base: '--output=x' }, ['"base"']],
  [{ token: 'a\nb' }, ['token']],
  [{ previousVersion: '1.2' }, ['"previous-version"', '1.2.0']],
  [{ constraint: '1.x ||' }, ['nothing on one side']],
  [{ constraint: '>= >= 1' }, ['"constraint"']],
  [{ constraint: '>=1.0, <2.0' }, ['cargo and go-version', '"constraint-dialect"']],
  [{ workingDirectory: 'no/such/folder' }, ['no such folder']],
  [{ tagsFrom: 'github' }, ['token']],
  [{}, ['no git clone']],
])('%j is an error with its cure', async (options, texts) => {
  const result = await checkRelease({ version: '1.0.0', workingDirectory: scratch(), ...options })
  expect(result).toMatchObject({ valid: false, status: 'error', message: saying(...texts) })
})

test('options that are no object are an error too', async () => {
  expect(await checkRelease('1.0.0')).toMatchObject({ status: 'error', message: saying('not an object') })
})

test('keywords take any case and their aliases, and empty means the default', async () => {
  const options = { version: '1.0.1-rc.1', previousVersion: '1.0.0', scheme: '', allowedBumps: '\n' }
  expect((await checkRelease({ ...options, prereleasePolicy: 'Go-Version' })).status).toBe('prerelease-refused')
  expect((await checkRelease({ ...options, prereleasePolicy: 'NPM' })).status).toBe('ok')
})

describe('version files', () => {
  const inClone = (history, options, folder = '') =>
    checkRelease({ workingDirectory: join(checkOut(makeOrigin(history)), folder), ...options })

  test.each([
    ['1.3.0', '1.4.0-dev', 'ok'],
    ['1.2.0', '1.3.0', 'mismatch'],
  ])('a named tag is held against its own file (%s), not the checked-out one (%s)', async (tagged, later, status) => {
    const history = ['v1.2.0', { tags: 'v1.3.0', files: packageJson(tagged) }, { files: packageJson(later) }]
    expect(await inClone(history, { tag: 'v1.3.0', versionFile: 'package.json' })).toMatchObject({ status })
  })

  test('a computed manifest is not passed over in silence', async () => {
    const result = await inClone([{ files: { ...packageJson('1.0.0'), 'build.gradle': 'version = fromGit()' } }])
    expect([result.version, warningsOf(result)]).toEqual(['1.0.0', [saying('"build.gradle"', 'version-file')]])
  })

  test('a package in a folder is held against its own tags, and under * is told of them', async () => {
    const history = [{ tags: 'v1.9.0 ui@2.1.0 api@1.0.0', files: { 'ui/VERSION': '2.1.0', 'web/VERSION': '2.0.0' } }]
    expect(await inClone(history, {}, 'ui')).toMatchObject({ status: 'duplicate', previousTag: 'ui@2.1.0' })
    expect(warningsOf(await inClone(history, { tagPrefix: '*' }, 'ui'))).toEqual([saying('"tag-prefix" to "ui@".')])
    expect(warningsOf(await inClone(history, {}, 'web'))).toEqual([])
  })

  test('one prerelease in the spellings of npm and Python', async () => {
    const history = [{ files: { ...packageJson('1.3.0-rc.1'), 'pyproject.toml': '[project]\nversion = "1.3.0rc1"' } }]
    expect(await inClone(history)).toMatchObject({
      status: 'invalid-version',
      message: saying('same version: set "scheme" to pep440'),
    })
    expect(await inClone(history, { scheme: 'pep440' })).toMatchObject({ status: 'first-release' })
  })
})
