// Every workflow that we show or run passes GitHub's own validator, and uses the action as action.yml declares it.
import { NoOperationTraceWriter, convertWorkflowTemplate, parseWorkflow } from '@actions/workflow-parser'
import { expect, test } from '@jest/globals'
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { readSettings } from '../../src/options/settings.js'
import { codeBlocks } from '../support/markdown.js'
import { CLI, scratch, start } from '../support/process.js'
import { recipes, WORKFLOWS } from '../support/recipes.js'
import { cloneOf, git, makeOrigin } from '../support/repository.js'
import { ACTION } from '../support/runner.js'

const ALL = [...Object.entries(WORKFLOWS), ['ci.yml', readFileSync('.github/workflows/ci.yml', 'utf8')]]

async function complaintsAbout(content) {
  const { context, value } = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter())
  if (value) await convertWorkflowTemplate(context, value)
  return context.errors.getErrors().map(({ message }) => message)
}

test('the validator refuses a wrong workflow', async () => {
  expect(await complaintsAbout(WORKFLOWS.README.replace('runs-on', 'run-on'))).not.toEqual([])
})

test.each(ALL)('%s', async (_, text) => {
  expect(await complaintsAbout(text)).toEqual([])

  const { jobs, permissions } = parse(text)
  expect(permissions.contents).toBe(/version: draft|release-drafter/.test(text) ? 'write' : 'read')
  const ours = Object.values(jobs).flatMap(({ steps }) =>
    steps.filter(({ uses }) => uses === 'OWNER/version-ratchet@v1' || uses === './'),
  )
  expect(ours).not.toEqual([])
  for (const step of ours) {
    const inputs = Object.entries(step.with ?? {})
    expect(Object.keys(ACTION.inputs)).toEqual(expect.arrayContaining(inputs.map(([name]) => name)))
    const options = inputs.map(([name, value]) => [
      name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
      String(value).replace(/\$\{\{.*?\}\}/g, 'x'),
    ])
    expect(() => readSettings(Object.fromEntries(options))).not.toThrow()
  }
  for (const [, name] of text.matchAll(/steps\.ratchet\.outputs\.([\w-]+)/g))
    expect(ACTION.outputs).toHaveProperty(name)
  for (const [, job, name] of text.matchAll(/needs\.([\w-]+)\.outputs\.([\w-]+)/g))
    expect(jobs[job].outputs).toHaveProperty(name)
})

test('each recipe has one workflow at most, and is in the list at the top', () => {
  expect(Object.values(recipes('yaml'))).toEqual(codeBlocks('docs/recipes.md', 'yaml'))
  const listed = Array.from(readFileSync('docs/recipes.md', 'utf8').matchAll(/^ {2}- \[(.*)\]/gm), ([, title]) => title)
  expect(listed).toEqual(Object.keys(recipes('\\w+')))
})

test.each(Object.entries(WORKFLOWS).filter(([, text]) => /publish\.sh|gh release/.test(text)))(
  '%s refuses older code',
  (_, text) => {
    expect(text).toContain('fail-on: wrong-commit')
  },
)

test('the pre-push hook checks a tag that only the push names, and leaves none behind', async () => {
  const [cwd, bin] = [cloneOf(makeOrigin(['v1.0.0', ''])), scratch()]
  symlinkSync(CLI, join(bin, 'version-ratchet'))
  mkdirSync(join(cwd, '.git/hooks'))
  writeFileSync(join(cwd, '.git/hooks/pre-push'), recipes('sh')['Stop a bad tag before it is pushed'], { mode: 0o755 })
  const push = (tag) =>
    start('git', ['push', 'origin', `HEAD:refs/tags/${tag}`], { cwd, env: { PATH: `${bin}:${process.env.PATH}` } })
  expect(await push('v0.9.0')).toMatchObject({ code: 1, stdout: expect.stringMatching(/^regression/) })
  expect(await push('v1.1.0')).toMatchObject({ code: 0, stdout: expect.stringMatching(/^ok/) })
  expect(git(cwd, 'tag')).toBe('v1.0.0')
  git(cwd, 'tag', 'v2.0.0', 'HEAD^')
  expect(await push('v2.0.0')).toMatchObject({ code: 1, stderr: expect.stringContaining('not what you are pushing') })
})
