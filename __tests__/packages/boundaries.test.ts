// Where the finding of packages, of their files and of drafts ends: the nearest case on each side of a rule.
import { describe, expect, test } from '@jest/globals'
import { LARGEST_PARSED_WHOLE } from '../../src/manifest/source.js'
import { checkPull, checkTag, gem, maven, modulePom, pom } from '../guard/samples.js'
import { CLONE, NO_CHECKOUT, pullOf, runCheck } from '../runs/job.js'
import { send } from '../support/github.js'
import { events, saying } from '../support/runner.js'
import { charted, checkClone, crate, many, member, npm, python, root, touching } from './samples.js'

const AUTO = { versionFile: 'auto' }
const json = JSON.stringify
const app = (version) => ({ 'package.json': npm('kit', version) })
const inFolder = (folder, version = '1.0.0', more) => ({
  [`${folder}/package.json`]: npm(folder.split('/').at(-1), version, more),
})
const crateIn = (folder, more, version = '1.0.0') => ({
  [`${folder}/Cargo.toml`]: crate(folder.split('/').at(-1), version, more),
})
const needs = (path) => `[dependencies]\nlib = { path = "${path}" }\n`

describe('a file that ships with the manifest', () => {
  const check = (files, versionFile = 'auto', source) => checkTag([{ tags: 'v1.1.0', files }], { versionFile }, source)
  const project = (list) => ({ 'pom.xml': pom('kit', '1.1.0', list) })
  const modules = (...names) => `<modules>${names.map((name) => `<module>${name}</module>`).join('')}</modules>`
  const ownVersion = {
    ...maven('1.1.0'),
    'core/pom.xml': modulePom('core', 'kit', '1.1.0', '<version>3.0.0</version>'),
  }

  // prettier-ignore
  test.each([
    ['a lock file with no entry for the member', { 'package.json': json({ workspaces: ['kit'] }), ...inFolder('kit', '1.1.0'), 'package-lock.json': json({ version: '9.0.0' }) }],
    ['a uv.lock that has no version for the project', { 'pyproject.toml': python('kit', '1.1.0'), 'uv.lock': '[[package]]\nname = "kit"\nsource = { editable = "." }\n' }],
    ['a module with no parent', { ...maven('1.1.0'), 'core/pom.xml': pom('core', '3.0.0') }],
    ['a module with a version of its own', ownVersion],
    ['a crate’s path dependency', { 'Cargo.toml': crate('kit', '1.1.0', needs('lib')), ...crateIn('lib') }],
  ])('%s is not stale', async (_, files) => {
    expect(await check(files)).toMatchObject({ valid: true, findings: [] })
  })

  const HUGE = `<description>${'x'.repeat(LARGEST_PARSED_WHOLE)}</description>`

  test.each([
    ['by its folder, in a huge pom', HUGE + modules('core')],
    ['by its file', modules('core/pom.xml')],
    ['in a profile of a huge pom', `${HUGE}<profiles><profile>${modules('core')}</profile></profiles>`],
  ])('a module that is listed %s can be stale', async (_, list) => {
    const { findings } = await check({ ...maven('1.1.0', '1.0.0'), ...project(list) })
    expect(findings).toMatchObject([{ id: 'stale-file', file: 'core/pom.xml' }])
  })

  // prettier-ignore
  test.each([
    ['its parent is up to date', ownVersion, 'pom.xml'],
    ['the project has no pom.xml', { 'kit.pom': pom('kit', '1.1.0'), 'core/pom.xml': ownVersion['core/pom.xml'] }, 'kit.pom'],
  ])('a named module’s own version must agree, where %s', async (_, files, manifest) => {
    expect((await check(files, `${manifest}, core/pom.xml`)).findings).toMatchObject([
      { id: 'mismatch', file: 'core/pom.xml', message: saying('3.0.0') },
    ])
  })

  test.each([
    ['a clone, all modules', CLONE, ['m39/pom.xml', 'm40/pom.xml']],
    ['no checkout, the first 40 modules', NO_CHECKOUT, ['m39/pom.xml']],
  ])('with %s are read', async (_, source, stale) => {
    const files = many(41, (n) => ({ [`m${n}/pom.xml`]: modulePom('core', 'kit', n < 39 ? '1.1.0' : '1.0.0') }))
    const { findings } = await check({ ...files, ...project(modules(...Object.keys(files))) }, 'auto', source)
    expect(findings.map(({ file }) => file)).toEqual(stale)
  })

  test('a package-lock.json that is named alone gives the version at its top', async () => {
    const lock = json({ version: '1.1.0', packages: { '': { version: '1.0.0' } } })
    const files = { ...app('1.1.0'), 'package-lock.json': lock }
    expect((await checkClone({ files }, { versionFile: 'package-lock.json' })).version).toBe('1.1.0')
  })
})

