// Real git repositories for tests, and the clones that actions/checkout would make of them.
import { execFileSync, spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { answerFromFiles } from './git-answers.js'
import { isPlain, writeCheckout, writeClone } from './git-clones.js'
import { initialize, LINK, TREE, WHO, writeFile, writeObject, writeTree } from './git-files.js'
import { plainEnvironment, scratch } from './process.js'

export function startGit(cwd, args, input) {
  const who = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com']
  const options = { cwd, input, env: plainEnvironment(), maxBuffer: 2 ** 28 }
  const { error, status, stdout, stderr } = spawnSync('git', [...who, ...args], options)
  if (error) throw error
  if (status !== 0)
    throw Object.assign(new Error(`git ${args.join(' ')} failed: ${stderr}`), { status, stdout, stderr })
  return stdout
}

export function gitBytes(cwd, args, input) {
  return answerFromFiles(cwd, args) ?? startGit(cwd, args, input)
}

export function git(cwd, ...args) {
  return gitBytes(cwd, args).toString().trim()
}

/** Stands for a symbolic link among a commit's files. */
export class Link {
  constructor(readonly target) {}
}

/** Stands for an executable file. */
export class Program {
  constructor(readonly text) {}
}

export function packageJson(version) {
  return { 'package.json': `{\n  "name": "app",\n  "version": "${version}"\n}\n` }
}

function storedAs(content) {
  if (content instanceof Link) return [LINK, content.target]
  return content instanceof Program ? ['100755', content.text] : ['100644', content]
}

/** A tree, as `{ id, entries }`, with `files` written over it. Each file is the parts of its path, and its content. */
function withFiles(gitDir, tree, files) {
  const entries = new Map(tree?.entries)
  const folders = new Map()
  for (const [[name, ...rest], content] of files) {
    const [mode, bytes] = storedAs(content)
    if (rest.length === 0) entries.set(name, { mode, name, id: writeObject(gitDir, 'blob', bytes) })
    else (folders.get(name) ?? folders.set(name, []).get(name)).push([rest, content])
  }
  for (const [name, inside] of folders)
    entries.set(name, { mode: TREE, name, ...withFiles(gitDir, entries.get(name), inside) })
  return { id: writeTree(gitDir, [...entries.values()]), entries }
}

/**
 * Makes a bare repository from a list of commits, oldest first. A commit is its tags, or `{ tags, files, on, from, merge }`:
 * `on` moves to another branch, `from` starts that branch at a tag or branch (with neither, it has no parent), and `merge`
 * adds a second parent with that branch's files. A tag that starts with `+` is annotated.
 */
export function makeOrigin(commits) {
  const folder = scratch()
  initialize(folder, 'main', '\tbare = true\n[uploadpack]\n\tallowAnySHA1InWant = true\n\tallowFilter = true\n')

  const refs = new Map()
  const tips = new Map()
  const marks = new Map()
  const marked = (name) => {
    if (!marks.has(name)) throw new Error(`The history has no tag or branch ${name} at that point.`)
    return marks.get(name)
  }
  const changed = {}
  let branch = 'main'
  commits.forEach((commit, index) => {
    const { tags = '', files = {}, on = branch, from, merge } = typeof commit === 'string' ? { tags: commit } : commit
    const stamp = `${WHO} ${1_600_000_000 + index} +0000`
    const ref = on.startsWith('refs/') ? on : `refs/heads/${on}`
    const first = from ? marked(from) : tips.get(ref)
    const parents = [first, merge && marked(merge)].filter(Boolean).map(({ id }) => `parent ${id}\n`)
    branch = on
    changed[on] = { ...changed[on], ...files }
    const written = Object.entries({ NOTES: 'notes\n', ...changed[merge], ...files })
    const tree = withFiles(
      folder,
      first?.tree,
      written.map(([path, content]) => [path.split('/'), content]),
    )
    const text = `tree ${tree.id}\n${parents.join('')}author ${stamp}\ncommitter ${stamp}\n\nChange ${index}`
    const made = { id: writeObject(folder, 'commit', text), tree }
    tips.set(ref, made)
    marks.set(on, made)
    refs.set(ref, made.id)
    for (const tag of tags.split(' ').filter(Boolean)) {
      const name = tag.replace(/^\+/, '')
      const annotation = `object ${made.id}\ntype commit\ntag ${name}\ntagger ${stamp}\n\n`
      marks.set(name, made)
      refs.set(`refs/tags/${name}`, tag === name ? made.id : writeObject(folder, 'tag', annotation))
    }
  })
  for (const [ref, id] of refs) writeFile(join(folder, ref), `${id}\n`)
  return folder
}

export function checkOutByGit(origin, ref, commit, kind, folder) {
  if (kind === 'archive')
    return void execFileSync('tar', ['-x'], { cwd: folder, input: gitBytes(origin, ['archive', commit]) })
  git(folder, 'init', '--quiet', '--template=')
  git(folder, 'remote', 'add', 'origin', `file://${origin}`)
  const own = ref.startsWith('refs/tags/') ? `+${ref}:${ref}` : `+${commit}:refs/remotes/checkout`
  const everything = ['+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*']
  const extent = { shallow: ['--depth=1'], full: everything, blobless: [...everything, '--filter=blob:none'] }[kind]
  git(folder, 'fetch', '--quiet', '--no-tags', 'origin', own, ...extent)
  git(folder, 'checkout', '--quiet', '--detach', commit)
}

/** `shallow` is checkout's default, `full` is `fetch-depth: 0`, `archive` is what it leaves without git, `none` is no checkout. */
export function checkOut(origin, ref = 'refs/heads/main', kind = 'full', folder = scratch()) {
  if (kind === 'none') return folder
  const commit = git(origin, 'rev-parse', `${ref}^{commit}`)
  const write =
    kind !== 'blobless' && readdirSync(folder).length === 0 && isPlain(origin, commit) ? writeCheckout : checkOutByGit
  write(origin, ref, commit, kind, folder)
  return folder
}

/** A developer's clone, on `branch`. */
export function cloneOf(origin, branch = 'main') {
  const [folder, commit] = [scratch(), git(origin, 'rev-parse', `refs/heads/${branch}^{commit}`)]
  if (isPlain(origin, commit)) writeClone(origin, branch, commit, folder)
  else git(folder, 'clone', '--quiet', '--template=', `--branch=${branch}`, origin, '.')
  return folder
}

export function loseOrigin(clone) {
  git(clone, 'remote', 'set-url', 'origin', `file://${scratch()}/gone.git`)
}
