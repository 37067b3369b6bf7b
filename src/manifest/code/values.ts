// What the expression of a version can come to, and the few functions and methods that are known to change nothing else.
import type { Budget } from '../expansion.js'
import type { Located } from '../source.js'

/** `none` is `nil`, `None` or `null`. */
export type Value = Located &
  ({ readonly kind: 'text' | 'number' | 'none' } | { readonly kind: 'list'; readonly items: readonly Value[] })

/** `undefined` is a call that is not understood. */
type Method = (self: Value, args: readonly Value[], budget: Budget) => Value | undefined

const FORMAT_FIELD = /(%[sdi]|\{\d*\})/

export function isScalar(value: Value): boolean {
  return value.kind === 'text' || value.kind === 'number'
}

export function asText(value: Value | undefined): Value | undefined {
  return value && isScalar(value) ? { ...value, kind: 'text' } : undefined
}

export function concatenate(pieces: readonly Value[], whole: Located, budget: Budget): Value | undefined {
  return pieces.every(isScalar) ? { ...budget.join(pieces, whole), kind: 'text' } : undefined
}

/** Ruby's `list.join(".")`, and Python's `".".join(list)`. */
export function join(self: Value, [argument]: readonly Value[], budget: Budget): Value | undefined {
  const [list, separator] = self.kind === 'list' ? [self, argument] : [argument, self]
  if (list?.kind !== 'list' || separator?.kind !== 'text') return undefined
  return concatenate(list.items.flatMap((item) => [separator, item]).slice(1), list, budget)
}

/** Python's `"%d.%d" % numbers` and `"{}.{}".format(...)`. */
export function format(template: Value, args: readonly Value[], budget: Budget): Value | undefined {
  const parts = template.text.split(FORMAT_FIELD, 2 * args.length + 2)
  if (template.kind !== 'text' || parts.length !== 2 * args.length + 1) return undefined
  const pieces = parts.map((part, index) => {
    if (index % 2 === 0) return /[%{}]/.test(part) ? undefined : { ...template, text: part }
    return args[Number(/\d+/.exec(part)?.[0] ?? (index - 1) / 2)]
  })
  return pieces.every((piece) => piece !== undefined) ? concatenate(pieces, template, budget) : undefined
}

const same: Method = (self, args) => (args.length === 0 ? self : undefined)
const text: Method = (self, args) => (args.length === 0 ? asText(self) : undefined)
const trim: Method = (self, args) => (args.length === 0 ? asText({ ...self, text: self.text.trim() }) : undefined)
const compact: Method = (self) =>
  self.kind === 'list' ? { ...self, items: self.items.filter(({ kind }) => kind !== 'none') } : undefined

export const METHODS: ReadonlyMap<string, Method> = new Map([
  ['freeze', same],
  ['dup', same],
  ['get', same],
  ['to_s', text],
  ['toString', text],
  ['strip', trim],
  ['trim', trim],
  ['chomp', trim],
  ['compact', compact],
  ['join', join],
  ['format', format],
])

/** Functions that give their one argument as text. */
export const CONVERSIONS = ['str', 'Gem::Version.new', 'Gem::Version.create']