describe('the members of a workspace', () => {
  const listing = (...workspaces) => ({ 'package.json': json({ workspaces }) })
  const nested = { ...inFolder('a', '1.0.0', { workspaces: ['b'] }), ...inFolder('a/b') }
  const cargo = (count, more) => ({
    'Cargo.toml': '[workspace]\nmembers = ["crates/*"]\n',
    ...many(count, (n) => crateIn(`crates/c${n}`)),
    ...more,
  })
  const withLib = cargo(1, { ...crateIn('crates/c0', needs('../../lib')), ...crateIn('lib'), ...crateIn('stray') })

  // prettier-ignore
  test.each([
    ['one is named in full after an exclusion that comes first', { ...listing('!old/**', 'a', 'old/*', 'old/kept'), ...inFolder('a'), ...inFolder('old/kept'), ...inFolder('old/gone') }, 'a old/kept'],
    ['one has members, and there is no lock file', { ...listing('a'), ...nested }, 'a a/b'],
    ['one has members, and npm’s lock file lies beside Yarn’s', { ...listing('a'), ...nested, 'yarn.lock': '', 'package-lock.json': '{}' }, 'a a/b'],
    ['a folder that is none has members', { ...listing('c', 'd'), ...nested, ...inFolder('c'), ...inFolder('d') }, 'c d'],
    ['Yarn’s root lists itself', { ...listing('.', 'cli/**'), '.yarnrc.yml': '', ...inFolder('cli'), ...inFolder('cli/a'), ...inFolder('cli/b') }, 'cli/a cli/b'],
    ['the list only excludes', { 'Cargo.toml': '[workspace]\nexclude = ["old"]\n', ...crateIn('a'), ...crateIn('b') }, 'a b'],
  ])('where %s', async (_, files, folders) => {
    expect((await checkClone({ files })).folders).toEqual(folders.split(' '))
  })

  test('with no checkout, a push has those that a crate depends on, and no others', async () => {
    expect((await runCheck({ ...NO_CHECKOUT, history: [{ files: withLib }] })).folders).toEqual(['crates/c0', 'lib'])
  })

  test('a crate is one of several, though the change leaves its dependency alone', async () => {
    const result = await checkPull({ files: withLib }, crateIn('crates/c0', needs('../../lib'), '1.1.0'))
    expect(result).toMatchObject({ status: 'ok', version: '', verdicts: ['crates/c0 ok'] })
  })

  test('in a clone, a crate that none of 41 members depends on is none', async () => {
    expect((await checkClone({ files: cargo(41, crateIn('stray')) })).folders).not.toContain('stray')
  })

  test('with no checkout, the dependency of the last of many is found without a request for each', async () => {
    const files = cargo(60, { ...crateIn('crates/last', needs('../../lib')), ...crateIn('lib') })
    const { verdicts, requests } = await checkPull({ files }, touching('lib/code'), { unchanged: 'fail' }, NO_CHECKOUT)
    expect(verdicts).toEqual(['lib not-bumped'])
    expect(requests.length).toBeLessThan(60)
  })

  test('with no checkout, a change to one crate and an example costs the same among more crates', async () => {
    const cost = async (count) => {
      const change = touching('crates/c0/code', 'examples/demo/code')
      const files = cargo(count, crateIn('examples/demo'))
      return (await checkPull({ files }, change, {}, NO_CHECKOUT)).requests.length
    }
    expect(await cost(5)).toBe(await cost(2))
  })

  test('a folder that "packages" matches has all its manifests read, and not only the workspace’s', async () => {
    const files = { ...root(), ...member('a', '1.0.0'), ...crateIn('packages/a', '', '2.0.0') }
    expect((await checkClone({ files }, { packages: 'packages/*' })).status).toBe('mismatch')
  })
})

