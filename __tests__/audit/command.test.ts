import { expect, test } from '@jest/globals'
import { auditReleases } from '../../src/index.js'
import { cli } from '../support/process.js'
import { checkOut, makeOrigin } from '../support/repository.js'

const audit = (commits, flags = '') => cli(`audit ${flags}`, { cwd: checkOut(makeOrigin(commits)) })
const linesOf = ({ stdout }) => stdout.trimEnd().split('\n')
const widest = (run) => Math.max(...linesOf(run).map((line) => line.length))

const HISTORY = ['v1.0.0', 'v1.1.0-rc.1', 'v1.1.0', { tags: 'v1.0.1', on: 'old', from: 'v1.0.0' }]

test('it draws each line, then the refusals, then the step, and exits 0', async () => {
  const run = await audit([...HISTORY, { tags: 'v1.0.2', on: 'main' }, '+v1.15', 'latest'])
  expect([run.code, run.stderr]).toEqual([0, ''])
  expect(run.stdout).toContain(`(no prefix): semver, latest 1.1.0, 2020-09-13 to 2020-09-13
  1.1.x         +--o
  1.0.x      o--------b--X
  other                     X
`)
  expect(run.stdout).toContain(`Would have been refused
  2020-09-13 v1.0.2* lower than v1.1.0
  2020-09-13 v1.15   not semver: the patch number is missing
  1 tag holds no version, such as latest.`)
  expect(run.stdout).toMatch(/\* A lightweight tag has only its commit's date[^]*- uses: /)
})

test('--json prints what the library gives', async () => {
  const cwd = checkOut(makeOrigin(HISTORY))
  const { stdout } = await cli('audit --json --last 3', { cwd })
  expect(JSON.parse(stdout)).toEqual(await auditReleases({ workingDirectory: cwd, last: 3 }))
  expect(JSON.parse(stdout).releases).toHaveLength(3)
})

test('many series with long names take a row each, within 80 columns', async () => {
  const names = Array.from({ length: 60 }, (_, at) => `@a-rather-long-scope/of-a-package-named-${`${at}x`.repeat(3)}@`)
  const all = (version) => names.map((name) => name + version).join(' ')
  const run = await audit([all('1.0.0'), all('1.1.0-a-label-that-is-long.1'), all('0.9.0')])
  expect(widest(run)).toBeLessThanOrEqual(80)
  expect(linesOf(run).length).toBeLessThan(90)
  expect(run.stdout).toMatch(/and \d+ more series[^]*\d+ earlier refusals are not shown/)
})

test('a long history of one series stays short', async () => {
  const run = await audit(Array.from({ length: 300 }, (_, at) => `v0.${at}.0`))
  expect(widest(run)).toBeLessThanOrEqual(80)
  expect(linesOf(run).length).toBeLessThan(25)
  expect(run.stdout).toMatch(/^ {2}older +o{60}/m)
})

test("a tag's name stays text", async () => {
  const { stdout } = await audit(['v1.0.0', 'v1.0.1\u009b31m\u202e'])
  expect(stdout).toContain('v1.0.1')
  expect(stdout).not.toMatch(/[\u009b\u202e]/)
})

test.each([
  ['shallow', '', /^error: .*shallow[^]*--unshallow/],
  ['full', '--last none', /^error: --last is not/],
  ['full', '--tag v1.0.0', /^error: .*--tag/],
])('a %s clone with %j exits 2', async (kind, flags, stderr) => {
  const run = await cli(`audit ${flags}`, { cwd: checkOut(makeOrigin(HISTORY), undefined, kind) })
  expect(run).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(stderr) })
})

test('the warnings on a release are in the picture and the JSON', async () => {
  const commits = ['v1.0.0', 'v1.1.0 v1.1.1', 'v1.20.0']
  expect((await audit(commits)).stdout).toContain(`Would have passed with a warning
  2020-09-13 v1.1.1  same-commit: on the commit of v1.1.0
  2020-09-13 v1.20.0 big-jump: far above 1.1.1
`)
  const { releases } = JSON.parse((await audit(commits, '--json')).stdout)
  expect(releases.map(({ warnings }) => warnings.map(({ id }) => id))).toEqual([[], [], ['same-commit'], ['big-jump']])
})
