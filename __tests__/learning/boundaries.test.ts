// Where the rules of the learning, and the inputs that it starts from, begin and end.
import { describe, expect, test } from '@jest/globals'
import { readSettings } from '../../src/options/settings.js'
import { runCheck } from '../runs/job.js'
import { send } from '../support/github.js'
import { git } from '../support/repository.js'
import { events } from '../support/runner.js'
import { learn } from './evidence.js'
import { change, check, checkByApi, having, npm, ok, originOf, pom, push, python, refused, type } from './project.js'

const table = (part) => (rows) =>
  test.each(rows.map((row) => [row[0], row]))('%s', async (_, [, history, text, expected, options]) => {
    expect((await learn(history, text, options))[part]).toMatchObject(expected)
  })
const [prefixes, schemes] = [table('prefix'), table('scheme')]

const SEMVER = { scheme: 'semver' }
const natural = (rule) => ({ scheme: 'natural', rule })
const loose = (rule) => ({ scheme: 'loose', rule })
const pubspec = (version) => ({ 'pubspec.yaml': `name: kit\nversion: ${version}\n` })
const JULIA = { 'Project.toml': 'name = "Kit"\nversion = "1.10.2"\n' }
const R = { DESCRIPTION: 'Package: kit\nVersion: 1.3-1\n' }
const REVISED = '1.0.0, 1.0.0-1, 1.1.0, 1.1.0-1'

describe('the prefix of a numbered series', () => {
  const numbered = (prefix, basis) => ({ rule: 'numbered-series', prefix, basis })
  const only = (prefix, basis) => ({ rule: 'only-numbered-series', prefix, basis })
  prefixes([
    ['dates beside another package', 'tool-1.0.0, 2025-07-22, 2025-08-05', '2025-08-12', numbered('', 'bare')],
    ['an x.y.z with its prefix', 'tool-1.0.0, r60, r61, r62', 'r62.0.1', numbered('r', 'written')],
    ['a bare x.y.z, with no other series', 'v60, v61, v62', 'v62.0.1', numbered('', 'bare')],
    ['a bare number joins the only one', 'build-61, build-62', '63', only('build-', 'only')],
    ['or the one with the own name', 'build-7, build-8, app-61, app-62', '63', only('app-', 'name')],
    ['but not one of two such', 'r61, r62, app-61, app-62', '63', { prefix: '' }],
    ['nor builds beside another series', 'tool-1.0.0, build-61, build-62', '63', { prefix: '' }],
    ['nor any beside bare releases', 'v1.0.0, r61, r62', '63', { prefix: '' }],
    ['a hash joins none', 'r61, r62', '3c4d5e6', { prefix: '' }],
    ['nor does a number with another prefix', 'r61, r62', 'build-63', { prefix: '' }],
  ])
})

describe('the prefix under `scheme: natural`', () => {
  const set = { scheme: 'natural' }
  prefixes([
    ['x.y.z tags are no numbered series', 'ui@1.0.0', 'ui@1.1.0', { rule: 'known-prefix', prefix: 'ui@' }, set],
    ['a first x.y.z is no first number', '', 'ui@1.0.0', { rule: 'open-to-packages', prefix: 'ui@' }, set],
    ['nor is a word', '', 'nightly', { prefix: '' }, set],
    ['a number starts no series beside releases', 'v1.0.0', 'r1', { prefix: '' }, set],
    ['nor beside another numbered one', 'r1', 'build-1', { prefix: '' }, set],
  ])
})