describe('the root', () => {
  test('with no version, leaves the one package below it the outputs of a single version', async () => {
    const files = { 'package.json': json({ private: true }), ...charted('kit', '1.0.0') }
    expect(await checkPull({ files }, charted('kit', '1.1.0'))).toMatchObject({ status: 'ok', version: '1.1.0' })
  })

  test('though private, is checked if it was released under the prefix that is set', async () => {
    const history = { tags: 'stable-1.0.0', files: { ...root('1.0.0'), ...member('a', '3.0.0') } }
    expect((await checkClone(history, { tagPrefix: 'stable-' })).version).toBe('1.0.0')
  })

  test('gives way to the member that has gone on under the repository’s name', async () => {
    const history = [
      { tags: 'app@1.0.0', files: { ...root('1.0.0'), ...member('app', '1.0.0'), ...member('ui', '3.0.0') } },
      { tags: 'app@1.1.0', files: member('app', '1.1.0') },
    ]
    expect((await runCheck({ ...CLONE, history })).folders).toEqual(['packages/app', 'packages/ui'])
  })

  test('of Cargo, with no package of its own, lets a new crate join the bare tags under "packages: all"', async () => {
    const files = {
      'Cargo.toml': '[workspace]\nmembers = ["*"]\n[workspace.package]\nversion = "2.0.0"\n',
      'a/Cargo.toml': '[package]\nname = "a"\nversion.workspace = true\n',
    }
    const { tags } = await checkPull({ tags: 'v2.0.0', files }, crateIn('b', '', '2.1.0'), { packages: 'all' })
    expect(tags).toEqual(['v2.1.0'])
  })

  test('of the working directory has its second manifest held against the base', async () => {
    const files = { ...inFolder('web'), ...gem('2.0.0', 'web/') }
    expect((await checkPull({ files }, gem('1.9.0', 'web/'), { workingDirectory: 'web' })).status).toBe('regression')
  })

  test('with no manifest in or below it, is told so though the changed files cannot be seen', async () => {
    const pull = { ...NO_CHECKOUT, ...pullOf('v1.0.0', touching('code')) }
    const fault = (response, path) => path.startsWith('compare/') && send(response, 403, {})
    expect((await runCheck({ ...pull, api: { fault } })).errors).toEqual((await runCheck(pull)).errors)
  })
})

describe('"paths"', () => {
  const files = { ...app('1.0.0'), ...touching('src/a.js') }

  test.each([
    ['its only item is mistyped', 'scr'],
    ['an exclusion takes away all that it matches', '**/*.js, !src/**'],
  ])('is said to match no file where %s', async (_, paths) => {
    expect((await checkPull({ files }, touching('src/b.js'), { paths })).warnings).toMatchObject([
      { id: 'unused-input', message: saying('No file matches "paths"') },
    ])
  })

  test('may lead from a package at the top to the root', async () => {
    const history = { files: { ...inFolder('a'), ...inFolder('b'), ...touching('shared/a.js') } }
    expect((await checkPull(history, inFolder('a', '1.1.0'), { paths: '../shared' })).findings).toEqual([])
  })

  test('costs no listing of all files where a changed one matches', async () => {
    const { requests } = await checkPull({ files }, touching('src/b.js'), { paths: 'src' }, NO_CHECKOUT)
    expect(requests.filter((path) => path.includes('recursive'))).toEqual([])
  })
})

test.each([
  ['a clone has 41 others', CLONE, 41, {}],
  ['all 40 others were read', NO_CHECKOUT, 40, {}],
  ['its folder was found among 41', NO_CHECKOUT, 40, { 'ui/package.json': json({ name: 'widgets' }) }],
])('a tag with no manifest is not put down to the limit of the search where %s', async (_, source, count, own) => {
  const files = { ...many(count, (n) => ({ [`p${n}/package.json`]: json({ name: 'other' }) })), ...own }
  expect((await checkTag([{ tags: 'ui@1.0.0', files }, { tags: 'ui@1.1.0' }], AUTO, source)).findings).toMatchObject([
    { id: 'unused-input', message: saying('held against none') },
  ])
})

