// Every manifest whose version a change edits is held against the base, whether or not it was found as a package.
import { describe, expect, test } from '@jest/globals'
import { crate, many, npm, python, touching } from '../packages/samples.js'
import { CLONE, pullOf, runCheck, SOURCES } from '../runs/job.js'
import { refuseFetches } from '../support/network.js'
import { events, saying } from '../support/runner.js'
import { checkPull, gem, maven, modulePom, pom } from './samples.js'

const app = (version, more = '') => ({
  'Cargo.toml': crate('app', version, `[workspace]\nmembers = ["inner", "old/kept"]\nexclude = ["old"]\n${more}`),
})
const at = (folder, version, more = '') => ({
  [`${folder}/Cargo.toml`]: crate(folder.split('/').at(-1), version, more),
})
const folders = ['inner', 'old/gone', 'old/kept', 'tests/sample', 'vendor/dep', 'a/b/c/d/deep']
const ROOTED = {
  tags: 'v1.0.0 inner-v2.0.0',
  files: {
    ...app('1.0.0'),
    ...many(folders.length, (n) => at(folders[n], '2.0.0')),
    ...at('tool', '2.0.0', 'publish = false'),
    ...gem('2.0.0', 'ruby/'),
  },
}
const ROOT_ALONE = { status: 'unchanged', version: '1.0.0', verdicts: [], findings: [] }

describe.each(SOURCES)('through %s', (_, source) => {
  test.each([
    ['a member', at('inner', '1.9.0'), 'inner/Cargo.toml'],
    ['a member that is named in full inside an exclusion', at('old/kept', '1.9.0'), 'old/kept/Cargo.toml'],
    ['a manifest deep down', at('a/b/c/d/deep', '1.9.0'), 'a/b/c/d/deep/Cargo.toml'],
    ['the file that a manifest refers to', gem('1.9.0', 'ruby/'), 'ruby/lib/kit/version.rb'],
    ['a member that moves', { 'inner/Cargo.toml': null, ...at('crates/inner', '1.9.0') }, 'crates/inner/Cargo.toml'],
  ])('a step back in %s is refused, and the outputs stay the root’s', async (_, change, file) => {
    expect(await checkPull(ROOTED, change, {}, source)).toMatchObject({
      status: 'regression',
      version: '1.0.0',
      releases: [],
      errors: [{ file, message: saying('1.9.0 is lower than 2.0.0') }],
    })
  })
})

test.each([
  ['what is excluded', at('old/gone', '1.0.0')],
  ['a fixture', at('tests/sample', '1.0.0')],
  ['vendored code', at('vendor/dep', '1.0.0')],
  ['a private package', at('tool', '1.0.0', 'publish = false')],
  ['a new package', at('fresh', '0.1.0')],
  ['a member that changes with no bump', { ...at('inner', '2.0.0', '# More'), ...touching('inner/lib.rs') }],
])('%s is spared', async (_, change) => expect(await checkPull(ROOTED, change)).toMatchObject(ROOT_ALONE))

test.each([[{ versionFile: 'Cargo.toml' }], [{ packages: '.' }]])('%j names all that is read', async (options) => {
  expect(await checkPull(ROOTED, at('inner', '1.0.0'), options)).toMatchObject({ status: 'unchanged' })
})

test.each([
  ['the member alone', at('inner', '2.1.0'), { status: 'ok', version: '', tags: ['inner-v2.1.0'] }],
  [
    'both',
    { ...app('1.1.0'), ...at('inner', '2.1.0') },
    { status: 'ok', version: '1.1.0', isLatest: true, tags: ['v1.1.0', 'inner-v2.1.0'] },
  ],
  ['both to one number', { ...app('3.0.0'), ...at('inner', '3.0.0') }, { tags: ['v3.0.0'], verdicts: [] }],
  [
    'the member down to the root’s new number',
    { ...app('1.1.0'), ...at('inner', '1.1.0') },
    { status: 'regression', version: '1.1.0', isLatest: false, tags: [] },
  ],
  ['a member with no tags, which does not join the root’s', at('old/kept', '2.1.0'), { tags: ['kept-v2.1.0'] }],
])('a bump of %s', async (_, change, expected) => expect(await checkPull(ROOTED, change)).toMatchObject(expected))