describe('a habit of numbers or dates', () => {
  const HABIT = natural('numbers-or-dates')
  schemes([
    ['a number is moving beside a later x.y.z', 'v1, v2, v3, v3.1.0', 'v4', SEMVER],
    ['and so is the version, on top of its own x.y', 'v1, v2, v3.1', 'v3', SEMVER],
    ['a number with a letter is never moving', '2025.1.0, 2025a, 2025b', '2025c', HABIT],
    ['nor is a date', '2025.1.0, 2025-07-22, 2025-08-05', '2025-08-12', HABIT],
    ['a point release is not the third number', 'v60, v61', 'v61.1', SEMVER],
    ['a second point release of the lowest number', 'v60, v61, v62, v60.1', 'v60.2', HABIT],
    ['an x.y, where an x.y.z came long before', 'v1.0.0, v60, v61, v62', 'v62.1', HABIT],
    ['the first x.y.z, after an x.y', 'v60, v61, v62, v62.1', 'v62.1.1', HABIT],
  ])
})

describe('a habit of revisions', () => {
  const [ONLY, FOLLOW] = [natural('only-revisions'), natural('revisions-follow')]
  const TWENTY = Array.from({ length: 10 }, (_, minor) => `2.${minor}.0-rc.1, 2.${minor}.0`).join()
  schemes([
    ['the x of a branch is no revision', '2.3.x, 2.4.x, 2.5.x v2', '2.6.0', SEMVER],
    ['a lone number is no bare release', '1.5.5-1, 1.5.6-1, 20240101', '1.5.7-1', ONLY],
    ['nor is a candidate', '1.5.5-1, 1.5.6-1, 1.5.7-rc1', '1.5.7-1', ONLY],
    ['it outlasts releases that needed none', `${REVISED}, 1.2.0, 1.3.0, 1.4.0, 1.5.0`, '1.5.0-1', FOLLOW],
    ['it ends below the 20 highest tags', `${REVISED}, ${TWENTY}`, '2.9.0-1', SEMVER],
    ['with a lone number above them too', `${REVISED}, ${TWENTY}, 20240101`, '2.9.0-1', SEMVER],
    ['a revision of the lowest release adds to it', '1.0.0, 1.1.0, 1.1.0-1', '1.0.0-1', FOLLOW],
    ['it holds for a release that is typed again', `${REVISED}, 1.2.0`, 'v1.2.0', FOLLOW],
  ])
})

describe("R's dash", () => {
  const file = { file: 'DESCRIPTION' }
  schemes([
    ['in the file, it needs no bare release', having('1.0.12', R), '1.0.13-1', natural('r-dash'), file],
    ['a word after it is a prerelease', having('1.0.12', R), '1.0.13-rc.1', SEMVER, file],
  ])
})

describe('the order of the JVM and of Ruby', () => {
  const maven = (history) => [having('', pom('1.0.0')), history]
  const file = { file: 'pom.xml' }
  schemes([
    ['a stray script does not call for it', having('1.1.0-beta2', { 'deploy.rb': '' }), '1.1.0-RC1', SEMVER],
    ["nor another ecosystem's file", having('1.1.0-beta2', npm('kit')), '1.1.0-RC1', SEMVER, { file: 'package.json' }],
    ['nor a new build of a release', maven('1.1.0-RC1, 1.1.0'), '1.1.0+1', SEMVER],
    ['nor one of a candidate', maven('1.0.0, 1.1.0-RC1'), '1.1.0-RC1+1', SEMVER],
    ['whatever came before that', maven('1.1.0-M1, 1.1.0-RC1'), '1.1.0-RC1+1', SEMVER],
    ['nor the release of a candidate', maven('1.1.0-M1, 1.1.0-RC1'), '1.1.0', SEMVER],
    ['but a release after its service pack does', maven('1.1.0-SP1'), '1.1.0', { scheme: 'loose' }],
    ['nor a placeholder in the file', maven('1.1.0-RC1'), '1.1.0-SNAPSHOT', SEMVER, file],
    ['nor one on the base', maven('1.0.0'), '1.1.0-RC1', SEMVER, { ...file, onBase: '1.1.0-SNAPSHOT' }],
    ['nor a label that only SemVer reads', maven('1.1.0-RC1'), '1.1.0-RC2.-', SEMVER],
  ])
})

