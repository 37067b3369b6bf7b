// Bytes to text, however an editor or a shell saved them.
/** How far to look for the zero bytes that give away UTF-16 with no byte-order mark. */
const SAMPLE_BYTES = 1024;
function utf16Order(bytes) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return 'little';
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return 'big';
    // An ASCII character has a zero for its high byte, and no other encoding of text has zeros at all.
    let lead = 0;
    for (const [index, byte] of bytes.subarray(0, SAMPLE_BYTES).entries()) {
        if (byte === 0)
            lead += index % 2 === 1 ? 1 : -1;
    }
    return lead > 0 ? 'little' : lead < 0 ? 'big' : undefined;
}
function characters(bytes) {
    const order = bytes.length % 2 === 0 ? utf16Order(bytes) : undefined;
    if (order)
        return (order === 'big' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
    try {
        return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    }
    catch {
        // A legacy code page. Which one does not matter: versions and syntax are ASCII, on which they all agree.
        return bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '');
    }
}
/** The text, with no byte-order mark and with `\n` for every line end; `undefined` when the bytes are no text. */
export function decode(bytes) {
    const text = characters(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
    return text.includes('\0') ? undefined : text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}
