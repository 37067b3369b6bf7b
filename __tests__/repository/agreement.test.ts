import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { checkRelease } from '../../src/index.js'
import { SEEDED } from '../support/arbitraries.js'
import { startGitHub, TOKEN } from '../support/github.js'
import { scratch } from '../support/process.js'
import { makeOrigin } from '../support/repository.js'

const commit = fc.record({
  version: fc.tuple(fc.integer({ min: 1, max: 2 }), fc.nat(2), fc.nat(1)).map((numbers) => numbers.join('.')),
  spelling: fc.constantFrom('v', '+v', '+'),
  // An index past the commits so far makes a root, or no merge.
  parent: fc.nat(9),
  merge: fc.nat(30),
})

const branch = (index) => (index === 0 ? 'main' : `b${index}`)

function historyOf(commits) {
  return commits.map(({ version, spelling, parent, merge }, index) => ({
    on: branch(index),
    from: index > 0 && parent < 9 ? branch(parent % index) : undefined,
    merge: merge < index && parent < 9 && merge !== parent % index ? branch(merge) : undefined,
    tags: spelling + version,
  }))
}

test('the API and git give the same verdict on random histories', async () => {
  const statuses = new Set()
  const commits = fc.uniqueArray(commit, {
    minLength: 5,
    maxLength: 7,
    selector: ({ version, spelling }) => spelling.endsWith('v') + version,
  })
  const property = fc.asyncProperty(
    commits,
    fc.constantFrom('fail', 'pass', 'pass-on-same-commit'),
    async (chosen, unchanged) => {
      const history = historyOf(chosen)
      const origin = makeOrigin(history)
      const github = await startGitHub(origin)
      Object.assign(process.env, github.env)
      try {
        for (const { tags } of history) {
          const options = { tag: tags.replace('+', ''), unchanged }
          const viaApi = await checkRelease({
            ...options,
            token: TOKEN,
            tagsFrom: 'github',
            workingDirectory: scratch(),
          })
          const viaGit = await checkRelease({ ...options, tagsFrom: 'local', workingDirectory: origin })
          expect({ ...viaApi, previousSource: '' }).toEqual({ ...viaGit, previousSource: '' })
          statuses.add(viaGit.status)
        }
      } finally {
        github.stop()
      }
    },
  )
  await fc.assert(property, { ...SEEDED, numRuns: 12, endOnFailure: true })
  expect([...statuses].sort()).toEqual(['backport', 'duplicate', 'ok', 'regression', 'unchanged'])
}, 120_000)
