import { posix } from 'node:path';
import { pathsUpwards } from '../paths.js';
import { elementsIn, XmlFile } from './xml.js';
const SECTIONS = ['PropertyGroup', 'Import', 'ImportGroup', 'Choose', 'When', 'Otherwise'];
/** The usual way to import the file of the same name further up. */
const FILE_ABOVE = /^\$\(\[MSBuild\]::GetPathOfFileAbove\(\s*['"]?([\w.-]+)|GetDirectoryNameOfFileAbove\(.*[/\\]([\w.-]+)$/i;
export function stepsOf(source) {
    const xml = new XmlFile(source, (name) => SECTIONS.includes(name));
    const steps = [];
    const visit = (parent, outer) => {
        // A branch of a Choose is taken only when those before it were not.
        let isLaterBranch = false;
        for (const element of elementsIn(parent)) {
            const own = isLaterBranch ? 'no earlier When holds' : element.attributes.Condition?.trim();
            const conditions = own ? [...outer, own] : outer;
            if (parent.name === 'PropertyGroup') {
                steps.push({ property: element.name.toLowerCase(), value: xml.textOf(element), conditions });
            }
            else if (element.name === 'Import') {
                const value = xml.source.locate(element.attributes.Project ?? '', element.start);
                // That the file exists is found out by reading it.
                const others = conditions.filter((condition) => !/^Exists\s*\(|OfFileAbove/i.test(condition));
                steps.push({ property: undefined, value, conditions: others });
            }
            else if (SECTIONS.includes(element.name)) {
                visit(element, conditions);
            }
            isLaterBranch = parent.name === 'Choose';
        }
    };
    visit(xml.root, []);
    return steps;
}
/** Where an import may be, from the root. There is no such place for the files of an SDK or of a package. */
export function importedPaths({ text, source }) {
    if (text.length > 1000)
        return [];
    const above = FILE_ABOVE.exec(text)?.slice(1).join('');
    if (above)
        return pathsUpwards(source.directory, above).filter((path) => path !== source.path);
    const path = text.replace(/^\$\(MSBuildThisFileDirectory\)[/\\]?/i, '');
    return /^$|^[/\\]|[$*:]/.test(path) ? [] : [posix.join(source.directory, path.replaceAll('\\', '/'))];
}
