// Only what a change touches needs a bump.
import { describe, expect, test } from '@jest/globals'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkRelease } from '../../src/index.js'
import { CLONE, digest, NO_CHECKOUT, pullOf, runCheck, SOURCES } from '../runs/job.js'
import { send } from '../support/github.js'
import { refuseFetches } from '../support/network.js'
import { checkOut, git, packageJson } from '../support/repository.js'
import { events, saying } from '../support/runner.js'
import { chart, charted, many, member, npm, touching, WORKSPACE } from './samples.js'

const API_FILE = 'packages/api/index.js'

describe('in every kind of run, only the files of the change count', () => {
  const meanwhile = { tags: '@acme/api@7.1.0', files: { ...member('api', '7.1.0'), ...member('new', '0.1.0') } }
  const good = pullOf(WORKSPACE, member('ui', '2.1.0'), meanwhile)
  const bad = pullOf(WORKSPACE, touching(API_FILE), meanwhile)
  const chained = (checkedOut) =>
    events.after('topic', { event: 'pull_request', pull_requests: [{ base: { ref: 'main' } }], checkedOut })

  test.each([
    ...SOURCES,
    ['a default checkout', {}],
    ['a checkout without git', { checkout: 'archive' }],
    ['a partial clone', { checkout: 'blobless' }],
    ['the head checked out', { ...CLONE, event: events.pull({ checkedOut: 'refs/heads/topic' }) }],
    ['the base checked out', { event: events.pull({ checkedOut: 'refs/heads/main' }) }],
    ['pull_request_target', { event: events.pull({ name: 'pull_request_target' }) }],
    ['the merge queue', { event: events.queue() }],
    ['the merge queue, with no checkout', { ...NO_CHECKOUT, event: events.queue() }],
    ['workflow_run', { event: chained() }],
    ['workflow_run, with no checkout', { ...NO_CHECKOUT, event: chained() }],
    ['a push with "base"', { event: events.push('topic'), options: { base: 'main' } }],
    [
      'a push with "base", with no checkout',
      { ...NO_CHECKOUT, event: events.push('topic'), options: { base: 'main' } },
    ],
  ])('%s', async (_, setup) => {
    expect(await runCheck({ ...good, ...setup })).toMatchObject({
      status: 'ok',
      verdicts: ['packages/ui ok'],
      tags: ['@acme/ui@2.1.0'],
      warnings: [],
    })
    expect(await runCheck({ ...bad, ...setup })).toMatchObject({
      verdicts: ['packages/api not-bumped'],
      errors: [{ message: saying(API_FILE), file: 'packages/api/package.json', line: 3 }],
    })
  })
})

describe.each(SOURCES)('through %s', (_, source) => {
  const pull = (history, files) => runCheck({ ...source, ...pullOf(history, files) })
  const text = WORKSPACE.files[API_FILE]

  test.each([
    ['a file of no package', touching('README.md', 'packages/README.md', 'packages/api-docs/x.md'), []],
    ['a private package', touching('packages/site/x.js'), []],
    ['a deleted package', { 'packages/api': null }, []],
    ['a deleted file', { [API_FILE]: null }, ['packages/api not-bumped']],
    ['a file that moves out', { [API_FILE]: null, 'attic/index.js': text }, ['packages/api not-bumped']],
    [
      'a file that moves over',
      { [API_FILE]: null, 'packages/ui/index.js': text },
      ['packages/api not-bumped', 'packages/ui not-bumped'],
    ],
    ['an odd name', touching('packages/ui/.é "x" [1].js'), ['packages/ui not-bumped']],
    ['a fixture with a manifest', { 'packages/ui/test/x/package.json': '{' }, ['packages/ui not-bumped']],
    ['a new package', member('new', '0.1.0'), ['packages/new first-release']],
  ])('%s', async (_, files, verdicts) => {
    const status = verdicts.length === 0 ? 'unchanged' : verdicts[0].endsWith('release') ? 'ok' : 'not-bumped'
    expect(await pull(WORKSPACE, files)).toMatchObject({ status, verdicts })
  })

  test.each([[300], [3_200]])('a change is seen behind %i others', async (count) => {
    const files = { ...many(count, (n) => ({ [`assets/${n}`]: '' })), 'packages/ui/z.js': '' }
    const run = await runCheck({ ...source, ...pullOf(WORKSPACE, files, { files: touching(API_FILE) }) })
    expect(run).toMatchObject({ verdicts: ['packages/ui not-bumped'], message: saying('packages/ui/z.js') })
  })
})

