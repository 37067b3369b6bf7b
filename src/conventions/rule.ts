// A table of rules, and how a pure rule gets at facts that cost a request. Evidence answers at once from its memory. What
// it does not know yet, it starts to look up, and `decide` then runs the rule again. So only what a rule asks is fetched.
import { derived, remember } from '../memory/memory.js'

export interface Rule<Facts, Choice> {
  /** The result names it, and the manual has a row for it. */
  readonly id: string
  /** Gives nothing where the rule does not apply. */
  readonly choose: (facts: Facts) => Choice | false | undefined
}

export type Decided<Choice> = Choice & { readonly rule: string }

/** One error serves every throw, as a new one would cost a stack trace. `decide` catches it before the next. */
const NOT_YET_KNOWN = Object.assign(new Error('A rule that asks the evidence must be run by decide().'), {
  lookup: Promise.resolve<unknown>(undefined),
})

/** What is known so far, by the question. */
export type Known = Map<unknown, unknown>

/** What is known of a listing, or of a commit's files, for every check that asks. */
export const knownOf = derived<object, Known>(() => new Map())

/** The answer to a question, once it is known. A rule may call this only under `decide`. */
export function recall<Answer>(known: Known, question: string, lookUp: () => Promise<Answer>): Answer {
  if (known.has(question)) return known.get(question) as Answer
  NOT_YET_KNOWN.lookup = lookUp().then((answer) => known.set(question, answer))
  throw NOT_YET_KNOWN
}

/** What several rules infer from the evidence of one check, worked out once. */
export function inferred<Facts extends { readonly known: Known }, Value>(
  infer: (facts: Facts) => Value,
): (facts: Facts) => Value {
  return (facts) => remember(facts.known, infer, () => infer(facts)) as Value
}

export async function decide<Choice>(rule: () => Choice): Promise<Choice> {
  for (;;) {
    try {
      return rule()
    } catch (error) {
      if (error !== NOT_YET_KNOWN) throw error
      await NOT_YET_KNOWN.lookup
    }
  }
}

/** The choice of the first rule that applies. A table ends in one that always does. */
export function firstOf<Facts, Choice extends object>(
  table: readonly Rule<Facts, Choice>[],
  facts: Facts,
): Decided<Choice> {
  for (const { id, choose } of table) {
    const choice = choose(facts)
    if (choice) return { ...choice, rule: id }
  }
  throw new Error('No rule of the table applies.')
}
