import { expect, test } from '@jest/globals'
import { packageJson } from '../support/repository.js'
import { events, runBundle } from '../support/runner.js'

const outsideCode = (summary) => summary.replace(/<code>.*?<\/code>|&#\d+;/g, '')

test.each(['@octocat/ui@', 'www.example.com/', 'fix#1-'])('the prefix %s is code in the summary', async (prefix) => {
  const [old, high, low] = ['1.0.0', '1.2.0', '1.1.0'].map((version) => prefix + version)
  const { summary } = await runBundle({ history: [old, high, low], event: events.tag(low) })
  expect(summary).toContain(`<code>${high}</code>.`)
  expect(outsideCode(summary)).not.toMatch(/@|www|#/)
})

test("a package's name that is an address is code too", async () => {
  const named = (folder, name) => ({
    [`${folder}/package.json`]: packageJson('1.0.0')['package.json'].replace('app', name),
  })
  const files = { ...named('a', 'https://example.com/a'), ...named('b', '@octocat') }
  const { summary, status } = await runBundle({ history: [{ files }] })
  expect([status, summary.includes('example.com')]).toEqual(['ok', true])
  expect(outsideCode(summary)).not.toMatch(/@|https/)
})
