// A message names an option in quotes, as a workflow writes it. The command has flags instead.
import { kebabCase, OPTION_KEYS } from '../options/options.js'
import type { CheckResult } from '../report/result.js'

const NAMES = new Set([...OPTION_KEYS.map(kebabCase), 'last'])

/** `own` are texts of the user's that are quoted as they are, such as a tag that is named `base`. */
export function withFlags(text: string, own: readonly string[] = []): string {
  return text.replace(/(?:the )?"([a-z-]+)"(?: input)?/g, (whole, name: string) => {
    if (!NAMES.has(name) || own.includes(name)) return whole
    const start = whole.startsWith('the ') && !whole.endsWith(' input') ? 'the ' : ''
    return start + (name === 'token' ? 'GITHUB_TOKEN' : `--${name}`)
  })
}

export function resultWithFlags<Result extends CheckResult>(result: Result, own: readonly string[]): Result {
  const reword = (text: string): string => withFlags(text, own)
  return {
    ...result,
    message: reword(result.message),
    learnt: reword(result.learnt),
    versionSource: reword(result.versionSource),
    previousSource: reword(result.previousSource),
    findings: result.findings.map((each) => ({ ...each, message: reword(each.message), cure: reword(each.cure) })),
    packages: result.packages.map((each) => resultWithFlags(each, own)),
  }
}
