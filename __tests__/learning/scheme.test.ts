// The scheme under `auto`, and the placeholders of version files.
import { describe, expect, test } from '@jest/globals'
import {
  change,
  check,
  draft,
  having,
  npm,
  ok,
  pom,
  push,
  python,
  QUIET,
  refused,
  told,
  type,
  warning,
} from './project.js'

const INVALID = refused('invalid-version')
const PYTHON = having('', python())
const MAVEN = having('', pom('0.0.1'))
const NPM = having('', npm('app', '0.0.1'))

describe('by the ecosystem', () => {
  const MANIFESTS = [
    ['pyproject.toml', 'pep440'],
    ['setup.py', 'pep440'],
    ['setup.cfg', 'pep440'],
    ['pom.xml', 'loose'],
    ['build.gradle', 'loose'],
    ['build.gradle.kts', 'loose'],
    ['kit.gemspec', 'loose'],
    ['DESCRIPTION', 'loose'],
    ['Kit.csproj', 'loose'],
    ['Kit.sln', 'loose'],
    ['kit.cabal', 'loose'],
    ['CMakeLists.txt', 'loose'],
    ['configure.ac', 'loose'],
    ['package.json', 'semver'],
    ['Cargo.toml', 'semver'],
    ['go.mod', 'semver'],
    ['script.py', 'semver'],
    ['docs/pyproject.toml', 'semver'],
  ]
  const folderOf = (path) => `with-${path.replace(/\W/g, '-')}`
  const FOLDERS = [having('v2.3.0', ...MANIFESTS.map(([path]) => ({ [`${folderOf(path)}/${path}`]: '\n' })))]

  test.each(MANIFESTS)('%s means %s', async (path, scheme) => {
    expect(await type(FOLDERS, '2.4.0rc1', { folder: folderOf(path) })).toMatchObject(
      scheme === 'semver' ? { ...INVALID, scheme } : ok('v2.3.0', { scheme, isPrerelease: true, ...QUIET }),
    )
  })

  test.each([
    [
      'SemVer stays so in Python',
      () => push([PYTHON, 'v2.3.0rc1, v2.3.0'], 'v2.4.0-rc.1'),
      ok('v2.3.0', { scheme: 'semver' }),
    ],
    ['and in Maven', () => push([MAVEN, '2.2.0.Final, 2.3.0'], '2.3.1'), ok('2.3.0', { scheme: 'semver' })],
    [
      'a Python version file',
      () => check(['v2.3.0', having('', python('2.4'))], {}),
      ok('v2.3.0', { scheme: 'pep440' }),
    ],
    [
      'Python comes before C',
      () => push([having('v2.3.0', python(), { 'CMakeLists.txt': '\n' })], 'v2.4.0rc1'),
      { scheme: 'pep440' },
    ],
    [
      'a release after its candidate',
      () => push([PYTHON, 'v2.3.0, v2.4.0rc1'], 'v2.4.0'),
      ok('v2.4.0rc1', { scheme: 'pep440', bump: 'release' }),
    ],
    [
      'a candidate respelt as SemVer',
      () => push([PYTHON, 'v2.3.0, v2.4.0rc1'], 'v2.4.0-rc.1'),
      refused('duplicate', 'v2.4.0rc1'),
    ],
    ['a post-release', () => push([PYTHON, 'v2.3.0'], 'v2.3.0.post1'), ok('v2.3.0', { isLatest: true })],
    ['a label that Python cannot read', () => push([PYTHON, 'v2.3.0'], 'v2.4.0.Final'), INVALID],
    ['SemVer that Python cannot read', () => push([PYTHON, 'v2.3.0, v2.4.0rc1'], 'v2.5.0-nightly.1'), ok('v2.4.0rc1')],
    [
      'below a tag that Python cannot read',
      () => push([PYTHON, 'v2.3.0, v2.5.0.Final'], 'v2.4.0'),
      refused('regression', 'v2.5.0.Final'),
    ],
    [
      'a release respelt without Final',
      () => push([MAVEN, '3.1.0, 3.2.0.Final'], '3.2.0'),
      refused('duplicate', '3.2.0.Final'),
    ],
    ['a release respelt with Final', () => push([MAVEN, '3.2.0'], '3.2.0.Final'), refused('duplicate', '3.2.0')],
    ['a candidate after Final', () => push([MAVEN, '3.2.0.Final'], '3.2.0-RC2'), refused('regression', '3.2.0.Final')],
    ['a service pack', () => push([MAVEN, '3.2.0.Final'], '3.2.0.SP1'), ok('3.2.0.Final', { isLatest: true })],
    ['below a fourth number', () => push([MAVEN, '3.2.0, 3.2.1.1'], '3.2.1'), refused('regression', '3.2.1.1')],
    [
      "the base's version",
      () => change([having('v4.0.0', pom('4.2.0.RC1'))], pom('4.1.0')),
      refused('regression', '4.2.0.RC1'),
    ],
    ['a draft', () => draft([PYTHON, 'v2.3.0'], 'v2.4.0rc1'), ok('v2.3.0', { scheme: 'pep440' })],
    [
      'the working directory',
      () => type([having('v2.3.0', npm('app', '1.0.0'), { 'py/setup.py': '\n' })], '2.4.0rc1', { folder: 'py' }),
      { scheme: 'pep440', valid: true },
    ],
    [
      'a named file in a folder',
      () =>
        check([having('v2.3.0', { 'java/pom.xml': pom('2.4.0.Final')['pom.xml'] })], { versionFile: 'java/pom.xml' }),
      { scheme: 'loose', valid: true },
    ],
  ])('%s', async (_, run, expected) => {
    expect(await run()).toMatchObject(expected)
  })
})

