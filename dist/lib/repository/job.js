// Which files are this job's. A self-hosted runner keeps the workspace between jobs, so only their times tell.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
/** Some file systems keep times to two seconds. The runner needs longer than that between two jobs. */
const COARSEST_CLOCK_MS = 2_000;
function orNothing(look) {
    try {
        return look();
    }
    catch {
        return undefined;
    }
}
export function statsOf(path) {
    return orNothing(() => statSync(path, { throwIfNoEntry: false }));
}
function entriesOf(folder) {
    return (orNothing(() => readdirSync(folder)) ?? []).flatMap((name) => statsOf(join(folder, name)) ?? []);
}
/** Where a file system keeps no birth time, Node gives zero or the time of the last change. */
function birthOf({ birthtimeMs, ctimeMs }) {
    return birthtimeMs > 0 && birthtimeMs !== ctimeMs ? birthtimeMs : undefined;
}
/** When the job began, in milliseconds: the runner empties RUNNER_TEMP at that moment. */
export function findJobStart({ RUNNER_TEMP, RUNNER_ENVIRONMENT }) {
    // GitHub's own runners are new for each job.
    if (!RUNNER_TEMP || RUNNER_ENVIRONMENT === 'github-hosted')
        return undefined;
    // What a container wrote as root outlives the emptying. This folder never does: the runner makes it for the first
    // step, and adds files to it for each.
    const commands = join(RUNNER_TEMP, '_runner_file_commands');
    const stats = statsOf(commands);
    const birth = stats && birthOf(stats);
    if (birth !== undefined)
        return birth;
    const times = entriesOf(stats ? commands : RUNNER_TEMP).map((entry) => birthOf(entry) ?? entry.mtimeMs);
    return times.length === 0 ? undefined : times.reduce((a, b) => Math.min(a, b));
}
export function isWrittenSince(stats, jobStart) {
    return stats !== undefined && stats.mtimeMs >= jobStart - COARSEST_CLOCK_MS;
}
/** In a submodule or a linked working tree, .git is a file that names the folder. */
export function gitFolderOf(root) {
    const path = join(root, '.git');
    const pointer = statsOf(path)?.isFile() ? orNothing(() => readFileSync(path, 'utf8')) : undefined;
    return pointer === undefined ? path : resolve(root, pointer.replace(/^gitdir:/, '').trim());
}
/** A checkout writes HEAD or, where that stays, fetches and writes the index. `git fetch` or `git status` alone is none. */
export function isOldClone(root, jobStart) {
    const isNew = (name) => isWrittenSince(statsOf(join(gitFolderOf(root), name)), jobStart);
    return !isNew('HEAD') && !(isNew('index') && ['FETCH_HEAD', 'ORIG_HEAD'].some(isNew));
}
export function hasOldFiles(folder, jobStart) {
    // Without git, actions/checkout unpacks an archive. Its files are new, but bear the commit's date.
    const wasFilled = isWrittenSince(statsOf(folder), jobStart);
    const isUnpacked = (entry) => wasFilled && (birthOf(entry) ?? entry.ctimeMs) >= jobStart;
    return entriesOf(folder).some((entry) => !isWrittenSince(entry, jobStart) && !isUnpacked(entry));
}
