// The files that ship with a manifest: a warning when they are found, and a mismatch when they are named.
import { describe, expect, test } from '@jest/globals'
import { crate, npm, python } from '../packages/samples.js'
import { NO_CHECKOUT } from '../runs/job.js'
import { saying } from '../support/runner.js'
import { checkPull, checkTag, maven, modulePom } from './samples.js'

const json = (value) => JSON.stringify(value, undefined, 2)
const locked = (name, version, source = '') => `[[package]]\nname = "${name}"\nversion = "${version}"\n${source}\n`
const AUTO = { versionFile: 'auto' }
const app = { 'package.json': npm('kit', '1.1.0') }
const inWorkspace = { 'package.json': json({ workspaces: ['kit'] }), 'kit/package.json': npm('kit', '1.1.0') }
const virtual = {
  'Cargo.toml': '[workspace]\nmembers = ["a"]\n[workspace.package]\nversion = "1.1.0"',
  'a/Cargo.toml': '[package]\nname = "a"\nversion.workspace = true',
}

// The manifest, the file, the files of the project, and what the file holds for a version.
// prettier-ignore
describe.each([
  ['Cargo.toml', 'Cargo.lock', { 'Cargo.toml': crate('kit', '1.1.0') }, (v) => locked('kit', '0.1.0', 'source = "registry+x"') + locked('kit', v)],
  ['Cargo.toml', 'Cargo.lock', virtual, (v) => locked('tool', '0.0.0') + locked('a', v) + locked('b', v)],
  ['kit/Cargo.toml', 'Cargo.lock', { 'kit/Cargo.toml': crate('kit', '1.1.0') }, (v) => locked('a', '3.0.0') + locked('kit', v)],
  ['pyproject.toml', 'uv.lock', { 'pyproject.toml': python('My_Kit', '1.1.0') }, (v) => locked('my-kit', v, 'source = { editable = "." }')],
  ['package.json', 'package-lock.json', app, (version) => json({ version, packages: { '': { version: '1.1.0' } } })],
  ['package.json', 'package-lock.json', app, (version) => json({ version: '1.1.0', packages: { '': { version } } })],
  ['kit/package.json', 'package-lock.json', inWorkspace, (version) => json({ version: '9.0.0', packages: { kit: { version } } })],
  ['kit/package.json', '.release-please-manifest.json', inWorkspace, (kit) => json({ '.': '9.0.0', kit })],
  ['package.json', 'src-tauri/tauri.conf.json', app, (version) => json({ version })],
  ['pom.xml', 'core/pom.xml', maven('1.1.0'), (v) => modulePom('core', 'kit', v)],
  ['pom.xml', 'core/pom.xml', maven('1.1.0'), (v) => modulePom('core', 'kit', v, '<version>1.1.0</version>')],
])('beside %s, %s (%#)', (manifest, file, files, write) => {
  const check = (version, options) => checkTag([{ tags: 'v1.1.0', files: { ...files, [file]: write(version) } }], options)
  const named = { versionFile: `${manifest}, ${file}` }

  test('is a warning, or a mismatch, if it is stale', async () => {
    expect((await check('1.0.0', AUTO)).findings).toMatchObject([
      { level: 'warning', id: 'stale-file', file, message: saying('"1.0.0"', '"1.1.0"') },
    ])
    expect((await check('1.0.0', named)).findings).toMatchObject([{ id: 'mismatch', file }])
  })

  test('is passed in silence if it is not', async () => {
    expect([(await check('1.1.0', AUTO)).findings, (await check('1.1.0', named)).findings]).toEqual([[], []])
  })
})

test.each([
  ['a path in Tauri’s config', { ...app, 'src-tauri/tauri.conf.json': json({ version: '../other.json' }) }],
  ['a broken lock file', { ...app, 'package-lock.json': '{' }],
  ['the root’s entry, for a member', { ...inWorkspace, '.release-please-manifest.json': json({ '.': '9.0.0' }) }],
  ['a module of another parent', { ...maven('1.1.0'), 'core/pom.xml': modulePom('core', 'other', '9.0.0') }],
  ['a parent by a property', maven('1.1.0', '${revision}')],
])('%s is no stale file', async (_, files) => {
  expect((await checkTag([{ tags: 'v1.1.0', files }], AUTO)).findings).toEqual([])
})

test('a pull request is warned only under "version-file: auto"', async () => {
  const files = { 'package.json': npm('kit', '1.0.0'), 'package-lock.json': json({ version: '1.0.0' }) }
  expect((await checkPull({ files }, app)).findings).toEqual([])
  expect((await checkPull({ files }, app, AUTO, NO_CHECKOUT)).findings).toMatchObject([
    { id: 'stale-file', cure: saying('npm install') },
  ])
})