describe("Dart's +N", () => {
  const BUILD = loose('dart-build')
  const file = { file: 'pubspec.yaml' }
  const dart = (tags, version = '1.2.0', ...files) => having(tags, pubspec(version), ...files)
  schemes([
    ['is no release on a new number', dart(''), '1.2.0+1', SEMVER, { ...file, onBase: '1.1.0' }],
    ['nor where the base has one', dart(''), '1.2.0+2', SEMVER, { ...file, onBase: '1.2.0+1' }],
    ['nor where the only tag has one', dart('v1.2.0+1', '1.2.0+1'), '1.2.0+2', SEMVER],
    ['nor where it is a word', dart('v1.2.0'), '1.2.0+hotfix', SEMVER],
    [
      'is judged by its file, whatever package the prefix names',
      dart('web-1.2.0', '1.2.0', npm('web', '1.2.0', 'web')),
      '1.2.0+1',
      BUILD,
      { ...file, tagPrefix: 'web-' },
    ],
    [
      'is judged by the root, where the prefix names nothing',
      dart('release-1.2.0', '1.2.0', npm('scripts', '1.0.0', 'release')),
      'release-1.2.0+1',
      BUILD,
    ],
  ])
})

describe('two numbers', () =>
  schemes([
    ['any x.y.z may follow them in Julia', [having('v1.10.2', JULIA), 'v1.11'], '1.11.5', loose('two-numbers')],
    ['four are not taken for them', [having('v1.10.2', JULIA), 'v1.10.2.1'], '1.10.3', SEMVER],
    ['are a typo in npm', having('v1.10.2', npm('kit', '1.11')), '1.11', { rule: 'typo' }, { file: 'package.json' }],
    ['and in Home Assistant', having('0.9.0', { 'hacs.json': '{}' }), '0.10', { rule: 'typo' }],
  ]))

describe("an ecosystem's scheme makes no release of an old date", () =>
  test.each([
    ['R', ['2020-01-05', having('v1.3-1', R)], '1.3-2', 'v1.3-1'],
    ['Julia', ['2020.01.05', having('v1.10.2', JULIA)], '1.11', 'v1.10.2'],
  ])('in %s', async (_, history, version, previous) => {
    expect(await type(history, version)).toMatchObject(ok(previous))
  }))

test('revisions below the previous release cost no request', async () => {
  const { status, requests } = await checkByApi(`${REVISED}, 1.2.0`, { version: '1.3.0-rc.1' })
  expect([status, requests.length]).toEqual(['ok', 1])
})

describe('a bare tag beside a higher series', () =>
  prefixes([
    ['is next after its own candidate', 'v2.4.1-rc.1, create-kit@2.5.0, v2.4.1', 'v2.4.1', { rule: 'next-bare-tag' }],
    ['but not with a lower fourth number', 'v2.4.1.2, create-kit@2.5.0, v2.4.1.1', 'v2.4.1.1', { rule: 'undecided' }],
  ]))

describe('a series that the manifest was released under', () =>
  prefixes([
    [
      'is in no doubt where it skips no major',
      ['v1.3.0', having('app-2.0.0', npm('app', '2.0.0'))],
      '2.0.1',
      { rule: 'took-over', prefix: 'app-' },
    ],
  ]))

describe('a second try', () => {
  prefixes([
    ['may have the highest of the usual numbers', 'v1.9.0, app-1.3.0', 'app-1.9.0', { rule: 'second-try' }],
    ['is no step back within one prefix', 'ui@2.0.0', 'ui@1.9.0', { rule: 'known-prefix' }],
    ['is never bare', 'r1.9.0, v1.3.0', 'v1.3.1', { rule: 'bare-in-use' }],
  ])

  test('that is no version is refused for its spelling', async () => {
    expect(await type('v1.9.0, app-1.3.0', 'app-1.3.')).toMatchObject(refused('invalid-version', 'patch number'))
  })
})

