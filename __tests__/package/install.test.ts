// The package, installed into an empty folder as a user would install it.
import { beforeAll, describe, expect, test } from '@jest/globals'
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { startGitHub, TOKEN } from '../support/github.js'
import { scratch, start } from '../support/process.js'
import { git, makeOrigin } from '../support/repository.js'

/** Offline, and with an empty cache: the package needs no other. */
async function npm(cwd, ...args) {
  const run = await start('npm', [...args, '--offline', '--no-audit', '--no-fund', '--no-update-notifier'], { cwd })
  expect(run).toMatchObject({ code: 0 })
  return run.stdout.trim()
}

async function packed() {
  const folder = scratch()
  return join(folder, await npm(resolve('.'), 'pack', '--silent', `--pack-destination=${folder}`))
}

function committed() {
  const folder = scratch()
  for (const name of ['package.json', 'package-lock.json', 'README.md', 'LICENSE', 'action.yml', 'dist'])
    cpSync(name, join(folder, name), { recursive: true })
  for (const args of [
    ['init', '--quiet'],
    ['add', '.'],
    ['commit', '--quiet', '--message=Release'],
  ])
    git(folder, ...args)
  return `git+file://${folder}`
}

describe.each([
  ['a tarball', packed],
  ['git', committed],
])('installed from %s', (_, source) => {
  const cwd = scratch({ 'package.json': '{"type":"module"}', 'Cargo.toml': '[package]\nversion = "1.0.0"\n' })
  const node = (input, ...flags) => start(process.execPath, [...flags, '--input-type=module'], { cwd, input })
  beforeAll(async () => npm(cwd, 'install', await source()), 120_000)

  test('it holds only what it needs', () => {
    const files = readdirSync(join(cwd, 'node_modules/version-ratchet'), { recursive: true })
    expect(files.filter((path) => !path.startsWith('dist/lib/')).sort()).toEqual([
      'LICENSE',
      'README.md',
      'dist',
      'dist/lib',
      'package.json',
    ])
    expect(files).toContain('dist/lib/bundle/licenses.txt')
    expect(readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['version-ratchet'])
  })

  test('the command tells the version of the package', async () => {
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'))
    const run = await start(join(cwd, 'node_modules/.bin/version-ratchet'), ['--version'], { cwd })
    expect(run).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' })
  })

  test('the command reads a manifest and asks the API', async () => {
    const github = await startGitHub(makeOrigin(['v1.5.0']))
    const env = { ...github.env, GITHUB_TOKEN: TOKEN }
    const run = await start(join(cwd, 'node_modules/.bin/version-ratchet'), ['--version-file', 'Cargo.toml'], {
      cwd,
      env,
    }).finally(github.stop)
    expect(run).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('1.0.0 is lower than the latest release, v1.5.0'),
      stderr: '',
    })
  })

  test('the library works', async () => {
    const run = await node(`
      import { checkRelease, satisfies } from 'version-ratchet'
      console.log(satisfies('1.2.3', '^1'), (await checkRelease({ versionFile: 'Cargo.toml', previousVersion: '0.9.0' })).status)`)
    expect(run).toEqual({ code: 0, stdout: 'true ok\n', stderr: '' })
  })

  test('importing it prints nothing, reads no environment and loads no toolkit and no parser', async () => {
    const run = await node(`
      import { readFileSync } from 'node:fs'
      import { createRequire } from 'node:module'
      const loaded = () => Object.keys(createRequire(process.execPath).cache).map((file) => readFileSync(file, 'utf8')).join()
      const marks = () => ['getOctokit', 'YAMLParseError', 'TomlError', 'printParseErrorCode', 'XmlError'].filter((mark) => loaded().includes(mark))
      const reads = []
      const isOurs = () => new Error().stack.split('\\n')[3].includes('node_modules')
      process.env = new Proxy(process.env, { get: (env, name) => (isOurs() && reads.push(name), env[name]) })
      const { checkRelease } = await import('version-ratchet')
      console.log(reads, marks())
      await checkRelease({ versionFile: 'Cargo.toml', previousVersion: '0.9.0' })
      console.log(marks())`)
    expect(run).toEqual({ code: 0, stdout: "[] []\n[ 'TomlError' ]\n", stderr: '' })
  })

  test('a strict TypeScript project resolves its types, without those of Node', async () => {
    writeFileSync(
      join(cwd, 'use.ts'),
      `import { checkRelease, parseRange, parseVersion, type CheckResult, type Range, type Version } from 'version-ratchet'
       const version: Version = parseVersion('1.2.3', { scheme: 'loose' })
       const range: Range = parseRange('^1', { dialect: 'cargo' })
       export const result: CheckResult = await checkRelease({ version: version.toString(), sequential: range.test(version) })
       // @ts-expect-error: no such dialect
       parseRange('^1', { dialect: 'maven' })
       // @ts-expect-error: read-only
       version.major = 2`,
    )
    const flags = [
      '--strict',
      '--exactOptionalPropertyTypes',
      '--noEmit',
      '--skipDefaultLibCheck',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      '--lib',
      'es2022',
    ]
    expect(
      await start(process.execPath, [resolve('node_modules/typescript/bin/tsc'), ...flags, 'use.ts'], { cwd }),
    ).toMatchObject({ code: 0, stdout: '' })
  })
})

test('dist/ holds at most 120 files besides type declarations', () => {
  const files = readdirSync('dist', { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  expect(files.filter(({ name }) => !name.endsWith('.d.ts')).length).toBeLessThanOrEqual(120)
})
