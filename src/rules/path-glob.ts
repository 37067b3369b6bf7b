// Lists of globs over paths and branches, as a workflow's own filters have them: `*` stops at a slash, `**` does not,
// `!` excludes, and the last glob that matches decides. minimatch matches them with no backtracking.
import { Minimatch } from 'minimatch'
import { addTo } from '../memory/memory.js'
import { Halted } from './finding.js'
import { limitWildcards, longestOf } from './glob.js'

/** Each alternative of `{a,b}` is matched by itself. */
const MOST_ALTERNATIVES = 256
/** minimatch takes quadratic time to parse brackets that are never closed. */
const LONGEST_GLOB = 4096
const OPTIONS = {
  dot: true,
  nocomment: true,
  nonegate: true,
  platform: 'linux',
  braceExpandMax: MOST_ALTERNATIVES + 1,
} as const

export function hasWildcard(glob: string): boolean {
  return /[*?[{\\]/.test(glob)
}

/** `./src/` is `src`. */
export function plainPath(glob: string): string {
  return glob.replace(/^(\.?\/)+/, '').replace(/(?<!\/)\/+$/, '')
}

/** In a workflow's filters `**.js` and `release**` cross slashes. To minimatch, `**` does only as a whole step. */
function spreadStars(glob: string): string {
  return glob.replace(/(?<=^|\/)\*\*(?=[^/*])/g, '**/*').replace(/(?<=[^/*\\])\*\*$/, '*{,/**}')
}

/** What a list is of. Among `files`, a glob that matches a folder matches all that is in it. `members` take `!(old)`. */
export type ListKind = 'names' | 'files' | 'members'

function compile(glob: string, ending: string, kind: ListKind): Minimatch {
  try {
    const options = { ...OPTIONS, noext: kind !== 'members' }
    const matcher = glob.length <= LONGEST_GLOB && new Minimatch(spreadStars(glob + ending), options)
    if (matcher && matcher.globSet.length <= MOST_ALTERNATIVES) return matcher
  } catch {
    // It expands too far.
  }
  throw new Halted({ id: 'error', why: 'glob', glob, longest: LONGEST_GLOB, limit: MOST_ALTERNATIVES })
}

/** A piece that every match holds. It is taken from before the first bracket, and from no glob that steps back. */
function neededBy(glob: string): string {
  const [plain = ''] = glob.includes('/..') ? [] : glob.split(/[[{\\(]/, 1)
  return longestOf(plain.split(/[*?/+@!]/))
}

interface Pattern {
  readonly index: number
  readonly matches: (path: string) => boolean
}

/** The globs with no wildcard are looked up, and only the others are tried in turn. */
class GlobList {
  /** The places in the list of those that spell a path, and of those that spell a folder with all in it. */
  private readonly paths = new Map<string, number[]>()
  private readonly folders = new Map<string, number[]>()
  private longest = 0
  readonly patterns: Pattern[] = []

  constructor(globs: readonly string[], kind: ListKind) {
    const isPlain = (glob: string): boolean => !hasWildcard(glob) && !(kind === 'members' && glob.includes('('))
    let wildcards = 0
    globs.forEach((item, index) => {
      const glob = plainPath(item.replace(/^!/, ''))
      const isFolder = kind === 'files' && !item.endsWith('*')
      const top = glob.endsWith('/**') && isPlain(glob.slice(0, -3)) ? glob.slice(0, -3) : undefined
      this.longest = Math.max(this.longest, glob.length)
      addTo(this.paths, glob, index)
      if (top !== undefined || isFolder) addTo(this.folders, top ?? glob, index)
      if (top !== undefined || isPlain(glob)) return
      const matchers = (isFolder ? ['', '/**'] : ['']).map((ending) => compile(glob, ending, kind))
      limitWildcards((wildcards += matchers[0]?.globSet.length ?? 1))
      const needed = neededBy(glob)
      this.patterns.push({
        index,
        matches: (path) => path.includes(needed) && matchers.some((each) => each.match(path)),
      })
    })
  }

  /** The places of the globs that spell the path, or a folder that it is in, each list in order. */
  spelling(path: string): number[][] {
    const found = [this.paths.get(path)]
    const isInside = !path.startsWith('../')
    if (isInside) found.push(this.folders.get('.'), this.folders.get(''))
    for (let end = path.indexOf('/'); end >= 0 && end <= this.longest; end = path.indexOf('/', end + 1))
      if (!path.startsWith('../', end + 1)) found.push(this.folders.get(path.slice(0, end)))
    return found.filter((each) => each !== undefined)
  }
}

/** A list that only excludes starts from everything. */
export function globListMatcher(globs: readonly string[], kind: ListKind = 'names'): (path: string) => boolean {
  const items = globs.every((glob) => glob.startsWith('!')) ? ['**', ...globs] : globs
  const list = new GlobList(items, kind)
  return (path) => {
    const spelt = list.spelling(path).reduce((last, places) => Math.max(last, places.at(-1) ?? -1), -1)
    const last = list.patterns.findLast(({ index, matches }) => index > spelt && matches(path))?.index ?? spelt
    return items[last]?.startsWith('!') === false
  }
}

export function fileListMatcher(globs: readonly string[]): (path: string) => boolean {
  return globListMatcher(globs, 'files')
}

/** The globs that are no exclusions, and match none of the paths. */
export function unmatchedGlobs(globs: readonly string[], paths: Iterable<string>, kind: ListKind): string[] {
  const items = [...new Set(globs)].filter((glob) => !glob.startsWith('!'))
  const list = new GlobList(items, kind)
  const unmatched = new Set(items.keys())
  for (const path of paths) {
    if (unmatched.size === 0) break
    for (const places of list.spelling(path)) for (const index of places.splice(0)) unmatched.delete(index)
    for (const { index, matches } of list.patterns) if (unmatched.has(index) && matches(path)) unmatched.delete(index)
  }
  return items.filter((_, index) => unmatched.has(index))
}