describe('a package in a folder', () => {
  test('is held against the prefix that is set, and not that of its name', async () => {
    const history = [having('ui@1.0.0', npm('ui', '1.0.0', 'ui')), 'web-2.0.0']
    const result = await change(history, npm('ui', '1.1.0', 'ui'), { packages: 'ui', tagPrefix: 'web-' })
    expect(result).toMatchObject({ status: 'regression', previousTag: 'web-2.0.0' })
  })

  const named = (length) => having('kit@2.0.0', npm('kit-'.padEnd(length, 'x'), '2.0.0', 'ui'))
  const member = { folder: 'ui', siblings: ['ui'] }
  prefixes([
    ['has a name of 256 characters shortened', named(256), '2.1.0', { rule: 'released-together' }, member],
    ['but no longer one', named(257), '2.1.0', { rule: 'like-siblings' }, member],
  ])
})

describe('a lone tag with underscores', () => {
  test.each([
    ['is a release for a version that has them too', 'v1.0, v1.1, 1_2', '1_3', '1_2'],
    ['makes no release of a tag of another age', '2019.01, 2019.02, 0_9, v1.0, v1.1', '1.2', 'v1.1'],
    ['nor when it is the highest', '2019.01, 2019.02, v1.0, v1.1, 2024_01_05', '1.2', 'v1.1'],
    ['leaves its twin a release', '1.0, 1.1 1_1', '1.2', expect.stringMatching(/^1[._]1$/)],
  ])('%s', async (_, history, version, previous) => {
    expect(await type(history, version)).toMatchObject(ok(previous))
  })

  test('is no release for a Python file', async () => {
    const result = await change(
      [having('v1.0', python('1.0')), having('v1.1', python('1.1')), '2024_01_05'],
      python('1.2'),
    )
    expect(result).toMatchObject(ok('v1.1', { scheme: 'pep440' }))
  })
})

describe('a habit of another spelling', () =>
  schemes([
    ['is shown by tags that have SemVer twins', '1.0.0.Final 1.0.0, 1.1.0.Final 1.1.0', '1.2.0.Final', loose('habit')],
    ['is not begun by a first version with two numbers', having('', pom('4.15')), 'v4.15', { rule: 'typo' }],
  ]))

describe('a plain version is not taken for SemVer unseen', () => {
  test.each([
    ['after a revision', REVISED, '1.1.0-1'],
    ['that is listed before its release', '1.0.0, 1.0.0-1, v1.1.0, 1.1.0-1', '1.1.0-1'],
  ])('%s', async (_, history, previous) => {
    expect(await type(history, '1.2.0')).toMatchObject(ok(previous, { scheme: 'natural' }))
  })

  test('nor after a label that Maven puts in another order', async () => {
    const result = await type([having('1.0.0', pom('1.0.0')), '1.1.0-beta2'], '1.1.0-beta.3')
    expect(result).toMatchObject(ok('1.1.0-beta2', { scheme: 'loose' }))
  })

  schemes([['but it is after a release of the greatest length', `1.0.${'9'.repeat(252)}`, '1.1.0', SEMVER]])
})

describe('the tag beside a typed version', () => {
  test.each([
    ['has another version', events.tag('ui@1.0.0')],
    ['was deleted', events.other('delete', 'refs/heads/main', { ref: 'ui@1.3.0', ref_type: 'tag' })],
  ])('does not give its prefix where it %s', async (_, event) => {
    const job = { origin: originOf('v1.2.0, ui@1.0.0'), event, checkout: 'none', options: { version: '1.3.0' } }
    expect(await runCheck(job)).toMatchObject(ok('v1.2.0', { tag: 'v1.3.0' }))
  })

  test.each([
    ['starts no series', 'v1.2.0, ui@1.3.0', 'ui@*', ok('v1.2.0')],
    [
      'still points to its own',
      'v5.0.0, ui@1.1.0, ui@1.2.0, ui@1.3.0',
      'ui@1.3.0',
      { status: 'duplicate', tagPrefix: 'ui@' },
    ],
  ])('if it is ignored, %s', async (_, history, ignoreTags, expected) => {
    const job = { origin: originOf(history), event: events.tag('ui@1.3.0'), options: { version: '1.3.0', ignoreTags } }
    expect(await runCheck({ ...job, checkout: 'none' })).toMatchObject(expected)
  })

  test.each([
    ['the tag', '1.3.0', 'nightly'],
    ['the version', 'nightly', 'v1.2.0'],
  ])('is refused where %s is no version', async (_, version, tag) => {
    const result = await check('v1.2.0, nightly', { version, tag })
    expect(result).toMatchObject(refused('invalid-version', 'nightly'))
  })
})

