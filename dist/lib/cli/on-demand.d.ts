export declare const loadRanges: () => Promise<typeof import("./range-operand.js")>;
