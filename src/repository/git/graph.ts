// Ancestry in memory. Commits are numbered so that parents come first, and cut into chains of first parents.
// For each of the longest chains, a table gives every commit the first commit of the chain that contains it.
// So a question walks only until it meets such a chain, which in a real history is the length of a side branch.
import { remember } from '../../memory/memory.js'

/** A table takes four bytes for each commit, and is made when it is first needed. */
const TABLED_CHAINS = 64
const NONE = -1
const NEVER = 2 ** 31 - 1

/** A commit's history: the commits that were walked, and the highest one met on each tabled chain. */
interface Reach {
  readonly walked: ReadonlySet<number>
  readonly met: ReadonlyMap<number, number>
}

export class CommitGraph {
  readonly #parents: readonly (readonly number[])[]
  /** For each commit its chain, if that is tabled. A chain goes by its oldest commit. */
  readonly #chains: Int32Array
  /** For each commit, the next of its chain. */
  readonly #heirs: Int32Array
  readonly #tables = new Map<number, Int32Array>()
  readonly #lastShared = new Map<string, number>()

  /** `parents` has those of each commit, the first parent first. */
  constructor(parents: readonly (readonly number[])[], tabledChains = TABLED_CHAINS) {
    const count = parents.length
    this.#parents = parents

    // The child with the longest line after it carries its parent's chain on.
    const lengths = new Int32Array(count).fill(1)
    const lengthAt = (commit: number): number => lengths[commit] ?? 0
    this.#heirs = new Int32Array(count).fill(NONE)
    for (let commit = count - 1; commit >= 0; commit--) {
      const parent = parents[commit]?.[0]
      if (parent === undefined || lengthAt(commit) < lengthAt(parent)) continue
      lengths[parent] = lengthAt(commit) + 1
      this.#heirs[parent] = commit
    }
    const starts = [...parents.keys()].filter((commit) => this.#heirs[parents[commit]?.[0] ?? NONE] !== commit)
    this.#chains = new Int32Array(count).fill(NONE)
    for (const start of starts.sort((a, b) => lengthAt(b) - lengthAt(a)).slice(0, tabledChains))
      for (let commit = start; commit !== NONE; commit = this.#heirs[commit] ?? NONE) this.#chains[commit] = start
  }

  isAncestor(ancestor: number, commit: number): boolean {
    return this.#has(this.#reach(commit, ancestor), ancestor)
  }

  /** The common ancestor with the highest number, which no other common ancestor can contain. */
  mergeBase(a: number, b: number): number | undefined {
    const [ours, theirs] = [this.#reach(a, 0), this.#reach(b, 0)]
    let best = NONE
    for (const commit of ours.walked) if (commit > best && this.#has(theirs, commit)) best = commit
    for (const commit of theirs.walked) if (commit > best && this.#has(ours, commit)) best = commit
    for (const [ourChain, ourTop] of ours.met) {
      for (const [theirChain, theirTop] of theirs.met) {
        const [one, other] = [this.#table(ourChain), this.#table(theirChain)]
        const lastShared = remember(this.#lastShared, `${ourChain} ${theirChain}`, () =>
          one.findLastIndex((first, commit) => first !== NEVER && other[commit] !== NEVER),
        )
        for (let commit = Math.min(ourTop, theirTop, lastShared); commit > best; commit--)
          if ((one[commit] ?? NEVER) <= ourTop && (other[commit] ?? NEVER) <= theirTop) best = commit
      }
    }
    return best === NONE ? undefined : best
  }

  /** Commits numbered below `floor` are of no interest, and nor is their history. */
  #reach(start: number, floor: number): Reach {
    const walked = new Set<number>()
    const met = new Map<number, number>()
    const pending = [start]
    for (let commit = pending.pop(); commit !== undefined; commit = pending.pop()) {
      if (commit < floor || walked.has(commit)) continue
      const chain = this.#chains[commit] ?? NONE
      if (chain === NONE) {
        walked.add(commit)
        for (const parent of this.#parents[commit] ?? []) pending.push(parent)
      } else met.set(chain, Math.max(commit, met.get(chain) ?? NONE))
    }
    return { walked, met }
  }

  #has({ walked, met }: Reach, commit: number): boolean {
    for (const [chain, top] of met) if ((this.#table(chain)[commit] ?? NEVER) <= top) return true
    return walked.has(commit)
  }

  #table(chain: number): Int32Array {
    return remember(this.#tables, chain, () => {
      const table = new Int32Array(this.#parents.length).fill(NEVER)
      for (let link = chain; link !== NONE; link = this.#heirs[link] ?? NONE) {
        const pending = [link]
        for (let commit = pending.pop(); commit !== undefined; commit = pending.pop()) {
          if (table[commit] !== NEVER) continue
          table[commit] = link
          for (const parent of this.#parents[commit] ?? []) pending.push(parent)
        }
      }
      return table
    })
  }
}
