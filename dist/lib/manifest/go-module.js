// go.mod: the `module` directive (https://go.dev/ref/mod#go-mod-file-module).
import { Files } from './files.js';
/** `module path` or `module "path"`; the path may also stand in a block, on a line of its own. */
const DIRECTIVE = /^module(?=[\s("`]|$)\s*/;
const OPENS_BLOCK = /\($/;
/** `undefined` when there is no such file. Throws a ManifestError when it names no module. */
export async function readGoModule(path, read) {
    const source = await new Files(read).open(path);
    if (!source)
        return undefined;
    let block;
    for (const { text, offset } of source.lines()) {
        const [code = ''] = text.split('//', 1).map((part) => part.trim());
        if (code === ')') {
            block = undefined;
        }
        else if (!block && OPENS_BLOCK.test(code)) {
            block = DIRECTIVE.test(code) ? 'module' : 'other';
        }
        else if (block ? block === 'module' : DIRECTIVE.test(code)) {
            const module = (block ? code : code.replace(DIRECTIVE, '')).replace(/^["`]|["`]$/g, '');
            if (module !== '')
                return { module, file: path, line: source.lineAt(offset) };
        }
    }
    throw source.refuse('no-version', 'names no module', 'Add a line such as "module example.com/name".');
}
