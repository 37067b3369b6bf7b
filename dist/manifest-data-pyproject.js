'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const main = require('./index.js');
const python = require('./manifest-code-python.js');
const setupPy = require('./manifest-code-setup-py.js');
const versionFiles = require('./project-version-files.js');
const setupCfg = require('./manifest-data-setup-cfg.js');
const toml = require('./manifest-data-toml.js');

const SECTIONS = ['project', 'tool', 'build-system'];
const FIELDS = ['name', 'version', 'dynamic', 'build-backend', 'classifiers'];
const TOOLS = ['poetry', 'poetry-dynamic-versioning', 'hatch', 'setuptools', 'pdm', 'flit', 'uv', 'setuptools_scm'];
const HATCH_DEFAULT = /^(?:__version__|VERSION) *= *["']v?([^"'\n]+)["']/im;
function fromPythonRegex({ text, source, offset }) {
    const pattern = text.replace(/^\(\?[im]+\)/, '').replaceAll('(?P<', '(?<');
    try {
        return new RegExp(pattern.replace(/\(\?P=(\w+)\)/g, '\\k<$1>'), /^\(\?m?i/.test(text) ? 'im' : 'm');
    }
    catch {
        throw source.computed(`it is dynamic, and only Python can read the pattern ${main.quote(text)}`, offset);
    }
}
async function fromPath(project, table, files) {
    const path = project.text(`${table}.path`);
    const origin = project.text(`${table}.source`)?.text ?? 'file';
    if (!path || !['file', 'regex', 'code'].includes(origin))
        return undefined;
    const target = await files.follow(path);
    const pattern = project.text(`${table}.pattern`);
    if (!pattern && target.path.endsWith('.py')) {
        const expression = project.text(`${table}.expression`)?.text;
        return python.readVariable(target, expression ? [expression] : ['__version__', 'VERSION', 'version'], files);
    }
    const regex = pattern ? fromPythonRegex(pattern) : HATCH_DEFAULT;
    const version = versionFiles.matchPattern(target, regex, 1);
    if (!version)
        throw target.noVersion(`match for the pattern of [${table}]`);
    return version;
}
async function fromSetuptools(project, files) {
    const [file] = project.texts('tool.setuptools.dynamic.version.file');
    if (file)
        return versionFiles.readPlain(await files.follow(file));
    const attribute = project.text('tool.setuptools.dynamic.version.attr');
    if (!attribute)
        return undefined;
    const [where] = project.texts('tool.setuptools.packages.find.where');
    const folders = new Map(where ? [['', where.text]] : []);
    for (const [name, { text }] of project.entry('tool.setuptools.package-dir')?.children ?? []) {
        if (text !== undefined)
            folders.set(name, text);
    }
    return python.readAttribute(attribute, folders, files);
}
async function fromFlit(project, files, { searches }) {
    const backend = project.text('build-system.build-backend')?.text ?? '';
    if (searches ? !/^flit(?:_core)?\./.test(backend) : backend !== 'flit_core.buildapi')
        return undefined;
    const module = project.text('tool.flit.module.name') ?? project.text('project.name') ?? project.text('tool.flit.metadata.module');
    if (!module)
        return undefined;
    const attribute = { ...module, text: `${module.text.replaceAll('-', '_')}.__version__` };
    return python.readAttribute(attribute, new Map(), files);
}
function fromPoetry(project) {
    const plugin = project.entry('tool.poetry-dynamic-versioning.enable');
    if (plugin?.isTrue)
        throw project.source.computed('it is dynamic, set by poetry-dynamic-versioning', plugin.offset);
    return project.text('tool.poetry.version');
}
async function fromSetupFiles(project, files, reading) {
    const backend = project.text('build-system.build-backend')?.text ?? 'setuptools';
    if (!backend.startsWith('setuptools') || project.entry('tool.setuptools_scm'))
        return undefined;
    const script = await files.openFirst(project.source.directory, ['setup.py']);
    const fromScript = script && (await main.ifWritten(() => setupPy.readSetupPy(script, files, reading)));
    if (fromScript ?? /\bversion\s{0,20}=/.test(script?.text ?? ''))
        return fromScript;
    const config = await files.openFirst(project.source.directory, ['setup.cfg']);
    return config && main.ifWritten(() => setupCfg.readSetupCfg(config, files));
}
function outlineOf(source) {
    return toml.outlineToml(source, (name, depth) => depth === 1 ? SECTIONS.includes(name) : depth > 2 || FIELDS.includes(name) || TOOLS.includes(name));
}
function identifyPyproject(source) {
    const project = outlineOf(source);
    const classifiers = [...project.texts('project.classifiers'), ...project.texts('tool.poetry.classifiers')];
    const name = project.text('project.name') ?? project.text('tool.poetry.name') ?? project.text('tool.flit.metadata.module');
    const isNoPackage = project.isOff('tool.uv.package') || project.isOff('tool.poetry.package-mode');
    return { name: name?.text, isPrivate: isNoPackage || classifiers.some(({ text }) => python.PRIVATE_CLASSIFIER.test(text)) };
}
async function readPyproject(source, files, reading) {
    const project = outlineOf(source);
    const version = project.text('project.version') ??
        (await fromPath(project, 'tool.hatch.version', files)) ??
        (await fromPath(project, 'tool.pdm.version', files)) ??
        (await fromSetuptools(project, files)) ??
        fromPoetry(project) ??
        (await fromFlit(project, files, reading));
    if (version)
        return version;
    const dynamic = project.texts('project.dynamic').find(({ text }) => text === 'version');
    const elsewhere = dynamic && reading.isNamed && reading.searches && (await fromSetupFiles(project, files, reading));
    if (elsewhere)
        return elsewhere;
    if (dynamic)
        throw source.computed('it is dynamic, and comes from git or from the build', dynamic.offset);
    throw source.noVersion('"version" under [project] or [tool.poetry]');
}

exports.identifyPyproject = identifyPyproject;
exports.readPyproject = readPyproject;