describe('a package in a new folder', () => {
  const kit = (folder, version, more) => ({ [`${folder}/package.json`]: npm('kit', version, more) })
  const others = (version) => many(20, (n) => member(`a${n}`, version))

  // prettier-ignore
  test.each([
    ['one of another name is removed', member('old', '5.0.0'), { 'packages/old': null }],
    ['a crate of its name is removed', crateIn('rust/kit', '', '5.0.0'), { rust: null }],
    ['an example of its name is edited', kit('examples/kit', '5.0.0'), kit('examples/kit', '5.0.0', { type: 'module' })],
  ])('is new, though %s', async (_, before, change) => {
    const files = { ...root(), ...member('ui', '1.0.0'), ...before }
    const { verdicts } = await checkPull({ files }, { ...change, ...kit('packages/new', '1.0.0') })
    expect(verdicts).toEqual(['packages/new first-release'])
  })

  test('is held against its old one, though 20 other packages are bumped', async () => {
    const files = { ...root(), ...others('1.0.0'), ...kit('packages/old', '2.0.0') }
    const change = { ...others('1.1.0'), 'packages/old': null, ...kit('packages/new', '1.0.0') }
    expect((await checkPull({ files }, change)).verdicts).toContain('packages/new regression')
  })
})

describe('drafts', () => {
  const draft = (tag, more) => ({ draft: true, tag_name: tag, target_commitish: 'main', ...more })
  const check = (history, releases, options, branch) =>
    runCheck({
      ...NO_CHECKOUT,
      history: [...history, ''],
      event: events.push(branch),
      api: { releases },
      options: { version: 'draft', ...options },
    })
  const OLD = ['v1.4.2', { on: 'old', from: 'main' }, { on: 'main', tags: 'v2.0.0' }]
  const forOld = (tag) => draft(tag, { target_commitish: 'old' })

  // The tags, the drafts, the options, and the result.
  // prettier-ignore
  test.each([
    ['"r10" has no prefix under "tag-prefix: *"', ['v1.0.0'], ['r10', 'v1.1.0'], { tagPrefix: '*' }, { status: 'ok', tag: 'v1.1.0' }],
    ['a mistyped one of a package does not give way to a lower one', ['ui@4.1.4'], ['ui@4.15', 'ui@4.1.5'], {}, { status: 'invalid-version' }],
    ['a second one is warned of before the first release', [], ['v0.1.0', 'v0.2.0'], {}, { tag: 'v0.2.0', warnings: [{ id: 'other-drafts' }] }],
    ['one of the latest release is not warned of', ['v1.0.0'], ['v1.0.0', 'v1.1.0'], {}, { tag: 'v1.1.0', warnings: [] }],
  ])('%s', async (_, history, tags, options, expected) => {
    expect(await check(history, tags.map((tag) => draft(tag)), options)).toMatchObject(expected)
  })

  test.each([
    ['v2.1.0', '2.1', ['v2.0.0'], []],
    ['v2.1.0', '2.2', ['v2.0.0'], [{ id: 'draft-title' }]],
    ['v2.1.0', '2.1.0.1', ['v2.0.0'], [{ id: 'draft-title' }]],
    ['r10', 'r10', ['r8', 'r9'], []],
    ['r10', 'r11', ['r8', 'r9'], [{ id: 'draft-title' }]],
  ])('%s is held against its title %s', async (tag, name, history, warnings) => {
    expect(await check(history, [draft(tag, { name })])).toMatchObject({ status: 'ok', warnings })
  })

  test('a build number for this branch is none of the series', async () => {
    expect(await check(OLD, [forOld('2234'), draft('v2.1.0')], {}, 'old')).toMatchObject({
      status: 'ok',
      tag: 'v2.1.0',
    })
  })

  test('the target is a branch, though a tag has its name', async () => {
    expect((await check([...OLD, 'old'], [forOld('v1.4.3')])).status).toBe('backport')
  })

  test('with one target among them, the default branch is not asked for', async () => {
    expect(await check(OLD, [draft('v2.1.0')])).toMatchObject({
      status: 'ok',
      requests: expect.not.arrayContaining(['']),
    })
  })
})
