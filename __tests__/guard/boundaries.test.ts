// Where each rule of the guard ends: the nearest case in which it speaks, and the nearest in which it stays silent.
import { describe, expect, test } from '@jest/globals'
import { chart, crate, dart, many, member, npm, python, root } from '../packages/samples.js'
import { NO_CHECKOUT } from '../runs/job.js'
import { saying } from '../support/runner.js'
import { checkPull, checkTag, gem, modulePom, pom } from './samples.js'

const AUTO = { versionFile: 'auto' }
const app = (version, more) => ({ 'package.json': npm('kit', version, more) })
const rust = (version, more) => ({ 'Cargo.toml': crate('kit', version, more) })

describe('Go', () => {
  const go = (tags, folder, path) => ({ tags, files: { [`${folder}go.mod`]: `module ${path}\n` } })
  const kit = (tags, folder = '', suffix = '') => go(tags, folder, `example.com/kit${suffix}`)

  // prettier-ignore
  test.each([
    ['a v2 of the module in the folder v2', [kit('v2/v2.0.0', 'v2/', '/v2/v2')], {}],
    ['a folder v1, which is no major’s', [kit('api/v1/v1.0.0', 'api/v1/')], {}],
    ['a go.mod in a folder v1, which Go does not look at', [kit('v1.2.3'), kit('v1.2.4', 'v1/')], {}],
    ['a series that was renamed away from Go', [kit('v1.2.3'), { tags: 'kit-2.0.0' }], { tagFormat: 'kit-{version}, v{version}' }],
  ])('%s passes', async (_, history, options) => {
    expect((await checkTag(history, { ...AUTO, ...options })).errors).toEqual([])
  })

  test.each([
    ['a folder’s tag with no v', [kit('sdk/v1.2.3', 'sdk/', '/sdk'), { tags: 'sdk/1.2.4' }], 'auto', '"sdk/v1.2.4"'],
    ['a path that ends in /v1', [kit('v1.2.3', '', '/v1')], 'go.mod', '"example.com/kit"'],
    ['a named go.mod that lags, in a series with no v', [kit('1.2.3'), { tags: '2.0.0' }], 'go.mod', '/v2'],
  ])('%s is refused', async (_, history, versionFile, words) => {
    expect(await checkTag(history, { versionFile })).toMatchObject({ status: 'mismatch', message: saying(words) })
  })

  test.each([
    ['the tags have no v', [kit('1.2.3'), kit('2.0.0', 'v2/', '/v2'), { tags: '1.2.4' }]],
    [
      'the folder is v1',
      [go('v0.1.0', '', 'gopkg.in/kit.v0'), go('v1.0.0', 'v1/', 'gopkg.in/kit.v1'), { tags: 'v0.1.1' }],
    ],
  ])('a folder for each major allows no lower major where %s', async (_, history) => {
    expect((await checkTag(history)).status).toBe('regression')
  })
})

describe('a file that ships with the manifest', () => {
  const please = (version) => ({ '.release-please-manifest.json': JSON.stringify({ '.': version }) })
  const lock = (version) => ({ 'package-lock.json': JSON.stringify({ version }) })

  // prettier-ignore
  test.each([
    ['is spelt like the manifest', 'v1.1.0-rc.1', { 'pyproject.toml': python('kit', '1.1.0rc1'), ...please('1.1.0rc1') }, 'auto', []],
    ['is spelt like the tag', 'v1.1.0-rc.1', { 'pyproject.toml': python('kit', '1.1.0rc1'), ...please('1.1.0-rc.1') }, 'auto', []],
    ['is stale and named', 'v1.1.0', { ...app('1.1.0'), ...lock('1.0.0') }, 'auto, package-lock.json', [{ id: 'mismatch' }]],
    ['is stale beside two manifests', 'v1.1.0', { ...app('1.1.0'), ...rust('1.1.0'), ...please('1.0.0') }, 'auto', [{ id: 'stale-file', message: saying('package.json') }]],
  ])('gets one finding at most, where it %s', async (_, tags, files, versionFile, findings) => {
    expect((await checkTag([{ tags, files }], { versionFile })).findings).toMatchObject(findings)
  })

  test('may keep release-please’s last release while the manifest has a placeholder', async () => {
    const history = { tags: 'v1.0.0', files: { 'pom.xml': pom('kit', '1.0.0'), ...please('1.0.0') } }
    expect((await checkPull(history, { 'pom.xml': pom('kit', '1.0.1-SNAPSHOT') }, AUTO)).findings).toEqual([])
  })
})

