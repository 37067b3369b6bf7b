// What a version is held against besides the tags: its package's manifest, go.mod, and a store's build number.
import { describe, expect, test } from '@jest/globals'
import { NO_CHECKOUT, pullOf, runCheck } from '../runs/job.js'
import { makeOrigin, packageJson } from '../support/repository.js'
import { events, saying } from '../support/runner.js'
import { chart, charted, dart, member, npm, python, root, touching, WORKSPACE } from './samples.js'

const auto = { versionFile: 'auto' }
const quiet = { valid: true, warnings: [] }
const mismatchAt = (...files) => ({ status: 'mismatch', errors: files.map((file) => ({ file })) })
const pushing = (tag, before, files, options) =>
  runCheck({ ...NO_CHECKOUT, history: [before, { tags: tag, files }], event: events.tag(tag), options })

describe('version-file: auto', () => {
  const together = (a, b) => ({ ...root('0.0.0'), ...member('a', a), ...member('b', b), ...member('own', '0.3.0') })
  const fixed = { tags: 'v2.0.0', files: together('2.0.0', '2.0.0') }
  const app = {
    tags: 'v1.0.0 cli-v3.0.0',
    files: { ...packageJson('1.0.0'), 'a/b/c/tool/package.json': npm('cli', '3.0.0') },
  }
  const UI = 'packages/ui/package.json'
  const unheld = { valid: true, warnings: [{ id: 'unused-input', message: saying('"version-file"') }] }

  test.each([
    ['a member', '@acme/ui@2.1.0', WORKSPACE, member('ui', '2.1.0'), quiet],
    ['a member that was not bumped', '@acme/ui@2.1.0', WORKSPACE, member('api', '2.1.0'), mismatchAt(UI)],
    ['a member, by its folder', 'ui/v2.1.0', { ...WORKSPACE, tags: 'ui/v2.0.0' }, {}, mismatchAt(UI)],
    ['a package that only its name tells', 'cli-v3.1.0', app, {}, mismatchAt('a/b/c/tool/package.json')],
    [
      'a chart that is also vendored',
      'db-1.1.0',
      { tags: 'db-1.0.0', files: { 'charts/app/charts/db/Chart.yaml': chart('db', '1.0.0') } },
      charted('db', '1.1.0'),
      quiet,
    ],
    ['the root', 'v1.1.0', app, {}, mismatchAt('package.json')],
    ['the root, by its name', 'app@1.1.0', { ...app, tags: 'app@1.0.0 cli@3.0.0' }, {}, mismatchAt('package.json')],
    ['the root, under the only prefix', 'kit-1.1.0', { ...app, tags: 'kit-1.0.0' }, {}, mismatchAt('package.json')],
    ['packages that are released together', 'v2.1.0', fixed, together('2.1.0', '2.1.0'), quiet],
    ['one of those, left behind', 'v2.1.0', fixed, together('2.1.0', '2.0.0'), mismatchAt('packages/b/package.json')],
    ['the only package, at its first tag', 'v1.0.0', '', charted('a', '0.9.0'), mismatchAt('charts/a/Chart.yaml')],
    ['Python’s spelling', 'v1.1.0-rc.1', 'v1.0.0', { 'pyproject.toml': python('kit', '1.1.0rc1') }, quiet],
    [
      'numbers only, and a prerelease',
      'v1.1.0-rc.1',
      'v1.0.0',
      { 'CMakeLists.txt': 'project(kit VERSION 1.1.0)' },
      quiet,
    ],
    [
      'numbers only, and others',
      'v1.2.0-rc.1',
      'v1.0.0',
      { 'CMakeLists.txt': 'project(kit VERSION 1.1.0)' },
      mismatchAt('CMakeLists.txt'),
    ],
    [
      'a package with a private package.json for its tools',
      'widget-v1.1.0',
      'a-v1.0.0 b-v1.0.0 c-v1.0.0',
      {
        'x/package.json': '{"name":"tools","private":true}',
        'x/pyproject.toml': python('widget', '1.0.0'),
        ...charted('a', '1.0.0'),
      },
      mismatchAt('x/pyproject.toml'),
    ],
    ['no manifest', 'v1.1.0', 'v1.0.0', {}, unheld],
    ['no manifest of this package', 'docs-v1.1.0', { ...app, tags: 'v1.0.0 docs-v1.0.0' }, {}, unheld],
  ])('%s', async (_, tag, before, files, expected) => {
    expect(await pushing(tag, before, files, auto)).toMatchObject(expected)
  })

  const tag = '@acme/ui@2.1.0'
  const history = [WORKSPACE, { on: 'early', from: 'main' }]
  const api = { releases: [{ draft: true, tag_name: tag, target_commitish: 'early' }] }
  const bumped = { on: 'main', files: member('ui', '2.1.0') }

  test.each([
    ['a typed version', { history, options: { ...auto, version: tag } }],
    ['a bare version with "tag-prefix"', { history, options: { ...auto, version: '2.1.0', tagPrefix: '@acme/ui@' } }],
    [
      'a bare version in the package’s folder',
      { history, options: { ...auto, version: '2.1.0', workingDirectory: 'packages/ui' } },
    ],
    ['a draft, at its target', { history: [...history, bumped], api, options: { ...auto, version: 'draft' } }],
    ['"tag", at its commit', { history: [...history, tag, bumped], options: { ...auto, tag } }],
    ['a release', { history: [...history, tag, bumped], event: events.release(tag), options: auto }],
    [
      'the tag that started the first workflow',
      { history: [...history, tag, bumped], event: events.after(tag), options: auto },
    ],
  ])('holds %s', async (_, setup) => {
    expect(await runCheck(setup)).toMatchObject({ status: 'mismatch', errors: [{ file: UI, line: 3 }] })
  })

  test('changes nothing on a pull request', async () => {
    const run = await runCheck({ ...pullOf(WORKSPACE, touching('packages/ui/x.js')), options: auto })
    expect(run).toMatchObject({ verdicts: ['packages/ui not-bumped'], warnings: [] })
  })
})

