// The built command, started as a user would start it.
import { describe, expect, test } from '@jest/globals'
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { startGitHub, TOKEN } from '../support/github.js'
import { CLI, cli, start } from '../support/process.js'
import { checkOut, makeOrigin, packageJson } from '../support/repository.js'
import { saying } from '../support/runner.js'

const origin = makeOrigin([
  'v1.9.0',
  { tags: 'v1.10.0 v2.0rc1', files: { ...packageJson('1.10.1'), 'docs/VERSION': '1.10.1\n' } },
])
const cwd = checkOut(origin)

describe('check', () => {
  test.each([
    ['', 0, 'ok: 1.10.1'],
    ['check 1.11.0', 0, 'ok: 1.11.0'],
    ['--version 1.11.0', 0, 'ok: 1.11.0'],
    ['check --version=1.9.1', 1, 'regression: 1.9.1'],
    ['1.9.1 --warn-only', 0, 'regression: 1.9.1'],
    ['--warn-only false 1.9.1', 1, 'regression: 1.9.1'],
    ['--sequential 1.12.0', 1, 'gap: 1.12.0'],
    ['1.9.1 --ignore-tags v1.10.0 --ignore-tags x', 0, 'ok: 1.9.1'],
    ['check banana', 1, 'invalid-version: "banana"'],
    ['-- --json', 1, 'invalid-version: "--json"'],
  ])('%j exits %i', async (args, code, verdict) => {
    const run = await cli(args, { cwd })
    expect([run.code, run.stdout.slice(0, verdict.length)]).toEqual([code, verdict])
  })

  test('the verdict goes to standard output, and warnings and errors to standard error', async () => {
    expect(await cli('1.11.0', { cwd })).toEqual({
      code: 0,
      stdout: 'ok: 1.11.0 is a minor step from v1.10.0, the latest release.\n',
      stderr: expect.stringMatching(/^warning: The tag "v2.0rc1"/),
    })
    expect(await cli('1.11.0 --warn-only')).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/^error: There is no git clone/),
    })
  })

  test.each([
    ['1.9.1 --json', 1, 'regression'],
    ['--json --backports sometimes', 2, 'error'],
  ])('%s prints the result alone', async (args, code, status) => {
    const run = await cli(args, { cwd })
    expect([run.code, run.stderr, JSON.parse(run.stdout).status]).toEqual([code, '', status])
  })

  test('files are named from the current folder, and reported from the root', async () => {
    const run = await cli('1.11.0 --version-file VERSION --json', { cwd: join(cwd, 'docs') })
    expect(JSON.parse(run.stdout).findings[0]).toMatchObject({ id: 'mismatch', file: 'docs/VERSION', line: 1 })
  })

  test.each(['GITHUB_TOKEN', 'GH_TOKEN'])('the token comes from %s', async (name) => {
    const github = await startGitHub(origin)
    expect(await cli('1.0.0', { env: { ...github.env, [name]: TOKEN } }).finally(github.stop)).toMatchObject({
      code: 1,
      stdout: saying('v1.10.0'),
    })
  })

  test('another user’s clone is not trusted outside a workflow', async () => {
    expect(await cli('1.11.0', { cwd, env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' } })).toMatchObject({
      code: 2,
      stderr: saying('safe.directory'),
    })
  })
})

test.each([
  ['compare 1.9.1 v1.10.0', 0, '-1\n'],
  ['compare 1.0.0+a 1.0.0', 0, '0\n'],
  ['--scheme loose compare 1.0-rc10 1.0-rc9', 0, '1\n'],
  ['satisfies 1.9.0 1.2.3 --dialect cargo', 0, ''],
  ['satisfies 1.9.0 1.2.3', 1, ''],
  ['satisfies 1.9.0-rc.1 ^1', 1, ''],
  ['satisfies --include-prerelease 1.9.0-rc.1 ^1', 0, ''],
  ['satisfies 17.1 17.x --scheme=loose', 0, ''],
  ['sort v1.10.0 1.9.0 1.10.0-rc.1', 0, '1.9.0\n1.10.0-rc.1\nv1.10.0\n'],
  ['sort', 0, ''],
  ['bump v1.2.3 Minor', 0, '1.3.0\n'],
  ['bump 1.0rc1 prerelease --scheme pep440', 0, '1.0rc2\n'],
  ['--version', 0, `${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`],
])('%s', async (args, code, stdout) => {
  expect(await cli(args)).toEqual({ code, stdout, stderr: '' })
})

