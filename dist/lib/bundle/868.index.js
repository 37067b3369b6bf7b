"use strict";
exports.id = 868;
exports.ids = [868];
exports.modules = {

/***/ 8978:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ CommittedFiles)
/* harmony export */ });
/* harmony import */ var _manifest_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6379);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(983);
/* harmony import */ var _trees_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2373);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1822);




const MOST_LINKS = 40;
const MOST_KEPT_BYTES = 64 * 2 ** 20;
const FEW_NAMESAKES = 4;
function inSubmodule(path, submodule) {
    return new _repository_js__WEBPACK_IMPORTED_MODULE_2__/* .FinalError */ .f4(`${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(path)} is in the submodule ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(submodule)}, whose files belong to another repository.`, 'Run the check in that repository, or name a file of this one.');
}
class CommittedFiles {
    #store;
    #contents;
    #listings;
    #batches;
    #namesakes = new Map();
    #room = MOST_KEPT_BYTES;
    constructor(store, memory, name) {
        this.#store = store;
        this.trees = new _trees_js__WEBPACK_IMPORTED_MODULE_3__/* .Trees */ .YU(store, memory, name);
        this.#contents = memory.answers(`${name} contents`);
        this.#listings = memory.answers(`${name} listings`);
        this.#batches = memory.answers(`${name} batches`);
    }
    async read(commit, path) {
        if (this.#store.readAhead)
            await this.#readAhead(commit, (0,_trees_js__WEBPACK_IMPORTED_MODULE_3__/* .baseName */ .Fl)(path));
        if (!this.#store.readDirectly)
            return this.#readThroughTrees(commit, path);
        return this.#keep(`${commit}:${path}`, async () => {
            if (this.#needsTrees(commit, path)) {
                const isListed = this.#listings.has(`${commit}:${(0,_trees_js__WEBPACK_IMPORTED_MODULE_3__/* .parentOf */ .gN)(path)}`);
                if (isListed && (await this.#isPlainlyAbsent(commit, path)))
                    return undefined;
                const direct = await this.#store.readDirectly?.(commit, path);
                if (direct || (await this.#isPlainlyAbsent(commit, path)))
                    return direct;
            }
            return this.#readThroughTrees(commit, path);
        });
    }
    async #readThroughTrees(commit, path) {
        const entry = await this.#find(commit, path);
        return !entry || entry.mode === _trees_js__WEBPACK_IMPORTED_MODULE_3__/* .FOLDER */ .L7 || entry.mode === _trees_js__WEBPACK_IMPORTED_MODULE_3__/* .SUBMODULE */ .NG ? undefined : this.#blob(entry);
    }
    async list(commit, directory) {
        const direct = await this.#listDirectly(commit, directory);
        if (direct)
            return direct;
        const entry = await this.#find(commit, directory);
        if (entry?.mode === _trees_js__WEBPACK_IMPORTED_MODULE_3__/* .SUBMODULE */ .NG)
            throw inSubmodule(directory, entry.path);
        return entry?.mode === _trees_js__WEBPACK_IMPORTED_MODULE_3__/* .FOLDER */ .L7 ? [...(await this.trees.folder(entry.id, entry.path)).keys()] : [];
    }
    async realPath(commit, path) {
        return (await this.#find(commit, path))?.path;
    }
    async listAll(commit) {
        return (await this.trees.files(commit)).map(({ path }) => path).sort();
    }
    async #listDirectly(commit, directory) {
        if (!this.#store.listDirectly || !this.#needsTrees(commit, (0,_trees_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(directory, '*')))
            return undefined;
        return this.#listings.get(`${commit}:${directory}`, async () => {
            const names = await this.#store.listDirectly?.(commit, directory);
            return names ?? (directory !== '' && (await this.#isPlainlyAbsent(commit, directory)) ? [] : undefined);
        });
    }
    async #isPlainlyAbsent(commit, path) {
        const names = await this.#listDirectly(commit, (0,_trees_js__WEBPACK_IMPORTED_MODULE_3__/* .parentOf */ .gN)(path));
        return names?.includes((0,_trees_js__WEBPACK_IMPORTED_MODULE_3__/* .baseName */ .Fl)(path)) === false;
    }
    #keep(key, read) {
        return this.#contents.get(key, async () => {
            const bytes = await read();
            if (bytes && bytes.length > this.#room)
                this.#contents.delete(key);
            else
                this.#room -= bytes?.length ?? 0;
            return bytes;
        });
    }
    #blob({ id, path }) {
        return this.#keep(id, () => this.#store.readBlob(id, path));
    }
    async #readAhead(commit, name) {
        const key = `${commit}:${name}`;
        const count = (this.#namesakes.get(key) ?? 0) + 1;
        this.#namesakes.set(key, count);
        if (count <= FEW_NAMESAKES)
            return;
        await this.#batches.get(key, async () => {
            const wanted = (await this.trees.files(commit)).filter(({ id, path }) => (0,_trees_js__WEBPACK_IMPORTED_MODULE_3__/* .baseName */ .Fl)(path) === name && !this.#contents.has(id));
            await this.#store.readAhead?.([...new Set(wanted.map(({ id }) => id))]);
        });
    }
    #needsTrees(commit, path) {
        const names = path.split('/');
        if (names.some((name) => name === '' || name === '.' || name === '..'))
            return false;
        let id = commit;
        for (const name of names) {
            const folder = this.trees.known(id);
            if (!folder)
                return true;
            const entry = folder.get(name);
            if (entry?.mode !== _trees_js__WEBPACK_IMPORTED_MODULE_3__/* .FOLDER */ .L7)
                return false;
            id = entry.id;
        }
        return false;
    }
    async #find(commit, path) {
        const root = { path: '', mode: _trees_js__WEBPACK_IMPORTED_MODULE_3__/* .FOLDER */ .L7, id: commit };
        const trail = [];
        const ahead = path.split('/').reverse();
        let links = 0;
        for (let name = ahead.pop(); name !== undefined; name = ahead.pop()) {
            if (name === '' || name === '.')
                continue;
            const here = trail.at(-1) ?? root;
            if (here.mode === _trees_js__WEBPACK_IMPORTED_MODULE_3__/* .SUBMODULE */ .NG)
                throw inSubmodule(path, here.path);
            if (here.mode !== _trees_js__WEBPACK_IMPORTED_MODULE_3__/* .FOLDER */ .L7)
                return undefined;
            if (name === '..') {
                if (!trail.pop())
                    throw (0,_manifest_error_js__WEBPACK_IMPORTED_MODULE_0__/* .outside */ .qY)(path);
                continue;
            }
            const listed = (await this.trees.folder(here.id, here.path)).get(name);
            if (!listed)
                return undefined;
            const entry = { ...listed, path: (0,_trees_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(here.path, name) };
            if (entry.mode !== _trees_js__WEBPACK_IMPORTED_MODULE_3__/* .LINK */ .ps) {
                trail.push(entry);
                continue;
            }
            if (++links > MOST_LINKS)
                return undefined;
            const target = new TextDecoder().decode(await this.#blob(entry));
            if (target.startsWith('/'))
                throw (0,_manifest_error_js__WEBPACK_IMPORTED_MODULE_0__/* .outside */ .qY)(path);
            for (const step of target.split('/').reverse())
                ahead.push(step);
        }
        return trail.at(-1) ?? root;
    }
}


/***/ }),

/***/ 2373:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fl: () => (/* binding */ baseName),
/* harmony export */   L7: () => (/* binding */ FOLDER),
/* harmony export */   NG: () => (/* binding */ SUBMODULE),
/* harmony export */   YU: () => (/* binding */ Trees),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   ps: () => (/* binding */ LINK),
/* harmony export */   uJ: () => (/* binding */ joinPath)
/* harmony export */ });
/* harmony import */ var _memory_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2840);

const FOLDER = 0o040000;
const LINK = 0o120000;
const SUBMODULE = 0o160000;
function joinPath(directory, name) {
    return directory === '' ? name : `${directory}/${name}`;
}
function parentOf(path) {
    return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}
function baseName(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
class Trees {
    #store;
    #folders;
    #flatLoads;
    #deepLoads;
    #files;
    constructor(store, memory, name) {
        this.#store = store;
        this.#folders = memory.shared(`${name} folders`, () => new Map());
        this.#flatLoads = memory.answers(`${name} trees`);
        this.#deepLoads = memory.answers(`${name} deep trees`);
        this.#files = memory.answers(`${name} files`);
    }
    known(id) {
        return this.#folders.get(id);
    }
    async folder(id, path) {
        return (this.#folders.get(id) ??
            this.#flatLoads.get(id, async () => {
                const folder = new Map();
                for (const entry of await this.#store.listTree(id, path))
                    folder.set(entry.path, entry);
                this.#folders.set(id, folder);
                return folder;
            }));
    }
    #loadDeep(id) {
        return this.#deepLoads.get(id, async () => {
            const entries = await this.#store.listDeep?.(id);
            if (!entries)
                return;
            const byPath = new Map();
            const at = (path) => (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .remember */ .kY)(byPath, path, () => new Map());
            this.#folders.set(id, at(''));
            for (const entry of entries) {
                const slash = entry.path.lastIndexOf('/');
                at(entry.path.slice(0, Math.max(slash, 0))).set(entry.path.slice(slash + 1), entry);
                if (entry.mode !== FOLDER)
                    continue;
                this.#folders.set(entry.id, at(entry.path));
                if (!this.#deepLoads.has(entry.id))
                    void this.#deepLoads.get(entry.id, () => Promise.resolve());
            }
        });
    }
    async #open(id, path) {
        if (id === undefined)
            return new Map();
        if (this.#store.listDeep)
            await this.#loadDeep(id);
        return this.folder(id, path);
    }
    files(id, directory = '') {
        return this.#files.get(`${id} ${directory}`, async () => {
            const parts = [];
            const own = [];
            for (const [name, entry] of await this.#open(id, directory)) {
                const path = joinPath(directory, name);
                if (entry.mode === FOLDER)
                    parts.push(this.files(entry.id, path));
                else if (entry.mode !== SUBMODULE)
                    own.push({ path, mode: entry.mode, id: entry.id });
                if (this.#store.listDeep)
                    await parts.at(-1);
            }
            for (const part of await Promise.all(parts))
                for (const entry of part)
                    own.push(entry);
            return own;
        });
    }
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


