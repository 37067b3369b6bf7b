// What is learnt depends on the repository alone: not on who lists its tags, nor in what order. And it can be pinned.
import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { send } from '../support/github.js'
import { git } from '../support/repository.js'
import { check, type, checkByApi, having, npm, originOf, pom, python } from './project.js'

const SPELLINGS = {
  plain: (major, minor) => `${major}.${minor}.0`,
  candidate: (major, minor) => `${major}.${minor}.0rc1`,
  short: (major, minor) => `${major}.${minor}`,
  underscores: (major, minor) => `${major}_${minor}_0`,
}

/** A run of releases under one prefix. Runs follow each other, so series are given up, resumed and overtaken. */
const run = fc.record({
  prefix: fc.constantFrom('v', 'v', '', 'app-', 'kit-v', 'tool@', 'rel_'),
  spelling: fc.constantFrom('plain', 'plain', 'plain', ...Object.keys(SPELLINGS)),
  major: fc.constantFrom(1, 2, 3),
  count: fc.constantFrom(1, 2, 3),
})

const project = fc
  .record({
    runs: fc.array(run, { minLength: 1, maxLength: 3 }),
    files: fc.constantFrom({}, npm('kit', '2.1.0'), python(), pom('2.0.0')),
    version: fc.constantFrom('1.1.0', '2.1.0', '2.5.0', '3.5.0', '3.5.0', '3.5.0rc1', '3.5', '*2.1.0'),
    order: fc.array(fc.nat(99), { minLength: 9, maxLength: 9 }),
  })
  .map(({ runs, files, ...rest }) => {
    const tags = runs.flatMap(({ prefix, spelling, major, count }) =>
      Array.from({ length: count }, (_, minor) => prefix + SPELLINGS[spelling](major, minor)),
    )
    // A star stands for the prefix of the last run.
    const version = rest.version.replace('*', runs.at(-1).prefix)
    return { history: [having('', files), [...new Set(tags)].join(',')], files, ...rest, version }
  })

const CASES = fc.sample(project, { seed: 130, numRuns: 24 })

const verdictIn = ({ status, scheme, tagPrefix, previousTag, tag }) => ({ status, scheme, tagPrefix, previousTag, tag })
const lessonIn = (result) => ({ ...verdictIn(result), learnt: result.learnt, findings: result.findings })

const checks = new Map()
const byGit = (each) => checks.get(each) ?? checks.set(each, type(each.history, each.version)).get(each)

/** The stand-in, with its listing of tags in another order. */
function shuffling({ history, order }) {
  const refs = git(originOf(history), 'for-each-ref', '--format=%(refname) %(objectname)', 'refs/tags')
    .split('\n')
    .map((line, at) => [order[at], ...line.split(' ')])
    .sort(([a], [b]) => a - b)
    .map(([, ref, sha]) => ({ ref, object: { type: 'commit', sha } }))
  return { fault: (response, path) => path.startsWith('git/matching-refs/tags') && send(response, 200, refs) }
}

describe.each(CASES.map((each) => [each.version, each.history[1], each]))('%s after %s', (version, _, each) => {
  test('the API agrees with git, in whatever order it lists the tags', async () => {
    const result = await checkByApi(each.history, { version, files: each.files }, shuffling(each))
    expect(result.requests[0]).toMatch(/^git\/matching-refs\/tags/)
    expect(lessonIn(result)).toEqual(lessonIn(await byGit(each)))
  })
})

test('with the inputs set to what was learnt, the verdict is the same', async () => {
  for (const each of CASES) {
    const learnt = await byGit(each)
    const { scheme, tagPrefix } = learnt
    // Where the series could not be told, there is nothing to pin.
    if (scheme === '') continue
    const pinned = await check(each.history, { version: each.version, scheme, tagPrefix: tagPrefix || '*' })
    expect([each, verdictIn(pinned)]).toEqual([each, verdictIn(learnt)])
  }
})

test('the cases reach each kind of lesson', async () => {
  const seen = []
  for (const each of CASES) {
    const { status, learnt } = await byGit(each)
    seen.push(`${status} ${learnt}`)
  }
  const wanted = [
    'ok',
    'duplicate',
    'regression',
    'invalid-version',
    'error',
    'took over',
    'by the name',
    'have none',
    'earlier tags have it',
    'semver',
    'pep440',
    'loose, from "pom.xml"',
    'loose, from earlier',
  ]
  expect(wanted.filter((text) => !seen.some((line) => line.includes(text)))).toEqual([])
})
