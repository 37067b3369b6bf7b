// The questions that the stand-in and the set-up put to git thousands of times, answered from a bare repository's files.
import { existsSync } from 'node:fs'
import { entriesOf, fieldsOf, readObject, readRefs, SUBMODULE, TREE } from './git-files.js'

/** Follows tags, and a commit to its tree, up to an object of `type`. */
function peel(gitDir, id, type) {
  const object = readObject(gitDir, id)
  if (object.type === type) return { id, ...object }
  return peel(gitDir, fieldsOf(object, { tag: 'object', commit: 'tree' }[object.type])[0], type)
}

/** An id or a ref's name, and then any steps to a parent. */
function resolve(gitDir, revision) {
  const [name, ...steps] = revision.split('^')
  const named = (refs) =>
    ['', 'refs/', 'refs/tags/', 'refs/heads/'].map((start) => refs.get(start + name)).find(Boolean)
  const first = /^[\da-f]{40}$/.test(name) ? name : named(readRefs(gitDir))
  return steps.reduce((id, step) => fieldsOf(peel(gitDir, id, 'commit'), 'parent')[(step || 1) - 1], first)
}

function listRefs(gitDir) {
  const lines = [...readRefs(gitDir)].map(([name, id]) => {
    const object = readObject(gitDir, id)
    // Releases of git differ on how far they follow a tag of a tag.
    if (fieldsOf(object, 'type').includes('tag')) throw new Error('A nested tag')
    return `${name} ${object.type} ${id} ${object.type === 'tag' ? fieldsOf(object, 'object')[0] : ''}\n`
  })
  return lines.join('')
}

function listTree(gitDir, isDeep, revision, path) {
  const below = (id, start = '') =>
    entriesOf(peel(gitDir, id, 'tree')).flatMap((entry) => {
      const name = start + entry.name
      const isEntered = entry.mode === TREE && (isDeep || path?.startsWith(`${name}/`))
      return [{ ...entry, name }, ...(isEntered ? below(entry.id, `${name}/`) : [])]
    })
  const entries = below(resolve(gitDir, revision)).filter(({ name }) => path === undefined || name === path)
  const records = entries.map(({ mode, id, name }) => {
    const type = { [TREE]: 'tree', [SUBMODULE]: 'commit' }[mode] ?? 'blob'
    const size = type === 'blob' ? String(readObject(gitDir, id).body.length) : '-'
    return `${mode.padStart(6, '0')} ${type} ${id} ${size.padStart(7)}\t${name}\0`
  })
  return records.join('')
}

/** Only where one common ancestor is the best. */
function mergeBase(gitDir, a, b) {
  const parentsOf = (id) => fieldsOf(readObject(gitDir, id), 'parent')
  const reached = (tip) => {
    const ids = new Set([peel(gitDir, resolve(gitDir, tip), 'commit').id])
    for (const id of ids) for (const parent of parentsOf(id)) ids.add(parent)
    return ids
  }
  const ofB = reached(b)
  const common = [...reached(a)].filter((id) => ofB.has(id))
  const passed = new Set(common.flatMap(parentsOf))
  const best = common.filter((id) => !passed.has(id))
  if (best.length !== 1) throw new Error('No single merge base')
  return `${best[0]}\n`
}

/** A command's words, one to a line, and its output. */
const ANSWERS = [
  [
    /^rev-parse\n(?:--verify\n)?(.+)\^\{commit\}$/,
    (gitDir, name) => `${peel(gitDir, resolve(gitDir, name), 'commit').id}\n`,
  ],
  [/^for-each-ref\n--format=%\(refname\) %\(objecttype\) %\(objectname\) %\(\*objectname\)$/, listRefs],
  [/^merge-base\n(\w+)\n(\w+)$/, mergeBase],
  [/^cat-file\n(blob|tag)\n([\da-f]{40})$/, (gitDir, type, id) => peel(gitDir, id, type).body],
  [/^--literal-pathspecs\nls-tree\n-z\n--long\n(-r\n-t\n)?(.+)$/, listTree],
  // Git tidies a path that has an empty part, or one of dots.
  [/^--literal-pathspecs\nls-tree\n-z\n--long\n()(.+)\n--\n(?!(?:.*\/)?\.{0,2}(?:\/|$))(.+)$/, listTree],
]

/** `undefined` leaves the question to git: any other command, a packed object, and all that ends in an error. */
export function answerFromFiles(gitDir, args) {
  const command = args.join('\n')
  const [pattern, answer] = ANSWERS.find(([each]) => each.test(command)) ?? []
  if (!pattern || !existsSync(`${gitDir}/HEAD`) || existsSync(`${gitDir}/shallow`)) return undefined
  try {
    return Buffer.from(answer(gitDir, ...pattern.exec(command).slice(1)))
  } catch {
    return undefined
  }
}
