"use strict";
exports.id = 389;
exports.ids = [389];
exports.modules = {

/***/ 6421:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ KeyPath)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(983);

const STEP = /\["([^"]*)"\]|\[(\d+)\]|\.(?:"([^"]*)"|'([^']*)'|((?:[^.[]|\[(?!\d+\]|"[^"]*"\]))*))/g;
class KeyPath {
    constructor(text) {
        this.text = text;
        this.steps = [...(text.startsWith('[') ? text : `.${text}`).matchAll(STEP)].map((match) => match.slice(1).join(''));
        this.joined = `.${this.steps.join('.')}.`;
    }
    mayUse(name) {
        return name.length < this.joined.length && this.joined.includes(`.${name}.`);
    }
    get hasIndex() {
        return this.steps.some((step) => /^\d+$/.test(step));
    }
    find(node, childOf, from = 0) {
        if (from === this.steps.length)
            return node;
        for (let to = from + 1; to <= this.steps.length; to++) {
            const child = childOf(node, this.steps.slice(from, to).join('.'));
            const found = child === undefined ? undefined : this.find(child, childOf, to);
            if (found !== undefined)
                return found;
        }
        return undefined;
    }
    missingFrom(source) {
        const cure = `Add it, or set "version-file" to the file and key that hold the version, as in path#dotted.key.`;
        return source.refuse('no-version', `holds no version: it has no key ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(this.text)}`, cure);
    }
    notText(source, offset) {
        const cure = 'Write the version there as text, or name the key that holds it in "version-file": path#dotted.key.';
        return source.refuse('no-version', `holds no version: ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(this.text)} is neither text nor a number`, cure, offset);
    }
}


/***/ }),

/***/ 8352:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ Budget)
/* harmony export */ });
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6379);

const MOST_STEPS = 1000;
const LONGEST_EXPANSION = 65_536;
class Budget {
    constructor(source, what) {
        this.steps = MOST_STEPS;
        this.characters = 2 * _error_js__WEBPACK_IMPORTED_MODULE_0__/* .LARGEST_FILE */ .K7;
        this.source = source;
        this.what = what;
    }
    spend(characters) {
        this.steps--;
        this.scan(characters);
    }
    scan(characters) {
        this.characters -= characters;
        if (this.steps < 0 || this.characters < 0)
            throw this.source.endless(this.what);
    }
    join(pieces, whole) {
        const filled = pieces.filter(({ text }) => text !== '');
        const length = filled.reduce((sum, { text }) => sum + text.length, 0);
        if (filled.length > 1 && length > LONGEST_EXPANSION)
            throw this.source.endless(this.what);
        const main = filled.length === 1 ? filled[0] : filled.find(({ text }) => /\d\.\d/.test(text));
        return { ...(main ?? whole), text: filled.map(({ text }) => text).join('') };
    }
    async expand(template, reference, resolve) {
        this.spend(template.text.length);
        const pieces = [];
        let end = 0;
        for (const match of template.text.matchAll(reference)) {
            this.spend(0);
            pieces.push({ ...template, text: template.text.slice(end, match.index) });
            pieces.push(await resolve(match.slice(1).join('')));
            end = match.index + match[0].length;
        }
        return this.join([...pieces, { ...template, text: template.text.slice(end) }], template);
    }
}


/***/ }),

/***/ 6389:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  XmlFile: () => (/* reexport */ XmlFile),
  elementsIn: () => (/* reexport */ elementsIn),
  identifyMaven: () => (/* reexport */ identifyMaven),
  identifyMsbuild: () => (/* reexport */ identifyMsbuild),
  mavenModules: () => (/* reexport */ mavenModules),
  readMaven: () => (/* reexport */ readMaven),
  readMavenKey: () => (/* reexport */ readMavenKey),
  readMsbuild: () => (/* reexport */ readMsbuild),
  readMsbuildKey: () => (/* reexport */ readMsbuildKey),
  readXmlKey: () => (/* reexport */ readXmlKey)
});

