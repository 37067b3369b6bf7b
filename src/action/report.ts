// The result as the runner shows it: outputs, annotations, the log and the job summary.
import { error, warning } from '@actions/core'
import { appendFileSync } from 'node:fs'
import { kebabCase } from '../options/options.js'
import { inReadingOrder } from '../report/packages.js'
import { isIncomplete, type CheckResult } from '../report/result.js'
import { sentences, splitSentences } from '../report/words.js'
import { printable } from '../text/quote.js'
import { renderSummary } from './summary.js'

const STANDARD_OUTPUT = 1
/** A job's outputs may have 1 MB together, counted as UTF-16, and `releases` needs its share. */
const LONGEST_JSON = 210_000
const LONGEST_WITH_RELEASES = 500_000
/** Past this it leaves no room for `json`, however that is cut. */
const LONGEST_RELEASES = 490_000
const MOST_FINDINGS_IN_CUT_JSON = 10

/** The fields of the result that are outputs too. */
const OUTPUT_KEYS = [
  'valid',
  'status',
  'message',
  'version',
  'tag',
  'previousVersion',
  'previousTag',
  'previousStableTag',
  'bump',
  'major',
  'minor',
  'patch',
  'prerelease',
  'build',
  'isPrerelease',
  'isLatest',
  'nextMajor',
  'nextMinor',
  'nextPatch',
  'scheme',
  'tagPrefix',
] as const satisfies readonly (keyof CheckResult)[]

function annotate(result: CheckResult, fails: boolean): void {
  for (const finding of result.findings) {
    const properties = {
      title: `Version Ratchet: ${finding.id}`,
      file: finding.file && printable(finding.file),
      startLine: finding.line,
    }
    const show = finding.level === 'error' && fails ? error : warning
    // The first line has the fault and its likeliest cure.
    const [likeliest, ...others] = splitSentences(sentences(finding.cure, finding.command))
    show([sentences(finding.message, likeliest), ...others].join('\n'), properties)
  }
}

/** The result or, where that is too large to be an output, the heart of it. */
function renderJson(result: CheckResult): string {
  const whole = JSON.stringify(result)
  if (whole.length <= LONGEST_JSON) return whole
  let room = Math.min(LONGEST_JSON, LONGEST_WITH_RELEASES - JSON.stringify(result.releases).length)
  const packages = inReadingOrder(result.packages)
    .map(({ name, directory, valid, status, version }) => ({ name, directory, valid, status, version }))
    .filter((each) => (room -= JSON.stringify(each).length + 1) >= 0)
  return JSON.stringify({
    ...result,
    findings: result.findings.slice(0, MOST_FINDINGS_IN_CUT_JSON),
    packages,
    releases: undefined,
    isCut: true,
  })
}

/** No value holds a line break, so the runner's `name=value` form is safe. */
function renderOutputs(result: CheckResult): string {
  const lines = OUTPUT_KEYS.map((key) => `${kebabCase(key)}=${printable(String(result[key]))}`)
  return [...lines, `releases=${JSON.stringify(result.releases)}`, `json=${renderJson(result)}`].join('\n')
}

/**
 * Writes what every run writes. The toolkit's `info`, `setOutput` and `summary` would set up a stream, load node:crypto
 * and start the thread pool, which together cost more than the check.
 */
function append(file: string | typeof STANDARD_OUTPUT | undefined, text: string): boolean {
  try {
    if (file) appendFileSync(file, `${text}\n`)
    return true
  } catch {
    return false
  }
}

/** Gives the step's exit code, once the log is out. */
export async function report(result: CheckResult): Promise<0 | 1> {
  const fails = isIncomplete(result) || (!result.valid && !result.warnOnly)
  if (result.valid) append(STANDARD_OUTPUT, `${result.status}: ${result.message}`)
  const hasSummary = append(process.env.GITHUB_STEP_SUMMARY, renderSummary(result, fails))
  const hasOutputs = append(process.env.GITHUB_OUTPUT, renderOutputs(result))
  const isOversized = JSON.stringify(result.releases).length > LONGEST_RELEASES
  if (hasSummary && hasOutputs && !isOversized && result.valid && result.findings.length === 0) return 0

  annotate(result, fails)
  if (!hasSummary) warning('The job summary cannot be written to GITHUB_STEP_SUMMARY. The verdict stands.')
  if (isOversized)
    warning(
      `"releases" lists ${result.releases.length} packages, more than fit the 1 MB that GitHub allows a job's outputs. Read it in a step of this job, or check fewer at a time with "packages".`,
    )
  // Later steps would read empty outputs, and might publish under an empty name.
  if (!hasOutputs)
    error('The outputs cannot be written to GITHUB_OUTPUT. Check the free space on the runner, and run the job again.')
  await new Promise((resolve) => process.stdout.write('', resolve))
  return fails || !hasOutputs ? 1 : 0
}
