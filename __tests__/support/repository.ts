// Real git repositories for tests, and the clones that actions/checkout would make of them.
import { execFileSync } from 'node:child_process'
import { plainEnvironment, scratch } from './process.js'

export function gitBytes(cwd, args, input) {
  const who = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com']
  return execFileSync('git', [...who, ...args], {
    cwd,
    input,
    env: plainEnvironment(),
    stdio: 'pipe',
    maxBuffer: 2 ** 28,
  })
}

export function git(cwd, ...args) {
  return gitBytes(cwd, args).toString().trim()
}

/** Stands for a symbolic link among a commit's files. */
export class Link {
  constructor(readonly target) {}
}

export function packageJson(version) {
  return { 'package.json': `{\n  "name": "app",\n  "version": "${version}"\n}\n` }
}

/**
 * Makes a bare repository from a list of commits, oldest first. A commit is its tags, or `{ tags, files, on, from, merge }`:
 * `on` moves to another branch, `from` starts that branch at a tag or branch (with neither, it has no parent), and `merge`
 * adds a second parent with that branch's files. A tag that starts with `+` is annotated.
 */
export function makeOrigin(commits) {
  const folder = scratch()
  git(folder, 'init', '--quiet', '--bare', '--initial-branch=main')
  git(folder, 'config', 'uploadpack.allowAnySHA1InWant', 'true')
  git(folder, 'config', 'uploadpack.allowFilter', 'true')

  const script = []
  const blob = (content) => script.push(`data ${Buffer.byteLength(content)}\n`, content, '\n')
  const marks = {}
  const changed = {}
  let branch = 'main'
  commits.forEach((commit, index) => {
    const { tags = '', files = {}, on = branch, from, merge } = typeof commit === 'string' ? { tags: commit } : commit
    const mark = `:${index + 1}`
    const stamp = `Test <test@example.com> ${1_600_000_000 + index} +0000`
    branch = on
    script.push(`commit ${on.startsWith('refs/') ? on : `refs/heads/${on}`}\nmark ${mark}\ncommitter ${stamp}\n`)
    blob(`Change ${index}`)
    if (from) script.push(`from ${marks[from]}\n`)
    if (merge) script.push(`merge ${marks[merge]}\n`)
    changed[on] = { ...changed[on], ...files }
    for (const [path, content] of Object.entries({ NOTES: 'notes\n', ...changed[merge], ...files })) {
      script.push(`M ${content instanceof Link ? '120000' : '100644'} inline ${path}\n`)
      blob(content instanceof Link ? content.target : content)
    }
    marks[on] = mark
    for (const tag of tags.split(' ').filter(Boolean)) {
      const name = tag.replace(/^\+/, '')
      marks[name] = mark
      script.push(
        tag === name
          ? `reset refs/tags/${name}\nfrom ${mark}\n`
          : `tag ${name}\nfrom ${mark}\ntagger ${stamp}\ndata 0\n`,
      )
    }
  })
  gitBytes(folder, ['fast-import', '--quiet'], Buffer.concat(script.map((part) => Buffer.from(part))))
  return folder
}

/** `shallow` is checkout's default, `full` is `fetch-depth: 0`, `archive` is what it leaves without git, `none` is no checkout. */
export function checkOut(origin, ref = 'refs/heads/main', kind = 'full', folder = scratch()) {
  if (kind === 'none') return folder
  const commit = git(origin, 'rev-parse', `${ref}^{commit}`)
  if (kind === 'archive') {
    execFileSync('tar', ['-x'], { cwd: folder, input: gitBytes(origin, ['archive', commit]) })
    return folder
  }
  git(folder, 'init', '--quiet', '--template=')
  git(folder, 'remote', 'add', 'origin', `file://${origin}`)
  const own = ref.startsWith('refs/tags/') ? `+${ref}:${ref}` : `+${commit}:refs/remotes/checkout`
  const everything = ['+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*']
  const extent = { shallow: ['--depth=1'], full: everything, blobless: [...everything, '--filter=blob:none'] }[kind]
  git(folder, 'fetch', '--quiet', '--no-tags', 'origin', own, ...extent)
  git(folder, 'checkout', '--quiet', '--detach', commit)
  return folder
}

export function loseOrigin(clone) {
  git(clone, 'remote', 'set-url', 'origin', `file://${scratch()}/gone.git`)
}
