// Which manifest is the package's, and whether a private root is a package.
import { expect, test } from '@jest/globals'
import { checkClone, crate, many, member, npm, root } from '../packages/samples.js'
import { NO_CHECKOUT } from '../runs/job.js'
import { saying } from '../support/runner.js'
import { checkPull, checkTag, gem } from './samples.js'

const tooling = { 'package.json': npm('assets', '1.0.0', { private: true }) }
const rust = (version) => ({ 'Cargo.toml': crate('kit', version) })
const AUTO = { versionFile: 'auto' }

test.each([
  ['a gem', gem],
  ['a crate', rust],
])('%s beside a package.json that was never released is the package', async (_, own) => {
  const released = { tags: 'v1.3.0', files: { ...tooling, ...own('1.3.0') } }
  expect(await checkPull(released, own('1.4.0'))).toMatchObject({ status: 'ok', version: '1.4.0', findings: [] })
  expect(await checkPull(released, own('1.1.0'))).toMatchObject({ status: 'regression', version: '1.1.0' })
  expect(await checkTag([released, { tags: 'v1.4.0', files: own('1.4.0') }], AUTO)).toMatchObject({ findings: [] })
  expect(await checkTag([released, { tags: 'v1.4.0' }], AUTO)).toMatchObject({
    errors: [{ id: 'mismatch', message: saying('1.3.0') }],
  })
})

test.each([
  ['both were released', { tags: 'v1.3.0', files: { ...rust('1.3.0'), 'package.json': npm('kit', '1.3.0') } }, {}],
  ['neither was', { files: { ...rust('1.3.0'), 'package.json': npm('kit', '1.3.0') } }, {}],
  ['one is new', { tags: 'v1.3.0', files: rust('1.3.0') }, { 'package.json': npm('kit', '1.3.0') }],
])('two manifests must agree where %s', async (_, history, more) => {
  expect((await checkPull(history, { ...rust('1.4.0'), ...more })).status).toBe('mismatch')
})

test('a package in a folder is not hidden by the private package.json beside it', async () => {
  const files = { 'kit/package.json': tooling['package.json'], ...gem('1.3.0', 'kit/') }
  expect(await checkClone([{ tags: 'kit-v1.3.0', files }, {}])).toMatchObject({ status: 'duplicate', version: '1.3.0' })
})

const lagging = (...tags) => [
  { tags: 'v1.0.0', files: { ...root('1.0.0'), ...member('a', '3.0.0') } },
  ...tags.map((tag) => ({ tags: tag })),
  {},
]

test('a private root that had one of the three highest releases is the package', async () => {
  expect(await checkClone(lagging('v1.0.1', 'v1.0.2'))).toMatchObject({ status: 'duplicate', version: '1.0.0' })
  expect(await checkClone(lagging('v1.0.1', 'v1.0.2', 'v1.0.3'))).toMatchObject({ folders: ['packages/a'] })
})

test('no member takes over its tags', async () => {
  expect((await checkClone(lagging('v1.0.1'), { packages: 'all' })).packages[1].tag).toBe('@acme/a@3.0.0')
})

test('a search that ends at 40 manifests says so, and names the cure', async () => {
  const crowd = many(45, (n) => ({ [`p${n + 10}/package.json`]: npm(n === 44 ? 'wanted' : `n${n}`, '1.0.0') }))
  const history = [{ tags: 'wanted@0.9.0', files: crowd }, { tags: 'wanted@1.1.0' }]
  expect(await checkTag(history, AUTO)).toMatchObject({ status: 'mismatch' })
  expect(await checkTag(history, AUTO, NO_CHECKOUT)).toMatchObject({
    warnings: [{ id: 'unused-input', message: saying('40 manifests'), cure: saying('actions/checkout') }],
  })
})
