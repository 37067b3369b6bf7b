// What only a check with findings needs. project/on-demand.ts has the reason.
export const onDemand = {
    advice: () => import('../rules/advice.js'),
    words: () => import('../report/findings.js'),
};