describe('a manifest that is not among the packages', () => {
  const ROOT = root('1.0.0', { private: false, workspaces: ['packages/*', 'bench', '!packages/old'] })
  const check = (before, change, { tags = '', ...options } = {}, source) =>
    checkPull({ tags: `v1.0.0 ${tags}`, files: { ...ROOT, ...before } }, change, options, source)
  const inFolder = (folder) => (version) => ({ [`${folder}/package.json`]: npm(folder.split('/').at(-1), version) })
  const hatch = (path) => ({
    'side/pyproject.toml': `[project]\nname = "side"\ndynamic = ["version"]\n[tool.hatch.version]\npath = "${path}"\n`,
  })
  const props = (version) => ({
    'eng/Common.props': `<Project><PropertyGroup><Version>${version}</Version></PropertyGroup></Project>`,
  })
  const attribute = (text) => ({ 'side/kit/__init__.py': text })

  test.each([
    [
      'a file in another folder that it imports',
      { 'dotnet/App/App.csproj': '<Project><Import Project="../../eng/Common.props" /></Project>', ...props('2.0.0') },
      props('1.9.0'),
    ],
    [
      'a file between it and its version',
      {
        'side/pyproject.toml':
          '[project]\nname = "side"\ndynamic = ["version"]\n[tool.setuptools.dynamic]\nversion = {attr = "kit.__version__"}\n',
        'side/kit/old.py': '__version__ = "1.9.0"\n',
        ...attribute('__version__ = "2.0.0"\n'),
      },
      attribute('from .old import __version__\n'),
    ],
  ])('goes back through %s', async (_, before, change) => {
    expect(await check(before, change, { unchanged: 'pass' })).toMatchObject({
      status: 'regression',
      message: saying('1.9.0 is lower than 2.0.0'),
    })
  })

  const held = (version) => ({ 'side/kit/release.py': `__version__ = "${version}"\n` })
  const plugin = (version) => ({ 'side/my-plugin.php': `<?php\n/*\nPlugin Name: Side\nVersion: ${version}\n*/\n` })
  const inherited = (version) => ({
    'side/Cargo.toml': `[workspace]\nmembers = ["a"]\n[workspace.package]\nversion = "${version}"\n`,
  })
  const heir = { 'side/a/Cargo.toml': '[package]\nname = "a"\nversion.workspace = true\n' }

  // What holds the version, the files that stay, and the options.
  // prettier-ignore
  test.each([
    ['a file of any name that it refers to', held, hatch('kit/release.py'), {}],
    ['a member that one tool excludes and another lists', inFolder('packages/old'), { 'lerna.json': '{ "version": "independent", "packages": ["packages/*"] }' }, {}],
    ['a member in bench that has tags', inFolder('bench'), {}, { tags: 'bench-v1.0.0' }],
    ['a plugin among many PHP files', plugin, many(5, (n) => ({ [`side/${n}.php`]: '<?php\n' })), {}],
  ])('a step back in %s is refused', async (_, write, others, options) => {
    expect((await check({ ...others, ...write('2.0.0') }, write('1.9.0'), options)).status).toBe('regression')
  })

  // prettier-ignore
  test.each([
    ['node_modules', inFolder('node_modules/dep'), {}, {}],
    ['a chart’s own chart', (v) => ({ 'side/charts/db/Chart.yaml': chart('db', v) }), { 'side/Chart.yaml': chart('side', '1.0.0') }, {}],
    ['a member in bench that has no tags', inFolder('bench'), {}, {}],
    ['an example that is no member, whatever the tags', inFolder('demo'), {}, { tags: 'demo-v1.0.0' }],
    ['a version.rb that is no gem’s', (v) => ({ 'app/api/version.rb': `VERSION = "${v}"\n` }), {}, {}],
    ['a VERSION that is a lone number', (v) => ({ 'schema/VERSION': v[0] }), {}, {}],
    ['the VERSION of a private package', (v) => ({ 'side/VERSION': v }), { 'side/pyproject.toml': '[project]\nname = "side"\ndynamic = ["version"]\nclassifiers = ["Private :: Do Not Upload"]\n[tool.setuptools.dynamic]\nversion = { file = "VERSION" }\n' }, {}],
    ['a folder outside the working directory', inFolder('side'), inFolder('web')('1.0.0'), { workingDirectory: 'web' }],
  ])('a step back in %s is spared', async (_, write, others, options) => {
    const result = await check({ ...others, ...write('2.0.0') }, write('1.9.0'), options)
    expect(result).toMatchObject({ status: 'unchanged', findings: [] })
  })

  test('a step back by taking the workspace’s version is refused', async () => {
    const before = { ...inherited('1.0.0'), 'side/a/Cargo.toml': crate('a', '2.0.0') }
    expect((await check(before, heir)).verdicts).toContain('side/a regression')
  })

  test('a step back in an inherited version is refused, though its own package is private', async () => {
    const parent = (version) => ({
      'side/Cargo.toml': `${crate('side', '0.0.0', 'publish = false\n')}${inherited(version)['side/Cargo.toml']}`,
    })
    expect((await check({ ...parent('2.0.0'), ...heir }, parent('1.9.0'))).verdicts).toContain('side/a regression')
  })

  test('with no checkout, a gem’s step back is seen though another manifest of its folder changes', async () => {
    const tool = (more) => ({ 'side/package.json': npm('assets', '1.0.0', { private: true, ...more }) })
    const change = { 'side/lib/kit/version.rb': gem('1.9.0')['lib/kit/version.rb'], ...tool({ type: 'module' }) }
    expect((await check({ ...gem('2.0.0', 'side/'), ...tool() }, change, {}, NO_CHECKOUT)).status).toBe('regression')
  })

  test('a new VERSION file has nothing to go back from', async () => {
    expect(await check({}, { 'side/VERSION': '0.1.0' })).toMatchObject({ status: 'unchanged', findings: [] })
  })

  test.each([
    ['package.json', npm, '2.0.0-1', '2.0.0'],
    ['pyproject.toml', python, '2024.1', '1!1.0'],
  ])('a %s is ordered as its ecosystem does', async (name, write, low, high) => {
    const side = (version) => ({ [`side/${name}`]: write('side', version) })
    expect((await check(side(low), side(high))).status).toBe('ok')
    expect((await check(side(high), side(low))).status).toBe('regression')
  })

  test('one edit releases each of two neighbours, but no module apart from its parent', async () => {
    const all = (version) => ({
      ...member('a', version),
      'side/core/pom.xml': modulePom('core', 'side', version),
      'side/pom.xml': pom('side', version),
      'side/web/pom.xml': modulePom('web', 'side', version),
    })
    const { releases } = await check(all('2.0.0'), all('2.1.0'))
    expect(releases.map(({ directory }) => directory)).toEqual(['packages/a', 'side'])
  })

  test('a bump is listed though it only reaches the number of a neighbour that changes with none', async () => {
    const both = (version, more) => ({
      'side/package.json': npm('side', '2.0.0', more),
      'side/Cargo.toml': crate('side', version),
    })
    expect((await check(both('1.0.0'), both('2.0.0', { type: 'module' }))).releases).toMatchObject([
      { version: '2.0.0' },
    ])
  })
})

