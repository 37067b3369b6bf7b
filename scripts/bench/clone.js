// The repositories that are measured.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { BASE_ENV, makeFolder } from './process.js'

const FIRST_DATE = 1_600_000_000

/** The tags of a busy project, lowest first: three release candidates before each release. */
export function tagNames(count) {
  return Array.from({ length: count }, (_, n) => {
    const release = n >> 2
    return `v${Math.floor(release / 200)}.${Math.floor(release / 10) % 20}.${release % 10}${n % 4 === 3 ? '' : `-rc.${n % 4}`}`
  })
}

/** Git would first make a file for each ref, which takes longer than all the rest. */
function packRefs(folder, refs) {
  const lines = refs
    .toSorted(([a], [b]) => (a < b ? -1 : 1))
    .map(([ref, id, peeled]) => `${id} ${ref}\n${peeled ? `^${peeled}\n` : ''}`)
  writeFileSync(join(folder, '.git/packed-refs'), `# pack-refs with: peeled fully-peeled sorted \n${lines.join('')}`)
}

function data(text) {
  return `data ${Buffer.byteLength(text)}\n${text}`
}

/**
 * A clone with `main` checked out. A commit has `files` that it writes and annotated `tags`, and goes on from the tip
 * of its `branch`, unless `parents` has the places of earlier ones. `ids` are in the same order.
 */
export function importClone(commits) {
  const folder = makeFolder()
  const git = (args, input) => execFileSync('git', args, { cwd: folder, env: BASE_ENV, input, maxBuffer: Infinity })
  const signature = (at) => `Bench <bench@example.com> ${FIRST_DATE + at * 60} +0000`
  const tags = commits.flatMap(({ tags = [] }, at) => tags.map((name) => ({ name, at })))
  const stream = [
    ...commits.flatMap(({ branch = 'main', parents = [], files = {} }, at) => [
      `commit refs/heads/${branch}\nmark :${at + 1}\ncommitter ${signature(at)}\n${data('Change')}`,
      ...parents.map((parent, index) => `${index === 0 ? 'from' : 'merge'} :${parent + 1}`),
      ...Object.entries(files).map(([path, text]) => `M 100644 inline ${path}\n${data(text)}`),
      `\nget-mark :${at + 1}`,
    ]),
    // Only the tag's object is wanted here, so its ref is dropped again.
    ...tags.flatMap(({ name, at }) => [
      `tag release\nmark :${commits.length + 1}\nfrom :${at + 1}\ntagger ${signature(at)}\n${data(`${name}\n`)}get-mark :${commits.length + 1}`,
      `reset refs/tags/release\nfrom ${'0'.repeat(40)}\n`,
    ]),
  ]
  git(['init', '--quiet', '--initial-branch=main'])
  const ids = git(['fast-import', '--quiet'], `${stream.join('\n')}\n`)
    .toString()
    .trim()
    .split('\n')
  const objects = ids.splice(commits.length)
  packRefs(
    folder,
    tags.map(({ name, at }, index) => [`refs/tags/${name}`, objects[index], ids[at]]),
  )
  git(['reset', '--quiet', '--hard'])
  return { folder, git, ids }
}

/** Lightweight tags: the last on `commit`, and all others on its parent. */
export function makeClone(tags) {
  const { folder, ids } = importClone([{}, {}])
  const [parent, commit] = ids
  packRefs(
    folder,
    tags.map((tag, at) => [`refs/tags/${tag}`, at === tags.length - 1 ? commit : parent]),
  )
  return { folder, commit, parent }
}
