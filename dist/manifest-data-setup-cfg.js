'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const python = require('./manifest-code-python.js');
const ini = require('./manifest-data-ini.js');
const versionFiles = require('./project-version-files.js');

function packageFolders(source) {
    const pairs = ini.optionLines(source, 'options.package_dir').map(({ text }) => text.split('=', 2));
    return new Map(pairs.flatMap(([name = '', folder]) => (folder ? [[name.trim(), folder.trim()]] : [])));
}
async function readSetupCfg(source, files) {
    const version = await ini.findOption(source, 'metadata.version');
    if (!version)
        throw source.noVersion('"version" under [metadata]');
    const target = { ...version, text: version.text.slice('attr:'.length).trim() };
    if (version.text.startsWith('attr:'))
        return python.readAttribute(target, packageFolders(source), files);
    return version.text.startsWith('file:') ? versionFiles.readPlain(await files.follow(target)) : version;
}
async function identifySetupCfg(source) {
    const isPrivate = ini.optionLines(source, 'metadata.classifiers').some(({ text }) => python.PRIVATE_CLASSIFIER.test(text));
    return { name: (await ini.findOption(source, 'metadata.name'))?.text, isPrivate };
}

exports.identifySetupCfg = identifySetupCfg;
exports.readSetupCfg = readSetupCfg;
