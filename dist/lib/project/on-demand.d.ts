export declare const onDemand: {
    constraint: () => Promise<typeof import("../options/constraint.js")>;
    drafts: () => Promise<typeof import("./draft.js")>;
    prefix: () => Promise<typeof import("./learning/prefix.js")>;
    scheme: () => Promise<typeof import("./learning/scheme.js")>;
    files: () => Promise<typeof import("./version-files.js")>;
    fileProposals: () => Promise<typeof import("./file-proposals.js")>;
    package: () => Promise<typeof import("./packages/package.js")>;
    packages: () => Promise<typeof import("./packages/proposals.js")>;
    ownManifests: () => Promise<typeof import("./packages/own-manifests.js")>;
    changes: () => Promise<typeof import("./changes.js")>;
    chained: () => Promise<typeof import("./chained.js")>;
    goModule: () => Promise<typeof import("./go-module.js")>;
    base: () => Promise<typeof import("./base.js")>;
};
