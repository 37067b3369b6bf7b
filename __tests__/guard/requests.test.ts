// What the guard costs a pull request that edits no other manifest, and the limit on the output `releases`.
import { expect, test } from '@jest/globals'
import { many, npm, python, touching } from '../packages/samples.js'
import { NO_CHECKOUT } from '../runs/job.js'
import { makeOrigin } from '../support/repository.js'
import { events, runBundle, saying } from '../support/runner.js'
import { checkPull, gem, maven } from './samples.js'

test.each([
  ['npm', (version) => ({ 'package.json': npm('kit', version) }), 'src/deep/a.js'],
  ['Python', (version) => ({ 'pyproject.toml': python('kit', version) }), 'src/kit/__init__.py'],
  ['Maven', (version) => ({ 'pom.xml': maven(version)['pom.xml'] }), 'src/main/Version.java'],
])('a bump in %s takes four requests', async (_, at, file) => {
  const run = await checkPull({ tags: 'v1.0.0', files: at('1.0.0') }, { ...at('1.1.0'), ...touching(file) }, {}, {})
  expect([run.status, run.requests.slice(4)]).toEqual(['ok', []])
})

test('with no checkout, no folder is listed for a change to code', async () => {
  const run = await checkPull({ files: gem('1.0.0') }, touching('app/a/b.rb', 'app/c/d.rb'), {}, NO_CHECKOUT)
  const plain = await checkPull({ files: gem('1.0.0') }, touching('README.md'), {}, NO_CHECKOUT)
  expect(run.requests).toHaveLength(plain.requests.length)
})

test('a list of releases that no job could pass on is a warning, and is written whole', async () => {
  const files = many(30, (n) => ({ [`p${n}/package.json`]: npm(`${'x'.repeat(9000)}${n}`, '1.0.0') }))
  const run = await runBundle({ origin: makeOrigin([{ files }]), event: events.push(), checkout: 'full' })
  expect(run.warnings).toMatchObject([{ message: saying('30 packages', '1 MB') }])
  expect(JSON.parse(run.outputs.releases)).toHaveLength(30)
})
