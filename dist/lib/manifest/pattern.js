// Someone else's regular expression, run under a time limit.
import { runInNewContext } from 'node:vm';
import { quote } from '../text/quote.js';
const SECONDS_ALLOWED = 2;
/** What the groups hold, parted by dots. One inside another is already part of it, and a label brings its own mark. */
function joinGroups(source, spans) {
    let joined;
    let end = 0;
    for (const span of spans) {
        const captured = span && span[0] >= end ? source.text.slice(...span) : '';
        const text = captured.trim();
        if (!span || text === '')
            continue;
        end = span[1];
        if (joined)
            joined = { ...joined, text: joined.text + (/^[-+.~]/.test(text) ? '' : '.') + text };
        else
            joined = source.locate(text, span[0] + captured.search(/\S/));
    }
    return joined;
}
/** The first match that fills a group: the group named `version`, or else the one numbered `only`, or else all, joined. */
export function matchPattern(source, regex, only) {
    const search = () => {
        for (const { indices } of source.text.matchAll(new RegExp(regex, `${regex.flags}dg`))) {
            const named = indices?.groups ?? {};
            const numbered = only === undefined ? (indices?.slice(1) ?? []) : [indices?.[only]];
            const found = joinGroups(source, 'version' in named ? [named.version] : numbered);
            if (found)
                return found;
        }
        return undefined;
    };
    try {
        // Only the timeout of a script can stop a regular expression that is backtracking.
        return runInNewContext('search()', { search }, { timeout: SECONDS_ALLOWED * 1000 });
    }
    catch {
        throw source.refuse('limit', `could not be searched for ${quote(regex.source)} within ${SECONDS_ALLOWED} seconds: the pattern backtracks too much`, 'Give "version-pattern" a fixed text to start from, and no repetition inside another, such as (a+)+.');
    }
}
