import { getInput } from '@actions/core'
import { InputError } from '../options/error.js'
import { kebabCase, OPTION_KEYS, OPTIONS, type Option, type OptionKey } from '../options/options.js'
import { closest } from '../text/choices.js'
import { quote } from '../text/quote.js'

const PREFIX = 'INPUT_'
/** One letter from an input's name, but words that a workflow may well use for variables of its own. */
const OWN_WORDS = ['branch', 'package', 'packager', 'path', 'signer', 'sign', 'allowed', 'allows', 'released-version']

function variableOf(key: OptionKey): string {
  return PREFIX + kebabCase(key).toUpperCase()
}

/**
 * The runner only warns of an input that the action does not declare, and a misspelt `constraint` would then guard
 * nothing. Workflows also set INPUT_ variables of their own, so only a near miss of an input left unset is refused.
 */
function refuseMisspeltInputs(inputs: Partial<Record<OptionKey, string>>): void {
  const declared = OPTION_KEYS.map(variableOf)
  for (const [variable, value] of Object.entries(process.env)) {
    if (!variable.startsWith(PREFIX) || declared.includes(variable) || !value) continue
    const name = variable.slice(PREFIX.length).toLowerCase()
    const meant = closest(name, OPTION_KEYS) as OptionKey | undefined
    if (meant === undefined || meant === 'token' || OWN_WORDS.includes(name)) continue
    const option: Option = OPTIONS[meant]
    if (!inputs[meant] || inputs[meant] === option.default) {
      throw new InputError(
        `There is no input ${quote(name)}.`,
        `Write "${kebabCase(meant)}". If ${quote(variable)} is a variable of your own, rename it.`,
      )
    }
  }
}

/** The inputs as options. One that the runner did not set is left out, since an empty `version` has a meaning. */
export function readInputs(): Partial<Record<OptionKey, string>> {
  const keys = OPTION_KEYS.filter((key) => variableOf(key) in process.env)
  const inputs: Partial<Record<OptionKey, string>> = Object.fromEntries(
    keys.map((key) => [key, getInput(kebabCase(key))]),
  )
  refuseMisspeltInputs(inputs)
  return inputs
}