/***/ }),

/***/ 7179:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ ObjectReader)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7030);
/* harmony import */ var _manifest_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6379);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9938);




function answerParser(take) {
    let chunks = [];
    let [size, wanted] = [0, 0];
    return (chunk) => {
        chunks.push(chunk);
        if ((size += chunk.length) < wanted)
            return;
        let rest = chunks.length === 1 ? chunk : Buffer.concat(chunks, size);
        for (let start; (start = rest.indexOf('\n') + 1) > 0; rest = rest.subarray(wanted), wanted = 0) {
            const [id = '', type = '', length] = rest.toString('latin1', 0, start - 1).split(' ');
            wanted = length === undefined ? start : start + Number(length) + 1;
            if (Number(length) > _manifest_error_js__WEBPACK_IMPORTED_MODULE_2__/* .LARGEST_FILE */ .K7)
                take({ id, type, bytes: undefined });
            if (rest.length < wanted)
                break;
            take(length === undefined ? undefined : { id, type, bytes: rest.subarray(start, wanted - 1) });
        }
        chunks = rest.length > 0 ? [rest] : [];
        size = rest.length;
    };
}
function ask({ input, output }, name) {
    output.ref();
    if (input.writableCorked === 0) {
        input.cork();
        process.nextTick(() => {
            input.uncork();
        });
    }
    input.write(`${name}\n`);
}
class ObjectReader {
    #git;
    #questions = [];
    #running;
    constructor(git) {
        this.#git = git;
    }
    read(name) {
        return new Promise((resolve, reject) => {
            this.#git.requireClone();
            this.#questions.push({ name, resolve, reject });
            if (this.#running)
                ask(this.#running, name);
            else if (this.#questions.length === 1)
                this.#start();
        });
    }
    close() {
        this.#running?.kill();
        this.#running?.input.destroy();
        this.#running?.output.destroy();
        this.#running = undefined;
    }
    #start() {
        const { words, options } = (0,_process_js__WEBPACK_IMPORTED_MODULE_3__/* .offlineCall */ .kn)(this.#git.clone, ['cat-file', '--batch']);
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', words, { ...options, stdio: ['pipe', 'pipe', 'ignore'] });
        const { pid, stdin: input, stdout: output } = child;
        child.on('error', (error) => {
            if (pid === undefined)
                for (const { reject } of this.#questions.splice(0))
                    reject((0,_process_js__WEBPACK_IMPORTED_MODULE_3__/* .startFailure */ .xn)(error));
        });
        if (pid === undefined || !(input instanceof node_net__WEBPACK_IMPORTED_MODULE_1__.Socket && output instanceof node_net__WEBPACK_IMPORTED_MODULE_1__.Socket))
            return;
        const running = (this.#running = { input, output, kill: () => void child.kill('SIGKILL') });
        child.unref();
        input.unref().on('error', () => undefined);
        input.write(this.#questions.map(({ name }) => `${name}\n`).join(''));
        const abandon = () => {
            if (running !== this.#running)
                return;
            this.close();
            this.#questions.shift()?.resolve(undefined);
            if (this.#questions.length > 0)
                this.#start();
        };
        output.on('error', abandon).on('close', abandon).setTimeout(_process_js__WEBPACK_IMPORTED_MODULE_3__/* .LOCAL_MS */ .rR, abandon);
        output.on('data', answerParser((object) => {
            if (running !== this.#running)
                return;
            this.#questions.shift()?.resolve(object);
            if (object && !object.bytes)
                this.close();
            if (this.#questions.length === 0)
                output.unref();
            else if (running !== this.#running)
                this.#start();
        }));
    }
}


/***/ }),

/***/ 8311:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ GitObjects)
/* harmony export */ });
/* harmony import */ var _manifest_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6379);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(983);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1822);



function entriesOf(tree, idBytes) {
    const entries = [];
    const [text, hex] = [tree.toString('latin1'), tree.toString('hex')];
    for (let at = 0, end; (end = text.indexOf('\0', at)) >= 0; at = end + 1 + idBytes) {
        const start = text.indexOf(' ', at) + 1;
        const name = text.slice(start, end);
        entries.push({
            path: /[\x80-\xff]/.test(name) ? tree.toString('utf8', start, end) : name,
            mode: parseInt(text.slice(at, start), 8),
            id: hex.slice(2 * (end + 1), 2 * (end + 1 + idBytes)),
        });
    }
    return entries;
}
class GitObjects {
    #git;
    #reader;
    #supply;
    constructor(git, reader, supply) {
        this.#git = git;
        this.#reader = reader;
        this.#supply = supply;
        if (supply)
            this.readAhead = (ids) => supply(ids, false);
    }
    async listTree(id, path) {
        const name = _repository_js__WEBPACK_IMPORTED_MODULE_2__/* .OBJECT_ID */ .SN.test(id) ? id : await this.#git.requireCommit(id);
        const tree = (await this.#reader.read(`${name}^{tree}`)) ?? (await this.#fetchTree(name, path === ''));
        if (tree?.bytes)
            return entriesOf(tree.bytes, tree.id.length / 2);
        if (tree)
            throw (0,_manifest_error_js__WEBPACK_IMPORTED_MODULE_0__/* .tooLarge */ .g$)(path || '.');
        if (path === '')
            await this.#git.requireCommit(id);
        throw this.#unfetched(path === '' ? `list the files of ${(0,_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .shortId */ .m_)(id)}` : `list ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(path)}`);
    }
    async readBlob(id, path) {
        const blob = await this.#read(id, false);
        if (!blob)
            throw this.#unfetched(`read ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(path)}`);
        if (!blob.bytes)
            throw (0,_manifest_error_js__WEBPACK_IMPORTED_MODULE_0__/* .tooLarge */ .g$)(path);
        return blob.bytes;
    }
    async #fetchTree(id, isCommit) {
        if (!this.#supply)
            return undefined;
        const object = await this.#read(id, isCommit);
        const tree = object?.type === 'commit' ? /^tree (\w+)/.exec(object.bytes?.toString() ?? '')?.[1] : undefined;
        return tree === undefined ? (object?.type === 'tree' ? object : undefined) : this.#read(tree, false);
    }
    async #read(id, isCommit) {
        const object = await this.#reader.read(id);
        if (object || !this.#supply)
            return object;
        await this.#supply([id], isCommit);
        return this.#reader.read(id);
    }
    #unfetched(doing) {
        return new _repository_js__WEBPACK_IMPORTED_MODULE_2__/* .RepositoryError */ .pU(`Cannot ${doing}: the clone has not fetched it.`, this.#git.clone.cures.fetchFiles);
    }
}


/***/ }),

/***/ 4684:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FY: () => (/* binding */ NOT_SENT),
/* harmony export */   I7: () => (/* binding */ SILENCE),
/* harmony export */   Ro: () => (/* binding */ hasStatus),
/* harmony export */   Sr: () => (/* binding */ OVERSIZED),
/* harmony export */   bD: () => (/* binding */ CHECK_ROUTE),
/* harmony export */   cj: () => (/* binding */ RouteError),
/* harmony export */   g5: () => (/* binding */ failureOf),
/* harmony export */   mP: () => (/* binding */ UNREADABLE),
/* harmony export */   y_: () => (/* binding */ GitHubError)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(983);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1822);


const TRY_AGAIN = 'Run the check again; if it keeps failing, see whether GitHub is having an outage.';
const CHECK_ROUTE = 'Run the check again; if it keeps failing, check GITHUB_API_URL and any proxy on the way.';
class GitHubError extends _repository_js__WEBPACK_IMPORTED_MODULE_1__/* .RepositoryError */ .pU {
    constructor(doing, failure) {
        super(`Cannot ${doing}: ${failure.cause}.`, failure.cure, failure.isPassing);
        this.name = 'GitHubError';
        this.failure = failure;
    }
}
class RouteError extends Error {
    constructor(failure) {
        super(failure.cause);
        this.name = 'RouteError';
        this.failure = failure;
    }
}
function hasStatus(error, ...statuses) {
    return error instanceof GitHubError && statuses.includes(error.failure.status ?? 0);
}
const SILENCE = { cause: "GitHub's API did not answer in time", cure: CHECK_ROUTE, isPassing: true };
const NOT_SENT = {
    cause: "GitHub's API was not asked, as it had failed on the requests before",
    cure: CHECK_ROUTE,
    isPassing: true,
};
const UNREADABLE = {
    cause: "the reply was cut off, or was not from GitHub's API",
    cure: CHECK_ROUTE,
    isPassing: true,
};
const OVERSIZED = {
    cause: 'the reply is larger than that of 1,000,000 tags, which is the limit',
    cure: 'Narrow the listing with "tag-prefix".',
};
const BAD_ADDRESS = { cause: 'GITHUB_API_URL is not a valid address', cure: 'Set it to an https:// address.' };
function statusWithReason({ status, data }) {
    return typeof data?.message === 'string' && data.message !== '' ? `${status} (${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(data.message)})` : `${status}`;
}
function rateLimit({ status, headers }, cures) {
    const cause = `the token has hit GitHub's rate limit (${status})`;
    const reset = headers['x-ratelimit-remaining'] === '0' ? Number(headers['x-ratelimit-reset']) * 1000 - Date.now() : NaN;
    const waitMs = Math.max([Number(headers['retry-after']) * 1000, reset].find(Number.isFinite) ?? 60_000, 0);
    const cure = `Run the check again in ${Math.max(Math.ceil(waitMs / 60_000), 1)} min, or ${cures.useClone} and set "tags-from" to git.`;
    return { cause, cure, status, isPassing: true, waitMs };
}
function refusal(response, said, cures) {
    const { status, headers } = response;
    const isLimited = headers['x-ratelimit-remaining'] === '0' || 'retry-after' in headers || /rate limit/i.test(said);
    if (status === 429 || (status === 403 && isLimited))
        return rateLimit(response, cures);
    switch (status) {
        case 401:
            return {
                status,
                cause: 'GitHub does not accept the token (401)',
                cure: 'Pass a token that has not expired or been revoked.',
            };
        case 403:
            return {
                status,
                cause: `the token was refused access (403, ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(said)})`,
                cure: `${cures.grantAccess}. If that is so already, lift the restriction that GitHub names.`,
            };
        case 404:
            return {
                status,
                cause: `it does not exist, or the token cannot see it (${status})`,
                cure: `Check the name, and that the token ${cures.hasAccess}.`,
                said,
            };
        case 407:
            return {
                status,
                cause: 'a proxy on the way asks for a user name and password (407)',
                cure: 'Set https_proxy to http://USER:PASSWORD@HOST:PORT, with both percent-encoded.',
            };
        case 409:
            return {
                status,
                cause: 'the repository is empty or not yet available (409)',
                cure: 'Push a commit, or run the check again in a moment.',
            };
        case 422:
            return {
                status,
                cause: `GitHub answered ${statusWithReason(response)}`,
                cure: `If GitHub does not know the commit, check its name and push it. Otherwise ${cures.useWholeClone}, so that git can answer.`,
            };
        default:
            return {
                status,
                cause: `GitHub answered ${statusWithReason(response)}`,
                cure: TRY_AGAIN,
                isPassing: status >= 500 || status === 408,
            };
    }
}
function failureOf(error, cures) {
    const { response, message = '', cause } = error;
    if (cause instanceof RouteError)
        return cause.failure;
    if (response)
        return refusal(response, message.replace(/ - https:\S+$/, ''), cures);
    if (cause?.code === 'ERR_INVALID_URL')
        return BAD_ADDRESS;
    return { cause: `GitHub's API could not be reached (${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(message)})`, cure: CHECK_ROUTE, isPassing: true };
}


/***/ }),

