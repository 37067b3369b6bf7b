// From v2 on, a Go module's path must end in /vN, or nobody can fetch the release (https://go.dev/ref/mod#major-version-suffixes).
import { posix } from 'node:path'
import { unlessBroken } from '../manifest/error.js'
import { readGoModule, type GoModule } from '../manifest/go-module.js'
import type { Tree } from '../packages/tree.js'
import { tagOf, type Candidate } from '../proposals/proposal.js'
import { ifReadable, type Files } from '../repository/repository.js'
import { Halted, type Step } from '../rules/finding.js'
import type { Verdict } from '../rules/verdict.js'
import type { Version } from '../version/version.js'

/** gopkg.in writes the suffix as `.v2`, and has one for v0 and v1 as well. */
function fits({ module }: GoModule, { major }: Version): boolean {
  if (module.startsWith('gopkg.in/')) return module.endsWith(`.v${major}`)
  return (/\/v([2-9]|[1-9]\d+)$/.exec(module)?.[1] ?? '') === (major < 2 ? '' : String(major))
}

/** The go.mod that Go would read for the tag, if its path does not fit: it may also stand in a folder named after the major. */
async function misfitIn(folder: string, version: Version, files: Files): Promise<GoModule | undefined> {
  const read = (...parts: string[]): Promise<GoModule | undefined> =>
    readGoModule(posix.join(folder, ...parts, 'go.mod'), (path) => files.read(path))
  const module = await read()
  if (!module || fits(module, version)) return undefined
  const inFolder = await read(`v${version.major}`)
  return inFolder && fits(inFolder, version) ? undefined : module
}

/** What `version-file` says: the go.mod that it names, or that it is to be found. */
interface Asked {
  readonly file: string | undefined
  readonly isFound: boolean
}

/** It costs a request, so it is looked into only where the major rises. Only where `version-file` asks is a misfit a refusal. */
export async function holdAgainstGoModule(
  candidate: Candidate,
  { status, baseline, previous }: Verdict,
  { file, isFound }: Asked,
  findTree: () => Promise<Tree>,
): Promise<Step> {
  const { proposal, version } = candidate
  const rises = status !== 'unchanged' && version.major >= 2 && version.major > (baseline?.major ?? 0)
  if (!rises && file === undefined && (!isFound || proposal.files)) return { findings: [] }
  const tag = tagOf(candidate, previous)
  const folder = file === undefined ? /^(.*\/)?v\d[^/]*$/.exec(tag) : [tag, posix.dirname(file)]
  if (!folder) return { findings: [] }
  const find = async (): Promise<GoModule | undefined> => misfitIn(folder[1] ?? '', version, (await findTree()).files)
  if (file === undefined && !isFound) {
    const module = await ifReadable(unlessBroken(find()))
    return { findings: module ? [{ id: 'go-module', ...module, version }] : [] }
  }
  if (file !== undefined && !(await (await findTree()).files.read(file)))
    throw new Halted({ id: 'error', why: 'no-go-module', file })
  const module = await find()
  return { findings: module ? [{ id: 'mismatch', why: 'go-module', ...module, version }] : [] }
}