describe('what calls for a bump', () => {
  const pull = (history, files, options) => runCheck({ ...NO_CHECKOUT, ...pullOf(history, files), options })

  test('"unchanged: pass" excuses a missing bump, and no step back', async () => {
    const options = { unchanged: 'pass' }
    expect(await pull(WORKSPACE, touching(API_FILE), options)).toMatchObject({ status: 'unchanged', tags: [] })
    expect(await pull(WORKSPACE, { ...touching(API_FILE), ...member('ui', '1.9.0') }, options)).toMatchObject({
      status: 'regression',
      verdicts: ['packages/api unchanged', 'packages/ui regression'],
    })
  })

  test.each([
    ['kit/plugin/x.js', 'kit/plugin'],
    ['kit/plugins.js', 'kit'],
    ['kit/site/x.js', 'kit'],
    ['kit/charts/sub/values.yaml', 'kit'],
  ])('%s counts for the innermost package, %s', async (path, folder) => {
    const files = {
      'kit/Chart.yaml': chart('kit', '1.0.0'),
      'kit/charts/sub/Chart.yaml': chart('sub', '1.0.0'),
      'kit/plugin/package.json': npm('plugin', '1.0.0'),
      'kit/site/package.json': '{"name":"site"}',
    }
    expect(await pull({ files }, touching(path))).toMatchObject({ verdicts: [`${folder} not-bumped`] })
  })

  test('a glob that leads out to shared files leaves a file to the innermost package', async () => {
    const files = { 'kit/VERSION': '1.0.0', 'kit/plugin/VERSION': '1.0.0' }
    expect(await pull({ files }, touching('kit/plugin/x.js'), { paths: '**, ../shared' })).toMatchObject({
      verdicts: ['kit/plugin not-bumped'],
    })
  })

  test('a change to no package passes, however many private packages come first', async () => {
    const files = { ...many(21, (n) => member(`app${n}`, '1.0.0', { private: true })), ...member('ui', '1.0.0') }
    expect(await runCheck(pullOf({ files }, touching('README.md')))).toMatchObject({ status: 'unchanged' })
  })

  test('a version that members inherit is theirs, wherever it stands', async () => {
    const inherited = (version) => ({
      'Cargo.toml': `[workspace]\nmembers = ["crates/*"]\n[workspace.package]\nversion = "${version}"\n`,
    })
    const files = {
      ...inherited('2.0.0'),
      'crates/a/Cargo.toml': '[package]\nname = "a"\nversion.workspace = true\n',
      'crates/own/Cargo.toml': '[package]\nname = "own"\nversion = "0.1.0"\n',
    }
    const options = { packages: 'crates/*' }
    expect(await pull({ tags: 'v2.0.0', files }, inherited('1.9.0'), options)).toMatchObject({
      verdicts: ['crates/a regression'],
      errors: [{ file: 'Cargo.toml', line: 4 }],
    })
    const comment = { 'Cargo.toml': `${files['Cargo.toml']}# More\n` }
    expect(await pull({ tags: 'v2.0.0', files }, comment, options)).toMatchObject({ status: 'unchanged' })
  })

  test('one broken manifest is its own package’s error, and only when it is touched', async () => {
    const broken = { 'packages/api/package.json': '{\n"name":' }
    expect(await pull(WORKSPACE, { ...broken, ...member('ui', '2.1.0') })).toMatchObject({
      status: 'error',
      verdicts: ['packages/api error', 'packages/ui ok'],
      errors: [{ file: 'packages/api/package.json' }],
      tags: [],
    })
    expect(await pull([WORKSPACE, { files: broken }], member('ui', '2.1.0'))).toMatchObject({ status: 'ok' })
  })

  describe('"paths"', () => {
    const single = { tags: 'v1.2.0', files: { ...packageJson('1.2.0'), 'src/old.js': 'old\n' } }
    const paths = 'src\n!**/*.test.js'

    test.each([
      ['other files', touching('docs/src/x.js', 'src/a/x.test.js', 'srcs.js'), { status: 'unchanged', warnings: [] }],
      ['a listed file', touching('README.md', 'src/a/x.js'), { status: 'not-bumped', message: saying('src/a/x.js') }],
      ['a deletion', { 'src/old.js': null }, { status: 'not-bumped' }],
      ['a bump that was not called for', packageJson('1.2.1'), { status: 'ok', tags: ['v1.2.1'] }],
      ['a step back', packageJson('1.1.0'), { status: 'regression' }],
    ])('of one package, and %s', async (_, files, expected) => {
      expect(await pull(single, files, { paths })).toMatchObject(expected)
    })

    test('does not blame a change for the base’s bump and files', async () => {
      const moved = pullOf(single, touching('README.md'), {
        files: { ...packageJson('1.3.0'), ...touching('src/x.js') },
      })
      const event = events.pull({ name: 'pull_request_target' })
      expect(await runCheck({ ...NO_CHECKOUT, ...moved, event, options: { paths } })).toMatchObject({
        status: 'unchanged',
      })
    })

    test('warns when it matches no file at all', async () => {
      expect(await pull(single, touching('src/x.js'), { paths: 'scr' })).toMatchObject({
        status: 'unchanged',
        warnings: [{ message: saying('"paths"') }],
      })
    })

    test.each([
      [{ workingDirectory: 'packages/api', paths: '*.js' }, API_FILE, 'not-bumped'],
      [{ workingDirectory: 'packages/api', paths: '**' }, 'packages/ui/index.js', 'unchanged'],
      [{ workingDirectory: 'packages/api', paths: '*.js, ../../shared' }, 'shared/x.js', 'not-bumped'],
      [{ versionFile: 'packages/api/package.json', paths: '*.js' }, API_FILE, 'not-bumped'],
      [{ versionFile: 'packages/api/package.json', paths: '*.js' }, 'index.js', 'unchanged'],
    ])('starts at the package’s folder: %j, %s', async (options, path, status) => {
      expect(await pull(WORKSPACE, touching(path), options)).toMatchObject({ status, version: '7.0.0' })
    })

    test.each([
      [
        paths,
        touching('packages/api/src/x.js', 'packages/api/z.md', 'packages/ui/src/x.test.js'),
        ['not-bumped', 'unchanged'],
      ],
      [paths, { ...member('api', '6.0.0'), ...member('ui', '2.0.1') }, ['regression', 'ok']],
      ['!*.md', touching('packages/api/a.md', 'packages/ui/a.md', 'packages/ui/b.js'), ['unchanged', 'not-bumped']],
      ['src, ../../shared', { ...touching('shared/x.js'), ...member('ui', '2.0.1') }, ['not-bumped', 'ok']],
    ])('%j applies to each of several: case %#', async (paths, files, statuses) => {
      expect((await pull(WORKSPACE, files, { paths })).packages.map(({ status }) => status)).toEqual(statuses)
    })
  })
})