describe('a Go module’s path', () => {
  const go = (module, folder = '.') => ({ [`${folder}/go.mod`.replace('./', '')]: `// A kit\nmodule ${module}\n` })
  const KIT = 'example.com/kit'

  test.each([
    ['v1.6.0', 'v2.0.0', go(KIT), 'go.mod'],
    ['v2.6.0', 'v3.0.0-rc.1', go(`${KIT}/v2`), 'go.mod'],
    ['v1.6.0', 'v2.0.0', go(`${KIT}/v12`), 'go.mod'],
    ['v1.6.0', 'v2.0.0', go(`${KIT}/v2/x`), 'go.mod'],
    ['v1.6.0', 'v2.0.0', { ...go(KIT), ...go(KIT, 'v2') }, 'go.mod'],
    ['v1.6.0', 'v2.0.0', go('gopkg.in/kit.v1'), 'go.mod'],
    ['sdk/log/v1.6.0', 'sdk/log/v2.0.0', { ...go(`${KIT}/v2`), ...go(`${KIT}/sdk/log`, 'sdk/log') }, 'sdk/log/go.mod'],
  ])('after %s does not fit %s in %j', async (before, tag, files, file) => {
    const job = { ...NO_CHECKOUT, origin: makeOrigin([before, { tags: tag, files }]), event: events.tag(tag) }
    expect(await runCheck(job)).toMatchObject({ status: 'ok', warnings: [{ id: 'go-module', file, line: 2 }] })
    expect(await runCheck({ ...job, options: auto })).toMatchObject({ ...mismatchAt(file), warnings: [] })
  })

  test.each([
    ['v0.6.0', 'v1.0.0', go(KIT)],
    ['v1.6.0', 'v2.0.0', go(`${KIT}/v2`)],
    ['v9.6.0', 'v10.0.0', go(`${KIT}/v10`)],
    ['v1.6.0', 'v2.0.0', { ...go(KIT), ...go(`${KIT}/v2`, 'v2') }],
    ['v1.6.0', 'v2.0.0', go('gopkg.in/kit.v2')],
    ['sdk/v1.6.0', 'sdk/v2.0.0', { ...go(KIT), ...go(`${KIT}/sdk/v2`, 'sdk') }],
  ])('after %s fits %s in %j', async (before, tag, files) => {
    expect(await pushing(tag, before, files, auto)).toMatchObject(quiet)
  })

  test.each([
    [
      'is not read while the major stays',
      'v2.0.0',
      'v2.1.0',
      go(KIT),
      {},
      { ...quiet, requests: [expect.stringMatching(/^git.matching-refs/), expect.stringMatching(/^compare/)] },
    ],
    ['is no matter for a tag that Go cannot fetch', 'cli-v1.0.0', 'cli-v2.0.0', go(KIT), {}, quiet],
    ['is no matter if go.mod is broken', 'v1.0.0', 'v2.0.0', { 'go.mod': 'go 1.24\n' }, {}, quiet],
    [
      'is held to any major when go.mod is named',
      'v1.0.0',
      'v1.1.0',
      go(`${KIT}/v2`),
      { versionFile: 'go.mod' },
      mismatchAt('go.mod'),
    ],
    [
      'is read where it is named',
      'v1.0.0',
      'v2.0.0',
      go(KIT, 'src'),
      { versionFile: 'src/go.mod' },
      mismatchAt('src/go.mod'),
    ],
    ['must be there if it is named', 'v1.0.0', 'v2.0.0', {}, { versionFile: 'go.mod' }, { status: 'error' }],
  ])('%s', async (_, before, tag, files, options, expected) => {
    expect(await pushing(tag, before, files, options)).toMatchObject(expected)
  })
})

