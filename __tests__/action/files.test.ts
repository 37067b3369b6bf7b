// The built action on version files: each format goes through the bundle, whose parsers are loaded on demand.
import { describe, expect, test } from '@jest/globals'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { SAMPLES } from '../manifest/samples.js'
import { scratch } from '../support/process.js'
import { Link, packageJson } from '../support/repository.js'
import { events, runAction, runBundle, saying } from '../support/runner.js'

const read = (files, inputs, setup, run = runBundle) =>
  run({ history: [{ files }], inputs: { 'previous-version': '9999.0.0', ...inputs }, ...setup })

test.each(SAMPLES)('$name', async ({ files, item, version, line }) => {
  const run = await read(files, { 'version-file': item, scheme: 'loose' }, { checkout: 'archive' })
  expect(run).toMatchObject({
    status: 'regression',
    version: version.replace(/^v/, ''),
    errors: [{ line: String(line) }],
  })
})

describe.each([
  ['on the disk', { checkout: 'shallow' }],
  ['through the API', { checkout: 'none' }],
])('%s', (_, setup) => {
  test('UTF-16 keeps its bytes', async () => {
    expect(await read({ VERSION: Buffer.from('\ufeff1.2.3\r\n', 'utf16le') }, {}, setup)).toMatchObject({
      version: '1.2.3',
    })
  })

  test('the one manifest with a version is found, and a Python one sets the scheme', async () => {
    const files = {
      'package.json': '{"private":true}',
      'pyproject.toml': '[project]\nversion = "1.0rc1"\n',
      'version/x': '',
    }
    expect(await read(files, {}, setup)).toMatchObject({ version: '1.0rc1', 'is-prerelease': 'true' })
  })

  test('a file that refers to another', async () => {
    const files = {
      'c#/Cargo.toml': '[package]\nversion.workspace = true\n',
      'Cargo.toml': '[workspace.package]\nversion = "6.5.0"\n',
    }
    expect(await read(files, { 'working-directory': 'c#' }, setup)).toMatchObject({
      version: '6.5.0',
      errors: [{ file: 'Cargo.toml', line: '2' }],
    })
  })

  test('a missing file', async () => {
    expect(await read({}, { 'version-file': 'VERSION' }, setup)).toMatchObject({
      status: 'error',
      message: saying('"VERSION"'),
    })
  })

  test('a link out of the workspace', async () => {
    const secret = join(scratch({ secret: '9.9.9-secret' }), 'secret')
    const run = await read({ VERSION: new Link(secret) }, { 'version-file': 'VERSION' }, setup)
    expect(run).toMatchObject({ status: 'error', message: saying('out of the workspace') })
    expect(run.log + run.json).not.toContain('9.9.9')
  })

  test.each([
    [0, { version: '1.0.0' }],
    [1, { status: 'error', message: saying('32 MiB') }],
  ])('a file of 32 MiB and %i bytes, in a heap of 256 MB', async (extra, expected) => {
    const files = { 'package.json': '{"version":"1.0.0"}'.padEnd(32 * 2 ** 20 + extra) }
    expect(
      await read(files, {}, { ...setup, env: { NODE_OPTIONS: '--max-old-space-size=256' } }, runAction),
    ).toMatchObject(expected)
  })

  test('a tag must agree with the file', async () => {
    const history = [{ tags: 'v1.2.0', files: packageJson('1.2.0') }, 'v1.3.0']
    expect(
      await runAction({ ...setup, history, event: events.tag('v1.3.0'), inputs: { 'version-file': 'package.json' } }),
    ).toMatchObject({
      status: 'mismatch',
      errors: [{ file: 'package.json', line: '3', message: saying('1.2.0', '1.3.0', '--delete') }],
    })
  })
})

test('a link into the clone’s own config, which can hold the token', async () => {
  expect(await read({ VERSION: new Link('.git/config') }, { 'version-file': 'VERSION' })).toMatchObject({
    message: saying('out of the workspace'),
  })
})

test.each([{ 'version-file': '../VERSION' }, { 'version-file': '/etc/hostname' }, { 'working-directory': '..' }])(
  '%j leads out of the workspace',
  async (inputs) => {
    expect(await read({}, inputs)).toMatchObject({ status: 'error', message: saying('out of the workspace') })
  },
)

test('a file that an earlier step wrote is read with no checkout', async () => {
  const prepare = (workspace) => writeFileSync(join(workspace, 'VERSION'), '4.0.0')
  expect(await read({ VERSION: '1.0.0' }, {}, { checkout: 'none', prepare })).toMatchObject({ version: '4.0.0' })
})

test('manifests that disagree', async () => {
  const run = await read({ ...packageJson('1.0.0'), 'Cargo.toml': '[package]\nversion = "0.3.0"\n' })
  expect(run).toMatchObject({ status: 'mismatch', message: saying('Cargo.toml', 'package.json', 'version-file') })
})

test('a file full of commands and markup', async () => {
  const run = await read({ 'package.json': '{"version":"1\\n::stop-commands::x ##[add-mask]1 <script>"}' })
  expect(run).toMatchObject({ status: 'invalid-version', errors: [{ file: 'package.json', line: '1' }] })
})

test('a pattern that backtracks without end', async () => {
  const run = await read(
    { 'version.go': `${'a'.repeat(100)}!` },
    { 'version-file': 'version.go', 'version-pattern': '^((?:a+)+)$' },
  )
  expect(run).toMatchObject({ status: 'error', message: saying('version-pattern') })
})
