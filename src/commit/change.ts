// A pull request, or what differs from `base`: the commit that it is measured against, and the files that it touches.
import { once } from '../memory/memory.js'
import type { Tree } from '../packages/tree.js'
import { ifReadable, type Repository, type Resolved } from '../repository/repository.js'
import type { Run } from './run.js'
import type { Trees } from './trees.js'

export interface BaseCommit extends Resolved {
  /** For people: "main". */
  readonly name: string
  readonly tree: Tree
}

/** Each `tree` is the change's own. */
export interface Change {
  /** The base as it stands now. It is looked up once. */
  base(): Promise<BaseCommit>
  /** Those of the change alone, not of a base that has moved on. Outside a pull request, uncommitted ones too. */
  files(tree: Tree): Promise<string[]>
  /** Where the change may have left a base that has moved on since. */
  forks(tree: Tree, isNeeded: boolean): AsyncGenerator<Tree>
}

type Commits = Pick<
  Repository,
  'workspace' | 'head' | 'resolveBase' | 'optional' | 'branchTip' | 'mergeBase' | 'changedFiles' | 'uncommittedFiles'
>

/** The commits that the files may have come from. With no clone, the disk does not tell. */
async function originsOf({ commit }: Tree, { pull }: Run, repository: Commits): Promise<string[]> {
  if (commit !== undefined) return [commit]
  if (!pull) return [await repository.head()]
  const checkedOut = await ifReadable(repository.head())
  const both = [pull.merge, pull.head].filter((each) => each !== undefined)
  return checkedOut !== undefined && both.includes(checkedOut) ? [checkedOut] : both
}

/** There is none outside a pull request, unless `ref`, the input `base`, is set. */
export function changeOf(ref: string, run: Run, repository: Commits, trees: Pick<Trees, 'at'>): Change | undefined {
  const { pull } = run
  const name = ref || pull?.baseBranch
  if (name === undefined) return undefined
  const base = once(async () => {
    const tip = ref
      ? await repository.resolveBase(ref)
      : { commit: pull?.baseCommit ?? (await repository.branchTip(name)) }
    return { ...tip, name, tree: trees.at(tip.commit) }
  })
  return {
    base,
    async files({ commit }) {
      const tip = (await base()).commit
      const isCheckedOut = !pull && commit === undefined && (repository.workspace.hasClone || run.commit === undefined)
      const head = pull?.head ?? commit ?? (isCheckedOut ? undefined : run.commit) ?? (await repository.head())
      const committed = await repository.changedFiles(tip, head)
      return isCheckedOut ? [...committed, ...(await repository.uncommittedFiles())] : committed
    },
    async *forks(tree, isNeeded) {
      const tip = (await base()).commit
      for (const origin of tip === pull?.baseCommit ? [] : await originsOf(tree, run, repository)) {
        const fork = await (isNeeded ? repository : repository.optional).mergeBase(origin, tip)
        if (fork !== undefined && fork !== tip) yield trees.at(fork)
      }
    },
  }
}
