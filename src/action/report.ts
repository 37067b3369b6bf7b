// The result as the runner shows it: outputs, annotations, the log and the job summary.
import { error, info, setOutput, summary, warning } from '@actions/core'
import { kebabCase } from '../check/options.js'
import { describeFinding, isIncomplete, type CheckResult } from '../check/result.js'
import { printable } from '../text/quote.js'
import { renderSummary } from './summary.js'

/** The fields of the result that are outputs too. */
export const OUTPUT_KEYS = [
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
] as const satisfies readonly (keyof CheckResult)[]

function annotate(result: CheckResult, fails: boolean): void {
  if (result.valid) info(printable(`${result.status}: ${result.message}`))
  for (const finding of result.findings) {
    const properties = { title: `Version Ratchet: ${finding.id}`, file: finding.file, startLine: finding.line }
    const show = finding.level === 'error' && fails ? error : warning
    show(describeFinding(finding), properties)
  }
}

/** Gives the step's exit code. */
export async function report(result: CheckResult): Promise<0 | 1> {
  const fails = isIncomplete(result) || (!result.valid && !result.warnOnly)
  annotate(result, fails)
  try {
    for (const key of OUTPUT_KEYS) setOutput(kebabCase(key), String(result[key]))
    setOutput('json', JSON.stringify(result))
  } catch {
    // Later steps would read empty outputs, and might publish under an empty name.
    error('The outputs cannot be written to GITHUB_OUTPUT. Check the free space on the runner, and run the job again.')
    return 1
  }
  if (process.env.GITHUB_STEP_SUMMARY) {
    await summary
      .addRaw(renderSummary(result, fails), true)
      .write()
      .catch(() => {
        warning('The job summary cannot be written to GITHUB_STEP_SUMMARY. The verdict stands.')
      })
  }
  return fails ? 1 : 0
}