// EXTERNAL MODULE: ./node_modules/@rgrove/parse-xml/dist/index.js
var dist = __webpack_require__(334);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __webpack_require__(983);
// EXTERNAL MODULE: ./.build/src/manifest/expansion.js
var expansion = __webpack_require__(8352);
// EXTERNAL MODULE: ./.build/src/manifest/data/key-path.js
var key_path = __webpack_require__(6421);
// EXTERNAL MODULE: ./.build/src/manifest/source.js
var manifest_source = __webpack_require__(716);
;// CONCATENATED MODULE: ./.build/src/manifest/data/xml-trim.js

const OPAQUE = [
    ['<!--', '-->'],
    ['<![CDATA[', ']]>'],
    ['<?', '?>'],
];
const DOCTYPE = /(?:[^"'[>]*(?:"[^"]*"|'[^']*')){0,2}[^"'[>]*(?:\[[^]*?\]\s*)?>/y;
const NAME = /[^\s/>]*/y;
const QUOTE_OR_END = /["'>]/g;
function after(text, closing, from) {
    const at = text.indexOf(closing, from);
    return at < 0 ? text.length : at + closing.length;
}
function endOfTag(text, start) {
    QUOTE_OR_END.lastIndex = start;
    while (QUOTE_OR_END.test(text)) {
        const mark = text.charAt(QUOTE_OR_END.lastIndex - 1);
        if (mark === '>')
            return QUOTE_OR_END.lastIndex;
        QUOTE_OR_END.lastIndex = after(text, mark, QUOTE_OR_END.lastIndex);
    }
    return text.length;
}
function endOfDoctype(text, start) {
    DOCTYPE.lastIndex = start;
    return DOCTYPE.test(text) ? DOCTYPE.lastIndex : text.length;
}
function nameAt(text, start) {
    NAME.lastIndex = start + 1;
    return NAME.exec(text)?.[0] ?? '';
}
function walkTags(source, onTag) {
    const { text } = source;
    let depth = 0;
    for (let at = text.indexOf('<'), end; at >= 0; at = text.indexOf('<', end)) {
        const opaque = OPAQUE.find(([opening]) => text.startsWith(opening, at));
        if (opaque) {
            end = after(text, opaque[1], at + opaque[0].length);
            continue;
        }
        const kind = text[at + 1];
        end = kind === '!' ? endOfDoctype(text, at) : endOfTag(text, at);
        if (kind === '/')
            depth = Math.max(0, depth - 1);
        if (depth === manifest_source/* DEEPEST_NESTING */.qw)
            throw source.tooDeep(at);
        onTag(at, end, depth);
        if (kind !== '/' && kind !== '!' && text[end - 2] !== '/')
            depth++;
    }
}
function trimXml(source, wanted) {
    const { path, text } = source;
    if (text.length <= manifest_source/* LARGEST_PARSED_WHOLE */.pC) {
        walkTags(source, () => undefined);
        return new manifest_source/* Source */.kL(path, text.replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1'));
    }
    let trimmed = '';
    let copied = 0;
    let size = 0;
    let isInWanted = false;
    walkTags(source, (start, end, depth) => {
        const opensWanted = depth === 1 && !isInWanted && text[start + 1] !== '/' && wanted(nameAt(text, start));
        if (depth > 0 && !isInWanted && !opensWanted)
            return;
        const from = isInWanted ? copied : start;
        size += end - from;
        if (size > manifest_source/* LARGEST_PARSED_WHOLE */.pC)
            throw source.tooCrowded();
        trimmed += '\n'.repeat(new manifest_source/* Source */.kL(path, text.slice(copied, from)).lineAt(Infinity) - 1) + text.slice(from, end);
        copied = end;
        isInWanted = depth > 1 || (opensWanted && text[end - 2] !== '/');
    });
    return new manifest_source/* Source */.kL(path, trimmed);
}

;// CONCATENATED MODULE: ./.build/src/manifest/data/xml.js





const ENTITY_DECLARATION = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"]*)"|'([^']*)')/g;
const ENTITY_REFERENCE = /&[\w.-]+;/g;
function entityExpander(source) {
    const declared = new Map();
    for (const [, name = '', ...value] of source.text.matchAll(ENTITY_DECLARATION)) {
        if (!declared.has(`&${name};`))
            declared.set(`&${name};`, value.join(''));
    }
    const budget = new expansion/* Budget */._(source, 'entities');
    const expand = (reference) => {
        const value = declared.get(reference);
        if (value === undefined)
            return reference;
        budget.spend(value.length);
        return value.replace(ENTITY_REFERENCE, expand);
    };
    return expand;
}
class XmlFile {
    constructor(file, wanted) {
        const source = (this.source = trimXml(file, wanted));
        try {
            const options = { includeOffsets: true, resolveUndefinedEntity: entityExpander(source) };
            this.root = (0,dist.parseXml)(source.text, options).root;
        }
        catch (error) {
            if (!(error instanceof dist.XmlError))
                throw error;
            throw source.malformed('XML', (0,quote/* quote */.hD)(error.message.slice(0, error.message.indexOf(' (line '))), error.pos);
        }
    }
    textOf(element) {
        return this.source.locate(element.text.trim(), element.start);
    }
    child(parent, name) {
        const [first, again] = elementsIn(parent, name);
        if (again)
            throw this.source.malformed('XML', `the element ${(0,quote/* quote */.hD)(name)} is there twice`, again.start);
        return first;
    }
    versionAt(key) {
        const childOf = (parent, name) => {
            if (!(parent instanceof dist.XmlElement))
                return undefined;
            const attribute = parent.attributes[name];
            return elementsIn(parent, name)[0] ?? (attribute ? this.source.locate(attribute, parent.start) : undefined);
        };
        const found = key.find(new dist.XmlElement('', {}, [this.root]), childOf) ?? key.find(this.root, childOf);
        if (!found)
            throw key.missingFrom(this.source);
        if (!(found instanceof dist.XmlElement))
            return found;
        if (elementsIn(found).length > 0)
            throw key.notText(this.source, found.start);
        return this.textOf(found);
    }
}
function elementsIn(parent, name) {
    return (parent?.children ?? []).filter((child) => child instanceof dist.XmlElement && (name === undefined || child.name === name));
}
function readXmlKey(source, key) {
    const path = new key_path/* KeyPath */.p(key);
    return new XmlFile(source, (name) => path.mayUse(name)).versionAt(path);
}

;// CONCATENATED MODULE: ./.build/src/manifest/data/maven.js




const SECTIONS = ['artifactId', 'version', 'parent', 'properties'];
const REFERENCE = /\$\{([^${}]*)\}/g;
const CI_FRIENDLY = ['revision', 'sha1', 'changelist'];
class Pom extends XmlFile {
    constructor(source, key) {
        super(source, (name) => SECTIONS.includes(name) || key?.mayUse(name) === true);
    }
    field(...path) {
        const element = path.reduce((parent, name) => this.child(parent, name), this.root);
        return element && this.textOf(element);
    }
    get version() {
        return this.field('version') ?? this.field('parent', 'version');
    }
    property(name) {
        const element = elementsIn(this.child(this.root, 'properties'), name).at(-1);
        return element && this.textOf(element);
    }
}
function pomAt(place) {
    return /\.(?:xml|pom)$/.test(place) ? place : `${place}/pom.xml`;
}
class Lineage {
    constructor(pom, files, budget = new expansion/* Budget */._(pom.source, 'properties')) {
        this.pom = pom;
        this.files = files;
        this.budget = budget;
    }
    expand(template) {
        return this.budget.expand(template, REFERENCE, async (name) => {
            const value = this.builtIn(name) ?? (await this.property(name));
            if (value)
                return this.expand(value);
            throw template.source.computed(`the property ${(0,quote/* quote */.hD)(name)} is set only during a build`, template.offset);
        });
    }
    builtIn(name) {
        if (name === 'project.version')
            return this.pom.version;
        return /^(?:project\.)?parent\.version$/.test(name) ? this.pom.field('parent', 'version') : undefined;
    }
    async property(name) {
        this.budget.spend(0);
        const value = (await this.fromCommandLine(name)) ?? this.pom.property(name);
        return value ?? (await (this.parent ??= this.openParent()))?.property(name);
    }
    async fromCommandLine(name) {
        if (!CI_FRIENDLY.includes(name))
            return undefined;
        const config = await this.files.openFirst(this.pom.source.directory, ['.mvn/maven.config']);
        if (!config)
            return undefined;
        this.budget.spend(config.text.length);
        let value;
        for (const match of config.text.matchAll(new RegExp(`^#.*|(?<!\\S)-D ?${name}=(\\S*)`, 'gm'))) {
            if (match[1] !== undefined)
                value = config.locate(match[1].replaceAll('"', ''), match.index);
        }
        return value;
    }
    async openParent() {
        const artifact = this.pom.field('parent', 'artifactId')?.text;
        const place = this.pom.field('parent', 'relativePath')?.text ?? '..';
        if (artifact === undefined || place === '')
            return undefined;
        const source = await this.files.openFirst(this.pom.source.directory, [pomAt(place)]);
        if (!source)
            return undefined;
        this.budget.spend(source.text.length);
        const parent = new Pom(source);
        return parent.field('artifactId')?.text === artifact ? new Lineage(parent, this.files, this.budget) : undefined;
    }
}
async function staleParent(pom, owner, files) {
    const [version, source] = [pom.field('parent', 'version'), await files.openFirst(owner, ['pom.xml'])];
    const project = source && new Pom(source);
    if (!version || !project?.version || version.text.includes('${'))
        return undefined;
    if (pom.field('parent', 'artifactId')?.text !== project.field('artifactId')?.text)
        return undefined;
    return (await new Lineage(project, files).expand(project.version)).text === version.text ? undefined : version;
}
async function readMaven(source, files, { owner, isNamed }) {
    const pom = new Pom(source);
    const stale = owner === undefined ? undefined : await staleParent(pom, owner, files);
    if (stale)
        return stale;
    if (owner !== undefined && !isNamed)
        throw source.noVersion('<parent> that is out of date');
    if (!pom.version)
        throw source.noVersion('<version> of its own, and none in <parent>');
    return new Lineage(pom, files).expand(pom.version);
}
function mavenModules(source) {
    const pom = new XmlFile(source, (name) => name === 'modules' || name === 'profiles');
    const profiles = elementsIn(pom.root, 'profiles').flatMap((list) => elementsIn(list, 'profile'));
    return [pom.root, ...profiles]
        .flatMap((parent) => elementsIn(parent, 'modules'))
        .flatMap((list) => elementsIn(list, 'module'))
        .map(({ text }) => pomAt(text.trim()));
}
function readMavenKey(source, key, files) {
    const path = new key_path/* KeyPath */.p(key);
    const pom = new Pom(source, path);
    return new Lineage(pom, files).expand(pom.versionAt(path));
}
function identifyMaven(source) {
    const pom = new Pom(source, new key_path/* KeyPath */.p('build'));
    const textIn = (parent, name) => elementsIn(parent, name)[0]?.text.trim();
    const skipsInPlugin = elementsIn(pom.child(pom.child(pom.root, 'build'), 'plugins'), 'plugin').some((plugin) => textIn(plugin, 'artifactId') === 'maven-deploy-plugin' &&
        textIn(elementsIn(plugin, 'configuration')[0], 'skip') === 'true');
    const name = pom.field('artifactId')?.text;
    return {
        name: name?.includes('${') ? undefined : name,
        isPrivate: skipsInPlugin || pom.property('maven.deploy.skip')?.text === 'true',
    };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/src/memory/memory.js
var memory = __webpack_require__(2840);
// EXTERNAL MODULE: ./.build/src/manifest/error.js
var error = __webpack_require__(6379);
// EXTERNAL MODULE: ./.build/src/manifest/paths.js
var paths = __webpack_require__(7593);
;// CONCATENATED MODULE: ./.build/src/manifest/data/msbuild-condition.js
const LONGEST_CONDITION = 1000;
const COMPARISON = /^(?:'([^']*)'|(\$\([\w-]+\)|\w+))\s*([=!])=\s*(?:'([^']*)'|(\$\([\w-]+\)|\w+))$/;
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
function allHold(conditions, expand) {
    return combine(conditions, false, async (condition) => {
        if (condition.length > LONGEST_CONDITION || /(?:^|[\s!])\(/.test(condition))
            return undefined;
        return combine(condition.split(/\sor\s/i), true, (alternative) => combine(alternative.split(/\sand\s/i), false, (comparison) => compare(comparison, expand)));
    });
}

;// CONCATENATED MODULE: ./.build/src/manifest/data/msbuild-project.js



const msbuild_project_SECTIONS = ['PropertyGroup', 'Import', 'ImportGroup', 'Choose', 'When', 'Otherwise'];
const FILE_ABOVE = /^\$\(\[MSBuild\]::GetPathOfFileAbove\(\s*['"]?([\w.-]+)|GetDirectoryNameOfFileAbove\(.*[/\\]([\w.-]+)$/i;
function stepsOf(source) {
    const xml = new XmlFile(source, (name) => msbuild_project_SECTIONS.includes(name));
    const steps = [];
    const visit = (parent, outer) => {
        let isLaterBranch = false;
        for (const element of elementsIn(parent)) {
            const own = isLaterBranch ? 'no earlier When holds' : element.attributes.Condition?.trim();
            const conditions = own ? [...outer, own] : outer;
            if (parent.name === 'PropertyGroup') {
                steps.push({ property: element.name.toLowerCase(), value: xml.textOf(element), conditions });
            }
            else if (element.name === 'Import') {
                const value = xml.source.locate(element.attributes.Project ?? '', element.start);
                const others = conditions.filter((condition) => !/^Exists\s*\(|OfFileAbove/i.test(condition));
                steps.push({ property: undefined, value, conditions: others });
            }
            else if (msbuild_project_SECTIONS.includes(element.name)) {
                visit(element, conditions);
            }
            isLaterBranch = parent.name === 'Choose';
        }
    };
    visit(xml.root, []);
    return steps;
}
function importedPaths({ text, source }) {
    if (text.length > 1000)
        return [];
    const above = FILE_ABOVE.exec(text)?.slice(1).join('');
    if (above)
        return (0,paths/* pathsUpwards */.lk)(source.directory, above).filter((path) => path !== source.path);
    const path = text.replace(/^\$\(MSBuildThisFileDirectory\)[/\\]?/i, '');
    return /^$|^[/\\]|[$*:]/.test(path) ? [] : [external_node_path_.posix.join(source.directory, path.replaceAll('\\', '/'))];
}

;// CONCATENATED MODULE: ./.build/src/manifest/data/msbuild.js








const msbuild_REFERENCE = /\$\(([\w-]+)\)/g;
const NEEDS_BUILD = /\$\((?![\w-]+\))|[@%]\(/;
const VERSION_PROPERTIES = ['version', 'versionprefix', 'versionsuffix'];
class Evaluation {
    constructor(source, files) {
        this.parsed = new Map();
        this.source = source;
        this.files = files;
        this.budget = new expansion/* Budget */._(source, 'properties');
    }
    async property(name) {
        const { path, directory } = this.source;
        const shared = /proj$/i.test(path) ? (0,paths/* pathsUpwards */.lk)(directory, 'Directory.Build.props') : [];
        const earlier = async () => {
            const props = await this.files.openFirst('.', shared);
            return props && this.endOf(props);
        };
        const setting = await this.lastSetting(name.toLowerCase(), { ...this.endOf(this.source), earlier });
        const value = setting && (await this.valueOf(setting));
        return value?.text ? value : undefined;
    }
    endOf(source) {
        const steps = (0,memory/* remember */.kY)(this.parsed, source, () => stepsOf(source));
        return { steps, index: steps.length };
    }
    async lastSetting(name, from) {
        return from && ((await this.lastInFile(name, from)) ?? this.lastSetting(name, await from.earlier?.()));
    }
    async lastInFile(name, from) {
        this.budget.spend(from.index);
        for (let index = from.index - 1; index >= 0; index--) {
            const step = from.steps[index];
            if (!step || (step.property !== undefined && step.property !== name))
                continue;
            this.budget.spend(0);
            const here = { step, position: { ...from, index } };
            const setting = step.property === undefined ? await this.lastInImport(name, here) : here;
            if (!setting)
                continue;
            const holds = await allHold(step.conditions, (operand) => this.operand(operand, here));
            if (holds)
                return setting;
            if (holds === undefined) {
                const reason = `it depends on the condition ${(0,quote/* quote */.hD)(step.conditions.join(' and '))}`;
                throw step.value.source.computed(reason, step.value.offset);
            }
        }
        return undefined;
    }
    async lastInImport(name, { step, position }) {
        const imported = await this.files.openFirst('.', importedPaths(step.value));
        return imported && this.lastInFile(name, { ...this.endOf(imported), earlier: () => Promise.resolve(position) });
    }
    valueOf({ step: { value }, position }) {
        if (NEEDS_BUILD.test(value.text))
            throw value.source.computed(`${(0,quote/* quote */.hD)(value.text)} needs a build`, value.offset);
        return this.budget.expand(value, msbuild_REFERENCE, async (name) => {
            const setting = await this.lastSetting(name.toLowerCase(), position);
            if (setting)
                return this.valueOf(setting);
            if (name.toLowerCase() === 'versionsuffix')
                return { ...value, text: '' };
            throw value.source.computed(`the property ${(0,quote/* quote */.hD)(name)} is set only during a build`, value.offset);
        });
    }
    async operand(text, { step, position }) {
        let isDecided = !NEEDS_BUILD.test(text);
        const expanded = await this.budget.expand({ ...step.value, text }, msbuild_REFERENCE, async (written) => {
            const name = written.toLowerCase();
            const setting = await this.lastSetting(name, position);
            const isFixed = setting?.step.conditions.every((condition) => !condition.toLowerCase().includes(`$(${name})`));
            isDecided &&= isFixed === true || name === step.property || VERSION_PROPERTIES.includes(name);
            return setting && isDecided ? this.valueOf(setting) : { ...step.value, text: '' };
        });
        return isDecided ? expanded.text : undefined;
    }
}
async function readMsbuild(source, files) {
    const evaluation = new Evaluation(source, files);
    const version = await evaluation.property('Version');
    if (version)
        return version;
    const prefix = await evaluation.property('VersionPrefix');
    if (!prefix)
        throw source.noVersion('<Version> and no <VersionPrefix>');
    const suffix = await evaluation.property('VersionSuffix');
    return suffix ? { ...prefix, text: `${prefix.text}-${suffix.text}` } : prefix;
}
async function readMsbuildKey(source, key, files) {
    const name = key.replace(/^(?:Project\.)?PropertyGroup\./, '');
    const value = await new Evaluation(source, files).property(name);
    if (!value)
        throw source.noVersion(`property ${(0,quote/* quote */.hD)(name)}`);
    return value;
}
async function identifyMsbuild(source, files) {
    const evaluation = new Evaluation(source, files);
    const property = async (name) => (await evaluation.property(name))?.text;
    const ownName = /proj$/i.test(source.path) ? external_node_path_.posix.parse(source.path).name : undefined;
    const name = await (0,error/* ifWritten */.rP)(async () => (await property('PackageId')) ?? (await property('AssemblyName')) ?? ownName);
    const packable = ownName === undefined ? undefined : await (0,error/* ifWritten */.rP)(() => property('IsPackable'));
    return { name, isPrivate: packable?.toLowerCase() === 'false' };
}

;// CONCATENATED MODULE: ./.build/src/manifest/readers/xml.js





/***/ })

};
;