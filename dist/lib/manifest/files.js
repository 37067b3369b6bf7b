// The files that one version is read from: the version file, and those it refers to. Each is fetched once.
import { quote } from '../text/quote.js';
import { decode } from './decode.js';
import { LARGEST_FILE, ManifestError, outside, tooLarge } from './error.js';
import { LONGEST_PATH, pathFrom } from './paths.js';
import { LOOK_ELSEWHERE, Source } from './source.js';
/** Each read or listing may be a request to GitHub. */
const MOST_READS = 50;
function toSource(path, bytes) {
    if (bytes.length > LARGEST_FILE)
        throw tooLarge(path);
    const text = decode(bytes);
    if (text === undefined) {
        throw new ManifestError('malformed', `${quote(path)} is not a text file.`, 'Save it as UTF-8.', { file: path });
    }
    const source = new Source(path, text);
    // Most formats would take one side of a conflict for the whole truth.
    const conflict = text.search(/^<{7} /m);
    if (conflict >= 0 && text.includes('\n>>>>>>> ', conflict)) {
        throw source.refuse('malformed', 'has an unresolved merge conflict', 'Resolve the conflict.', conflict);
    }
    return source;
}
export class Files {
    constructor(read, list) {
        this.opened = new Map();
        this.listed = new Map();
        this.read = read;
        this.listFolder = list;
    }
    requireRoom(path) {
        if (this.opened.size + this.listed.size < MOST_READS)
            return;
        const [file = path] = this.opened.keys();
        const message = `${quote(file)} leads to more than ${MOST_READS} files, the limit for one version.`;
        throw new ManifestError('limit', message, LOOK_ELSEWHERE, { file });
    }
    /** The sorted names in a folder, relative to `directory`; `undefined` when folders cannot be listed. */
    async list(directory, folder) {
        const path = pathFrom(directory, folder)?.replace(/^\.$|\/$/, '');
        if (!this.listFolder || path === undefined)
            return undefined;
        if (!this.listed.has(path)) {
            this.requireRoom(path);
            this.listed.set(path, (await this.listFolder(path)).toSorted());
        }
        return this.listed.get(path);
    }
    /** For a file that may be anything: bytes that are no text count as no file. */
    async openIfText(path) {
        return this.open(path, (bytes) => bytes.length <= LARGEST_FILE && decode(bytes) !== undefined);
    }
    /** The file at a path from the root, if there is one. */
    async open(path, isWanted = () => true) {
        if (path.length > LONGEST_PATH || path.includes('\0'))
            return undefined;
        if (!this.opened.has(path)) {
            this.requireRoom(path);
            const bytes = await this.read(path);
            this.opened.set(path, bytes && isWanted(bytes) ? toSource(path, bytes) : undefined);
        }
        return this.opened.get(path);
    }
    /** The first of `paths`, relative to `directory`, that is inside the repository and exists. */
    async openFirst(directory, paths) {
        for (const relative of paths) {
            const path = pathFrom(directory, relative);
            const source = path === undefined ? undefined : await this.open(path);
            if (source)
                return source;
        }
        return undefined;
    }
    /** The file that a manifest names as the home of its version. It must exist. */
    async follow({ text, source, offset }) {
        const path = pathFrom(source.directory, text);
        if (path === undefined)
            throw outside(text);
        const target = await this.open(path);
        if (target)
            return target;
        const cure = 'Commit that file, or correct the path.';
        throw source.refuse('missing', `takes its version from ${quote(path)}, which does not exist`, cure, offset);
    }
}
