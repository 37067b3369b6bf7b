export declare const onDemand: {
    constraint: () => Promise<typeof import("../options/constraint.js")>;
    drafts: () => Promise<typeof import("./draft.js")>;
    files: () => Promise<typeof import("./version-files.js")>;
    base: () => Promise<typeof import("./base.js")>;
};
