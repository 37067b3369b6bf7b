// Someone else's regular expression, run under a time limit.
import { runInNewContext } from 'node:vm';
import { quote } from '../text/quote.js';
const SECONDS_ALLOWED = 2;
/** What the pattern's group holds in the first match that fills it: the group named `version`, or else the first. */
export function matchPattern(source, regex) {
    const search = () => {
        for (const match of source.text.matchAll(new RegExp(regex, `${regex.flags}dg`))) {
            const span = match.indices?.groups?.version ?? match.indices?.[1];
            const captured = span ? source.text.slice(...span) : '';
            if (span && captured.trim() !== '')
                return source.locate(captured.trim(), span[0] + captured.search(/\S/));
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