describe('the list of changes is whole, or it is an error', () => {
  const pull = pullOf(WORKSPACE, { ...many(400, (n) => ({ [`assets/${n % 20}/${n}`]: '' })), ...touching(API_FILE) })
  const failing = (pattern) => ({
    fault: (response, path) => pattern.test(path) && send(response, 422, { message: 'Too large' }),
  })

  test.each([
    ['a tree is cut short', { ...NO_CHECKOUT, api: { mostEntries: 30 } }, { status: 'not-bumped' }],
    ['GitHub gives up on the diff', { ...NO_CHECKOUT, api: failing(/^compare(?!.*page=2)/) }, { status: 'not-bumped' }],
    [
      'GitHub compares nothing',
      { ...NO_CHECKOUT, api: failing(/^compare/) },
      { status: 'error', message: saying('changed files', 'Too large') },
    ],
    ['even one folder is cut short', { ...NO_CHECKOUT, api: { mostEntries: 10 } }, { status: 'error' }],
    [
      'a shallow clone has no token',
      { token: '', prepare: refuseFetches },
      { status: 'error', message: saying('fetch-depth') },
    ],
  ])('%s', async (_, setup, expected) => {
    expect(await runCheck({ ...pull, ...setup })).toMatchObject(expected)
  })
})

test('in a terminal, what is not yet committed counts too', async () => {
  const clone = checkOut(pullOf(WORKSPACE, member('ui', '2.1.0')).origin, 'refs/heads/topic')
  const check = async () => digest(await checkRelease({ workingDirectory: clone, base: 'origin/main' })).verdicts
  expect(await check()).toEqual(['packages/ui ok'])
  writeFileSync(join(clone, 'packages/api/new.js'), '')
  expect(await check()).toEqual(['packages/api not-bumped', 'packages/ui ok'])
  git(clone, 'add', '.')
  expect(await check()).toEqual(['packages/api not-bumped', 'packages/ui ok'])
})

test('in a pull request, what the job has built does not count', async () => {
  const prepare = (workspace) => writeFileSync(join(workspace, 'packages/api/built.js'), '')
  expect(await runCheck({ ...pullOf(WORKSPACE, member('ui', '2.1.0')), prepare })).toMatchObject({ status: 'ok' })
})

describe('among 200 packages, with no checkout', () => {
  const tags = (name) => Array.from({ length: 200 }, (_, n) => name(n)).join(' ')
  const charts = { tags: tags((n) => `c${n}-1.0.0`), files: many(200, (n) => charted(`c${n}`, '1.0.0')) }
  const files = { ...WORKSPACE.files, ...many(200, (n) => member(`p${n}`, '1.0.0')) }
  const modules = { tags: tags((n) => `+@acme/p${n}@1.0.0`), files }

  test.each([
    ['a bump of a chart', charts, charted('c77', '1.0.1'), 'ok'],
    ['a missing bump of a chart', charts, touching('charts/c77/values.yaml'), 'not-bumped'],
    ['a change to no chart', charts, touching('README.md'), 'unchanged'],
    ['a bump of a workspace’s member', modules, member('p77', '1.0.1'), 'ok'],
    ['a major bump of a member', modules, member('p77', '2.0.0'), 'ok'],
    ['a new member', modules, member('new', '0.1.0'), 'ok'],
    [
      'a bump of a member that is released with the others',
      {
        tags: '+v1.0.0',
        files: { ...files, 'package.json': npm('root', '0.0.0', { private: true, workspaces: ['packages/*'] }) },
      },
      member('p77', '1.0.1'),
      'ok',
    ],
  ])('%s takes at most 12 requests', async (_, history, change, status) => {
    const run = await runCheck({ ...NO_CHECKOUT, ...pullOf(history, change, { files: touching('NEWS') }) })
    expect(run.status).toBe(status)
    expect(run.requests.slice(12)).toEqual([])
  })
})
