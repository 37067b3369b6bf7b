'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const HEADER_LENGTH = 8192;
function findHeader(source, name) {
    const line = new RegExp(`^(?:[ \\t]*<\\?php)?[ \\t/*#@]*${name}:`, 'im').exec(source.text.slice(0, HEADER_LENGTH));
    if (!line)
        return undefined;
    const [value = ''] = source.text.slice(line.index + line[0].length).split(/\n|\*\/|\?>/, 1);
    return source.locate(value.trim(), line.index);
}
function titleHeader({ path }) {
    return /\.css$/i.test(path) ? 'Theme Name' : 'Plugin Name';
}
function wordpressName(source) {
    const title = findHeader(source, titleHeader(source));
    return title && (findHeader(source, 'Text Domain') ?? title).text;
}
function readWordpress(source) {
    const title = titleHeader(source);
    if (!findHeader(source, title)?.text)
        throw source.noVersion(`WordPress header with a "${title}:"`);
    const version = findHeader(source, 'Version');
    if (!version)
        throw source.noVersion('"Version:" in its header');
    return version;
}

exports.readWordpress = readWordpress;
exports.wordpressName = wordpressName;
