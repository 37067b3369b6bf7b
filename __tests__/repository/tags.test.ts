import { describe, expect, test } from '@jest/globals'
import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { send } from '../support/github.js'
import { scratch } from '../support/process.js'
import { checkOut, git, gitBytes, loseOrigin, makeOrigin } from '../support/repository.js'
import { failure, idOf, open, WAYS } from './open.js'

const keys = scratch()
const origin = makeOrigin(['light +plain'])
for (const name of ['signed', 'stranger']) {
  execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', join(keys, name)])
  git(origin, '-c', 'gpg.format=ssh', 'tag', '--local-user', join(keys, name), '--message=Release', name, 'main')
}
writeFileSync(join(keys, 'allowed'), `test@example.com ${readFileSync(join(keys, 'signed.pub'), 'utf8')}`)
writeFileSync(join(keys, 'config'), `[gpg "ssh"]\nallowedSignersFile = ${join(keys, 'allowed')}\n`)
const signedText = `${git(origin, 'cat-file', 'tag', 'signed')}\n`
for (const [name, text] of Object.entries({ forged: signedText, garbled: signedText.replace(/^U1NI.*/m, 'AAAA') }))
  git(
    origin,
    'tag',
    name,
    gitBytes(origin, ['mktag'], text.replace('tag signed', `tag ${name}`))
      .toString()
      .trim(),
  )
git(origin, 'tag', 'renamed', 'signed')
const api = {
  verified: ['signed'],
  reasons: { forged: 'invalid', garbled: 'malformed_signature', stranger: 'gpgverify_unavailable' },
}

async function signatureOf(tag, setup, prepare = () => {}) {
  const env = setup.checkout === 'none' ? { GIT_CONFIG_GLOBAL: join(keys, 'config') } : {}
  const { repository, workspace } = await open(origin, { api, env, ...setup })
  if (repository.workspace.hasClone) git(workspace, 'config', 'gpg.ssh.allowedSignersFile', join(keys, 'allowed'))
  prepare(workspace)
  return repository.signatureOf(tag, await repository.listTags(''))
}

const LOCAL = { checkout: 'full', tagsFrom: 'local' }
const PAGED = { api: { ...api, fault: (response, path) => path.includes('matching') && send(response, 502, {}) } }

describe.each([...WAYS, ['the clone and its origin', { checkout: 'full', token: '' }], ['the paged API', PAGED]])(
  'through %s',
  (_, way) => {
    test.each([
      ['signed', { kind: 'verified' }],
      ['light', { kind: 'lightweight' }],
      ['plain', { kind: 'unsigned' }],
      ['forged', { kind: 'refused', reason: expect.stringMatching(/invalid|does not match/) }],
      ['garbled', { kind: 'refused', reason: expect.stringContaining('malformed') }],
      ['renamed', { kind: 'refused', reason: expect.stringContaining('"signed"') }],
    ])('the tag %s', async (tag, signature) => {
      expect(await signatureOf(tag, way)).toEqual(signature)
    })

    test('a signature that cannot be checked is an error', async () => {
      await expect(signatureOf('stranger', way)).rejects.toThrow(/gpgverify_unavailable|not among the allowed signers/)
    })

    test('the commits of many tags cost little', async () => {
      const names = Array.from({ length: 30 }, (_, n) => `v${n}`)
      const tagged = makeOrigin(names.map((name, n) => (n % 10 === 0 ? `+${name}` : name)))
      const { repository, requests, processes } = await open(tagged, way)
      const tags = await repository.listTags('')
      for (const name of [...names, ...names]) expect(await tags.commitOf(name)).toBe(idOf(tagged, name))
      expect(requests.length + processes().length).toBeLessThanOrEqual(10)
    })
  },
)

test.each([
  ['gpg.ssh.allowedSignersFile', 'allowedSignersFile'],
  ['gpg.ssh.program', 'Install'],
])('with %s leading nowhere, the cure is named', async (setting, cure) => {
  const prepare = (workspace) => git(workspace, 'config', setting, join(keys, 'missing'))
  await expect(signatureOf('signed', LOCAL, prepare)).rejects.toMatchObject(failure('Cannot check', cure))
})

test("a flattened tag is judged by origin's object, or is an error", async () => {
  const flatten = (workspace) => git(workspace, 'tag', '--force', 'signed', 'HEAD')
  expect(await signatureOf('signed', { checkout: 'full', token: '' }, flatten)).toEqual({ kind: 'verified' })
  const workspace = checkOut(origin, 'refs/heads/main', 'shallow')
  expect(await signatureOf('signed', { workspace, token: '' }, flatten)).toEqual({ kind: 'verified' })
  const { repository } = await open(origin, { workspace, token: '' })
  const tags = await repository.listTags('')
  loseOrigin(workspace)
  await expect(repository.signatureOf('signed', tags)).rejects.toMatchObject(
    failure('lacks the annotated tag', 'git fetch'),
  )
})

test('drafts come with their mark, and with the tags that are published', async () => {
  const releases = [
    { tag_name: 'v2', name: 'Two', draft: true, prerelease: true, target_commitish: 'main' },
    { tag_name: 'v1', draft: false },
  ]
  expect(await (await open(origin, { api: { releases } })).repository.listDrafts()).toEqual({
    drafts: [{ tag: 'v2', title: 'Two', target: 'main', isPrerelease: true }],
    published: new Set(['v1']),
    isWhole: true,
  })
})
