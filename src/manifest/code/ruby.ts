// Ruby: the constant `VERSION`, or `STRING` in a module called `VERSION`. Of several, the outermost counts.
import { Budget } from '../expansion.js'
import type { Located, Source } from '../source.js'
import { Definitions } from './definitions.js'
import { asVersion, evaluate } from './expression.js'
import { addAssignment, meaningsOf, RUBY, statementsOf, type Constant } from './ruby-module.js'
import type { Value } from './values.js'

const VERSION_CONSTANT = /(?:^|::)(?:VERSION|Version)(?:::(?:STRING|String|VERSION))?$/

/** All constants by their full names, and the names of those that may be the version. */
function constantsOf(source: Source): { constants: Definitions<Constant>; candidates: Set<string> } {
  const constants = new Definitions<Constant>(source)
  const candidates = new Set<string>()
  for (const statement of statementsOf(source)) {
    const name = /^[A-Z]/.test(statement.first.text) ? addAssignment(constants, statement) : undefined
    if (name !== undefined && VERSION_CONSTANT.test(name)) candidates.add(name)
  }
  return { constants, candidates }
}

export async function readRuby(source: Source): Promise<Located> {
  const { constants, candidates } = constantsOf(source)
  const budget = new Budget(source, 'constants')

  const valueOf = (constant: Constant): Promise<Value> => {
    const lookup = async (name: string, args?: readonly Value[]): Promise<Value | undefined> => {
      const meanings = args ? [] : meaningsOf(name, constant.modules)
      const other = meanings.map((meaning) => constants.last(meaning, constant.offset)).find(Boolean)
      return other && valueOf(other)
    }
    return evaluate({ source, syntax: RUBY, budget, lookup }, constant)
  }

  const depthOf = (name: string): number => name.replace(VERSION_CONSTANT, '').split('::').filter(Boolean).length
  const outermost = [...candidates].reduce((least, name) => Math.min(least, depthOf(name)), Infinity)
  let found: Located | undefined
  for (const name of candidates) {
    const constant = depthOf(name) === outermost && constants.last(name)
    if (!constant) continue
    const version = asVersion(await valueOf(constant))
    found ??= version
    if (version.text !== found.text) throw source.computed('it has several VERSION constants', constant.offset)
  }
  if (!found) throw source.noVersion('constant VERSION')
  return found
}
