export type Json = Partial<Record<string, unknown>>;
export declare function json(body: Buffer): Json;
export declare function text(value: unknown): string;
/** The id in a `{ sha }` object. It goes into URLs and into git's arguments. */
export declare function idOf(object: unknown): string;
type Item<Key extends string> = Json & Record<Key, string>;
/** A decoder for a list in which every item has the text field `key`. */
export declare function listWith<Key extends string>(key: Key): (body: Buffer) => Item<Key>[];
/** What a tag points at. The paged listing gives only commits. */
export interface Target {
    readonly sha?: unknown;
    readonly type?: unknown;
}
export interface Ref extends Target {
    readonly ref: string;
}
/** A list of refs can be tens of megabytes, mostly URLs. It is parsed in batches, so that those never pile up. */
export declare function refList(body: Buffer): Ref[];
export interface Comparison {
    /** `undefined` when the two are unrelated. */
    readonly mergeBase: string | undefined;
    readonly headHasBase: boolean;
    readonly baseHasHead: boolean;
}
/** The `status` of a comparison describes its head. */
export declare function comparisonOf({ status, merge_base_commit: mergeBase }: Json): Comparison;
export {};
