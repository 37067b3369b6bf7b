// The number by which a store tells one upload from the next: Android's `versionCode`.
import { ifWritten } from './error.js';
import { Files } from './files.js';
import { formatOf } from './formats.js';
import { LOAD } from './read.js';
/** `undefined` when the file has none, computes it, or is of another format. */
export async function readStoreBuild(path, read) {
    const reader = formatOf(path)?.reader;
    if (reader !== 'gradle' && reader !== 'properties')
        return undefined;
    const files = new Files(read);
    const source = await files.open(path);
    if (!source)
        return undefined;
    const code = await ifWritten(async () => reader === 'gradle'
        ? (await LOAD.gradle()).findVersionCode(source, files)
        : (await LOAD.properties()).findCodeProperty(source));
    if (!code || !/^\d+$/.test(code.text))
        return undefined;
    return { key: 'versionCode', text: code.text, file: code.source.path, line: code.source.lineAt(code.offset) };
}
