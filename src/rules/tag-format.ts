// `tag-format`: a tag's exact name around its version. Nothing in it is optional, not even a `v`.
import { isOneEditApart } from './prefix.js'

export interface TagFormat {
  readonly head: string
  readonly tail: string
}

const SEPARATORS = '-_./@+'

export function readFormats(patterns: readonly string[]): TagFormat[] | undefined {
  const formats = patterns
    .map((pattern) => pattern.split('{version}'))
    .map(([head = '', tail = '']) => ({ head, tail }))
  return formats.length > 0 ? formats : undefined
}

/** The first format that the tag fits, and what stands in the place of its version. */
export function fitFormat(tag: string, formats: readonly TagFormat[]): { index: number; text: string } | undefined {
  for (const [index, { head, tail }] of formats.entries()) {
    const text = tag.startsWith(head) && tag.endsWith(tail) ? tag.slice(head.length, tag.length - tail.length) : ''
    if (/^\d/.test(text)) return { index, text }
  }
  return undefined
}

/** How many characters at the start of `text` spell `wanted`, whatever their case and the separators around them. */
function lengthSpelling(text: readonly string[], wanted: readonly string[]): number | undefined {
  let at = 0
  const skipSeparators = (): void => {
    while (at < text.length && SEPARATORS.includes(text[at] ?? '')) at++
  }
  for (const letter of wanted.filter((each) => !SEPARATORS.includes(each))) {
    skipSeparators()
    if (text[at++]?.toLowerCase() !== letter.toLowerCase()) return undefined
  }
  skipSeparators()
  return at
}

/** The version's text in a tag that differs from a format only in case or in one separator. */
export function nearlyFits(tag: string, { head, tail }: TagFormat): string | undefined {
  const start = lengthSpelling(tag.split(''), head.split(''))
  const fromEnd = lengthSpelling(tag.split('').reverse(), tail.split('').reverse())
  if (start === undefined || fromEnd === undefined) return undefined
  const text = tag.slice(start, tag.length - fromEnd)
  return /^\d/.test(text) && isOneEditApart(tag, head + text + tail) ? text : undefined
}
