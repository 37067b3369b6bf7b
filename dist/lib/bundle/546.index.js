"use strict";
exports.id = 546;
exports.ids = [546];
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

/***/ 2546:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  FetchedSource: () => (/* binding */ FetchedSource)
});

// EXTERNAL MODULE: ./.build/src/repository/files/committed.js
var committed = __webpack_require__(8978);
// EXTERNAL MODULE: ./.build/src/repository/git/batch.js
var batch = __webpack_require__(7179);
// EXTERNAL MODULE: ./.build/src/repository/git/objects.js
var objects = __webpack_require__(8311);
// EXTERNAL MODULE: ./.build/src/repository/git/process.js
var git_process = __webpack_require__(9938);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __webpack_require__(983);
// EXTERNAL MODULE: ./.build/src/repository/git/source.js
var source = __webpack_require__(8618);
// EXTERNAL MODULE: ./.build/src/repository/repository.js
var repository = __webpack_require__(1822);
;// CONCATENATED MODULE: ./.build/src/repository/git/scratch.js









const PLACES = /^GIT_(DIR|COMMON_DIR|WORK_TREE|INDEX_FILE|SHALLOW_FILE|GRAFT_FILE|NAMESPACE|QUARANTINE_PATH|CONFIG|\w*OBJECT_DIRECTOR\w+)$/;
const CARRIED = /^(?:(?:http|credential|url|ssh|protocol|gpg)\.|core\.(?:sshcommand|askpass|gitproxy)$|remote\.origin\.(?:url|proxy\w*|uploadpack|vcs)$)/;
const PARTIAL = /^(?:extensions\.partialclone|remote\..*\.promisor)$/m;
const FETCHING = [
    ['protocol.version', '2'],
    ['core.hooksPath', external_node_os_.devNull],
    ['gc.auto', '0'],
    ['maintenance.auto', 'false'],
    ['fetch.writeCommitGraph', 'false'],
    ['fetch.fsckObjects', 'false'],
    ['fetch.unpackLimit', '1'],
];
const FETCH = ['fetch', '--progress', '--no-tags', '--no-recurse-submodules'];
const EVERYTHING = ['+refs/heads/*:refs/heads/*', '+refs/tags/*:refs/tags/*'];
const REMOVAL = { recursive: true, force: true, maxRetries: 5 };
const WATCHER = `let told = ''
process.stdin.on('data', (text) => (told += text)).on('close', () => {
  const target = Number(told.trim().split('\\n').pop())
  try { if (target) process.kill(target, 'SIGKILL') } catch {}
  require('node:fs').rmSync(process.argv[1], ${JSON.stringify(REMOVAL)})
})`;
function watch(folder, env) {
    const watcher = (0,external_node_child_process_.spawn)(process.execPath, ['-e', WATCHER, folder], {
        cwd: (0,external_node_path_.dirname)(process.execPath),
        env: { ...env, NODE_OPTIONS: '', NODE_EXTRA_CA_CERTS: '', ELECTRON_RUN_AS_NODE: '1' },
        detached: true,
        windowsHide: true,
        stdio: ['pipe', 'ignore', 'inherit'],
    });
    watcher.on('error', () => undefined).unref();
    watcher.stdin.on('error', () => undefined);
    return watcher;
}
function makeRepository(folder, isSha256, lenders) {
    for (const name of ['objects/info', 'objects/pack', 'refs'])
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(folder, name), { recursive: true });
    const format = isSha256 ? '1\n[extensions]\nobjectformat = sha256' : '0';
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, 'config'), `[core]\nbare = true\nrepositoryformatversion = ${format}\n`);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, 'HEAD'), 'ref: refs/heads/none\n');
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, 'objects/info/alternates'), lenders.map((path) => `${path}\n`).join(''));
}
async function listConfig(clone) {
    return (await (0,git_process/* runGit */.EO)(clone, ['config', '-z', '--list'])).stdout.toString().split('\0');
}
async function ownConfig(settings, elsewhere) {
    const entries = settings.filter((entry) => CARRIED.test(entry.replace(/\n.*/s, '')));
    for (const ambient of await listConfig(elsewhere))
        if (entries.includes(ambient))
            entries.splice(entries.indexOf(ambient), 1);
    return entries.map((entry) => {
        const [key = '', value = 'true'] = entry.split(/\n(.*)/s);
        return [key, value];
    });
}
function isUnknownId({ stderr }) {
    return stderr.includes('not our ref');
}
class Scratch {
    #folder;
    #clone;
    #watcher;
    #reader;
    #isCloneWhole = false;
    #hasEverything = false;
    #isFetching = false;
    #lastFetch = Promise.resolve();
    constructor(parent, clone) {
        this.#folder = (0,external_node_path_.resolve)(parent, `version-ratchet-${(0,external_node_crypto_.randomUUID)()}`);
        this.#clone = clone;
    }
    open(origin, id) {
        return (this.#reader ??= this.#make(origin, id.length > 40));
    }
    async #make(origin, isSha256) {
        const { clone } = await origin.require();
        const objects = await (0,repository/* ifReadable */.G5)(this.#clone.line('read the clone', ['rev-parse', '--git-path', 'objects']));
        const borrowed = objects === undefined ? [] : [(0,external_node_path_.resolve)(clone.root, objects)];
        const settings = await listConfig(clone);
        this.#isCloneWhole =
            objects !== undefined && !settings.some((entry) => PARTIAL.test(entry)) && !(await this.#clone.isShallow());
        const at = (...names) => (0,external_node_path_.join)(this.#folder, ...names);
        this.#watcher = watch(this.#folder, clone.env);
        try {
            (0,external_node_fs_.mkdirSync)(this.#folder, { mode: 0o700 });
            makeRepository(at('filtered'), isSha256, []);
            makeRepository(at('plain'), isSha256, this.#isCloneWhole ? borrowed : []);
            makeRepository(at('reader'), isSha256, [at('filtered', 'objects'), at('plain', 'objects'), ...borrowed]);
        }
        catch (error) {
            throw new repository/* RepositoryError */.pU(`Cannot make a folder in ${(0,quote/* quote */.hD)((0,external_node_path_.dirname)(this.#folder))} to fetch into (${error.code ?? ''}).`, 'Set TMPDIR to a folder that can be written.');
        }
        const env = Object.fromEntries(Object.entries(clone.env).filter(([name]) => !PLACES.test(name)));
        const reader = { ...clone, env, gitFolder: at('reader'), config: [] };
        return new source/* GitSource */.G({ ...reader, config: await ownConfig(settings, reader) }, { exists: true, isLeftOver: false });
    }
    fetch(origin, ids, filter, doing) {
        const fetch = this.#lastFetch.then(async () => {
            const result = await this.#fetch(origin, ids, filter);
            if (result.status === 0)
                return undefined;
            const failure = await origin.failure(doing, result);
            const isRefusal = isUnknownId(result) || (this.#hasEverything && result.status !== 'timeout');
            if (isRefusal)
                return new repository/* RepositoryError */.pU(failure.message, 'Check its name, and push it.');
            throw failure;
        });
        this.#lastFetch = fetch.catch(() => undefined);
        return fetch;
    }
    async #fetch(origin, ids, filter) {
        const { clone } = await this.open(origin, ids[0] ?? '');
        const run = (name, args, more = []) => origin.run({ ...clone, gitFolder: (0,external_node_path_.join)(this.#folder, name), config: [...(clone.config ?? []), ...FETCHING, ...more] }, [...FETCH, ...args], (target) => {
            this.#isFetching = target !== 0;
            this.#watcher?.stdin.write(`${target}\n`);
        });
        const isHistory = filter === 'tree:0';
        const wanted = ids.map((id) => (isHistory ? `${id}:refs/fetched/${id}` : id));
        if (!this.#hasEverything) {
            const unasked = isHistory ? [] : [['fetch.negotiationAlgorithm', 'noop']];
            const first = this.#isCloneWhole
                ? await run('plain', ['origin', ...wanted])
                : await run('filtered', [`--filter=${filter}`, 'origin', ...wanted], unasked);
            if (first.status === 0 || first.status === 'timeout' || isUnknownId(first))
                return first;
            const plain = await run('plain', ['origin', ...EVERYTHING]);
            if (plain.status !== 0)
                return plain;
            this.#hasEverything = true;
        }
        return run('plain', ['origin', ...wanted]);
    }
    close() {
        try {
            if (this.#watcher)
                (0,external_node_fs_.rmSync)(this.#folder, REMOVAL);
            if (!this.#isFetching)
                this.#watcher?.kill('SIGKILL');
        }
        catch {
        }
        this.#watcher?.stdin.destroy();
    }
}

;// CONCATENATED MODULE: ./.build/src/repository/git/fetched.js







const IDS_AT_ONCE = 200;
async function idOf(revision) {
    const name = (0,source/* gitNameOf */.R)(revision) ?? '';
    const id = repository/* OBJECT_ID */.SN.test(name) ? name : await (0,repository/* commitOf */.D3)(revision);
    if (repository/* OBJECT_ID */.SN.test(id))
        return id;
    throw new repository/* RepositoryError */.pU('Only a commit whose whole id is known can be fetched.', 'Name it by its whole id.');
}
class FetchedSource {
    #origin;
    #memory;
    #scratch;
    #whole;
    #files;
    #failure;
    constructor(clone, origin, parent, memory) {
        this.#origin = origin;
        this.#memory = memory;
        this.#scratch = memory.closing('scratch', () => new Scratch(parent, clone));
        this.#whole = memory.shared('whole commits', () => new Set());
    }
    async relate(a, b) {
        const ids = [await idOf(a), await idOf(b)];
        return (await this.withHistory(ids)).relate(...ids);
    }
    async isAncestor(ancestor, descendant) {
        return (0,repository/* isContained */.uh)(await this.relate(ancestor, descendant));
    }
    async containing(revision, tips) {
        const id = await idOf(revision);
        const git = await this.withHistory([id, ...tips]);
        const input = [`^${id}`, ...tips, ''].join('\n');
        const result = await git.attempt(['rev-list', '--ancestry-path', '--stdin'], { input });
        if (result.status !== 0)
            throw unreadable((0,git_process/* gitComplaint */.OO)(result));
        const descendants = new Set(result.stdout.toString().split('\n'));
        return new Set(tips.filter((tip) => descendants.has(tip)));
    }
    async files(commit) {
        const git = await this.#scratch.open(this.#origin, await idOf(commit));
        const reader = this.#memory.closing('scratch objects', () => new batch/* ObjectReader */.n(git));
        const supply = async (ids, areCommits) => {
            const refusal = await this.#fetch(ids, areCommits ? 'tree:0' : 'blob:none');
            if (refusal)
                throw refusal;
        };
        return (this.#files ??= new committed/* CommittedFiles */.C(new objects/* GitObjects */.V(git, reader, supply), this.#memory, 'fetched'));
    }
    async withHistory(ids) {
        const git = await this.#scratch.open(this.#origin, ids[0] ?? '');
        const wanted = [...new Set(ids)].filter((id) => !this.#whole.has(id));
        let gap = await this.#findGap(git, wanted);
        if (gap !== undefined)
            await this.#fetch(wanted, 'tree:0');
        for (const tried = new Set(); gap !== undefined && (gap = await this.#findGap(git, wanted)); tried.add(gap)) {
            const refusal = tried.has(gap) ? unreadable(`it lacks ${(0,repository/* shortId */.m_)(gap)}`) : await this.#fetch([gap], 'tree:0');
            if (refusal)
                throw refusal;
        }
        for (const id of wanted)
            this.#whole.add(id);
        return git;
    }
    async #findGap(git, ids) {
        if (ids.length === 0)
            return undefined;
        const input = [...ids, ...Array.from(this.#whole, (id) => `^${id}`), ''].join('\n');
        const result = await git.attempt(['rev-list', '--quiet', '--stdin'], { input });
        if (result.status === 0)
            return undefined;
        const missing = /\b[0-9a-f]{40,64}\b/.exec(result.stderr)?.[0];
        if (missing === undefined)
            throw unreadable((0,git_process/* gitComplaint */.OO)(result));
        return missing;
    }
    async #fetch(ids, filter) {
        const doing = `fetch the ${filter === 'tree:0' ? 'history' : 'files'} from origin`;
        for (let start = 0; start < ids.length; start += IDS_AT_ONCE) {
            const some = ids.slice(start, start + IDS_AT_ONCE);
            const refusal = await this.#memory.answers('fetches').get(some.join(), () => {
                if (this.#failure)
                    return Promise.reject(this.#failure);
                return this.#scratch.fetch(this.#origin, some, filter, doing).catch((error) => {
                    throw (this.#failure = (0,repository/* asRepositoryError */.FA)(error));
                });
            });
            if (refusal)
                return refusal;
        }
        return undefined;
    }
}
function unreadable(cause) {
    return new repository/* RepositoryError */.pU(`Cannot read the history that was fetched from origin: ${cause}.`, 'Check that origin has the whole history.');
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


/***/ })

};
;