// Every workflow that we show or run passes GitHub's own validator, and uses the action as action.yml declares it.
import { NoOperationTraceWriter, convertWorkflowTemplate, parseWorkflow } from '@actions/workflow-parser'
import { expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { parse } from 'yaml'
import { readSettings } from '../../src/options/settings.js'
import { codeBlocks } from '../support/markdown.js'
import { ACTION } from '../support/runner.js'

const WORKFLOWS = [
  ...['README.md', 'docs/recipes.md'].flatMap((page) =>
    codeBlocks(page, 'yaml').map((text, index) => [`${page}, workflow ${index + 1}`, text]),
  ),
  ['ci.yml', readFileSync('.github/workflows/ci.yml', 'utf8')],
]

async function complaintsAbout(content) {
  const { context, value } = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter())
  if (value) await convertWorkflowTemplate(context, value)
  return context.errors.getErrors().map(({ message }) => message)
}

test('the validator refuses a wrong workflow', async () => {
  expect(await complaintsAbout(WORKFLOWS[0][1].replace('runs-on', 'run-on'))).not.toEqual([])
})

test.each(WORKFLOWS)('%s', async (_, text) => {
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