describe('by habit', () => {
  test.each([
    ['v1.0.0.1, v1.0.0.2', '1.0.0.3', ok('v1.0.0.2', { scheme: 'loose', ...QUIET })],
    ['v1.0.0.1, v1.0.0.2', '1.0.0', refused('regression', 'v1.0.0.2')],
    ['v1.0.0rc1, v1.0.0rc2, v1.0.0', '1.1.0rc1', ok('v1.0.0', { scheme: 'loose' })],
    ['v1.0.0rc1, v1.0.0rc2, v1.0.0', '1.1.0', ok('v1.0.0', { scheme: 'semver' })],
    ['2031.01.09, 2031.02.14', '2031.03.02', ok('2031.02.14', { tag: '2031.03.02' })],
    ['2031.01.09, 2031.02.14', '2031.2.14', refused('duplicate', '2031.02.14')],
    ['v1.0.0, 2031.01.09, 2031.02.14', '1.0.1', refused('regression', '2031.02.14')],
    ['v1.0.0, v1.1.0rc1', '1.1.0rc2', INVALID],
    ['v1.0.0, v1.1.0rc1', '1.1.0', ok('v1.0.0', { scheme: 'semver', ...warning('v1.1.0rc1') })],
    ['v1.1.0-rc.1, v1.1.0rc2', '1.1.0', ok('v1.1.0-rc.1', warning('v1.1.0rc2'))],
    ['tool-1.0.0rc1, tool-1.0.0rc2, v1.0.0', '1.1.0rc1', INVALID],
    ['v1.0.0 v1.0, v1.1.0 v1.1', '1.2.0rc1', INVALID],
    ['v1.0.1 v1.0, v1.1.1 v1.1', '1.2.0rc1', INVALID],
  ])('after %s, %s', async (history, version, expected) => {
    expect(await told(type(history, version))).toMatchObject(expected)
  })

  test('the tag under check and ignored tags make no habit', async () => {
    expect(await push('v1.0.0, v1.1.0rc1', 'v1.1.0rc2')).toMatchObject(INVALID)
    expect(await type('v1.0.0.1, v1.0.0.2', '1.0.0.3', { ignoreTags: 'v1.0.0.1' })).toMatchObject(INVALID)
  })

  test.each([
    ['1.0.0, 1.0.0+1, 1.1.0, 1.1.0+1', '1.1.0+2', ok('1.1.0+1', { scheme: 'loose' })],
    ['1.0.0, 1.0.0+1, 1.1.0, 1.1.0+1', '1.1.0+1', refused('duplicate')],
    ['1.0.0, 1.0.0+1, 1.1.0, 1.1.0+1', '1.1.0', refused('duplicate')],
    ['1.0.0, 1.0.0+1, 1.1.0', '1.1.0+1', refused('duplicate', '1.1.0')],
    ['1.0.0+1, 1.1.0+2, 1.2.0+3', '1.2.0+4', refused('duplicate', '1.2.0+3')],
    ['1.0.0 v1.0.0, 1.1.0 v1.1.0', '1.1.0+1', refused('duplicate')],
  ])('builds: after %s, %s', async (history, version, expected) => {
    expect(await type(history, version)).toMatchObject(expected)
  })
})

