// setup.cfg: `version` under [metadata], which may point on with `attr:` or `file:`
// (https://setuptools.pypa.io/en/latest/userguide/declarative_config.html).
import { PRIVATE_CLASSIFIER, readAttribute } from '../code/python.js';
import { findOption, optionLines } from './ini.js';
import { readPlain } from './plain.js';
/** `package_dir` has a line for each package, `name = folder`; with no name, the folder holds all packages. */
function packageFolders(source) {
    const pairs = optionLines(source, 'options.package_dir').map(({ text }) => text.split('=', 2));
    return new Map(pairs.flatMap(([name = '', folder]) => (folder ? [[name.trim(), folder.trim()]] : [])));
}
export async function readSetupCfg(source, files) {
    const version = await findOption(source, 'metadata.version');
    if (!version)
        throw source.noVersion('"version" under [metadata]');
    const target = { ...version, text: version.text.slice('attr:'.length).trim() };
    if (version.text.startsWith('attr:'))
        return readAttribute(target, packageFolders(source), files);
    return version.text.startsWith('file:') ? readPlain(await files.follow(target)) : version;
}
export async function identifySetupCfg(source) {
    const isPrivate = optionLines(source, 'metadata.classifiers').some(({ text }) => PRIVATE_CLASSIFIER.test(text));
    return { name: (await findOption(source, 'metadata.name'))?.text, isPrivate };
}
