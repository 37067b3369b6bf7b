// The action's entry: inputs and the event in, a report out.
import { check } from '../check/check.js'
import { findingOf } from '../check/error.js'
import { resultOf, type CheckResult } from '../check/result.js'
import { readRun } from './event.js'
import { readInputs } from './inputs.js'
import { report } from './report.js'

async function run(): Promise<CheckResult> {
  try {
    return await check(readInputs(), readRun(process.env))
  } catch (error) {
    return resultOf({ findings: [findingOf(error)] })
  }
}

// Should the process end before the report, the step must not pass.
process.exitCode = 1
// After the report there is nothing to wait for, least of all the engine's compiling in the background.
void run()
  .then(report)
  .then((code) => process.exit(code))