describe('a pushed tag that the listing still lacks', () => {
  function pushAfter(history, tag, options = {}) {
    const origin = originOf([history, tag])
    const refs = history.split(', ').map((name) => ({
      ref: `refs/tags/${name}`,
      object: { type: 'commit', sha: git(origin, 'rev-parse', name) },
    }))
    const fault = (response, path) => path.startsWith('git/matching-refs/tags') && send(response, 200, refs)
    return runCheck({ origin, event: events.tag(tag), checkout: 'none', api: { fault }, options })
  }

  test('is refused for a new prefix, though its version is typed bare', async () => {
    const result = await pushAfter('v1.2.0', 'ui@1.3.0', { version: '1.3.0' })
    expect(result).toMatchObject(refused('invalid-version', 'prefix', 'ui@'))
  })

  test('is not taken for the target of a moving tag', async () => {
    const result = await pushAfter('v1.3, v1.4', 'v1.4.1')
    expect(result).toMatchObject(ok('v1.4', { warnings: [{ id: 'tag-source' }] }))
  })
})

test('a pushed tag that only SemVer reads is no rebuild of itself', async () => {
  expect(await push('v1.0.0', 'v1.1.0-RC2.-+1')).toMatchObject(ok('v1.0.0', { schemeRule: 'all-semver' }))
})

test('with the prefix and the scheme set, a bad spelling is refused though the tags cannot be listed', async () => {
  const fault = (response) => send(response, 403, { message: 'Resource not accessible by integration' })
  const result = await checkByApi('v1.2.0', { version: '1.3', tagPrefix: 'v', scheme: 'semver' }, { fault })
  expect(result).toMatchObject(refused('invalid-version', '1.3'))
})

describe('the highest draft is read', () =>
  test.each([
    ['by the scheme that is set', ['ui@1.3.0', 'ui@2.0'], { scheme: 'semver' }],
    ['as Python only for a Python file', ['ui@1.3.0-next.1', 'ui@1.2.1'], { versionFile: 'package.json' }],
  ])('%s', async (_, tags, options) => {
    const files = npm('ui', tags[0].slice('ui@'.length))
    const releases = tags.map((tag) => ({ tag_name: tag, draft: true, target_commitish: 'main' }))
    const result = await checkByApi(
      ['ui@1.2.0', having('', files)],
      { version: 'draft', files, ...options },
      { releases },
    )
    expect(result).toMatchObject(ok('ui@1.2.0', { tag: tags[0] }))
  }))

describe('the inputs', () => {
  test('keep a comma in braces only in globs of paths and branches', () => {
    const settings = readSettings({ branches: '{main,next}', ignoreTags: '{main,next}' })
    expect(settings).toMatchObject({ branches: ['{main,next}'], ignoreTags: ['{main', 'next}'] })
  })

  test('lose their quotes only in a list', async () => {
    expect(await type('v1.2.0', '"1.3.0"')).toMatchObject({ status: 'invalid-version' })
  })

  test('take no glob for a format', async () => {
    expect(await type('v1.2.0', '1.3.0', { tagFormat: '*-{version}' })).toMatchObject(refused('error', '"tag-format"'))
  })
})