describe('typos do not get in', () => {
  describe.each([
    ['Python', [PYTHON, 'v4.1.3, v4.1.4']],
    ['Maven', [MAVEN, 'v4.1.3, v4.1.4']],
    ['a habit', 'v4.1.3.1, v4.1.3.2, v4.1.4'],
  ])('by %s', (_, history) => {
    test.each(['v4.15', '4.15rc1', '5', '4.1.05', '04.1.5'])('%s', async (version) => {
      expect(await type(history, version)).toMatchObject(INVALID)
    })
  })

  const patches = (count) => Array.from({ length: count }, (_, n) => `v4.1.${n + 1}`).join(' ')
  test.each([
    ['v4.0', 19, '4.2', 'ok'],
    ['v4.0', 20, '4.2', 'invalid-version'],
    ['v4.00.1', 19, '4.02.0', 'ok'],
    ['v4.00.1', 20, '4.02.0', 'invalid-version'],
    ['v4.0', 1, '4.02.0', 'invalid-version'],
    ['v4.0', 1, '4.02', 'invalid-version'],
    ['v4.00.1', 1, '4.2', 'invalid-version'],
  ])('%s under %i releases makes %s %s', async (old, count, version, status) => {
    expect(await type([MAVEN, old, patches(count)], version)).toMatchObject({ status })
  })

  test.each([
    ['a moving tag is no excuse', () => push([PYTHON, 'v4.1.3, v4.1.4 v4.1 v4'], 'v4.15'), INVALID],
    ['a short release is', () => push([PYTHON, 'v4.1, v4.1.4'], 'v4.2'), ok('v4.1.4')],
    [
      'a moving tag pushed along is no release',
      () => check([MAVEN, 'v4.1.3, v4.1.4 v4.1'], { tag: 'v4.1.4' }),
      ok('v4.1.3', QUIET),
    ],
    [
      'nor one on the first of its line',
      () => check([MAVEN, 'v4.1.3, v4.2.0 v4.2'], { tag: 'v4.2.0' }),
      ok('v4.1.3', { scheme: 'semver' }),
    ],
    ['in a file', () => change([having('v4.1.4', pom('4.1.4'))], pom('4.15')), INVALID],
    [
      'a file that was always short',
      () => change([having('', pom('1.0-SNAPSHOT'))], pom('1.1-SNAPSHOT')),
      { status: 'ok' },
    ],
    ['in a draft', () => draft([PYTHON, 'v4.1.4'], 'v4.15'), { valid: false }],
  ])('%s', async (_, run, expected) => {
    expect(await run()).toMatchObject(expected)
  })
})

