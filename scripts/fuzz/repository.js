// A repository in memory: one branch, with each tag on a commit of its own, and the same files in every commit.
import { commitOf, relationOf } from '../../.build/src/repository/repository.js'

function filesOf(texts) {
  const paths = Object.keys(texts).sort()
  return {
    read: async (path) => (Object.hasOwn(texts, path) ? Buffer.from(texts[path]) : undefined),
    list: async (folder) => {
      const start = folder === '' ? '' : `${folder}/`
      const inside = paths.filter((path) => path.startsWith(start))
      return [...new Set(inside.map((path) => path.slice(start.length).split('/')[0]))]
    },
    listAll: async () => paths,
    respell: async () => undefined,
  }
}

/** What `check` and `audit` take as `open`. `made` has the tags, oldest first, and `listed` has them in any order. */
export function inMemory(made, listed, texts) {
  const idOf = (depth) => String(depth).padStart(40, '0')
  const commits = new Map(made.map((name, index) => [name, idOf(index + 1)]))
  const head = idOf(made.length)
  const history = {
    tags: listed.map((name) => ({
      name,
      commit: commits.get(name),
      date: Number(commits.get(name)),
      isAnnotated: true,
    })),
    branches: new Map([['main', head]]),
    isAncestor: (a, b) => a <= b,
    mergeBase: (a, b) => (a < b ? a : b),
    depthOf: Number,
  }
  const tags = {
    names: listed,
    source: 'the clone',
    warnings: [],
    hasRemote: true,
    commitOf: async (name) => commits.get(name),
    isUnpushed: () => false,
    isMoved: async () => false,
  }
  const files = filesOf(texts)
  const repository = {
    workspace: { root: '/kit', hasClone: true, isLeftOver: false, directory: '' },
    disk: files,
    hasApi: false,
    hasHost: false,
    checkedOut: async () => ({ branch: 'main', tags: made.slice(-1) }),
    uncommittedFiles: async () => [],
    resolveBase: async (ref) => ({ commit: await repository.resolve(ref) }),
    name: async () => 'kit',
    head: async () => head,
    defaultBranch: async () => 'main',
    branchTip: async () => head,
    resolve: async (ref) => commits.get(ref.replace(/^refs\/tags\//, '')) ?? head,
    isAncestor: async (a, b) => history.isAncestor(await commitOf(a), await commitOf(b)),
    mergeBase: async (a, b) => history.mergeBase(await commitOf(a), await commitOf(b)),
    async relate(a, b) {
      const [ours, theirs] = [await commitOf(a), await commitOf(b)]
      return relationOf(ours, theirs, history.mergeBase(ours, theirs))
    },
    get optional() {
      return repository
    },
    close: () => undefined,
    findBranch: async (_, { matches }) => ({ found: ['main'].find(matches), candidates: ['main'].filter(matches) }),
    filesAt: () => files,
    listTags: async () => tags,
    readHistory: async () => history,
  }
  return () => ({ repository, namedFiles: [] })
}
