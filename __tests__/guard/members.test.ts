// Members that other members bring in, and items of a list that match nothing.
import { describe, expect, test } from '@jest/globals'
import { checkClone, crate, dart, many, member, npm, root, touching, WORKSPACE } from '../packages/samples.js'
import { NO_CHECKOUT, SOURCES } from '../runs/job.js'
import { saying } from '../support/runner.js'
import { checkPull } from './samples.js'

const crates = (more = {}) => ({
  'Cargo.toml': '[workspace]\nmembers = ["app"]\nexclude = ["old"]\n[workspace.dependencies]\nshared.path = "shared"',
  'app/Cargo.toml': crate('app', '1.0.0', '[dependencies]\nlib = { path = "../lib" }\nold = { path = "../old" }'),
  'lib/Cargo.toml': crate('lib', '1.0.0', "[target.'cfg(unix)'.build-dependencies.macros]\npath = 'macros'"),
  ...many(4, (n) => {
    const folder = ['lib/macros', 'old', 'shared', 'stray'][n]
    return { [`${folder}/Cargo.toml`]: crate(folder.split('/').at(-1), '1.0.0') }
  }),
  ...more,
})
const nested = (lock) => ({
  ...root(undefined),
  ...member('a', '1.0.0', { workspaces: ['plugins/*'] }),
  'packages/a/plugins/b/package.json': npm('b', '1.0.0'),
  'packages/a/other/package.json': npm('other', '1.0.0'),
  [lock]: '{}',
})

test.each([
  ['Cargo', crates(), 'app lib lib/macros shared'],
  ['Yarn', nested('yarn.lock'), 'packages/a packages/a/plugins/b'],
  ['npm', nested('package-lock.json'), 'packages/a'],
  [
    'Dart',
    {
      'pubspec.yaml': 'name: _\nworkspace: [a]',
      'a/pubspec.yaml': dart('a', '1.0.0', 'workspace: [b]'),
      'a/b/pubspec.yaml': dart('b', '1.0.0', 'workspace: [c]'),
      'a/b/c/pubspec.yaml': dart('c', '1.0.0'),
      'a/d/pubspec.yaml': dart('d', '1.0.0'),
    },
    'a a/b a/b/c',
  ],
])('the members of a workspace of %s', async (_, files, folders) => {
  expect((await checkClone({ files })).folders).toEqual(folders.split(' '))
})

describe.each(SOURCES)('through %s', (_, source) => {
  test.each([
    ['a path dependency of one', crates(), 'lib/macros'],
    ['a nested member', nested('yarn.lock'), 'packages/a/plugins/b'],
  ])('%s must be bumped', async (_, files, folder) => {
    const result = await checkPull({ files }, touching(`${folder}/code`), { unchanged: 'fail' }, source)
    expect(result.verdicts).toEqual([`${folder} not-bumped`])
  })

  const needing = (path, version = '1.0.0') => ({
    'app/Cargo.toml': crate('app', version, `[dependencies]\nlib = { path = "../${path}" }`),
  })

  test.each([
    ['alone', '"app"'],
    ['with another', '"app", "cli"'],
  ])('a member that is listed %s is not held against the tags of its dependency', async (_, members) => {
    const files = {
      'Cargo.toml': `[workspace]\nmembers = [${members}]`,
      'lib/Cargo.toml': crate('lib', '5.0.0'),
      ...(members.includes('cli') && { 'cli/Cargo.toml': crate('cli', '2.0.0') }),
      ...needing('lib'),
    }
    const result = await checkPull({ files, tags: 'v5.0.0' }, needing('lib', '1.1.0'), {}, source)
    expect(result.verdicts).toEqual(['app ok'])
  })

  test('a path dependency in bench that has tags must be bumped', async () => {
    const files = {
      'Cargo.toml': '[workspace]\nmembers = ["app"]',
      'bench/Cargo.toml': crate('bench', '1.0.0'),
      ...needing('bench'),
    }
    const result = await checkPull(
      { files, tags: 'bench-v1.0.0' },
      touching('bench/code'),
      { unchanged: 'fail' },
      source,
    )
    expect(result.verdicts).toEqual(['bench not-bumped'])
  })

  test.each(['{../shared,../common}', './../shared', '{src,../shared}/**'])(
    '"paths" leads out by %s',
    async (paths) => {
      const files = { ...root(), ...member('a', '1.0.0'), ...member('b', '1.0.0'), ...touching('packages/shared/a.js') }
      const result = await checkPull({ files }, touching('packages/shared/b.js'), { paths, unchanged: 'fail' }, source)
      expect(result).toMatchObject({ verdicts: ['packages/a not-bumped', 'packages/b not-bumped'], warnings: [] })
    },
  )
})

test('with no checkout, no member is read for a folder that the change leaves alone', async () => {
  const cost = async (more) => {
    const files = {
      'Cargo.toml': '[workspace]\nmembers = ["crates/*"]',
      ...many(3, (n) => ({ [`crates/c${n}/Cargo.toml`]: crate(`c${n}`, '1.0.0') })),
      ...more,
    }
    return (await checkPull({ files }, touching('crates/c0/code'), {}, NO_CHECKOUT)).requests.length
  }
  expect(await cost({ 'stray/Cargo.toml': crate('stray', '1.0.0') })).toBe(await cost({}))
})

describe('an item that matches nothing', () => {
  const single = { tags: 'v1.0.0', files: { 'package.json': npm('kit', '1.0.0'), ...touching('src/a.js') } }
  const shared = { ...WORKSPACE, files: { ...WORKSPACE.files, ...touching('packages/shared/a.js') } }

  test.each([
    ['packages', 'packages/ui, package/api, !gone', WORKSPACE, member('ui', '2.1.0'), '"package/api"'],
    ['paths', 'src, scr/**, !gone', single, touching('src/b.js'), '"scr/**"'],
    ['paths', 'src, lib', single, { 'package.json': npm('kit', '1.1.0') }, '"lib"'],
    [
      'paths',
      'index.js, ../shared, ../gone, ../../../out',
      shared,
      member('ui', '2.1.0'),
      '"../gone" or "../../../out"',
    ],
  ])('in %s: %s', async (input, list, history, change, named) => {
    expect((await checkPull(history, change, { [input]: list })).warnings).toMatchObject([
      { id: 'unused-input', message: saying(`matches ${named} in "${input}"`) },
    ])
  })
})