test.each([
  [{ tagPrefix: 'v' }],
  [{ constraint: '^1' }],
  [{ allowedBumps: 'patch', sequential: true }],
  [{ previousVersion: '9.0.0' }],
])('%j is the root’s, and does not stop a member', async (options) => {
  expect(await checkPull(ROOTED, at('inner', '2.3.0'), options)).toMatchObject({ status: 'ok', tags: ['inner-v2.3.0'] })
})

test.each([
  ['VERSION', (version) => version, '1.9', '1.10'],
  ['pom.xml', (version) => pom('side', version), '9', '10'],
  ['pyproject.toml', (version) => python('side', version), '1.0rc1', '1.0.post1'],
])('a %s that is not SemVer is ordered by a scheme that reads it', async (name, write, low, high) => {
  const side = (version) => ({ [`side/${name}`]: write(version) })
  const from = (version) => ({ tags: 'v1.0.0', files: { ...app('1.0.0'), ...side(version) } })
  expect((await checkPull(from(low), side(high))).status).toBe('ok')
  expect((await checkPull(from(high), side(low))).status).toBe('regression')
})

test('a member that the base has bumped since is not blamed', async () => {
  const pull = pullOf(ROOTED, at('inner', '2.0.0', '\n\n\n# More'), { files: at('inner', '2.1.0') })
  const event = events.pull({ checkedOut: 'refs/heads/topic' })
  expect(await runCheck({ ...CLONE, ...pull, event, options: { unchanged: 'pass' } })).toMatchObject(ROOT_ALONE)
})

test('the version that members inherit is guarded beside the root’s own', async () => {
  const shared = (version) => app('1.0.0', `[workspace.package]\nversion = "${version}"`)
  const files = { ...shared('2.0.0'), 'inner/Cargo.toml': '[package]\nname = "inner"\nversion.workspace = true' }
  expect(await checkPull({ tags: 'v1.0.0', files }, shared('1.9.0'))).toMatchObject({
    verdicts: ['. unchanged', 'inner regression'],
  })
})

describe('Maven', () => {
  const history = [{ tags: 'v4.3.0', files: maven('4.3.0') }, { files: maven('4.3.1-SNAPSHOT') }]
  const own = modulePom('kit-core', 'kit', '4.3.1-SNAPSHOT', '<version>4.2.3</version>')

  test.each([
    ['its parent', maven('4.3.1-SNAPSHOT', '4.2.3')],
    ['a version of its own', { 'core/pom.xml': own }],
  ])('a module that goes back by %s is refused', async (_, change) => {
    expect(await checkPull(history, change)).toMatchObject({ valid: false, errors: [{ file: 'core/pom.xml' }] })
  })

  test.each([
    ['4.3.1', { status: 'ok', tags: ['v4.3.1'], verdicts: [] }],
    ['4.2.3', { status: 'regression', errors: [{ file: 'pom.xml' }], verdicts: [] }],
  ])('modules that go to %s with their parent are one package', async (version, expected) => {
    expect(await checkPull(history, maven(version))).toMatchObject(expected)
  })
})

test('a second manifest that goes back to the first one’s number is refused', async () => {
  const files = { 'package.json': npm('kit', '1.0.0'), 'Cargo.toml': crate('kit', '1.3.0') }
  expect(await checkPull({ files }, { 'Cargo.toml': crate('kit', '1.0.0') })).toMatchObject({
    errors: [{ id: 'regression', file: 'Cargo.toml' }],
  })
})

test('changed files that cannot be seen are a warning', async () => {
  const fault = (response, path) => path.includes('compare/') && Boolean(response.writeHead(403).end('{}'))
  const run = { ...pullOf(ROOTED, app('1.1.0')), prepare: refuseFetches, api: { fault } }
  expect(await runCheck(run)).toMatchObject({
    status: 'ok',
    warnings: [{ id: 'unseen-history', message: saying('step back', '403') }],
  })
})

test('a manifest that is too deep to be a package is checked, though there is no other', async () => {
  const history = { files: at('a/b/c/d/deep', '2.0.0') }
  expect((await checkPull(history, at('a/b/c/d/deep', '1.0.0'))).verdicts).toEqual(['a/b/c/d/deep regression'])
  expect((await checkPull(history, touching('a/b/c/d/deep/lib.rs'))).status).toBe('error')
})

test('a member’s step back passes once the base’s version is withdrawn', async () => {
  const history = [ROOTED, { files: at('inner', '3.0.0') }]
  const result = await checkPull(history, at('inner', '2.1.0'), { ignoreTags: 'inner-v3.0.0' })
  expect(result).toMatchObject({ status: 'ok', tags: ['inner-v2.1.0'] })
})
