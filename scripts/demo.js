// Makes a small repository in a temporary folder, and shows a pass, a backport, a refusal and the audit on its tags.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { devNull, tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const COMMAND = fileURLToPath(new URL('../dist/lib/cli/bin.js', import.meta.url))
const cwd = mkdtempSync(join(tmpdir(), 'version-ratchet-'))
process.on('exit', () => rmSync(cwd, { recursive: true, force: true }))
// Neither the user's git settings nor a workflow's token may reach the example.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(GIT|GITHUB|GH)_/.test(name))),
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
}

let month = 0

function git(...args) {
  const date = new Date(Date.UTC(2026, month, 5)).toISOString()
  const who = ['-c', 'user.name=Demo', '-c', 'user.email=demo@example.com']
  execFileSync('git', [...who, ...args], { cwd, env: { ...env, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date } })
}

function release(branch, tag) {
  if (month > 0) git('checkout', '--quiet', branch)
  git('commit', '--quiet', '--allow-empty', `--message=Release ${tag}`)
  git('tag', '--annotate', `--message=${tag}`, tag)
  month++
}

function show(comment, ...args) {
  console.log(`# ${comment}\n$ version-ratchet ${args.join(' ')}`)
  spawnSync(process.execPath, [COMMAND, ...args], { cwd, env, stdio: 'inherit' })
  console.log()
}

git('init', '--quiet', '--initial-branch=main')
for (const tag of ['v1.8.0', 'v1.9.0', 'v1.10.0-rc.1']) release('main', tag)
git('branch', 'release/1.8', 'v1.8.0')

release('main', 'v1.10.0')
show('On main', 'check', '--tag', 'v1.10.0')
release('release/1.8', 'v1.8.1')
show('On release/1.8', 'check', '--tag', 'v1.8.1')
release('main', 'v1.9.1')
show('On main again', 'check', '--tag', 'v1.9.1')
show('All of it', 'audit')