describe('tags that stay outside the series', () => {
  const AGES = '2019.01.07, 2019.03.02, v1.0.0, v1.1.0'
  test.each([
    ['dates of another age', AGES, '1.2.0', ok('v1.1.0', { scheme: 'semver' })],
    ['in Maven', [MAVEN, AGES], '2.0.0', ok('v1.1.0', { scheme: 'semver' })],
    ['in Python, for a candidate', [PYTHON, AGES], '1.2.0rc1', ok('v1.1.0', { scheme: 'pep440' })],
    ['which make no habit', AGES, '1.2.0rc1', INVALID],
    ['and excuse no zero', [MAVEN, AGES], '1.02.0', INVALID],
    [
      'but not SemVer of any age',
      [PYTHON, '2019.01.07, 2018.11.12, v1.0.0'],
      '1.1.0rc1',
      refused('regression', '2018.11.12'),
    ],
    ['names of branches', 'v2.2.x, v2.3.0, v2.3.x, v2.4.x', '2.3.1', ok('v2.3.0', { scheme: 'semver' })],
    ['in Maven too', [MAVEN, '2.3.0.Final, 2.4.x'], '2.3.1.Final', ok('2.3.0.Final')],
    ['which are no versions', [MAVEN, '2.3.0.Final, 2.4.x'], '2.5.x', INVALID],
    ['lone numbers beside releases', [PYTHON, 'v254, v256, v1.0.0'], '1.1.0rc1', ok('v1.0.0')],
  ])('%s', async (_, history, version, expected) => {
    expect(await type(history, version)).toMatchObject(expected)
  })

  test.each([
    ['253.9.0', 'first-release'],
    ['254.0.0', 'error'],
    ['255.1.0', 'error'],
    ['256.1.0', 'error'],
    ['257.0.0', 'first-release'],
  ])('among the lone numbers v254 and v256, %s is %s', async (version, status) => {
    expect(await type('v254, v256', version)).toMatchObject({ status })
  })

  test('lone numbers are an error for a tag, in any ecosystem', async () => {
    expect(await push([PYTHON, 'v254, v256'], 'v255.1.0rc1')).toMatchObject(refused('error', 'scheme'))
    expect(await push([MAVEN, 'v254, v256'], 'v255.1.0.Final')).toMatchObject(refused('error', 'scheme'))
  })

  test('the lowest lone number is a release, unless it is on the commit of the tag that it abbreviates', async () => {
    expect(await push('v1, v2', 'v1.0.0')).toMatchObject(refused('error', 'scheme'))
    expect(await check('v2, v1 v1.0.0', { tag: 'v1.0.0' })).toMatchObject({ status: 'first-release' })
    expect(await push('v1, v2', 'v1.0.0', { ignoreTags: 'v1' })).toMatchObject({ status: 'first-release' })
  })

  test('a lone number below a first version is not called higher', async () => {
    expect(await told(push('v7', 'v8.0.0'))).toMatchObject(warning('"v7" looks like a release'))
  })
})

describe('a scheme that is set keeps its exact meaning', () => {
  test.each([
    [[PYTHON, 'v2.3.0'], '2.4.0rc1', 'semver', INVALID],
    ['rel_1_9_0, rel_1_10_0', 'rel_1_10_1', 'semver', INVALID],
    [[NPM, 'v4.1.4'], '4.15', 'loose', ok('v4.1.4')],
    [[NPM, 'v4.1.4'], '4.1.05', 'pep440', ok('v4.1.4')],
    ['2019.01.07, 2019.03.02, v1.0.0, v1.1.0', '1.2.0', 'loose', refused('regression', '2019.03.02')],
    ['kit-1.0.0', '1.1', 'loose', ok('kit-1.0.0', { tag: 'kit-1.1' })],
  ])('%j, %s under %s', async (history, version, scheme, expected) => {
    expect(await type(history, version, { scheme })).toMatchObject({ ...expected, scheme })
  })

  test.each([
    ['v2.4.0', 'ok'],
    ['v2.4.0+42', 'ok'],
    ['v2.4.0+43', 'mismatch'],
    ['v2.4.1', 'mismatch'],
  ])('under loose, the tag %s of a file with 2.4.0+42 is %s', async (tag, status) => {
    const history = [having('v2.3.0', { 'pubspec.yaml': 'version: 2.4.0+42\n' })]
    expect(await push(history, tag, { scheme: 'loose', versionFile: 'pubspec.yaml' })).toMatchObject({ status })
  })
})

