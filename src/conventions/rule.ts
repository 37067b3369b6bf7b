// A table of rules, and how a pure rule gets at facts that cost a request. Evidence answers at once from its memory. What
// it does not know yet, it starts to look up, and `decide` then runs the rule again. So only what a rule asks is fetched.
import { remember } from '../memory/memory.js'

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

const memories = new WeakMap<object, Map<string, unknown>>()

/** The answer that is remembered with `owner` for a question. A rule may call this only under `decide`. */
export function recall<Answer>(owner: object, question: string, lookUp: () => Promise<Answer>): Answer {
  const memory = remember(memories, owner, () => new Map<string, unknown>())
  if (memory.has(question)) return memory.get(question) as Answer
  NOT_YET_KNOWN.lookup = lookUp().then((answer) => memory.set(question, answer))
  throw NOT_YET_KNOWN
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

/** What several rules derive from the same facts, worked out once. */
export function derived<Facts extends object, Value>(derive: (facts: Facts) => Value): (facts: Facts) => Value {
  const values = new WeakMap<Facts, Value>()
  return (facts) => remember(values, facts, () => derive(facts))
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
