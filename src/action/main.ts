// The action's entry: inputs and the event in, a report out.
import { check } from '../check/check.js'
import { reportHalt } from '../check/outcome.js'
import type { CheckResult } from '../report/result.js'
import { openRepository } from '../repository/open.js'
import { readRun } from './event.js'
import { readInputs } from './inputs.js'
import { report } from './report.js'

async function main(): Promise<CheckResult> {
  try {
    const [inputs, run] = [readInputs(), readRun(process.env)]
    return await check(inputs, run, (settings) => openRepository(settings, process.env, run.workspace))
  } catch (error) {
    return reportHalt(error)
  }
}

// Should the process end before the report, the step must not pass.
process.exitCode = 1
void main()
  .then(report)
  .then((code) => {
    process.exitCode = code
    // There is nothing more to wait for, least of all the engine's compiling in the background. On Windows, though,
    // an exit while a socket is still closing can abort Node (nodejs/node#56645).
    if (process.platform !== 'win32') process.exit()
  })
