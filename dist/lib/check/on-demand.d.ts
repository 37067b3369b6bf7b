export declare const onDemand: {
    advice: () => Promise<typeof import("../rules/advice.js")>;
    words: () => Promise<typeof import("../report/findings.js")>;
};
