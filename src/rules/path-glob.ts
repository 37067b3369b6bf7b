// Lists of globs over paths and branches, as a workflow's own filters have them: `*` stops at a slash, `**` does not,
// `!` excludes, and the last glob that matches decides. minimatch matches them with no backtracking.
import { Minimatch } from 'minimatch'
import { Halted } from './finding.js'

/** Each alternative of `{a,b}` is matched by itself. */
const MOST_ALTERNATIVES = 256
/** minimatch takes quadratic time to parse brackets that are never closed. */
const LONGEST_GLOB = 4096
const OPTIONS = {
  dot: true,
  noext: true,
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

function compile(glob: string): Minimatch {
  try {
    const matcher = glob.length <= LONGEST_GLOB && new Minimatch(spreadStars(glob), OPTIONS)
    if (matcher && matcher.globSet.length <= MOST_ALTERNATIVES) return matcher
  } catch {
    // It expands too far.
  }
  throw new Halted({ id: 'error', why: 'glob', glob, longest: LONGEST_GLOB, limit: MOST_ALTERNATIVES })
}

/** A list that only excludes starts from everything. */
export function globListMatcher(globs: readonly string[]): (path: string) => boolean {
  const list = globs.every((glob) => glob.startsWith('!')) ? ['**', ...globs] : globs
  const literals = new Map<string, number>()
  const patterns: [Minimatch, number][] = []
  list.forEach((item, index) => {
    const glob = plainPath(item.replace(/^!/, ''))
    if (hasWildcard(glob)) patterns.push([compile(glob), index])
    literals.set(glob, index)
  })
  return (path) => {
    const last = Math.max(literals.get(path) ?? -1, patterns.findLast(([matcher]) => matcher.match(path))?.[1] ?? -1)
    return list[last]?.startsWith('!') === false
  }
}

/** The same for files, where a glob that matches a folder matches all that is in it. */
export function fileListMatcher(globs: readonly string[]): (path: string) => boolean {
  return globListMatcher(
    globs.flatMap((glob) =>
      /\*\/?$/.test(glob) && !glob.endsWith('/') ? [glob] : [glob, `${glob.replace(/\/$/, '')}/**`],
    ),
  )
}
