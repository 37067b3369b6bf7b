export type Json = Partial<Record<string, unknown>>;
export declare function json(body: Buffer): Json;
export declare function text(value: unknown): string;
/** The id in a `{ sha }` object. It goes into URLs and into git's arguments. */
export declare function idOf(object: unknown): string;
/** A decoder for a list in which every item has the text field `key`. */
export declare function listWith<Key extends string>(key: Key): (body: Buffer) => (Json & Record<Key, string>)[];
