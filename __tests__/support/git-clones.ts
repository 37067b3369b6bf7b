// The files that git's `fetch`, `checkout` and `clone` leave, written without git for an origin that is plain enough.
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import {
  entriesAt,
  entriesOf,
  fieldsOf,
  filesBelow,
  initialize,
  objectPath,
  readObject,
  readRefs,
  SUBMODULE,
  WHO,
  writeEntries,
  writeFile,
  writeIndex,
} from './git-files.js'

/** Its objects are all loose and its own, and no attribute changes a file of the commit on its way out. */
export function isPlain(origin, commit) {
  const isEmpty = (folder) => existsSync(join(origin, folder)) && readdirSync(join(origin, folder)).length === 0
  return (
    isEmpty('objects/pack') &&
    isEmpty('objects/info') &&
    !entriesAt(origin, commit).some(({ name }) => name.endsWith('.gitattributes'))
  )
}

function begin(folder, url, config = '') {
  const remote = `[remote "origin"]\n\turl = ${url}\n\tfetch = +refs/heads/*:refs/remotes/origin/*\n`
  initialize(join(folder, '.git'), 'main', `\tbare = false\n\tlogallrefupdates = true\n${remote}${config}`)
  return join(folder, '.git')
}

function copyObjects(origin, gitDir, wanted, isShallow) {
  // A Set's loop also visits what is added on the way.
  const ids = new Set(wanted)
  for (const id of ids) {
    const object = readObject(origin, id)
    const links = { tag: ['object'], commit: isShallow ? ['tree'] : ['tree', 'parent'] }[object.type] ?? []
    for (const name of links) for (const linked of fieldsOf(object, name)) ids.add(linked)
    if (object.type === 'tree') for (const entry of entriesOf(object)) if (entry.mode !== SUBMODULE) ids.add(entry.id)
    mkdirSync(dirname(objectPath(gitDir, id)), { recursive: true })
    copyFileSync(objectPath(origin, id), objectPath(gitDir, id))
  }
}

function writeRef(gitDir, name, id, content = id) {
  const now = Math.floor(Date.now() / 1000)
  writeFile(join(gitDir, name), `${content}\n`)
  if (!name.startsWith('refs/tags/'))
    writeFile(join(gitDir, 'logs', name), `${'0'.repeat(40)} ${id} ${WHO} ${now} +0000\n`)
}

/** Each branch and tag: its id, its name in a clone, and what FETCH_HEAD calls it. */
function offered(origin) {
  return [...readRefs(origin)].flatMap(([name, id]) => {
    const [, group, short] = /^refs\/(heads|tags)\/(.*)/.exec(name) ?? []
    const [into, what] = group === 'tags' ? [name, 'tag'] : [`refs/remotes/origin/${short}`, 'branch']
    return group ? { id, into, what: `${what} '${short}'` } : []
  })
}

function fillWorkTree(folder, commit, head) {
  const gitDir = join(folder, '.git')
  const entries = entriesAt(gitDir, commit)
  writeEntries(gitDir, entries, folder)
  writeIndex(gitDir, entries, folder)
  writeRef(gitDir, 'HEAD', commit, head)
}

/** As `checkOutByGit`, for an `archive`, a `shallow` or a `full` checkout into an empty folder. */
export function writeCheckout(origin, ref, commit, kind, folder) {
  if (kind === 'archive') return writeEntries(origin, entriesAt(origin, commit), folder)
  const gitDir = begin(folder, `file://${origin}`)
  const refs = offered(origin)
  const own = refs.find(({ into }) => into === ref) ?? {
    id: commit,
    into: 'refs/remotes/checkout',
    what: `'${commit}'`,
  }
  const fetched = [own, ...refs.filter((each) => kind === 'full' && each !== own)]
  copyObjects(
    origin,
    gitDir,
    fetched.map(({ id }) => id),
    kind === 'shallow',
  )
  for (const { id, into } of fetched) writeRef(gitDir, into, id)
  const source = `file://${origin.replace(/\.git$/, '')}`
  writeFile(join(gitDir, 'FETCH_HEAD'), fetched.map(({ id, what }) => `${id}\t\t${what} of ${source}\n`).join(''))
  if (kind === 'shallow') writeFile(join(gitDir, 'shallow'), `${commit}\n`)
  fillWorkTree(folder, commit)
}

/** As `git clone --branch`, though its refs are not packed. */
export function writeClone(origin, branch, commit, folder) {
  const gitDir = begin(folder, origin, `[branch "${branch}"]\n\tremote = origin\n\tmerge = refs/heads/${branch}\n`)
  const refs = offered(origin)
  for (const path of filesBelow(origin, 'objects/')) writeFile(join(gitDir, path), readFileSync(join(origin, path)))
  for (const { id, into } of [...refs, { id: commit, into: `refs/heads/${branch}` }]) writeRef(gitDir, into, id)
  const head = readFileSync(join(origin, 'HEAD'), 'utf8').trim().replace('refs/heads/', 'refs/remotes/origin/')
  const first = refs.find(({ into }) => head === `ref: ${into}`)
  if (first) writeRef(gitDir, 'refs/remotes/origin/HEAD', first.id, head)
  fillWorkTree(folder, commit, `ref: refs/heads/${branch}`)
}
