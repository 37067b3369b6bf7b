// Branches, from a clone and from its origin.
import type { Origin } from './origin.js'
import type { GitSource } from './source.js'

export const HEADS = 'refs/heads/'
export const ORIGINS = 'refs/remotes/origin/'

export interface CloneBranch {
  readonly ref: string
  readonly name: string
  readonly tip: string
  readonly isOrigins: boolean
}

export interface CloneBranches {
  /** The clone's own come before origin's, so a name can come twice. */
  readonly branches: readonly CloneBranch[]
  /** The branch that origin/HEAD names. */
  readonly originHead: string | undefined
}

/** All of them, or those that have the commit `containing`. */
export async function listCloneBranches(git: GitSource, containing?: string): Promise<CloneBranches> {
  git.requireOwnRefs()
  const filter = containing === undefined ? [] : [`--contains=${containing}`]
  const args = ['for-each-ref', '--format=%(refname) %(objectname) %(symref)', ...filter, HEADS, ORIGINS]
  const branches: CloneBranch[] = []
  let originHead: string | undefined
  for (const line of await git.records('list the branches of the clone', args, '\n')) {
    const [ref = '', tip = '', target = ''] = line.split(' ')
    const isOrigins = ref.startsWith(ORIGINS)
    if (ref !== `${ORIGINS}HEAD`)
      branches.push({ ref, name: ref.slice((isOrigins ? ORIGINS : HEADS).length), tip, isOrigins })
    else if (target.startsWith(ORIGINS)) originHead = target.slice(ORIGINS.length)
  }
  return { branches, originHead }
}

/** actions/checkout sets no origin/HEAD. Then the name tells, unless both of the usual ones are there. */
export async function guessDefaultBranch(git: GitSource): Promise<string | undefined> {
  const { branches, originHead } = await listCloneBranches(git)
  if (originHead !== undefined) return originHead
  const { hasAny } = await git.remotes()
  const usual = branches.filter(({ name, isOrigins }) => isOrigins === hasAny && (name === 'main' || name === 'master'))
  return usual.length === 1 ? usual[0]?.name : undefined
}

/** It is `undefined` where origin's HEAD names no branch that exists. */
export async function askDefaultBranch(origin: Origin): Promise<string | undefined> {
  return /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec((await origin.list('default')).toString())?.[1]
}

/** The tip of each branch that origin has now. */
export async function listOriginBranches(origin: Origin): Promise<Map<string, string>> {
  const lines = (await origin.list('heads')).toString().matchAll(/^(\w+)\trefs\/heads\/([^\n]+)/gm)
  return new Map(Array.from(lines, ([, tip = '', name = '']) => [name, tip]))
}