/***/ 578:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R$: () => (/* binding */ matchingRefsPath),
/* harmony export */   bS: () => (/* binding */ comparePath),
/* harmony export */   i: () => (/* binding */ encodeRef)
/* harmony export */ });
function encodeRef(ref) {
    const encoded = encodeURIComponent(ref);
    return /(^|\/)\.{0,2}(\/|$)/.test(ref) ? encoded : encoded.replaceAll('%2F', '/');
}
function matchingRefsPath(start) {
    return `git/matching-refs/${encodeRef(start.replace(/\/$/, ''))}`;
}
function comparePath(base, head) {
    return `compare/${encodeRef(base)}...${encodeRef(head)}?per_page=1`;
}


/***/ }),

/***/ 6014:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pq: () => (/* binding */ json),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   TH: () => (/* binding */ idOf),
/* harmony export */   VO: () => (/* binding */ listWith),
/* harmony export */   g2: () => (/* binding */ refList),
/* harmony export */   jb: () => (/* binding */ comparisonOf)
/* harmony export */ });
function json(body) {
    return JSON.parse(body.toString());
}
function text(value) {
    if (typeof value !== 'string')
        throw new TypeError('The reply lacks a field.');
    return value;
}
function idOf(object) {
    const id = text(object.sha);
    if (!/^[0-9a-f]{40,64}$/.test(id))
        throw new TypeError('The reply has no object id.');
    return id;
}
function parseList(source, key) {
    const list = JSON.parse(source);
    if (!Array.isArray(list))
        throw new TypeError('The reply is no list.');
    for (const item of list)
        text(item[key]);
    return list;
}
function listWith(key) {
    return (body) => parseList(body.toString(), key);
}
const BETWEEN_REFS = ',{"ref":';
const BATCH_BYTES = 2 ** 16;
function refList(body) {
    const refs = [];
    for (let start = 0, end = 0; end >= 0; start = end + 1) {
        end = body.indexOf(BETWEEN_REFS, start + BATCH_BYTES);
        const batch = end < 0 ? body.toString('utf8', start) : `${body.toString('utf8', start, end)}]`;
        for (const { ref, object } of parseList(start === 0 ? batch : `[${batch}`, 'ref')) {
            const target = object;
            refs.push({ ref, sha: target?.sha, type: target?.type });
        }
    }
    return refs;
}
const ORDERS = new Map([
    ['identical', 'same'],
    ['ahead', 'before'],
    ['behind', 'after'],
    ['diverged', 'apart'],
]);
function comparisonOf({ status, merge_base_commit: mergeBase }) {
    const order = ORDERS.get(status);
    if (!order)
        throw new TypeError('The status is unknown.');
    return { order, mergeBase: idOf(mergeBase) };
}


/***/ }),

/***/ 3901:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rz: () => (/* binding */ GitHubTags),
/* harmony export */   dG: () => (/* binding */ listDrafts),
/* harmony export */   xG: () => (/* binding */ mayPagesHelp)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(983);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4684);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(578);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6014);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1822);





const DEEPEST_TAG = 10;
const MOST_RELEASES = 10_000;
const FEW_LOOKUPS = 8;
function mayPagesHelp(error) {
    return error instanceof _error_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_ && error.failure.isPassing === true && error.failure.waitMs === undefined;
}
function hasId(target) {
    return typeof target?.sha === 'string' && _repository_js__WEBPACK_IMPORTED_MODULE_3__/* .OBJECT_ID */ .SN.test(target.sha);
}
function targetFinder({ names, targets }) {
    let lookups = 0;
    const index = new Map();
    return (name) => {
        if (++lookups === FEW_LOOKUPS)
            names.forEach((each, at) => index.set(each, at));
        return targets[lookups < FEW_LOOKUPS ? names.indexOf(name) : (index.get(name) ?? -1)];
    };
}
class GitHubTags {
    #client;
    #refs;
    #annotations;
    #pagedListing;
    constructor(client, memory) {
        this.#client = client;
        this.#refs = memory.answers('tag refs');
        this.#annotations = memory.answers('annotations');
    }
    async list(prefix) {
        const doing = `list the tags of ${this.#client.repository}`;
        const listing = await listAtOnce(this.#client, doing, prefix).catch((error) => {
            if (!mayPagesHelp(error))
                throw error;
            return (this.#pagedListing ??= listByPage(this.#client, doing));
        });
        const targetOf = targetFinder(listing);
        return {
            names: listing.names,
            source: "GitHub's API",
            warnings: [],
            hasRemote: true,
            objectOf: (name) => {
                const target = targetOf(name);
                return hasId(target) && target.type !== undefined
                    ? { id: target.sha, isAnnotated: target.type === 'tag' }
                    : undefined;
            },
            gitNameOf: (name) => {
                const target = targetOf(name);
                return hasId(target) ? target.sha : undefined;
            },
            commitOf: async (name) => (0,_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(await this.peel(name, targetOf(name))),
            isUnpushed: () => false,
            isMoved: () => Promise.resolve(false),
        };
    }
    targetOf(name) {
        const decode = (body) => {
            const object = (0,_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .json */ .Pq)(body).object;
            return { sha: (0,_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(object), type: (0,_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)(object.type) };
        };
        const request = { doing: `find the tag ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)}`, path: `git/ref/${(0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .encodeRef */ .i)(`tags/${name}`)}`, decode };
        return this.#refs.get(name, () => this.#client.get(request));
    }
    annotation(name, id) {
        const decode = (body) => {
            const annotation = (0,_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .json */ .Pq)(body);
            return annotation.object ? annotation : undefined;
        };
        const request = { doing: `read the tag ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)}`, path: `git/tags/${id}`, decode };
        return this.#annotations.get(id, () => this.#client.get(request));
    }
    async peel(name, start) {
        let target = start;
        for (let depth = 0; depth < DEEPEST_TAG && hasId(target); depth++) {
            if (target.type !== 'tag')
                return target;
            target = (await this.annotation(name, target.sha)).object;
        }
        throw new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_(`find the commit of the tag ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)}`, _error_js__WEBPACK_IMPORTED_MODULE_1__/* .UNREADABLE */ .mP);
    }
}
async function listAtOnce(client, doing, prefix) {
    const listing = { names: [], targets: [] };
    const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .matchingRefsPath */ .R$)(`tags/${prefix}`);
    for await (const page of client.pages({ doing, path, decode: _replies_js__WEBPACK_IMPORTED_MODULE_2__/* .refList */ .g2, hasFallback: true })) {
        for (const item of page) {
            const name = (0,_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .tagOfRef */ .DC)(item.ref);
            if (name !== undefined)
                add(listing, name, item);
        }
    }
    return listing;
}
async function listByPage(client, doing) {
    const listing = { names: [], targets: [] };
    for await (const page of client.pages({ doing, path: 'tags?per_page=100', decode: (0,_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .listWith */ .VO)('name') })) {
        for (const { name, commit } of page)
            add(listing, name, commit);
    }
    return listing;
}
function add({ names, targets }, name, target) {
    if (names.push(name) > _repository_js__WEBPACK_IMPORTED_MODULE_3__/* .MOST_TAGS */ ._h)
        throw (0,_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .tooManyTags */ .Z7)();
    targets.push(target);
}
function orEmpty(value) {
    return typeof value === 'string' ? value : '';
}
async function listDrafts(client) {
    const request = {
        doing: `list the releases of ${client.repository}`,
        path: 'releases?per_page=100',
        decode: (0,_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .listWith */ .VO)('tag_name'),
    };
    const drafts = [];
    const published = new Set();
    let count = 0;
    try {
        for await (const page of client.pages(request)) {
            for (const { draft, prerelease, name, tag_name: tag, target_commitish: target } of page) {
                if (draft !== true)
                    published.add(tag);
                else
                    drafts.push({ tag, title: orEmpty(name), target: orEmpty(target), isPrerelease: prerelease === true });
            }
            count += page.length;
            if (count > MOST_RELEASES)
                return { drafts, published, isWhole: false };
        }
    }
    catch (error) {
        if (count > 0 && (0,_error_js__WEBPACK_IMPORTED_MODULE_1__/* .hasStatus */ .Ro)(error, 422))
            return { drafts, published, isWhole: false };
        throw error;
    }
    return { drafts, published, isWhole: true };
}


/***/ }),

