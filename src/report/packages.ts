// One result for several packages.
import { remember } from '../memory/memory.js'
import { failingStatusOf, inOrder } from '../rules/levels.js'
import { listOf } from '../text/choices.js'
import { printable } from '../text/quote.js'
import { describeFinding, isIncomplete, type CheckResult, type PackageResult, type WordedFinding } from './result.js'

const MOST_IN_MESSAGE = 5
const LONGEST_NAME = 120

export function labelOf({ name, directory }: PackageResult): string {
  return printable((name || directory || '.').slice(0, LONGEST_NAME))
}

/** Whether the result is of a repository's packages, rather than of one version. */
export function isOfSeveral({ packages, status, versionSource }: CheckResult): boolean {
  return packages.length > 1 || (versionSource === '' && (packages.length > 0 || status === 'unchanged'))
}

function isFresh({ valid, status }: CheckResult): boolean {
  return valid && status !== 'unchanged'
}

/** What all packages find alike, such as a listing that failed, is said once and names none. */
function findingsOf(packages: readonly PackageResult[]): WordedFinding[] {
  const all = new Map<string, { finding: WordedFinding; owners: PackageResult[] }>()
  for (const owner of packages) {
    for (const finding of owner.findings) {
      remember(all, JSON.stringify(finding), () => ({ finding, owners: [] })).owners.push(owner)
    }
  }
  return [...all.values()].map(({ finding, owners: [owner, other] }) =>
    owner && !other
      ? { ...finding, package: labelOf(owner), message: `${labelOf(owner)}: ${finding.message}` }
      : finding,
  )
}

function passMessage(packages: readonly PackageResult[], fresh: readonly PackageResult[]): string {
  if (packages.length === 0) return 'The change touches no package, so there is nothing new to release.'
  if (fresh.length === 0) return 'No package has a new version, so there is nothing new to release.'
  const named = fresh.slice(0, MOST_IN_MESSAGE).map((each) => `${labelOf(each)} ${each.version}`)
  const more = fresh.length > named.length ? [`${fresh.length - named.length} more`] : []
  return `${fresh.length === 1 ? '1 package has a new version' : `${fresh.length} packages have new versions`}: ${listOf([...named, ...more], 'and')}.`
}

function failMessage(errors: readonly WordedFinding[]): string {
  const more = errors.length > MOST_IN_MESSAGE ? [`The findings have ${errors.length - MOST_IN_MESSAGE} more.`] : []
  return [...errors.slice(0, MOST_IN_MESSAGE).map(describeFinding), ...more].join(' ')
}

/** `whole` is a result with no version, and with the findings that are of no package. */
export function resultOfSeveral(whole: CheckResult, results: readonly PackageResult[]): CheckResult {
  const findings = inOrder([...findingsOf(results), ...whole.findings])
  const errors = findings.filter(({ level }) => level === 'error')
  const fresh = results.filter(isFresh)
  const valid = errors.length === 0
  const succeeds = valid || (whole.warnOnly && !isIncomplete({ findings }))
  return {
    ...whole,
    valid,
    status: failingStatusOf(errors) ?? (fresh.length > 0 ? 'ok' : 'unchanged'),
    message: valid ? passMessage(results, fresh) : failMessage(errors),
    findings,
    packages: results,
    releases: succeeds ? results.flatMap(({ releases }) => releases) : [],
  }
}

/**
 * For a repository of one package, the first in `several`, whose change also edits other manifests. The outputs of a
 * single version stay that package's, unless another was bumped and it was not.
 */
export function withRootsVersion(several: CheckResult): CheckResult {
  const { valid, status, message, findings, packages, releases } = several
  const [root, ...others] = packages
  if (!root || (root.bump === '' && !isFresh(root) && others.some(isFresh))) return several
  const ofRoot = Object.fromEntries(Object.entries(root).filter(([key]) => key in several)) as unknown as CheckResult
  const whole = { valid, status: valid && isFresh(root) ? root.status : status, message, findings, packages, releases }
  return { ...ofRoot, ...whole, isLatest: valid && root.isLatest }
}

/** Failures first, in the order of their statuses; then new versions; then the rest. */
export function inReadingOrder(packages: readonly PackageResult[]): PackageResult[] {
  const passed = packages.filter(({ valid }) => valid)
  const failed = packages.flatMap((each) => (each.valid ? [] : { id: each.status, level: 'error' as const, each }))
  return [
    ...inOrder(failed).map(({ each }) => each),
    ...passed.toSorted((a, b) => Number(a.status === 'unchanged') - Number(b.status === 'unchanged')),
  ]
}
