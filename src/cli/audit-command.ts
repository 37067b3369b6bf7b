import { audit, type Progress } from '../check/audit/audit.js'
import { OF_ONE_VERSION } from '../options/audit-options.js'
import { openRepository } from '../repository/open.js'
import { isSet } from './arguments.js'
import { pictureOf } from './audit-picture.js'
import { FLAG_KEYS, flagsFor, optionsIn } from './check-command.js'
import type { Call, Command, ExitCode } from './command.js'
import { withFlags } from './flag-words.js'
import { optimiseLess } from './on-demand.js'
import { paint, writeJson, writeLines, writeParagraph } from './terminal.js'

const QUIET_MS = 300
const CLEAR_LINE = '\r\u001b[K'
const KEYS = FLAG_KEYS.filter((key) => !OF_ONE_VERSION.includes(key))

/** A count on the terminal's last line, once the work has taken long enough to be noticed. */
function progressOn(stream: NodeJS.WriteStream): Progress | undefined {
  if (!stream.isTTY || process.env.TERM === 'dumb') return undefined
  let shownAt = performance.now()
  return (done, total) => {
    if (done === total) stream.write(CLEAR_LINE)
    if (done === total || performance.now() - shownAt < QUIET_MS) return
    shownAt = performance.now()
    stream.write(`${CLEAR_LINE}Replaying tag ${done} of ${total}`)
  }
}

async function run(call: Call): Promise<ExitCode> {
  const wantsJson = isSet(call, 'json')
  const options = { ...optionsIn(call, KEYS), last: call.flags.last }
  const [result] = await Promise.all([
    audit(options, (settings) => openRepository(settings, process.env), progressOn(process.stderr)),
    optimiseLess(),
  ])
  if (wantsJson) writeJson(result)
  else if (result.status === 'error')
    writeParagraph(process.stderr, 'red', 'error', { message: withFlags(result.message), cure: '' })
  else
    writeLines(
      process.stdout,
      pictureOf(result, (style, text) => paint(process.stdout, style, text)),
    )
  return result.status === 'error' ? 2 : 0
}

export const auditCommand: Command = {
  name: 'audit',
  usage: '',
  summary: "Show what the check would have said of this clone's tags",
  details:
    'It replays them in the order in which they were made, changes nothing and uses no network. It needs the whole history and all tags. ' +
    'Exits 0 whatever it finds, and 2 when it cannot run.',
  example: 'version-ratchet audit --last 100',
  operands: [0, 0],
  flags: {
    last: { kind: 'text', help: 'Check only so many of the latest tags' },
    ...flagsFor(KEYS),
  },
  run,
}