describe('several manifests in one folder', () => {
  const tooling = app('1.0.0', { private: true })
  const ruby = (version) => ({ 'version.rb': `VERSION = "${version}"\n` })
  const computed = { 'pyproject.toml': '[project]\nname = "kit"\ndynamic = ["version"]\n[tool.setuptools_scm]\n' }
  const OK = { status: 'ok', version: '1.4.0', findings: [] }

  // The tags, the files at them, the change, the options, and the result.
  // prettier-ignore
  test.each([
    ['a private one is added', 'v1.3.0', rust('1.3.0'), { ...rust('1.4.0'), ...tooling }, {}, OK],
    ['a gemspec is added, which is only a last resort', 'v1.3.0', rust('1.3.0'), { ...rust('1.4.0'), ...gem('0.1.0') }, {}, OK],
    ['the tags that tell have a prefix that is set', 'stable-1.3.0', { ...tooling, ...rust('1.3.0') }, rust('1.4.0'), { tagPrefix: 'stable-' }, OK],
    ['neither took part in the highest series', 'v9.0.0 kit-v1.3.0', { ...tooling, ...rust('1.3.0') }, rust('1.4.0'), {}, { version: '1.4.0' }],
    ['the second catches up with the first', '', { ...app('1.3.0'), ...rust('1.0.0') }, rust('1.3.0'), {}, { status: 'unchanged', releases: [] }],
    ['the second leaves the first', 'v1.3.0', { ...app('1.3.0'), ...rust('1.3.0') }, rust('1.2.0'), {}, { verdicts: [], errors: [{ id: 'mismatch' }] }],
    ['a version.rb goes back to the first one’s number', '', { ...app('1.0.0'), ...ruby('1.3.0') }, ruby('1.0.0'), {}, { status: 'regression' }],
    ['one is computed, and the first was released', 'v1.3.0', { ...computed, ...app('1.3.0'), ...rust('0.1.0') }, app('1.4.0'), {}, { ...OK, findings: [{ id: 'unread-file', message: saying('package.json') }] }],
    ['one is computed, and the first gives way', 'v1.3.0', { ...computed, ...tooling, ...rust('1.3.0') }, rust('1.4.0'), {}, OK],
  ])('where %s', async (_, tags, files, change, options, expected) => {
    expect(await checkPull({ tags, files }, change, options)).toMatchObject(expected)
  })
})

test('a published Dart package that keeps its "+1" for the next version is warned', async () => {
  const at = (version) => ({ 'pubspec.yaml': dart('kit', version) })
  const history = ['1.2.0', '1.2.0+1'].map((version) => ({ tags: `v${version}`, files: at(version) }))
  expect((await checkPull(history, at('1.3.0+1'))).findings).toMatchObject([{ id: 'store-build' }])
})

test('a private manifest for tools may be set down to the version of the released one', async () => {
  const both = (tools, version) => ({ ...app(tools, { private: true }), ...rust(version) })
  const result = await checkPull({ tags: 'v1.3.0', files: both('5.0.0', '1.3.0') }, both('1.4.0', '1.4.0'))
  expect(result).toMatchObject({ status: 'ok', previousVersion: '1.3.0', findings: [] })
})
