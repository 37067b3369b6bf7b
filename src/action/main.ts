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
process.exitCode = await report(await run())