/***/ 868:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Inquiries: () => (/* binding */ Inquiries)
});

;// CONCATENATED MODULE: ./.build/src/repository/git/branches.js
const HEADS = 'refs/heads/';
const ORIGINS = 'refs/remotes/origin/';
async function listCloneBranches(git, containing) {
    git.requireOwnRefs();
    const filter = containing === undefined ? [] : [`--contains=${containing}`];
    const args = ['for-each-ref', '--format=%(refname) %(objectname) %(symref)', ...filter, HEADS, ORIGINS];
    const branches = [];
    let originHead;
    for (const line of await git.records('list the branches of the clone', args, '\n')) {
        const [ref = '', tip = '', target = ''] = line.split(' ');
        const isOrigins = ref.startsWith(ORIGINS);
        if (ref !== `${ORIGINS}HEAD`)
            branches.push({ ref, name: ref.slice((isOrigins ? ORIGINS : HEADS).length), tip, isOrigins });
        else if (target.startsWith(ORIGINS))
            originHead = target.slice(ORIGINS.length);
    }
    return { branches, originHead };
}
async function guessDefaultBranch(git) {
    const { branches, originHead } = await listCloneBranches(git);
    if (originHead !== undefined)
        return originHead;
    const { hasAny } = await git.remotes();
    const usual = branches.filter(({ name, isOrigins }) => isOrigins === hasAny && (name === 'main' || name === 'master'));
    return usual.length === 1 ? usual[0]?.name : undefined;
}
async function askDefaultBranch(origin) {
    return /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec((await origin.list('default')).toString())?.[1];
}
async function listOriginBranches(origin) {
    const lines = (await origin.list('heads')).toString().matchAll(/^(\w+)\trefs\/heads\/([^\n]+)/gm);
    return new Map(Array.from(lines, ([, tip = '', name = '']) => [name, tip]));
}

// EXTERNAL MODULE: ./.build/src/repository/github/paths.js
var paths = __webpack_require__(578);
// EXTERNAL MODULE: ./.build/src/repository/github/replies.js
var replies = __webpack_require__(6014);
// EXTERNAL MODULE: ./.build/src/repository/github/tags.js
var tags = __webpack_require__(3901);
;// CONCATENATED MODULE: ./.build/src/repository/github/branches.js



const branches_HEADS = 'refs/heads/';
const MOST_LISTINGS = 4;
function decodeRefs(body) {
    return (0,replies/* refList */.g2)(body).flatMap((item) => item.ref.startsWith(branches_HEADS) ? [[item.ref.slice(branches_HEADS.length), (0,replies/* idOf */.TH)(item)]] : []);
}
function decodePage(body) {
    return (0,replies/* listWith */.VO)('name')(body).map(({ name, commit }) => [name, (0,replies/* idOf */.TH)(commit)]);
}
class GitHubBranches {
    #client;
    #memory;
    constructor(client, memory) {
        this.#client = client;
        this.#memory = memory;
    }
    default() {
        const doing = `find the default branch of ${this.#client.repository}`;
        const decode = (body) => (0,replies/* text */.Qq)((0,replies/* json */.Pq)(body).default_branch);
        return this.#memory.answers('default branch').get('', () => this.#client.get({ doing, path: '', decode }));
    }
    async list(starts) {
        const needed = [...new Set(starts)].filter((start) => !starts.some((other) => other !== start && start.startsWith(other)));
        const listings = [];
        try {
            for (const start of needed.length === 0 || needed.length > MOST_LISTINGS ? [''] : needed)
                listings.push(await this.#fetch((0,paths/* matchingRefsPath */.R$)(`heads/${start}`), decodeRefs, true));
        }
        catch (error) {
            if (!(0,tags/* mayPagesHelp */.xG)(error))
                throw error;
            listings.push(await this.#fetch('branches?per_page=100', decodePage, false));
        }
        return new Map(listings.flat());
    }
    #fetch(path, decode, hasFallback) {
        const doing = `list the branches of ${this.#client.repository}`;
        return this.#memory.answers('branches').get(path, async () => {
            const pages = [];
            for await (const page of this.#client.pages({ doing, path, decode, hasFallback }))
                pages.push(page);
            return pages.flat();
        });
    }
}

// EXTERNAL MODULE: ./.build/src/repository/parts.js
var parts = __webpack_require__(7550);
// EXTERNAL MODULE: ./.build/src/repository/repository.js
var repository_repository = __webpack_require__(1822);
;// CONCATENATED MODULE: ./.build/src/repository/branches.js




