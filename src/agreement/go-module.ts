// What the go command can fetch: a tag with a `v` after the module's folder, and from v2 on a path that ends in /vN
// (https://go.dev/ref/mod#vcs-version, https://go.dev/ref/mod#major-version-suffixes).
import { posix } from 'node:path'
import { unlessBroken } from '../manifest/error.js'
import { readGoModule, type GoModule } from '../manifest/go-module.js'
import type { Tree } from '../packages/tree.js'
import { tagOf, type Candidate } from '../proposals/proposal.js'
import { ifReadable, type Files } from '../repository/repository.js'
import { Halted, type Finding, type Step } from '../rules/finding.js'
import type { Release } from '../rules/survey.js'
import { judge, type Facts, type Verdict } from '../rules/verdict.js'
import type { Version } from '../version/version.js'

/** The folder, the `v` and the version. */
const GO_TAG = /^(.*\/)?([vV]?)(\d[^/]*)$/

/** gopkg.in writes the suffix as `.v2` or `.v2-unstable`, and has one for v0 and v1 as well. */
function fits({ module }: GoModule, { major }: Version): boolean {
  if (module.startsWith('gopkg.in/')) return module.replace(/-unstable$/, '').endsWith(`.v${major}`)
  return (/\/v(\d+)$/.exec(module)?.[1] ?? '') === (major < 2 ? '' : String(major))
}

function moduleIn(folder: string, files: Files): Promise<GoModule | undefined> {
  return readGoModule(posix.join(folder, 'go.mod'), (path) => files.read(path))
}

/** A major may have a folder of its own, named after it. */
async function inMajorFolder(folder: string, version: Version, files: Files): Promise<GoModule | undefined> {
  const module = await moduleIn(posix.join(folder, `v${version.major}`), files)
  return module && fits(module, version) ? module : undefined
}

/** The go.mod that Go would read for the tag, if its path does not fit. */
async function misfitIn(folder: string, version: Version, files: Files): Promise<GoModule | undefined> {
  const module = await moduleIn(folder, files)
  return !module || fits(module, version) || (await inMajorFolder(folder, version, files)) ? undefined : module
}

/** Why Go cannot fetch the tag, if it cannot. `before` is the previous release's. */
async function refusalOf(
  tag: string,
  before: string,
  folder: string,
  version: Version,
  files: Files,
): Promise<Finding | undefined> {
  const module = await moduleIn(folder, files)
  if (!module) return undefined
  const misfit = await misfitIn(folder, version, files)
  if (misfit) return { id: 'mismatch', why: 'go-module', ...misfit, version }

  const [, start = '', v, rest = ''] = GO_TAG.exec(tag) ?? []
  const suffix = `/v${version.major}`
  const hasMajor = version.major >= 2 && `/${start}`.endsWith(`${suffix}/`) && !module.module.endsWith(suffix + suffix)
  if (hasMajor || (v !== undefined && v !== 'v' && GO_TAG.exec(before)?.[2] === 'v'))
    return {
      id: 'mismatch',
      why: 'go-tag',
      tag,
      wanted: `${hasMajor ? start.slice(0, -suffix.length) : start}v${rest}`,
      hasMajor,
    }
  const twin = version.major >= 2 && fits(module, version) && (await inMajorFolder(folder, version, files))
  return twin ? { id: 'mismatch', why: 'go-twins', ...module, other: twin.file } : undefined
}

/** What `version-file` says: the go.mod that it names, or that it is to be found. */
interface Asked {
  readonly file: string | undefined
  readonly isFound: boolean
}

/** Only where `version-file` asks is a misfit a refusal. */
export async function holdAgainstGoModule(
  candidate: Candidate,
  previous: Release | undefined,
  { file, isFound }: Asked,
  findTree: () => Promise<Tree>,
): Promise<Step> {
  const { version } = candidate
  const [tag, before] = [tagOf(candidate, previous), previous?.tag ?? '']
  const [isGoTag, folder = '', v] = GO_TAG.exec(tag) ?? []
  if (file === undefined && !isFound) {
    const find = async (): Promise<GoModule | undefined> => misfitIn(folder, version, (await findTree()).files)
    const module = v === 'v' && (await ifReadable(unlessBroken(find())))
    return { findings: module ? [{ id: 'go-module', ...module, version }] : [] }
  }
  // A series that has no `v` is not for Go to fetch.
  if (file === undefined && !(isGoTag && (v === 'v' || GO_TAG.exec(before)?.[2] === 'v'))) return { findings: [] }
  const { files } = await findTree()
  if (file !== undefined && !(await files.read(file))) throw new Halted({ id: 'error', why: 'no-go-module', file })
  const refusal = await refusalOf(tag, before, file === undefined ? folder : posix.dirname(file), version, files)
  return { findings: refusal ? [refusal] : [] }
}

async function haveOwnModules(folder: string, versions: readonly Version[], files: Files): Promise<boolean> {
  const top = await moduleIn(folder, files)
  const paths = new Set<string | undefined>()
  for (const version of top ? versions : [])
    paths.add((top && fits(top, version) ? top : await inMajorFolder(folder, version, files))?.file)
  return paths.size === versions.length && !paths.has(undefined)
}

/** Where each major has a folder with its own go.mod, all are released from one branch, and the history tells nothing. */
export async function allowGoMajors(
  candidate: Candidate,
  verdict: Verdict,
  facts: Facts,
  findTree: () => Promise<Tree>,
): Promise<Verdict> {
  const { version } = candidate
  const [{ above }, policy] = [verdict.survey, facts.policy]
  const isForHistory = verdict.refusals.some(
    (each) => 'obstacle' in each && !['lowest', 'other-major', 'denied'].includes(each.obstacle.kind),
  )
  if (!isForHistory || !above || above.version.major <= version.major || above.version.major < 2) return verdict
  const [, folder = '', v] = GO_TAG.exec(tagOf(candidate, verdict.previous)) ?? []
  const ask = async (): Promise<boolean> => haveOwnModules(folder, [version, above.version], (await findTree()).files)
  const isApart = v === 'v' && (await ifReadable(unlessBroken(ask())))
  return isApart ? judge(version, { ...facts, policy: { ...policy, backports: 'allow' } }) : verdict
}
