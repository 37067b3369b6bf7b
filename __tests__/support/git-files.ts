// Git's own files, read and written directly: loose objects and refs. Starting git would be most of what a test costs.
// git-files.test.ts holds all that is built on this against git itself.
import { createHash } from 'node:crypto'
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { deflateSync, inflateSync } from 'node:zlib'

export const WHO = 'Test <test@example.com>'
export const TREE = '40000'
export const LINK = '120000'
export const SUBMODULE = '160000'

export const inGitOrder = (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b))
export const objectPath = (gitDir, id) => `${gitDir}/objects/${id.slice(0, 2)}/${id.slice(2)}`

export function writeFile(path, content) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content)
}

/** The paths of all files below `folder`, from there. */
export function filesBelow(folder, start = '') {
  return readdirSync(`${folder}/${start}`, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesBelow(folder, `${start}${entry.name}/`) : start + entry.name,
  )
}

/** What `git init --template=` leaves. */
export function initialize(gitDir, branch, config) {
  for (const folder of ['objects/info', 'objects/pack', 'refs/heads', 'refs/tags'])
    mkdirSync(`${gitDir}/${folder}`, { recursive: true })
  writeFileSync(`${gitDir}/HEAD`, `ref: refs/heads/${branch}\n`)
  writeFileSync(`${gitDir}/config`, `[core]\n\trepositoryformatversion = 0\n\tfilemode = true\n${config}`)
}

export function writeObject(gitDir, type, content) {
  const body = Buffer.from(content)
  const whole = Buffer.concat([Buffer.from(`${type} ${body.length}\0`), body])
  const id = createHash('sha1').update(whole).digest('hex')
  if (!existsSync(objectPath(gitDir, id))) writeFile(objectPath(gitDir, id), deflateSync(whole, { level: 1 }))
  return id
}

/** It throws for an object that is packed or missing. */
export function readObject(gitDir, id) {
  const whole = inflateSync(readFileSync(objectPath(gitDir, id)))
  return { type: whole.toString('latin1', 0, whole.indexOf(' ')), body: whole.subarray(whole.indexOf(0) + 1) }
}

/** The values of a commit's or a tag's header lines of one name, such as `parent`. */
export function fieldsOf({ body }, name) {
  const lines = body.toString().split('\n\n')[0].split('\n')
  return lines.filter((line) => line.startsWith(`${name} `)).map((line) => line.slice(name.length + 1))
}

export function writeTree(gitDir, entries) {
  const key = ({ mode, name }) => (mode === TREE ? `${name}/` : name)
  const sorted = entries.toSorted((a, b) => inGitOrder(key(a), key(b)))
  const parts = sorted.flatMap(({ mode, name, id }) => [Buffer.from(`${mode} ${name}\0`), Buffer.from(id, 'hex')])
  return writeObject(gitDir, 'tree', Buffer.concat(parts))
}

export function entriesOf({ body }) {
  const entries = []
  for (let at = 0; at < body.length;) {
    const [space, end] = [body.indexOf(' ', at), body.indexOf(0, at)]
    const [mode, name] = [body.toString('latin1', at, space), body.toString('utf8', space + 1, end)]
    at = end + 21
    entries.push({ mode, name, id: body.toString('hex', end + 1, at) })
  }
  return entries
}

/** The entries of a commit's tree and of all that lie in it, each with its path for its name. */
export function entriesAt(gitDir, commit) {
  const below = (id, start) =>
    entriesOf(readObject(gitDir, id)).flatMap((entry) => {
      const name = start + entry.name
      return [{ ...entry, name }, ...(entry.mode === TREE ? below(entry.id, `${name}/`) : [])]
    })
  return below(fieldsOf(readObject(gitDir, commit), 'tree')[0], '')
}

export function writeEntries(gitDir, entries, folder) {
  for (const { mode, name, id } of entries) {
    const path = `${folder}/${name}`
    if (mode === TREE || mode === SUBMODULE) mkdirSync(path, { recursive: true })
    else if (mode === LINK) symlinkSync(readObject(gitDir, id).body, path)
    else writeFileSync(path, readObject(gitDir, id).body, { mode: parseInt(mode, 8) & 0o777 })
  }
}

/** The index of entries that lie in `folder`, in version 2 of gitformat-index(5). */
export function writeIndex(gitDir, entries, folder) {
  const words = (...numbers) =>
    Buffer.from(numbers.map((each) => BigInt.asUintN(32, BigInt(each)).toString(16).padStart(8, '0')).join(''), 'hex')
  const time = (nanoseconds) => [nanoseconds / 10n ** 9n, nanoseconds % 10n ** 9n]
  const records = entries
    .filter(({ mode }) => mode !== TREE)
    .map(({ mode, name, id }) => {
      const { ctimeNs, mtimeNs, dev, ino, uid, gid, size } = lstatSync(`${folder}/${name}`, { bigint: true })
      const stat = words(...time(ctimeNs), ...time(mtimeNs), dev, ino, `0o${mode}`, uid, gid, size)
      const path = Buffer.from(name)
      const record = Buffer.concat([
        stat,
        Buffer.from(id, 'hex'),
        words(Math.min(path.length, 0xfff)).subarray(2),
        path,
      ])
      return Buffer.concat([record, Buffer.alloc(8 - (record.length % 8))])
    })
  const index = Buffer.concat([Buffer.from('DIRC'), words(2, records.length), ...records])
  writeFileSync(`${gitDir}/index`, Buffer.concat([index, createHash('sha1').update(index).digest()]))
}

/** Each ref's full name with what it holds, in git's order. A symbolic one holds `ref: …`. */
export function readRefs(gitDir) {
  const packed = existsSync(`${gitDir}/packed-refs`) ? readFileSync(`${gitDir}/packed-refs`, 'utf8') : ''
  const refs = new Map([...packed.matchAll(/^(\w+) (.+)/gm)].map(([, id, name]) => [name, id]))
  for (const name of filesBelow(gitDir, 'refs/')) refs.set(name, readFileSync(`${gitDir}/${name}`, 'utf8').trim())
  return new Map([...refs].sort(([a], [b]) => inGitOrder(a, b)))
}
