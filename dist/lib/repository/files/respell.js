// Names that are one to Windows and macOS, and two to git.
import { joinPath } from './trees.js';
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
                    longer.push(joinPath(directory, name));
        spellings = longer;
    }
    for (const other of spellings.sort())
        if (other !== path && (await files.read(other)))
            return other;
    return undefined;
}
export function withRespelling(files) {
    return { ...files, respell: (path) => respell(files, path) };
}