describe('a store’s build number', () => {
  const android = (text) => {
    const [name, code] = text.split('+')
    return {
      'app/build.gradle.kts': `android { defaultConfig {\n  versionCode = ${code}\n  versionName = "${name}"\n} }\n`,
    }
  }
  const flutter = (text) => ({ 'pubspec.yaml': dart('app', text, 'publish_to: none\n') })
  const plain = (text) => packageJson(text)

  test.each([
    [android, '1.4.0+9', '1.5.0+9', [{ file: 'app/build.gradle.kts', line: 2, message: saying('versionCode') }]],
    [android, '1.4.0+10', '1.5.0+9', [{ id: 'store-build' }]],
    [android, '1.4.0+9', '1.5.0+10', []],
    [android, '1.4.0+9', '1.5.0+nextCode()', []],
    [flutter, '1.4.0+9', '1.5.0+9', [{ file: 'pubspec.yaml', line: 3 }]],
    [flutter, '1.4.0+9', '1.5.0+10', []],
    [flutter, '1.4.0', '1.5.0+1', []],
    [flutter, '1.4.0+a1', '1.5.0+a1', []],
    [plain, '1.4.0+9', '1.5.0+9', []],
  ])('%p from %s to %s', async (files, before, after, warnings) => {
    const run = await runCheck({ ...NO_CHECKOUT, ...pullOf({ files: files(before) }, files(after)) })
    expect(run).toMatchObject({ status: 'ok', warnings })
  })

  const fallen = [{ id: 'store-build', message: saying('goes back') }]
  test.each([
    [flutter, '1.4.0+8', [], fallen],
    [flutter, '1.4.0', [], fallen],
    [android, '1.4.0+8', [], fallen],
    [flutter, '1.4.0+10', [], []],
    [flutter, undefined, ['1.4.0+10'], []],
    [flutter, '1.4.0+8', ['1.4.0+10'], fallen],
  ])('%p from 1.4.0+9 to %s, while the base goes to %j', async (files, after, since, warnings) => {
    const meanwhile = since.map((text) => ({ files: files(text) }))
    const pull = pullOf({ files: files('1.4.0+9') }, after ? files(after) : touching('a.txt'), meanwhile)
    const event = events.pull({ name: 'pull_request_target' })
    for (const job of [pull, { ...NO_CHECKOUT, ...pull, event }])
      expect(await runCheck({ ...job, options: { unchanged: 'pass' } })).toMatchObject({
        status: 'unchanged',
        warnings,
      })
  })

  test('is not asked to rise while the version stays', async () => {
    const pull = pullOf({ files: android('1.4.0+9') }, touching('app/Main.kt'))
    expect(await runCheck({ ...pull, options: { unchanged: 'pass' } })).toMatchObject({
      status: 'unchanged',
      warnings: [],
    })
  })
})
