// What a monorepo meets over several releases.
import { describe, expect, test } from '@jest/globals'
import { chart, charted, checkClone, member, root } from './samples.js'

describe('a package that sat out a shared release', () => {
  const history = [
    { tags: 'v1.0.0', files: { ...root('0.0.0'), ...member('api', '1.0.0'), ...member('ui', '1.0.0') } },
    { tags: 'v1.1.0', files: { ...member('api', '1.1.0'), ...member('ui', '1.1.0') } },
    { tags: 'v1.2.0', files: member('ui', '1.2.0') },
  ]

  test.each([
    ['1.1.0', 'unchanged', []],
    ['1.0.0', 'duplicate', []],
    ['1.3.0', 'ok', ['v1.3.0']],
  ])('at %s is %s', async (version, status, tags) => {
    const result = await checkClone([...history, { files: member('api', version) }], { unchanged: 'pass' })
    expect([result.status, result.releases.map(({ tag }) => tag)]).toEqual([status, tags])
    expect(result.findings.filter(({ level }) => level === 'warning')).toEqual([])
  })
})

test.each(['kit-a', 'kit-b'])('an inherited version is held against the tags of %s too', async (ahead) => {
  const cargo = (version) => ({
    'Cargo.toml': `[workspace]\nmembers = ["crates/*"]\n[workspace.package]\nversion = "${version}"\n`,
  })
  const inheriting = (name) => ({
    [`crates/${name}/Cargo.toml`]: `[package]\nname = "${name}"\nversion.workspace = true\n`,
  })
  const history = [
    { tags: 'kit-a-v1.0.0 kit-b-v1.0.0', files: { ...cargo('1.0.0'), ...inheriting('kit-a'), ...inheriting('kit-b') } },
    `${ahead}-v1.1.0`,
    { files: cargo('1.1.0') },
  ]
  expect((await checkClone(history, { base: 'HEAD^' })).status).toBe('duplicate')
})

describe('a new prefix', () => {
  const released = {
    tags: '@acme/ui@2.0.0 @acme/api@1.0.0 @acme/cli@1.0.0',
    files: { ...root(), ...member('ui', '2.0.0'), ...member('new-ui', '0.1.0') },
  }

  test.each([
    ['ui@1.1.0', 'invalid-version'],
    ['ui-v2.0.0', 'invalid-version'],
    ['@acme/new-ui@0.1.0', 'first-release'],
  ])('%s is %s', async (tag, status) => {
    expect((await checkClone([released, tag], { tag })).status).toBe(status)
  })

  test.each([
    ['log/v0.1.0', 'first-release'],
    ['other/v0.1.0', 'invalid-version'],
  ])('beside bare tags and the Go module in log, %s is %s', async (tag, status) => {
    const history = [{ tags: 'v1.2.0', files: { 'log/go.mod': 'module example.com/kit/log\n' } }, tag]
    expect((await checkClone(history, { tag })).status).toBe(status)
  })
})

test('a manifest that loses its version is an error, and one that never had any is no package', async () => {
  const start = {
    files: { ...charted('web', '1.2.0'), ...charted('db', '1.0.0'), 'charts/lib/Chart.yaml': 'name: lib\n' },
  }
  const after = (path, text) => checkClone([start, { files: { [path]: text } }], { base: 'HEAD^' })
  expect(await after('charts/web/Chart.yaml', chart('web', '1.2.1').replace('version', 'Version'))).toMatchObject({
    status: 'error',
    findings: [{ file: 'charts/web/Chart.yaml' }],
  })
  expect((await after('charts/lib/Chart.yaml', 'name: lib\ntype: library\n')).status).toBe('unchanged')
})

test('version-file: auto names the package of a tag', async () => {
  const history = [{ tags: '@acme/ui@2.0.0', files: { ...root(), ...member('ui', '2.0.0') } }]
  expect((await checkClone(history, { tag: '@acme/ui@2.0.0', versionFile: 'auto' })).releases).toMatchObject([
    { name: '@acme/ui', directory: 'packages/ui' },
  ])
})