describe('placeholders', () => {
  const app = (version) => npm('app', version)
  test.each([
    ['v4.0.0', '4.1.0-SNAPSHOT', '4.1.0-RC1', 'ok', pom],
    ['v4.0.0', '4.1.0-SNAPSHOT', '4.1.0-M1', 'ok', pom],
    ['v4.1.0-RC1', '4.1.0-RC1', '4.1.0-SNAPSHOT', 'ok', pom],
    ['v4.1.0-RC1', '4.1.0-SNAPSHOT', '4.1.0-RC2', 'ok', pom],
    ['v4.1.0-RC1', '4.1.0-SNAPSHOT', '4.1.0', 'ok', pom],
    ['v4.1.0-rc1, v4.1.0-rc2', '4.1.0-rc2', '4.1.0-SNAPSHOT', 'ok', pom],
    ['v4.1.0.RC1', '4.1.0.RC1', '4.1.0.BUILD-SNAPSHOT', 'ok', pom],
    ['v4.1.0.CR1', '4.1.0.CR1', '4.1.0-SNAPSHOT', 'ok', pom],
    ['v4.1.0-SNAPSHOT, v4.1.0-rc1', '4.1.0-rc1', '4.1.0-SNAPSHOT', 'ok', pom],
    ['v4.0.0', '4.1.0-dev', '4.1.0-alpha.1', 'ok', app],
    ['v4.1.0-rc.1', '4.1.0-rc.1', '4.1.0-DEV0', 'ok', app],
    ['v4.1.0rc1', '4.1.0rc1', '4.1.0.dev0', 'ok', python],
    ['v4.1.0-RC1', '4.1.0-SNAPSHOT', '4.1.0-RC1', 'duplicate', pom],
    ['v4.1.0-RC2', '4.1.0-SNAPSHOT', '4.1.0-RC1', 'regression', pom],
    ['v4.0.0', '4.1.0', '4.1.0-SNAPSHOT', 'regression', pom],
    ['v4.1.0-RC1, v4.1.0', '4.1.0-RC1', '4.1.0-SNAPSHOT', 'regression', pom],
    ['v4.1.0.Final', '4.1.0.Final', '4.1.0-SNAPSHOT', 'regression', pom],
    ['v4.0.0', '4.2.0-SNAPSHOT', '4.1.0-RC1', 'ok', pom],
    ['v4.1.0', '4.2.0-SNAPSHOT', '4.1.0-RC1', 'regression', pom],
    ['v4.2.0-RC1', '4.1.0-RC1', '4.1.0-SNAPSHOT', 'regression', pom],
    ['v4.0.0', '4.1.0-RC2', '4.1.0-RC1', 'regression', pom],
    ['v4.0.0', '4.1.0-rc.1', '4.1.0-dev1', 'regression', app],
    ['v4.0.0', '4.1.0-rc.1', '4.1.0-a.dev', 'regression', app],
    ['v4.0.0', '4.1.0-rc.1', '4.1.0-SNAPSHOT.1', 'regression', app],
  ])('after %s, a change from %s to %s is %s', async (tags, before, after, status, manifest) => {
    expect(await change([having('', manifest(before)), tags], manifest(after))).toMatchObject({ status })
  })

  test('one in a file is no release, and in a tag or typed it is a prerelease', async () => {
    const history = ['v4.1.0-rc.1', having('', app('4.1.0-dev'))]
    expect(await check(history, {})).toMatchObject({ valid: true, releases: [] })
    expect(await type(history, '4.1.0-dev')).toMatchObject({ status: 'regression' })
    expect(await type(history, '4.1.0-dev', { versionFile: 'package.json' })).toMatchObject({ status: 'regression' })
    expect(await push(history, 'v4.1.0-dev', { versionFile: 'package.json' })).toMatchObject({ status: 'regression' })
  })
})
