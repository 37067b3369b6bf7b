// Git's trees, whoever serves them. Each is fetched once, and known by its id in every commit that has it.
import { quote } from '../../text/quote.js';
import { remember, RepositoryError } from '../repository.js';
export const FOLDER = 0o040000;
export const LINK = 0o120000;
export const SUBMODULE = 0o160000;
export function joinPath(directory, name) {
    return directory === '' ? name : `${directory}/${name}`;
}
export function parentOf(path) {
    return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}
export function baseName(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
export class Trees {
    #store;
    #folders = new Map();
    #flatListings = new Map();
    #deepLoads = new Map();
    constructor(store) {
        this.#store = store;
    }
    /** The folder, if it costs nothing. */
    known(id) {
        return this.#folders.get(id);
    }
    /** `path` is for messages. */
    async folder(id, path) {
        const known = this.#folders.get(id);
        if (known)
            return known;
        const entries = await remember(this.#flatListings, id, () => this.#store.listTree(id, false));
        if (entries)
            return remember(this.#folders, id, () => new Map(entries.map((entry) => [entry.path, entry])));
        throw new RepositoryError(`The folder ${quote(path || '.')} has more entries than GitHub will list.`, 'Check out the repository with "fetch-depth: 0".');
    }
    /** Fetches a tree with all those below it, where one listing can hold them. */
    #loadDeep(id) {
        return remember(this.#deepLoads, id, async () => {
            const entries = await this.#store.listTree(id, true);
            if (!entries)
                return;
            const byPath = new Map();
            const at = (path) => remember(byPath, path, () => new Map());
            this.#folders.set(id, at(''));
            for (const entry of entries) {
                const slash = entry.path.lastIndexOf('/');
                at(entry.path.slice(0, Math.max(slash, 0))).set(entry.path.slice(slash + 1), entry);
                if (entry.mode !== FOLDER)
                    continue;
                this.#folders.set(entry.id, at(entry.path));
                this.#deepLoads.set(entry.id, Promise.resolve());
            }
        });
    }
    async #open(id, path) {
        if (id === undefined)
            return new Map();
        await this.#loadDeep(id);
        return this.folder(id, path);
    }
    /** What differs between two trees, other than folders, with paths from their top. `undefined` is an empty tree. */
    async difference(before, after) {
        const found = [];
        const treeOf = (entry) => (entry?.mode === FOLDER ? entry.id : undefined);
        const descend = async (oldId, newId, directory) => {
            const [older, newer] = [await this.#open(oldId, directory), await this.#open(newId, directory)];
            for (const name of new Set([...older.keys(), ...newer.keys()])) {
                const [was, is] = [older.get(name), newer.get(name)];
                if (was?.id === is?.id && was?.mode === is?.mode)
                    continue;
                const path = joinPath(directory, name);
                const leaf = [is, was].find((entry) => entry && entry.mode !== FOLDER);
                if (leaf)
                    found.push({ ...leaf, path });
                if (treeOf(was) !== treeOf(is))
                    await descend(treeOf(was), treeOf(is), path);
            }
        };
        await descend(before, after, '');
        return found;
    }
}
