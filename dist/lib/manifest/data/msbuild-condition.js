// The MSBuild conditions that can be decided without a build: comparisons of text, joined by `and` and `or`.
const LONGEST_CONDITION = 1000;
const COMPARISON = /^(?:'([^']*)'|(\$\([\w-]+\)|\w+))\s*([=!])=\s*(?:'([^']*)'|(\$\([\w-]+\)|\w+))$/;
/** One part with the value `decisive` settles the whole: `false` for `and`, `true` for `or`. */
async function combine(parts, decisive, test) {
    let truth = !decisive;
    for (const part of parts) {
        const value = await test(part);
        if (value === decisive)
            return decisive;
        if (value === undefined)
            truth = undefined;
    }
    return truth;
}
async function compare(comparison, expand) {
    const match = COMPARISON.exec(comparison.trim());
    if (!match)
        return undefined;
    const left = await expand(match[1] ?? match[2] ?? '');
    const right = await expand(match[4] ?? match[5] ?? '');
    if (left === undefined || right === undefined)
        return undefined;
    return (left.toLowerCase() === right.toLowerCase()) === (match[3] === '=');
}
export function allHold(conditions, expand) {
    return combine(conditions, false, async (condition) => {
        // Parentheses that group would change what `and` and `or` join.
        if (condition.length > LONGEST_CONDITION || /(?:^|[\s!])\(/.test(condition))
            return undefined;
        return combine(condition.split(/\sor\s/i), true, (alternative) => combine(alternative.split(/\sand\s/i), false, (comparison) => compare(comparison, expand)));
    });
}
