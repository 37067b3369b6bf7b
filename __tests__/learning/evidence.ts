// Evidence for the learning's pure rules, from a history that is written out in a line and needs no git.
import { gatherEvidence, tagEvidence } from '../../src/conventions/evidence.js'
import { findGiven, lenientVersionOf } from '../../src/conventions/given.js'
import { tagsOf } from '../../src/conventions/listing.js'
import { learnSeries } from '../../src/conventions/series.js'
import { describePackage } from '../../src/packages/package.js'
import { relationOf } from '../../src/repository/repository.js'
import { Unseen } from '../../src/rules/history.js'

function filesOf(texts) {
  const paths = Object.keys(texts).sort()
  const inside = (folder) => paths.filter((path) => folder === '' || path.startsWith(`${folder}/`))
  return {
    read: async (path) => (Object.hasOwn(texts, path) ? Buffer.from(texts[path]) : undefined),
    list: async (folder) => [
      ...new Set(inside(folder).map((path) => path.slice(folder && folder.length + 1).split('/')[0])),
    ],
    listAll: async () => paths,
    realPath: async (path) => path,
    respell: async () => undefined,
  }
}

/**
 * `history` is as in project.ts, on one branch; a tag that starts with `~` is on a branch of its own. The commit being
 * checked comes after all of it, unless `text` is one of its tags, which is then the one under check.
 */
export async function evidenceOn(history, text, options = {}) {
  const {
    folder = '',
    siblings,
    file,
    onBase,
    isBlind,
    scheme = 'auto',
    previousVersion = '',
    tagPrefix = '',
  } = options
  const commits = [history].flat().flatMap((part) => (typeof part === 'string' ? part.split(',') : [part]))
  const [places, aside, trees] = [new Map(), new Set(), []]
  let texts = {}
  commits.forEach((commit, place) => {
    const { tags, files } = typeof commit === 'string' ? { tags: commit } : commit
    texts = { ...texts, ...files }
    trees.push({ files: filesOf(texts), commit: String(place), directory: '', pattern: '', hasClone: true })
    for (const tag of tags.split(' ').filter(Boolean)) {
      places.set(tag.replace('~', ''), place)
      if (tag.startsWith('~')) aside.add(place)
    }
  })
  const own = places.get(text) ?? commits.length
  const precedes = (a, b) => a === b || (a < b && !aside.has(a))
  const answer = async (value) => (isBlind ? Promise.reject(new Unseen('The clone is shallow.')) : value)
  const past = {
    contains: (tag) => answer(precedes(places.get(tag), own)),
    isAncestor: (a, b) => answer(precedes(places.get(a.tag), places.get(b.tag))),
    relateTo: (tag) => answer(relationOf(places.get(tag), own, precedes(places.get(tag), own) ? places.get(tag) : -1)),
  }
  const list = { names: [...places.keys()], commitOf: async (tag) => places.get(tag) }
  const tags = tagsOf({ listTags: async () => list }, { previousVersion, tagPrefix, ignoreTags: [] })

  const tree = trees.at(-1)
  const found = siblings && (await describePackage(folder, tree))
  const member = found && { ...found, siblings: [...siblings], isMain: false }
  const versionFile = file ? { path: file } : member?.versionFile
  const isTag = places.has(text)
  const written = {
    text,
    tag: isTag ? text : '',
    isTagDeleted: false,
    origin: { kind: isTag ? 'tag' : 'input' },
    member,
    versionFile,
  }
  const given = await findGiven(written, { tagPrefix, scheme }, tags)
  const witnesses = { treeAt: (place) => trees[place], repositoryName: async () => 'app' }
  const evidence = gatherEvidence(
    {
      text,
      version: lenientVersionOf(given),
      onBase,
      isFromFile: !!versionFile,
      versionFile,
      directory: folder,
      member,
      setScheme: scheme,
    },
    tagEvidence(given, isTag ? [text] : [], witnesses),
    past,
    async () => tree,
  )
  return { given, evidence }
}

export async function learn(...facts) {
  const { given, evidence } = await evidenceOn(...facts)
  return (await learnSeries(given, evidence)).learnt
}
