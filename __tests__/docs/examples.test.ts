// The examples in the manual, run against the built package in the clone that they describe.
import { expect, test } from '@jest/globals'
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { codeBlocks } from '../support/markdown.js'
import { CLI, scratch, start } from '../support/process.js'
import { checkOut, git, makeOrigin, packageJson } from '../support/repository.js'

const makeClone = () => checkOut(makeOrigin(['v1.9.0', 'v1.10.0', { files: packageJson('1.10.1') }]))
const cwd = makeClone()
mkdirSync(join(cwd, 'node_modules'))
symlinkSync(resolve('.'), join(cwd, 'node_modules/version-ratchet'))
const bin = scratch()
symlinkSync(CLI, join(bin, 'version-ratchet'))
const env = { PATH: `${bin}:${process.env.PATH}` }

const examples = codeBlocks('docs/cli.md', 'console').flatMap((block) => block.split(/^\$ /m).slice(1))

test.each(examples.map((example) => example.split(/\n([^]*)/, 2)))('%s', async (command, stdout) => {
  expect(await start('sh', ['-c', command], { cwd, env })).toMatchObject({ stdout, stderr: '' })
})

test.each(codeBlocks('docs/library.md', 'js').map((code, index) => [index + 1, code]))(
  'library example %i',
  async (_, code) => {
    const checked = code.replace(/^(.+) \/\/ => (.+)$/gm, ";assert.deepStrictEqual($1, $2); console.log('held');")
    const run = await start(process.execPath, ['--input-type=module'], {
      cwd,
      input: `import assert from 'node:assert'\n${checked}`,
    })
    expect(run).toEqual({ code: 0, stderr: '', stdout: 'held\n'.repeat(code.split('// =>').length - 1) })
  },
)

test('the README’s first command shows a pass, a backport, a refusal and the audit that the README has', async () => {
  const [command] = codeBlocks('README.md', 'sh')[0].split('\n')
  const { code, stdout } = await start('sh', ['-c', command.replace('npm ci && ', '')], { cwd: resolve('.') })
  expect([code, stdout.match(/^(ok|backport|regression):/gm)]).toEqual([0, ['ok:', 'backport:', 'regression:']])
  expect(stdout).toContain(codeBlocks('README.md', 'console')[0])
})

test('the pre-push hook stops a bad tag and a step back, and lets the rest through', async () => {
  const clone = makeClone()
  mkdirSync(join(clone, '.git/hooks'))
  writeFileSync(join(clone, '.git/hooks/pre-push'), codeBlocks('docs/recipes.md', 'sh')[0], { mode: 0o755 })
  const push = async (refspec) => (await start('git', ['push', 'origin', refspec], { cwd: clone, env })).code
  const pushTag = (tag) => (git(clone, 'tag', tag), push(tag))
  expect([
    await pushTag('v1.9.1'),
    await pushTag('v1.10.1'),
    await push(':v1.10.1'),
    await push('HEAD:refs/heads/main'),
  ]).toEqual([1, 0, 0, 0])
  writeFileSync(join(clone, 'package.json'), '{"version":"1.0.0"}')
  git(clone, 'commit', '-am', 'Step back')
  expect([
    await push('HEAD:refs/heads/main'),
    await push(`${git(clone, 'rev-parse', 'HEAD')}:refs/tags/v0.0.1`),
  ]).toEqual([1, 1])
})
