'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const json = require('./manifest-data-json.js');
const keyPath = require('./manifest-data-key-path.js');

const OF_COMPONENT = ['codeowners', 'documentation', 'requirements', 'iot_class'];
const FIELDS = ['version', 'name', 'manifest_version', 'domain', ...OF_COMPONENT];
const TELLING_KEY = /"(?:manifest_version|domain)"/;
function outlineOf(source) {
    return json.outlineJson(source, (name, depth) => depth === 1 && FIELDS.includes(name));
}
function isExtension(manifest) {
    return /^\d+$/.test(manifest.text('manifest_version')?.text ?? '');
}
function isComponent(manifest) {
    const isInPlace = /(?:^|\/)custom_components\/[^/]+$/.test(manifest.source.directory);
    return manifest.text('domain') !== undefined && (isInPlace || OF_COMPONENT.some((name) => manifest.entry(name)));
}
function extensionName(source) {
    if (!TELLING_KEY.test(source.text))
        return undefined;
    const manifest = outlineOf(source);
    const name = manifest.text(isComponent(manifest) ? 'domain' : 'name')?.text;
    return name?.startsWith('__MSG_') ? undefined : name;
}
function readExtension(source, { isNamed }) {
    const manifest = isNamed || TELLING_KEY.test(source.text) ? outlineOf(source) : undefined;
    if (!manifest || !(isNamed || isExtension(manifest) || isComponent(manifest))) {
        const predicate = 'is the manifest of no browser extension and of no Home Assistant component';
        throw source.refuse('no-version', predicate, 'Name it in "version-file" if it holds the version.');
    }
    return { ...manifest.versionAt(new keyPath.KeyPath('version')), isNumbersOnly: isExtension(manifest) };
}

exports.extensionName = extensionName;
exports.readExtension = readExtension;
