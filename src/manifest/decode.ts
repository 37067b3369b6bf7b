// Bytes to text, however an editor or a shell saved them.

/** How far to look for the zero bytes that give away UTF-16 with no byte-order mark. */
const SAMPLE_BYTES = 1024

function utf16Order(bytes: Buffer): 'little' | 'big' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'little'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'big'
  // An ASCII character has a zero for its high byte, and no other encoding of text has zeros at all.
  const sample = bytes.subarray(0, SAMPLE_BYTES)
  let lead = 0
  for (let at = sample.indexOf(0); at >= 0; at = sample.indexOf(0, at + 1)) lead += at % 2 === 1 ? 1 : -1
  return lead > 0 ? 'little' : lead < 0 ? 'big' : undefined
}

function strictly(encoding: string, bytes: Buffer): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}

/**
 * Which code page it is hardly matters: versions and syntax are ASCII, on which they all agree. The exception is
 * Shift JIS, where the second byte of a character may look like a backslash, and so like the start of an escape.
 */
function fromCodePage(bytes: Buffer): string {
  const text = bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '')
  const mayBeJapanese = /[\x81-\x9f]\\/.test(text)
  return (mayBeJapanese ? strictly('shift_jis', bytes) : undefined) ?? text
}

function characters(bytes: Buffer): string {
  const order = bytes.length % 2 === 0 ? utf16Order(bytes) : undefined
  if (order) return (order === 'big' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le')
  return strictly('utf-8', bytes) ?? fromCodePage(bytes)
}

/** The text, with no byte-order mark and with `\n` for every line end; `undefined` when the bytes are no text. */
export function decode(bytes: Uint8Array): string | undefined {
  const text = characters(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength))
  return text.includes('\0') ? undefined : text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n')
}