test.each([
  ['1.0.0 --tag-prefx a', 'Did you mean --tag-prefix?'],
  ['1.0.0 --prefix a', 'Did you mean --tag-prefix?'],
  ['1.0.0 -x', 'There is no flag "-x".'],
  ['1.0.0 --token abc', 'GITHUB_TOKEN'],
  ['check --version', '--version needs a value'],
  ['2.0.0 --constraint 1.x --constraint >=1.4', 'Give --constraint only once'],
  ['satisfies 1.0.0 1 --constraint-dialect cargo', 'Did you mean --dialect?'],
  ['bump minor 1.2.3', '"1.2.3" is not a part of a version'],
  ['--version --json', '--version needs a value'],
  ['1.0.0 --backports', 'needs a value: auto, allow or deny'],
  ['--warn-only ture', 'true or false'],
  ['1.0.0 --version 1.0.1', 'once'],
  ['1.0.0 1.0.1', 'check takes [VERSION], but got 2'],
  ['srot 1.0.0', 'Did you mean sort?'],
  ['frobnicate', 'Use check, audit, compare, satisfies, sort or bump.'],
  ['compare 1.0.0', 'compare takes A B'],
  ['compare 1.0.0 1.1', 'Write "1.1.0"'],
  ['compare 1.0.0 1.0.0 --scheme calver', 'Use semver, loose, pep440 or natural'],
  ['satisfies 1.0.0 >=1 <2', 'Put the range in quotes'],
  ['satisfies 1.0.0 >=1,<2', '--dialect'],
  ['satisfies one ^1', '"one" is not a semver version'],
  ['bump 1.0.0 tiny', 'major, minor, patch or prerelease'],
])('%s is a wrong call', async (args, text) => {
  expect(await cli(args)).toEqual({ code: 2, stdout: '', stderr: saying(text) })
})

test.each(['check', 'compare', 'satisfies', 'sort', 'bump'])(
  'the help for %s fits a terminal, and its example works',
  async (command) => {
    const { code, stdout } = await cli([command, '--help'])
    expect([code, stdout.split('\n').filter((line) => line.length > 80)]).toEqual([0, []])
    const example = stdout.trim().split('\n').at(-1).replace('version-ratchet', `"${process.execPath}" "${CLI}"`)
    expect((await start('sh', ['-c', example], { cwd })).code).toBe(0)
    expect((await cli('help')).stdout).toContain(`  ${command} `)
  },
)

test('sort reads a pipe with a BOM, CRLF and blank lines, and names a bad line', async () => {
  expect(await cli('sort', { input: '\ufeff2.0.0\r\n\r\n 1.0.0 \r\n' })).toEqual({
    code: 0,
    stdout: '1.0.0\n2.0.0\n',
    stderr: '',
  })
  expect(await cli('sort', { input: '1.0.0\n\nlatest\n' })).toEqual({
    code: 2,
    stdout: '',
    stderr: saying('Line 3', '"latest"'),
  })
})

test('a reader that closes the pipe gets no complaint', async () => {
  const input = Array.from({ length: 100_000 }, (_, n) => `1.0.${n}`).join('\n')
  const run = await start('bash', ['-o', 'pipefail', '-c', `"${process.execPath}" "${CLI}" sort | head -n 1`], {
    input,
  })
  expect(run).toEqual({ code: 0, stdout: '1.0.0\n', stderr: '' })
})

// util-linux's `script` lends the command a terminal.
const testOnTerminal = spawnSync('script', ['--version']).status === 0 ? test : test.skip

testOnTerminal('colour is for a terminal, unless NO_COLOR is set', async () => {
  const onTerminal = async (env) =>
    (await start('script', ['-qec', `"${process.execPath}" "${CLI}" 1.9.1`, '/dev/null'], { cwd, env })).stdout
  expect(await onTerminal({})).toContain('\u001b[31mregression')
  expect(await onTerminal({ NO_COLOR: '1' })).not.toContain('\u001b')
})
