/** `undefined` means that only a build can tell. */
export type Truth = boolean | undefined;
/** An operand with its properties filled in, or `undefined` when only a build knows them. */
type Expand = (operand: string) => Promise<string | undefined>;
export declare function allHold(conditions: readonly string[], expand: Expand): Promise<Truth>;
export {};
