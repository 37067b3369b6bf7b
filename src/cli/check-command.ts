import { check } from '../check/check.js'
import { kebabCase, OPTION_KEYS, OPTIONS, type OptionKey } from '../options/options.js'
import { inReadingOrder, isOfSeveral, labelOf } from '../report/packages.js'
import { isIncomplete, type CheckResult } from '../report/result.js'
import { openRepository, type Opened } from '../repository/open.js'
import { prefixIn, prefixOfLoneNumber } from '../rules/prefix.js'
import { printable, shellWord } from '../text/quote.js'
import { isSet } from './arguments.js'
import { UsageError, type Call, type Command, type ExitCode } from './command.js'
import { resultWithFlags } from './flag-words.js'
import { table, writeJson, writeLines, writeParagraph } from './terminal.js'

export const FLAG_KEYS = OPTION_KEYS.filter((key) => key !== 'token')

export function flagsFor(keys: readonly OptionKey[]): Command['flags'] {
  return {
    ...Object.fromEntries(keys.map((key) => [kebabCase(key), OPTIONS[key]])),
    json: { kind: 'boolean', help: 'Print the whole result as JSON, and nothing else' },
  }
}

export function optionsIn({ flags }: Call, keys: readonly OptionKey[]): Partial<Record<string, string>> {
  return Object.fromEntries(keys.map((key) => [key, flags[kebabCase(key)]]))
}

function printPackages({ packages }: CheckResult): void {
  const rows = inReadingOrder(packages).map((each) => [
    labelOf(each),
    each.previousVersion || '-',
    each.version || '-',
    each.status,
  ])
  if (rows.length > 0) writeLines(process.stdout, [...table([['package', 'from', 'to', 'verdict'], ...rows]), ''])
}

function print(result: CheckResult): void {
  if (isOfSeveral(result)) printPackages(result)
  if (result.valid) writeParagraph(process.stdout, 'green', result.status, { message: result.message, cure: '' })
  for (const finding of result.findings) {
    if (finding.level === 'warning')
      writeParagraph(process.stderr, 'yellow', 'warning', { ...finding, message: `${finding.message} [${finding.id}]` })
    else if (finding.id === 'error') writeParagraph(process.stderr, 'red', 'error', finding)
    else writeParagraph(process.stdout, result.warnOnly ? 'yellow' : 'red', finding.id, finding)
  }
}

/** Whoever runs the command on a tagged commit may believe that it checks the tag. */
function withTagAtHead(result: CheckResult, tags: readonly string[]): CheckResult {
  const tag =
    tags.findLast((name) => prefixIn(name) !== undefined) ??
    tags.findLast((name) => prefixOfLoneNumber(name) !== undefined)
  if (tag === undefined) return result
  const hint = printable(`HEAD has a tag, which was not checked: to check it, pass --tag ${shellWord(tag)}`)
  const last = result.findings.findLastIndex(({ level }) => level === 'error')
  const findings = result.findings.map((each, index) =>
    index === last ? { ...each, cure: `${each.cure} ${hint}` } : each,
  )
  return { ...result, message: `${result.message} ${hint}`, findings }
}

async function run(call: Call): Promise<ExitCode> {
  const { operands, flags } = call
  const wantsJson = isSet(call, 'json')
  if (operands.length > 0 && flags.version !== undefined)
    throw new UsageError('Give the version once: as VERSION or with --version.')
  const version = operands[0] ?? flags.version
  const token = process.env.GITHUB_TOKEN || process.env.GH_TOKEN
  let opened: Opened | undefined
  const checked = await check(
    { ...optionsIn(call, FLAG_KEYS), version, token },
    {},
    (settings) => (opened = openRepository(settings, process.env)),
  )
  const isFromFiles = (version ?? 'auto') === 'auto' && !flags.tag
  const tags = isFromFiles ? await opened?.repository.checkedOut() : undefined
  const own = [version, flags.tag, flags.base].filter((each) => each !== undefined)
  const result = withTagAtHead(resultWithFlags(checked, own), tags?.tags ?? [])
  if (wantsJson) writeJson(result)
  else print(result)
  if (isIncomplete(result)) return 2
  return result.valid || result.warnOnly ? 0 : 1
}

export const checkCommand: Command = {
  name: 'check',
  usage: '[VERSION]',
  summary: 'Check a version against the tags (the default command)',
  details:
    'With no VERSION and no --tag, the version comes from --version-file or from the manifest in the working directory, or from those of the packages below it. ' +
    "Tags come from the clone and its origin, or from GitHub's API when GITHUB_REPOSITORY and GITHUB_TOKEN (or GH_TOKEN) are set. " +
    'Exits 0 when the version passes, 1 when it is refused, and 2 when the check cannot run.',
  example: 'version-ratchet check 1.3.0 --tag-prefix cli/ --sequential',
  operands: [0, 1],
  flags: flagsFor(FLAG_KEYS),
  run,
}