const MOST_COMPARISONS = 30;
const FEW_TIPS = 3;
function literalStart(glob) {
    return glob.replace(/[*?].*/s, '');
}
function sharedNumbers(a, b) {
    const [ours, theirs] = [a.match(/\d+/g) ?? [], b.match(/\d+/g) ?? []];
    const firstOther = ours.findIndex((number, at) => number !== theirs[at]);
    return firstOther < 0 ? ours.length : firstOther;
}
function namesOf(branches) {
    return [...new Set(branches.map(({ name }) => name))].sort();
}
function bestOf(names, { globs }) {
    return names.find((name) => globs.includes(name)) ?? names[0];
}
class Branches {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    async find(commit, wanted) {
        const { asksApi, git, isLocal, job } = this.#parts;
        const inClone = await this.#readClone(commit).catch(repository_repository/* asRepositoryError */.FA);
        if (inClone instanceof repository_repository/* RepositoryError */.pU) {
            const onHost = () => this.#searchHost(commit, wanted, new Map());
            return asksApi ? onHost() : (0,repository_repository/* either */.gP)(() => Promise.reject(inClone), onHost);
        }
        const { known } = inClone;
        const branches = inClone.branches.filter(({ name }) => wanted.matches(name));
        const among = (some) => ({
            found: bestOf(namesOf(some.filter(({ tip }) => known.get(tip))), wanted),
            candidates: namesOf(branches),
        });
        const current = among(branches.filter(({ ref, isOrigins }) => job?.hasWritten(ref) ?? (isLocal || !isOrigins)));
        if (current.found !== undefined)
            return current;
        if (!asksApi && !(await git.remotes()).hasAny)
            return among(branches);
        const onHost = await this.#searchHost(commit, wanted, known).catch(repository_repository/* asRepositoryError */.FA);
        if (onHost instanceof repository_repository/* RepositoryError */.pU) {
            if (job || among(branches).found === undefined)
                throw onHost;
            return among(branches);
        }
        const own = namesOf(branches.filter(({ isOrigins }) => !isOrigins));
        return { found: onHost.found, candidates: [...new Set([...onHost.candidates, ...own])].sort() };
    }
    async #readClone(revision) {
        const { git } = this.#parts;
        await git.requireHistory();
        const { branches } = await listCloneBranches(git);
        const containing = await listCloneBranches(git, await git.requireCommit(await (0,repository_repository/* commitOf */.D3)(revision)));
        const known = new Map(branches.map(({ tip }) => [tip, false]));
        for (const { tip } of containing.branches)
            known.set(tip, true);
        return { branches, known };
    }
    async #searchHost(revision, wanted, known) {
        const { github, memory, origin, fetched } = this.#parts;
        const tips = await (0,parts/* fromHost */.R)(this.#parts, async () => new GitHubBranches((await github()).client, memory).list(wanted.globs.map(literalStart)), () => listOriginBranches(origin));
        const tipOf = (name) => tips.get(name) ?? '';
        const candidates = [...tips.keys()].filter((name) => wanted.matches(name)).sort();
        const open = candidates.filter((name) => known.get(tipOf(name)) !== false);
        if (open.length === 0)
            return { found: undefined, candidates };
        const commit = await (0,repository_repository/* commitOf */.D3)(revision);
        const certain = open.filter((name) => tipOf(name) === commit || known.get(tipOf(name)));
        if (certain.length > 0)
            return { found: bestOf(certain, wanted), candidates };
        const ordered = await this.#likeliestFirst(open, wanted);
        const tip = await this.#firstContaining(revision, [...new Set(ordered.map(tipOf))], (rest) => (0,repository_repository/* either */.gP)(() => Promise.reject(this.#tooMany(candidates.length)), async () => (await fetched()).containing(commit, rest)));
        return { found: ordered.find((name) => tipOf(name) === tip), candidates };
    }
    async #firstContaining(revision, tips, searchRest) {
        let failure;
        for (const tip of tips.slice(0, MOST_COMPARISONS)) {
            const answer = await this.#parts.repository.isAncestor(revision, tip).catch(repository_repository/* asRepositoryError */.FA);
            if (answer === true)
                return tip;
            if (answer !== false)
                failure ??= answer;
        }
        const rest = tips.slice(MOST_COMPARISONS);
        const holders = rest.length === 0
            ? []
            : await searchRest(rest).catch((error) => Promise.reject(failure ?? (0,repository_repository/* asRepositoryError */.FA)(error)));
        const [found] = holders;
        if (found === undefined && failure)
            throw failure;
        return found;
    }
    async #likeliestFirst(names, { globs, version = '' }) {
        const { repository } = this.#parts;
        const main = names.length > FEW_TIPS ? await (0,repository_repository/* ifReadable */.G5)(repository.optional.defaultBranch()) : undefined;
        return names
            .map((name) => ({
            name,
            rank: globs.includes(name) ? 2 : Number(name === main),
            shared: sharedNumbers(name, version),
        }))
            .sort((a, b) => b.rank - a.rank || b.shared - a.shared)
            .map(({ name }) => name);
    }
    #tooMany(count) {
        return new repository_repository/* RepositoryError */.pU(`${count} branches match, and the commit is on none of the ${MOST_COMPARISONS} likeliest. No more are compared one by one.`, `Narrow "branches", or ${this.#parts.git.clone.cures.useWholeClone}.`);
    }
}

// EXTERNAL MODULE: ./.build/src/repository/files/committed.js
var committed = __webpack_require__(8978);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __webpack_require__(983);
// EXTERNAL MODULE: ./.build/src/repository/git/process.js
var process = __webpack_require__(9938);
// EXTERNAL MODULE: ./.build/src/memory/memory.js
var memory = __webpack_require__(2840);
// EXTERNAL MODULE: ./.build/src/repository/files/trees.js
var trees = __webpack_require__(2373);
;// CONCATENATED MODULE: ./.build/src/repository/git/working-tree.js


const UNWATCHED = ['-c', 'core.fsmonitor='];
const DOING = 'list the files of the clone';
async function listTracked(git) {
    return (await git.records(DOING, [...UNWATCHED, 'ls-files', '-z', '-t', '--stage'], '\0')).map((record) => ({
        path: record.slice(record.indexOf('\t') + 1),
        mode: parseInt(record.slice(2, 8), 8),
        isOmitted: record.startsWith('S'),
    }));
}
async function readOmissions(git) {
    const files = new Set();
    const gateways = new Set();
    const folders = new Map();
    for (const { path, mode, isOmitted } of await listTracked(git)) {
        if (mode === trees/* LINK */.ps || (mode === trees/* SUBMODULE */.NG && isOmitted))
            gateways.add(path);
        if (!isOmitted)
            continue;
        files.add(path);
        let directory = '';
        for (const name of path.split('/')) {
            (0,memory/* remember */.kY)(folders, directory, () => new Set()).add(name);
            directory = (0,trees/* joinPath */.uJ)(directory, name);
        }
    }
    return {
        hasFile: (path) => files.has(path),
        namesIn: (directory) => folders.get(directory) ?? [],
        mayHide: (path) => files.size > 0 && path.split('/').some((_, at, names) => gateways.has(names.slice(0, at + 1).join('/'))),
    };
}
async function listWorkingTree(git) {
    const paths = new Set((await listTracked(git)).filter(({ mode }) => mode !== trees/* SUBMODULE */.NG).map(({ path }) => path));
    const args = [...UNWATCHED, 'ls-files', '-z', '-t', '--deleted', '--others', '--exclude-standard'];
    for (const record of await git.records(DOING, args, '\0')) {
        if (record.startsWith('?') && !record.endsWith('/'))
            paths.add(record.slice(2));
        else
            paths.delete(record.slice(2));
    }
    return [...paths].sort();
}
async function listUncommitted(git) {
    const args = [...UNWATCHED, 'status', '--porcelain', '-z', '--no-renames', '--untracked-files=all'];
    const records = await git.records('find the changes in the working tree', args, '\0');
    return [...new Set(records.map((record) => record.slice(3).replace(/\/$/, '')))].sort();
}

// EXTERNAL MODULE: ./.build/src/repository/job.js
var job = __webpack_require__(1851);
;// CONCATENATED MODULE: ./.build/src/repository/files/respell.js

function fold(name) {
    return name.normalize().toLowerCase();
}
async function respell(files, path) {
    let spellings = [''];
    for (const wanted of path.split('/').map(fold)) {
        const longer = [];
        for (const directory of spellings)
            for (const name of await files.list(directory))
                if (fold(name) === wanted)
                    longer.push((0,trees/* joinPath */.uJ)(directory, name));
        spellings = longer;
    }
    for (const other of spellings.sort())
        if (other !== path && (await files.read(other)))
            return other;
    return undefined;
}
function withRespelling(files) {
    return { ...files, respell: (path) => respell(files, path) };
}

// EXTERNAL MODULE: ./.build/src/repository/workspace.js
var repository_workspace = __webpack_require__(6201);
;// CONCATENATED MODULE: ./.build/src/repository/files/disk.js










function entriesIn(root, directory) {
    try {
        return (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, directory), { withFileTypes: true });
    }
    catch (error) {
        const { code = '' } = error;
        throw new repository_repository/* RepositoryError */.pU(`Cannot list ${(0,quote/* quote */.hD)(directory || '.')} (${code}).`, 'Check its permissions.');
    }
}
function* walk(root, directory) {
    for (const entry of entriesIn(root, directory)) {
        if (isNeverWalked(entry.name))
            continue;
        const path = (0,trees/* joinPath */.uJ)(directory, entry.name);
        if (entry.isDirectory())
            yield* walk(root, path);
        else
            yield path;
    }
}
function isNeverWalked(name) {
    return name === '.git' || name === 'node_modules';
}
function filesOfJob(workspace, jobStart) {
    const { root } = workspace;
    const plain = (0,repository_workspace/* filesOnDisk */.Ed)(workspace);
    const isNew = (path) => (0,job/* isWrittenSince */.SB)((0,job/* statsOf */.LZ)((0,external_node_path_.join)(root, path)), jobStart);
    let written;
    const all = () => (written ??= [...walk(root, '')].filter(isNew).sort());
    const shows = (path) => (0,job/* statsOf */.LZ)((0,external_node_path_.join)(root, path))?.isDirectory() ? all().some((each) => each.startsWith(`${path}/`)) : isNew(path);
    return withRespelling({
        realPath: plain.realPath,
        read: async (path) => (isNew(path) ? plain.read(path) : undefined),
        list: async (directory) => (await plain.list(directory)).filter((name) => shows((0,trees/* joinPath */.uJ)(directory, name))),
        listAll: () => Promise.resolve().then(() => [...all()]),
    });
}
function filesOfCheckout(repository, git) {
    const { workspace } = repository;
    const plain = (0,repository_workspace/* filesOnDisk */.Ed)(workspace);
    const isSparse = (0,repository_workspace/* mayBeSparse */.rw)(workspace);
    const committed = async () => repository.filesAt(await repository.head());
    let omissions;
    const omitted = () => (omissions ??= readOmissions(git));
    return withRespelling({
        realPath: async (path) => (await plain.realPath(path)) ?? (isSparse ? (await committed()).realPath(path) : undefined),
        async read(path) {
            const bytes = await plain.read(path);
            if (bytes || !isSparse)
                return bytes;
            const { hasFile, mayHide } = await omitted();
            return hasFile(path) || mayHide(path) ? (await committed()).read(path) : undefined;
        },
        async list(directory) {
            const names = await plain.list(directory);
            if (!isSparse)
                return names;
            const { namesIn, mayHide } = await omitted();
            const more = mayHide(directory) ? await (await committed()).list(directory) : namesIn(directory);
            return [...new Set([...names, ...more])].sort();
        },
        async listAll() {
            try {
                if (workspace.hasClone)
                    return await listWorkingTree(git);
            }
            catch (error) {
                if (isSparse || !(error instanceof process/* GitMissingError */.bH))
                    throw error;
            }
            return [...walk(workspace.root, '')].sort();
        },
    });
}

