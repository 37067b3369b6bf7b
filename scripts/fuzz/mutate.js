// Random changes to a text, made of the pieces that our parsers care about.

/** The two lengths at which most targets are timed. */
export const LONG = [20_000, 160_000]

const PIECES = [
  ...'0129.-+_vVxX*?^~<>=!|,;:/\\"\'`#@$%&(){}[] \t\n\r\0\ufeff\ud800é😀',
  ...[
    '00',
    '9007199254740993',
    '||',
    ' - ',
    '~>',
    '-0',
    'rc',
    '.dev',
    '.post',
    '${',
    '$(',
    '#{',
    '"""',
    "'''",
    '/*',
    '*/',
    '//',
    '\r\n',
  ],
  ...[
    '<!--',
    '-->',
    '<![CDATA[',
    '&a;',
    '&a ',
    '*a',
    '<<: ',
    '<<~A\n',
    '=begin\n',
    'version',
    'VERSION',
    '__proto__',
    'constructor',
    ' = ',
    'end\n',
    '**',
    '/**/',
    '../',
    '{a,b}',
    '. ',
  ],
]

export function mutate(text, seeds, { below, pick }) {
  let result = text
  for (let changes = 1 + below(4); changes > 0; changes--) {
    const start = below(result.length + 1)
    const end = start + below(below(2) ? 3 : 24)
    const other = pick(seeds)
    const from = below(other.length + 1)
    const insert = pick([
      '',
      pick(PIECES),
      pick(PIECES),
      result.slice(start, end).repeat(2),
      other.slice(from, from + below(60)),
    ])
    result = result.slice(0, start) + insert + result.slice(below(2) ? start : end)
  }
  return result
}

/** A function that stretches the text to a length by repeating one part of it, which is how slow inputs are made. */
export function stretcher(text, { below, pick }) {
  const start = below(text.length + 1)
  const end = start + below(below(2) ? 4 : 60)
  const unit = (below(3) && text.slice(start, end)) || pick(PIECES) + pick(['', ...PIECES])
  return (length) =>
    text.slice(0, start) + unit.repeat(Math.max(length - text.length, 0) / unit.length) + text.slice(start)
}

/** The text less every part that can go while `stillFails` holds. */
export async function shrink(text, stillFails) {
  let least = text
  for (let before; before !== least;) {
    before = least
    for (let size = least.length >> 1; size >= 1; size = size > 12 ? size >> 1 : size - 1) {
      for (let at = 0; at < least.length;) {
        const shorter = least.slice(0, at) + least.slice(at + size)
        if (await stillFails(shorter)) least = shorter
        else at += size > 12 ? size : 1
      }
    }
  }
  return least
}
