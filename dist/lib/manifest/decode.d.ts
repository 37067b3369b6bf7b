/** The text, with no byte-order mark and with `\n` for every line end; `undefined` when the bytes are no text. */
export declare function decode(bytes: Uint8Array): string | undefined;
