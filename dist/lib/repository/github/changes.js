import { comparePath } from './paths.js';
import { comparisonOf, json, text } from './replies.js';
import { ifReadable, shortId } from '../repository.js';
/** A comparison stops at this many files, and does not say so. */
const MOST_COMPARED_FILES = 300;
function pathsOf({ filename, previous_filename: previous, status }) {
    // A copy also names its source, which it leaves alone.
    return status === 'renamed' ? [text(filename), text(previous)] : [text(filename)];
}
function decode(body) {
    const reply = json(body);
    const { files } = reply;
    const isWhole = Array.isArray(files) && files.length < MOST_COMPARED_FILES;
    return { comparison: comparisonOf(reply), paths: isWhole ? files.flatMap(pathsOf) : undefined };
}
/** `undefined` when the two are unrelated. */
export async function listChanges(github, trees, base, head) {
    const doing = `list the changes of ${shortId(head)}`;
    // GitHub gives up on a large diff, but still tells where the two parted.
    const reply = await ifReadable(github.client.get({ doing, path: comparePath(base, head), decode, hasFallback: true }));
    if (reply)
        github.noteComparison(base, head, reply.comparison);
    if (reply?.paths)
        return reply.paths;
    const fork = await github.mergeBase(head, base);
    return fork === undefined ? undefined : (await trees.difference(fork, head)).map(({ path }) => path);
}