// EXTERNAL MODULE: ./.build/src/repository/git/batch.js
var batch = __webpack_require__(7179);
;// CONCATENATED MODULE: ./.build/src/repository/git/graph.js

const TABLED_CHAINS = 64;
const NONE = -1;
const NEVER = 2 ** 31 - 1;
class CommitGraph {
    #parents;
    #chains;
    #heirs;
    #tables = new Map();
    #lastShared = new Map();
    constructor(parents, tabledChains = TABLED_CHAINS) {
        const count = parents.length;
        this.#parents = parents;
        const lengths = new Int32Array(count).fill(1);
        const lengthAt = (commit) => lengths[commit] ?? 0;
        this.#heirs = new Int32Array(count).fill(NONE);
        for (let commit = count - 1; commit >= 0; commit--) {
            const parent = parents[commit]?.[0];
            if (parent === undefined || lengthAt(commit) < lengthAt(parent))
                continue;
            lengths[parent] = lengthAt(commit) + 1;
            this.#heirs[parent] = commit;
        }
        const starts = [...parents.keys()].filter((commit) => this.#heirs[parents[commit]?.[0] ?? NONE] !== commit);
        this.#chains = new Int32Array(count).fill(NONE);
        for (const start of starts.sort((a, b) => lengthAt(b) - lengthAt(a)).slice(0, tabledChains))
            for (let commit = start; commit !== NONE; commit = this.#heirs[commit] ?? NONE)
                this.#chains[commit] = start;
    }
    isAncestor(ancestor, commit) {
        return this.#has(this.#reach(commit, ancestor), ancestor);
    }
    mergeBase(a, b) {
        const [ours, theirs] = [this.#reach(a, 0), this.#reach(b, 0)];
        let best = NONE;
        for (const commit of ours.walked)
            if (commit > best && this.#has(theirs, commit))
                best = commit;
        for (const commit of theirs.walked)
            if (commit > best && this.#has(ours, commit))
                best = commit;
        for (const [ourChain, ourTop] of ours.met) {
            for (const [theirChain, theirTop] of theirs.met) {
                const [one, other] = [this.#table(ourChain), this.#table(theirChain)];
                const lastShared = (0,memory/* remember */.kY)(this.#lastShared, `${ourChain} ${theirChain}`, () => one.findLastIndex((first, commit) => first !== NEVER && other[commit] !== NEVER));
                for (let commit = Math.min(ourTop, theirTop, lastShared); commit > best; commit--)
                    if ((one[commit] ?? NEVER) <= ourTop && (other[commit] ?? NEVER) <= theirTop)
                        best = commit;
            }
        }
        return best === NONE ? undefined : best;
    }
    #reach(start, floor) {
        const walked = new Set();
        const met = new Map();
        const pending = [start];
        for (let commit = pending.pop(); commit !== undefined; commit = pending.pop()) {
            if (commit < floor || walked.has(commit))
                continue;
            const chain = this.#chains[commit] ?? NONE;
            if (chain === NONE) {
                walked.add(commit);
                for (const parent of this.#parents[commit] ?? [])
                    pending.push(parent);
            }
            else
                met.set(chain, Math.max(commit, met.get(chain) ?? NONE));
        }
        return { walked, met };
    }
    #has({ walked, met }, commit) {
        for (const [chain, top] of met)
            if ((this.#table(chain)[commit] ?? NEVER) <= top)
                return true;
        return walked.has(commit);
    }
    #table(chain) {
        return (0,memory/* remember */.kY)(this.#tables, chain, () => {
            const table = new Int32Array(this.#parents.length).fill(NEVER);
            for (let link = chain; link !== NONE; link = this.#heirs[link] ?? NONE) {
                const pending = [link];
                for (let commit = pending.pop(); commit !== undefined; commit = pending.pop()) {
                    if (table[commit] !== NEVER)
                        continue;
                    table[commit] = link;
                    for (const parent of this.#parents[commit] ?? [])
                        pending.push(parent);
                }
            }
            return table;
        });
    }
}

;// CONCATENATED MODULE: ./.build/src/repository/git/history.js


const history_DOING = 'read the history';
const TIPS = ['--tags', '--branches', '--remotes=origin'];
const LIST_COMMITS = ['rev-list', '--timestamp', '--parents', '--date-order', '--reverse', ...TIPS, '--'];
function numberOf({ numbers }, id) {
    const number = numbers.get(id);
    if (number !== undefined)
        return number;
    throw new repository_repository/* RepositoryError */.pU(`Commit ${(0,repository_repository/* shortId */.m_)(id)} is on no tag or branch of the clone.`, 'Fetch it, or name another.');
}
async function listCommits(git) {
    const commits = { ids: [], numbers: new Map(), dates: [], parents: [] };
    for (const line of await git.records(history_DOING, LIST_COMMITS, '\n')) {
        const words = line.split(' ');
        const id = words[1] ?? '';
        commits.numbers.set(id, commits.ids.push(id) - 1);
        commits.dates.push(Number(words[0]));
        commits.parents.push(words.slice(2).map((parent) => numberOf(commits, parent)));
    }
    return commits;
}
async function listRefs(git) {
    const refs = { tags: new Map(), branches: new Map() };
    const output = (await git.ask(history_DOING, ['show-ref', '--dereference']))?.toString() ?? '';
    for (const [, id = '', place, name = ''] of output.matchAll(/^(\w+) refs\/(tags|heads|remotes\/origin)\/([^\n^]+)/gm)) {
        if (place === 'tags')
            refs.tags.set(name, { id: refs.tags.get(name)?.id ?? id, target: id });
        else if (name !== 'HEAD')
            refs.branches.set(name, id);
    }
    if (refs.tags.size > repository_repository/* MOST_TAGS */._h)
        throw (0,repository_repository/* tooManyTags */.Z7)();
    return refs;
}
async function listTaggerDates(git) {
    const args = ['for-each-ref', '--format=%(refname:strip=2) %(taggerdate:unix)', 'refs/tags/'];
    return new Map((await git.records(history_DOING, args, '\n')).map((line) => line.split(' ')));
}
async function readHistory(git) {
    git.requireOwnRefs();
    git.startAside(LIST_COMMITS);
    await git.requireHistory();
    const refs = await listRefs(git);
    const hasAnnotated = [...refs.tags.values()].some(({ id, target }) => id !== target);
    const taggerDates = hasAnnotated ? await listTaggerDates(git) : undefined;
    const commits = await listCommits(git);
    const tags = [];
    for (const [name, { id, target }] of refs.tags) {
        const number = commits.numbers.get(target);
        if (number === undefined)
            continue;
        const date = Number(taggerDates?.get(name) || commits.dates[number]);
        tags.push({ name, commit: target, date, isAnnotated: id !== target });
    }
    const graph = new CommitGraph(commits.parents);
    const at = (id) => numberOf(commits, id);
    return {
        tags,
        branches: refs.branches,
        isAncestor: (a, b) => graph.isAncestor(at(a), at(b)),
        mergeBase: (a, b) => commits.ids[graph.mergeBase(at(a), at(b)) ?? -1],
    };
}

// EXTERNAL MODULE: ./.build/src/repository/git/objects.js
var objects = __webpack_require__(8311);
;// CONCATENATED MODULE: ./.build/src/repository/github/changes.js



const MOST_COMPARED_FILES = 300;
function pathsOf({ filename, previous_filename: previous, status }) {
    return status === 'renamed' ? [(0,replies/* text */.Qq)(filename), (0,replies/* text */.Qq)(previous)] : [(0,replies/* text */.Qq)(filename)];
}
function decode(body) {
    const reply = (0,replies/* json */.Pq)(body);
    const { files } = reply;
    const isWhole = Array.isArray(files) && files.length < MOST_COMPARED_FILES;
    return { comparison: (0,replies/* comparisonOf */.jb)(reply), paths: isWhole ? files.flatMap(pathsOf) : undefined };
}
async function listChanges(github, base, head) {
    const doing = `list the changes of ${(0,repository_repository/* shortId */.m_)(head)}`;
    const reply = await (0,repository_repository/* ifReadable */.G5)(github.client.get({ doing, path: (0,paths/* comparePath */.bS)(base, head), decode, hasFallback: true }));
    if (reply)
        github.noteComparison(base, head, reply.comparison);
    return reply?.paths;
}

// EXTERNAL MODULE: ./.build/src/manifest/error.js
var error = __webpack_require__(6379);
// EXTERNAL MODULE: ./.build/src/repository/github/error.js
var github_error = __webpack_require__(4684);
;// CONCATENATED MODULE: ./.build/src/repository/github/objects.js






const MOST_TREES = 500;
const MOST_LISTED = 1000;
function decodeContents(body) {
    const entry = (0,replies/* json */.Pq)(body);
    if (Array.isArray(entry))
        return { type: 'dir', names: entry.map((item) => (0,replies/* text */.Qq)(item.name)) };
    if ((0,replies/* text */.Qq)(entry.type) === 'file')
        (0,replies/* text */.Qq)(entry.content);
    return entry;
}
function contentsPath(commit, path) {
    return `contents${path && '/'}${(0,paths/* encodeRef */.i)(path)}?ref=${encodeURIComponent(commit)}`;
}
function decodeBlob(body) {
    const { content, size } = (0,replies/* json */.Pq)(body);
    const bytes = Buffer.from((0,replies/* text */.Qq)(content), 'base64');
    return bytes.length === size ? bytes : undefined;
}
class GitHubObjects {
    #client;
    #largeBlobs = new Set();
    #treeCount = 0;
    constructor(client) {
        this.#client = client;
    }
    async listTree(id, path) {
        const entries = await this.#list(id, false);
        if (entries)
            return entries;
        throw this.#tooMuch(`The folder ${(0,quote/* quote */.hD)(path || '.')} has more entries than GitHub will list.`);
    }
    listDeep(id) {
        return this.#list(id, true);
    }
    #tooMuch(message) {
        return new repository_repository/* RepositoryError */.pU(message, `So that git can answer, ${this.#client.cures.useWholeClone}.`);
    }
    async #list(id, isRecursive) {
        if (++this.#treeCount > MOST_TREES)
            throw this.#tooMuch(`Listing the files through GitHub's API takes more than ${MOST_TREES} requests, which is the limit.`);
        const { entries, isWhole } = await this.#client.get({
            doing: `list the files of ${(0,repository_repository/* shortId */.m_)(id)}`,
            path: `git/trees/${encodeURIComponent(id)}${isRecursive ? '?recursive=1' : ''}`,
            decode: (body) => {
                const { tree, truncated } = (0,replies/* json */.Pq)(body);
                if (typeof truncated !== 'boolean')
                    return undefined;
                return { entries: tree.map((item) => this.#entryOf(item)), isWhole: !truncated };
            },
        });
        return isWhole ? entries : undefined;
    }
    #entryOf(item) {
        const id = (0,replies/* idOf */.TH)(item);
        if (Number(item.size) > error/* LARGEST_FILE */.K7)
            this.#largeBlobs.add(id);
        return { path: (0,replies/* text */.Qq)(item.path), mode: parseInt((0,replies/* text */.Qq)(item.mode), 8), id };
    }
    async readBlob(id, path) {
        if (this.#largeBlobs.has(id))
            throw (0,error/* tooLarge */.g$)(path);
        const bytes = await this.#client.get({ doing: `read ${(0,quote/* quote */.hD)(path)}`, path: `git/blobs/${id}`, decode: decodeBlob });
        if (bytes.length > error/* LARGEST_FILE */.K7)
            throw (0,error/* tooLarge */.g$)(path);
        return bytes;
    }
    #contents(request) {
        return this.#client.get({ ...request, decode: decodeContents }).catch((error) => {
            if (!(0,github_error/* hasStatus */.Ro)(error, 404))
                throw error;
            return undefined;
        });
    }
    async listDirectly(commit, directory) {
        const entry = await this.#contents({
            doing: `list ${(0,quote/* quote */.hD)(directory || '.')} at ${(0,repository_repository/* shortId */.m_)(commit)}`,
            path: contentsPath(commit, directory),
        });
        const names = entry?.names;
        return names && names.length < MOST_LISTED ? names : undefined;
    }
    async readDirectly(commit, path) {
        const request = { doing: `read ${(0,quote/* quote */.hD)(path)} at ${(0,repository_repository/* shortId */.m_)(commit)}`, path: contentsPath(commit, path) };
        const entry = await this.#contents(request);
        if (entry?.type !== 'file')
            return undefined;
        if (Number(entry.size) > error/* LARGEST_FILE */.K7)
            throw (0,error/* tooLarge */.g$)(path);
        if (entry.encoding === 'base64')
            return Buffer.from((0,replies/* text */.Qq)(entry.content), 'base64');
        const decode = (body) => (body.length === entry.size ? body : undefined);
        return this.#client.get({ ...request, accept: 'application/vnd.github.raw+json', decode });
    }
}

// EXTERNAL MODULE: ./.build/src/repository/git/tags.js
var git_tags = __webpack_require__(9286);
;// CONCATENATED MODULE: ./.build/src/repository/refs.js






const ON_ORIGIN = /^(?:(?:refs\/)?remotes\/)?origin\//;
const PUSH_IT = 'Check its name, and push it.';
class Refs {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    async #hasHost() {
        const { asksApi, isLocal, origin } = this.#parts;
        return asksApi || (!isLocal && (await (0,repository_repository/* ifReadable */.G5)(origin.find())) !== undefined);
    }
    async defaultBranch() {
        const { asksApi, git, github, memory, origin } = this.#parts;
        const fromApi = async () => new GitHubBranches((await github()).client, memory).default();
        const named = (await this.#hasHost())
            ? await (0,parts/* fromHost */.R)(this.#parts, fromApi, () => askDefaultBranch(origin)).catch(repository_repository/* asRepositoryError */.FA)
            : undefined;
        if (typeof named === 'string')
            return named;
        const guessed = await (0,repository_repository/* ifReadable */.G5)(guessDefaultBranch(git));
        if (guessed === undefined && named && asksApi)
            throw named;
        return guessed;
    }
    async branchTip(branch) {
        const { git, github, origin } = this.#parts;
        const what = `the branch ${(0,quote/* quote */.hD)(branch)}`;
        const fromApi = async () => (await github()).branchTip(branch);
        const fromOrigin = async () => {
            const tip = (await listOriginBranches(origin)).get(branch);
            if (tip === undefined)
                throw new repository_repository/* FinalError */.f4(`Origin does not have ${what}.`, PUSH_IT);
            return tip;
        };
        const copies = async () => [
            ORIGINS + branch,
            ...((await git.remotes()).hasAny ? [] : [HEADS + branch]),
        ];
        return (await this.#find(what, fromApi, fromOrigin, copies)).commit;
    }
    async resolve(ref) {
        const { git, job } = this.#parts;
        const [name = '', steps = ''] = ref.split(/([~^].*)/s);
        if (repository_repository/* OBJECT_ID */.SN.test(name))
            return { commit: await this.#follow(name, steps) };
        const own = name === 'HEAD' || name === '@' ? '' : await git.fullNameOf(name);
        const isHosts = own === undefined ||
            own.startsWith(ORIGINS) ||
            (job && own !== '' && (own.startsWith(HEADS) || !job.hasWritten(own)));
        const start = isHosts ? await this.#findByName(name, own) : { commit: await git.resolve(name) };
        return steps === '' ? start : { ...start, commit: await this.#follow(start.commit, steps) };
    }
    #follow(commit, steps) {
        const { git, github, fetched } = this.#parts;
        const ref = commit + steps;
        return (0,parts/* cheapestFirst */.i)(() => git.resolve(ref), async () => (await github()).resolve(ref), async () => (await (await fetched()).withHistory([commit])).resolve(ref));
    }
    #findByName(name, own) {
        const { github, origin, fetched } = this.#parts;
        const fullName = own?.startsWith(ORIGINS) ? own : name;
        const tag = (0,repository_repository/* tagOfRef */.DC)(own ?? name.replace(/^tags\//, 'refs/tags/'));
        const isOrigins = ON_ORIGIN.test(fullName);
        const branch = fullName.replace(isOrigins ? ON_ORIGIN : /^(?:refs\/)?heads\//, '');
        const fromApi = async () => isOrigins && branch !== 'HEAD' ? (await github()).branchTip(branch) : (await github()).resolve(name);
        const fromOrigin = async () => {
            const tips = tag === undefined ? await listOriginBranches(origin) : new Map();
            const commit = tips.get(branch === 'HEAD' ? ((await askDefaultBranch(origin)) ?? '') : branch) ??
                (isOrigins ? undefined : (0,git_tags/* readCommits */.Fe)(await origin.list('tags')).get(tag ?? name));
            if (commit !== undefined)
                return commit;
            const history = /^[\da-f]{7,}$/.test(name) && tips.size > 0
                ? await (await fetched()).withHistory([...tips.values()])
                : undefined;
            const completed = await history?.lookUp(name);
            if (completed === undefined)
                throw new repository_repository/* RepositoryError */.pU(`Origin does not have ${(0,quote/* quote */.hD)(name)}.`, PUSH_IT);
            return completed;
        };
        const copies = [...(tag === undefined ? [ORIGINS + branch] : []), ...(own === undefined ? [] : [own])];
        return this.#find((0,quote/* quote */.hD)(name), fromApi, fromOrigin, () => Promise.resolve(copies));
    }
    async #find(what, fromApi, fromOrigin, copies) {
        const fromClone = async () => this.#firstCurrent(what, await copies());
        if (!(await this.#hasHost()))
            return { commit: await (0,repository_repository/* either */.gP)(fromClone, fromApi) };
        return (0,repository_repository/* either */.gP)(async () => ({ commit: await (0,parts/* fromHost */.R)(this.#parts, fromApi, fromOrigin) }), async ({ message, cure }) => {
            const commit = await fromClone();
            const doubt = `${message} The clone's copy of ${what} was used, which may be out of date.`;
            return this.#parts.job ? { commit } : { commit, warning: new repository_repository/* RepositoryError */.pU(doubt, cure) };
        });
    }
    async #firstCurrent(what, refs) {
        const { git, job } = this.#parts;
        git.requireOwnRefs();
        let isStale = false;
        for (const ref of refs) {
            const commit = await git.lookUp(ref);
            if (commit !== undefined && job?.hasWritten(ref) !== false)
                return commit;
            isStale ||= commit !== undefined;
        }
        if (!isStale)
            throw await git.lacks(what);
        throw new repository_repository/* RepositoryError */.pU(`The clone's copy of ${what} was left by an earlier job.`, git.clone.cures.fetchRef);
    }
}

;// CONCATENATED MODULE: ./.build/src/repository/signature.js




const UNDECIDED = ['gpgverify_error', 'gpgverify_unavailable', 'ocsp_error', 'ocsp_pending'];
const SIGNATURE_START = /^-----BEGIN (?:PGP SIGNATURE|PGP MESSAGE|SSH SIGNATURE|SIGNED MESSAGE)-----/m;
const REFUSALS = [
    [/^\[GNUPG:\] BADSIG |incorrect signature/m, 'the signature does not match the tag'],
    [/^\[GNUPG:\] EXP(KEY)?SIG |key has expired/m, 'the key or the signature has expired'],
    [/^\[GNUPG:\] REVKEYSIG |key is revoked/im, 'the key was revoked'],
    [/^\[GNUPG:\] NODATA |Couldn't parse signature|sig_\w+: .*(invalid format|missing)/m, 'the signature is malformed'],
];
const LACKS = [
    [
        /cannot (run|spawn|exec)/,
        'the program that checks it is missing',
        'Install gpg, or ssh-keygen for an SSH signature',
    ],
    [
        /allowedSignersFile|Unable to open allowed keys/,
        'git has no list of allowed signers',
        'Point the git setting gpg.ssh.allowedSignersFile at a file of the keys that may sign',
    ],
    [
        /No principal matched/,
        'its key is not among the allowed signers',
        'If you trust the key, add it to the file that gpg.ssh.allowedSignersFile names',
    ],
    [/^\[GNUPG:\] NO_PUBKEY /m, "gpg does not have the signer's key", 'If you trust the key, import it (gpg --import)'],
];
function misnamed(name) {
    return { kind: 'refused', reason: `it was made as the tag ${(0,quote/* quote */.hD)(name)}` };
}
function unchecked(tag, cause, cure, isPassing = false) {
    return new repository_repository/* RepositoryError */.pU(`Cannot check the signature of ${(0,quote/* quote */.hD)(tag)}: ${cause}.`, cure, isPassing);
}
async function signatureByHost(tags, tag, listed, isGitHub) {
    const target = listed ? { sha: listed.id, type: 'tag' } : await tags.targetOf(tag);
    if (target.type !== 'tag')
        return { kind: 'lightweight' };
    const annotation = tags.annotation(tag, (0,replies/* idOf */.TH)(target));
    const { tag: name, verification } = (await (isGitHub ? annotation : (0,repository_repository/* ifReadable */.G5)(annotation))) ?? {};
    const { verified, reason, payload } = (verification ?? {});
    if (typeof payload === 'string' && payload !== '' ? !payload.startsWith('object ') : !isGitHub)
        return undefined;
    if (typeof name !== 'string' || typeof reason !== 'string')
        throw unchecked(tag, 'GitHub gave no verdict on it', 'Set "tags-from" to local, so that git checks it.');
    if (name !== tag)
        return misnamed(name);
    if (verified === true)
        return { kind: 'verified' };
    if (reason === 'unsigned')
        return { kind: 'unsigned' };
    if (UNDECIDED.includes(reason))
        throw unchecked(tag, `GitHub said ${(0,quote/* quote */.hD)(reason)}`, 'Run the check again later.', true);
    return { kind: 'refused', reason: `GitHub said ${(0,quote/* quote */.hD)(reason)}` };
}
function verdictOf(tag, result, otherCure) {
    if (result.status === 0)
        return { kind: 'verified' };
    const [, reason] = REFUSALS.find(([sign]) => sign.test(result.stderr)) ?? [];
    if (reason !== undefined)
        return { kind: 'refused', reason };
    const [, cause = (0,process/* gitComplaint */.OO)(result), cure = 'Make "git verify-tag" work in this clone'] = LACKS.find(([sign]) => sign.test(result.stderr)) ?? [];
    throw unchecked(tag, cause, `${cure}${otherCure}.`);
}
async function readTag(git, tag, listed) {
    if (!listed)
        git.requireOwnRefs();
    const { stdout } = await git.attempt(['cat-file', '--batch'], { input: `${listed?.id ?? `refs/tags/${tag}`}\n` });
    const text = stdout.toString();
    const [, id, type = ''] = /^(\w+) (\w+) \d+\n/.exec(text) ?? [];
    if (id !== undefined)
        return { git, id, type, text };
    throw unchecked(tag, listed ? 'the clone lacks the annotated tag that origin has' : 'the clone does not have that tag', `Fetch it (${git.clone.cures.fetchAnnotation}).`);
}
async function signatureByGit({ git, id, type, text }, tag, hasApi) {
    if (type !== 'tag')
        return { kind: 'lightweight' };
    const name = /\ntag ([^\n]*)/.exec(text)?.[1] ?? '';
    if (name !== tag)
        return misnamed(name);
    if (!SIGNATURE_START.test(text))
        return { kind: 'unsigned' };
    const otherCure = hasApi ? '' : `, or ${git.clone.cures.giveToken}, so that GitHub is asked`;
    return verdictOf(tag, await git.attempt(['verify-tag', '--raw', id]), otherCure);
}

;// CONCATENATED MODULE: ./.build/src/repository/inquiries.js














class Inquiries {
    #parts;
    #cloneFiles;
    #loadedApiFiles;
    constructor(parts) {
        const { repository, git, job, memory } = parts;
        const { workspace } = repository;
        this.disk =
            workspace.isLeftOver && job?.start !== undefined
                ? filesOfJob(workspace, job.start)
                : filesOfCheckout(repository, git);
        this.refs = new Refs(parts);
        this.branches = new Branches(parts);
        this.#parts = parts;
        const reader = memory.closing('clone objects', () => new batch/* ObjectReader */.n(git));
        this.#cloneFiles = new committed/* CommittedFiles */.C(new objects/* GitObjects */.V(git, reader), memory, 'clone');
    }
    #apiFiles() {
        const { github, memory } = this.#parts;
        return (this.#loadedApiFiles ??= github().then(({ client }) => new committed/* CommittedFiles */.C(new GitHubObjects(client), memory, 'API')));
    }
    filesAt(commit) {
        const ask = (question) => (0,parts/* cheapestFirst */.i)(() => question(this.#cloneFiles), async () => question(await this.#apiFiles()), async () => question(await (await this.#parts.fetched()).files(commit)));
        return withRespelling({
            read: (path) => ask((files) => files.read(commit, path)),
            list: (directory) => ask((files) => files.list(commit, directory)),
            listAll: () => ask((files) => files.listAll(commit)),
            realPath: (path) => ask((files) => files.realPath(commit, path)),
        });
    }
    async changedFiles(base, head) {
        const { git, github, fetched, memory } = this.#parts;
        const sinceFork = async (history, { trees }) => {
            const { mergeBase } = await history.relate(base, head);
            return mergeBase === undefined ? undefined : (await trees.difference(mergeBase, head)).map(({ path }) => path);
        };
        const paths = await memory.answers('changes').get(`${base} ${head}`, () => (0,parts/* cheapestFirst */.i)(() => sinceFork(git, this.#cloneFiles), async () => (await listChanges(await github(), base, head)) ?? sinceFork(await github(), await this.#apiFiles()), async () => sinceFork(await fetched(), await (await fetched()).files(head))));
        if (paths)
            return [...new Set(paths)].sort();
        throw new repository_repository/* RepositoryError */.pU(`${(0,repository_repository/* shortId */.m_)(head)} and ${(0,repository_repository/* shortId */.m_)(base)} have no history in common.`, 'Check "base".');
    }
    uncommittedFiles() {
        return listUncommitted(this.#parts.git);
    }
    signatureOf(tag, tags, api) {
        const { asksApi, git, fetched, memory } = this.#parts;
        return memory.answers('signatures').get(tag, async () => {
            const listed = tags.objectOf?.(tag);
            if (listed?.isAnnotated === false)
                return { kind: 'lightweight' };
            const verdict = api && !tags.isUnpushed(tag) ? await signatureByHost((await api()).tags, tag, listed, asksApi) : undefined;
            if (verdict)
                return verdict;
            const fromClone = () => readTag(git, tag, listed);
            const object = listed
                ? await (0,repository_repository/* either */.gP)(fromClone, async () => readTag(await (await fetched()).withHistory([listed.id]), tag, listed))
                : await fromClone();
            return signatureByGit(object, tag, api !== undefined);
        });
    }
    readHistory() {
        return this.#parts.memory.shared('history', () => readHistory(this.#parts.git));
    }
}


/***/ })

};
;