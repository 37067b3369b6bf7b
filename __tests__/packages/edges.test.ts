// Cases at the edges of the rules on packages and runs, where two of them meet.
import { expect, test } from '@jest/globals'
import { lutimesSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { CLONE, NO_CHECKOUT, pullOf, runCheck } from '../runs/job.js'
import { scratch } from '../support/process.js'
import { checkOut, git, Link, packageJson } from '../support/repository.js'
import { events, runAction } from '../support/runner.js'
import { chart, charted, dart, many, member, npm, root, touching, WORKSPACE } from './samples.js'

const pull = (history, files, options, more) =>
  runCheck({ ...NO_CHECKOUT, ...pullOf(history, files), options, ...more })
const pushing = (tag, history, options, more) =>
  runCheck({ ...NO_CHECKOUT, history, event: events.tag(tag), options, ...more })
const told = ({ status, verdicts, tags, findings }) =>
  [status, ...verdicts, ...tags, ...findings.map(({ id, message }) => `[${id}] ${message}`)].join('; ')
const auto = { versionFile: 'auto' }
const single = { tags: 'v1.2.0', files: { ...packageJson('1.2.0'), 'index.js': '' } }

const left = (then) => ({
  checkout: 'none',
  env: { RUNNER_TEMP: scratch({ '_runner_file_commands/set_env': '' }) },
  prepare(workspace, origin) {
    const yesterday = new Date(Date.now() - 86_400_000)
    checkOut(origin, 'refs/heads/next', 'full', workspace)
    for (const path of ['', ...readdirSync(workspace, { recursive: true })])
      lutimesSync(join(workspace, path), yesterday, yesterday)
    then(workspace)
  },
})
const stale = [
  { tags: 'v1.3.0', files: packageJson('1.3.0') },
  { files: packageJson('0.9.0') },
  { on: 'next', from: 'v1.3.0', files: packageJson('1.4.0') },
]
const sixty = (version) => ({
  ...root(),
  ...many(60, (n) => member(`p${n}`, '1.0.0')),
  'packages/zz/package.json': npm('widget', version),
})
const cargo = (version) => ({
  'Cargo.toml': `[workspace]\nmembers = ["crates/*"]\n[workspace.package]\nversion = "${version}"\n`,
})
const inheriting = (name) => ({
  [`crates/${name}/Cargo.toml`]: `[package]\nname = "${name}"\nversion.workspace = true\n`,
})

test.each([
  [
    'an idle root does not stand in for a member that is named after the repository and has its version',
    /^regression/,
    () =>
      pull(
        {
          tags: 'app@1.0.0',
          files: { ...root('1.0.0'), 'packages/app/package.json': npm('app', '1.0.0'), ...member('b', '2.0.0') },
        },
        member('b', '1.0.0'),
        { unchanged: 'pass' },
      ),
  ],
  [
    'a link that is new at the head hides no step back',
    /^(regression|error)/,
    () =>
      pull(
        { files: { 'real/VERSION': '2.0.0' } },
        { app: new Link('real'), 'real/VERSION': '1.0.0' },
        { versionFile: 'app/VERSION' },
      ),
  ],
  [
    'a package with no tags that moves hides no step back',
    /^(regression|error)/,
    () =>
      pull(
        { files: { ...root(), ...member('a', '2.0.0'), ...member('b', '1.0.0') } },
        { 'packages/a': null, 'packages/c/package.json': npm('@acme/a', '1.0.0') },
      ),
  ],
  [
    '"paths: **.js", as workflows write it, reaches into folders',
    /^not-bumped/,
    () => pull(single, touching('src/a.js'), { paths: '**.js' }),
  ],
  [
    '"paths" that match nothing warn with several packages too',
    /unused-input/,
    () => pull(WORKSPACE, touching('packages/ui/src/a.js'), { paths: 'packages/ui/src/**' }),
  ],
  [
    '"!**/*.md" also excludes among shared files',
    /^unchanged/,
    () => pull(WORKSPACE, touching('shared/README.md'), { paths: 'src, ../../shared, !**/*.md' }),
  ],
  [
    'a tag behind the tip of one of 40 release branches passes',
    /^ok/,
    () =>
      pushing(
        'v1.39.0',
        ['v1.0.0', ...Array.from({ length: 40 }, (_, n) => ({ on: `release/1.${n}`, from: 'v1.0.0' })), 'v1.39.0', ''],
        { branches: 'main, release/*' },
      ),
  ],
  [
    'version-file: auto passes over an example in a folder of the same name',
    /^ok/,
    () =>
      pushing(
        'ui@2.1.0',
        [
          {
            tags: 'ui@2.0.0',
            files: {
              ...root(),
              ...member('ui', '2.0.0'),
              'examples/ui/package.json': npm('ui-example', '0.0.0', { private: true }),
            },
          },
          { tags: 'ui@2.1.0', files: member('ui', '2.1.0') },
        ],
        auto,
      ),
  ],
  [
    'version-file: auto passes over a fixture of the same name',
    /^ok/,
    () =>
      pushing(
        'db-1.1.0',
        [
          {
            tags: 'db-1.0.0',
            files: { 'stable/db/Chart.yaml': chart('db', '1.0.0'), 'fixtures/db/Chart.yaml': chart('db', '0.0.1') },
          },
          { tags: 'db-1.1.0', files: { 'stable/db/Chart.yaml': chart('db', '1.1.0') } },
        ],
        auto,
      ),
  ],
  [
    'version-file: auto finds a package among 60 by its name: a good tag',
    /^ok/,
    () =>
      pushing(
        'widget@1.1.0',
        [
          { tags: 'widget@1.0.0 @acme/p1@1.0.0', files: sixty('1.0.0') },
          { tags: 'widget@1.1.0', files: sixty('1.1.0') },
        ],
        auto,
        CLONE,
      ),
  ],
  [
    'version-file: auto finds a package among 60 by its name: a bad first tag',
    /^mismatch/,
    () =>
      pushing(
        'widget@2.0.0',
        [{ tags: '@acme/p1@1.0.0 @acme/p2@1.0.0 @acme/p3@1.0.0', files: sixty('1.9.0') }, 'widget@2.0.0'],
        auto,
        CLONE,
      ),
  ],
  [
    'version-file: auto sees the 120th of those released together',
    /^mismatch/,
    () =>
      pushing(
        'v1.1.0',
        [
          { tags: 'v1.0.0', files: { ...root('0.0.0'), ...many(120, (n) => member(`p${100 + n}`, '1.0.0')) } },
          { tags: 'v1.1.0', files: many(119, (n) => member(`p${100 + n}`, '1.1.0')) },
        ],
        auto,
        CLONE,
      ),
  ],
  [
    'version-file: auto holds the first bare tag against the members',
    /^mismatch/,
    () =>
      pushing(
        'v1.0.0',
        [{ tags: 'v1.0.0', files: { ...root('0.0.0'), ...member('a', '0.9.0'), ...member('b', '0.9.0') } }],
        auto,
      ),
  ],
  [
    'version-file: auto does not hold a Go tag against a private package.json for tools',
    /^ok/,
    () =>
      pushing(
        'v1.1.0',
        [
          {
            tags: 'v1.0.0',
            files: { 'go.mod': 'module example.com/kit\n', 'package.json': npm('tools', '0.0.0', { private: true }) },
          },
          'v1.1.0',
        ],
        auto,
      ),
  ],
  [
    'an untagged package does not take the series of a sibling with a shorter name',
    /ui-icons@1\.0\.1/,
    () =>
      pull(
        {
          tags: '@acme/ui@1.0.0',
          files: { ...root('0.0.0'), ...member('ui', '1.0.0'), ...member('ui-icons', '1.0.0') },
        },
        member('ui-icons', '1.0.1'),
      ),
  ],
  [
    'a package does not take, by its folder, the series that bears another’s name',
    /^ok/,
    () =>
      pull(
        {
          tags: 'core@5.0.0',
          files: {
            'libs/core/package.json': npm('core', '5.0.0'),
            'plugins/core/package.json': npm('plugin-core', '0.1.0'),
          },
        },
        { 'plugins/core/package.json': npm('plugin-core', '0.2.0') },
      ),
  ],
  [
    'a declared, published and tagged member counts whatever its folder is called',
    /^regression/,
    () =>
      pull(
        {
          tags: 'spec@2.0.0 core@1.0.0',
          files: {
            ...root('0.0.0', { workspaces: ['core', 'spec'] }),
            'core/package.json': npm('core', '1.0.0'),
            'spec/package.json': npm('spec', '2.0.0'),
          },
        },
        { 'spec/package.json': npm('spec', '1.0.0') },
      ),
  ],
  [
    'a virtual Cargo root under "all" is no release of its own',
    /^ok; crates\/a ok; crates\/b ok; v/,
    () =>
      pull({ tags: 'v1.0.0', files: { ...cargo('1.0.0'), ...inheriting('a'), ...inheriting('b') } }, cargo('1.1.0'), {
        packages: 'all',
      }),
  ],
  [
    'a build number that is dropped has not risen',
    /store-build/,
    () => pull({ files: { 'pubspec.yaml': dart('app', '1.0.0+5') } }, { 'pubspec.yaml': dart('app', '1.1.0') }),
  ],
  [
    'versionCode is watched beside a package.json that holds the same version',
    /store-build/,
    () => {
      const app = (version) => ({
        ...packageJson(version),
        'android/app/build.gradle': `android { defaultConfig {\n versionCode 3\n versionName "${version}"\n} }\n`,
      })
      return pull({ files: app('1.0.0') }, app('1.1.0'), { versionFile: 'package.json, android/app/build.gradle' })
    },
  ],
  [
    '"git status" in a left-over clone is no checkout',
    /^regression/,
    () => runCheck({ history: stale, ...left((workspace) => git(workspace, 'status')) }),
  ],
  [
    '"git fetch" in a left-over clone is no checkout',
    /^regression/,
    () => runCheck({ history: stale, ...left((workspace) => git(workspace, 'fetch', '--tags')) }),
  ],
  [
    'workflow_run after a merge group counts as on its base',
    /^ok/,
    () =>
      pull(
        single,
        packageJson('1.3.0'),
        { branches: 'main' },
        {
          event: events.after('gh-readonly-queue/main/pr-1-0123abc', { event: 'merge_group', at: 'refs/pull/1/merge' }),
        },
      ),
  ],
])('%s', async (_, wanted, run) => {
  expect(told(await run())).toMatch(wanted)
})

test('the outputs of 2,000 packages with names of a usual length stay within 1 MB', async () => {
  const files = { ...root(), ...many(2_000, (n) => member(`plugin-transform-${n}`, '1.1.0')) }
  const { outputs } = await runAction({ history: [{ files }] })
  expect(Buffer.byteLength(Object.values(outputs).join(''), 'utf16le')).toBeLessThan(2 ** 20)
})

test('packages that fail together do not cost a request each', async () => {
  const tags = Array.from({ length: 30 }, (_, n) => `c${n}-1.0.0`).join(' ')
  const run = await runCheck({ history: [{ tags, files: many(30, (n) => charted(`c${n}`, '1.0.0')) }, ''] })
  expect(run.status).toBe('duplicate')
  expect(run.requests.length).toBeLessThanOrEqual(12)
})

test('an annotation’s file is escaped as its message is', async () => {
  const files = (version) => ({ 'a ##[b]/VERSION': version, 'c/VERSION': '1.0.0' })
  expect((await runAction(pullOf({ files: files('1.0.0') }, files('0.9.0')))).log).not.toContain('##[')
})
