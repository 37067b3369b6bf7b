// pom.xml: the project's own version, else its parent's (https://maven.apache.org/pom.html).
//
// A `${property}` comes from .mvn/maven.config (https://maven.apache.org/maven-ci-friendly.html), from the pom, or from
// its parents in the repository. Profiles are not looked at: which of them are active is only known during a build.
import { quote } from '../../text/quote.js';
import { Budget } from '../expansion.js';
import { KeyPath } from './key-path.js';
import { elementsIn, XmlFile } from './xml.js';
const SECTIONS = ['artifactId', 'version', 'parent', 'properties'];
const REFERENCE = /\$\{([^${}]*)\}/g;
/** The properties that Maven lets a version take from the command line. */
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
    /** Of two equal properties the last counts. */
    property(name) {
        const element = elementsIn(this.child(this.root, 'properties'), name).at(-1);
        return element && this.textOf(element);
    }
}
/** A pom and its parents, which are read when a property is first looked for in them. */
class Lineage {
    constructor(pom, files, budget = new Budget(pom.source, 'properties')) {
        this.pom = pom;
        this.files = files;
        this.budget = budget;
    }
    expand(template) {
        return this.budget.expand(template, REFERENCE, async (name) => {
            const value = this.builtIn(name) ?? (await this.property(name));
            if (value)
                return this.expand(value);
            throw template.source.computed(`the property ${quote(name)} is set only during a build`, template.offset);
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
    /** As in Maven, the pom at `relativePath` counts only if it is the parent that was named. */
    async openParent() {
        const artifact = this.pom.field('parent', 'artifactId')?.text;
        const place = this.pom.field('parent', 'relativePath')?.text ?? '..';
        if (artifact === undefined || place === '')
            return undefined;
        const path = /\.(?:xml|pom)$/.test(place) ? place : `${place}/pom.xml`;
        const source = await this.files.openFirst(this.pom.source.directory, [path]);
        if (!source)
            return undefined;
        this.budget.spend(source.text.length);
        const parent = new Pom(source);
        return parent.field('artifactId')?.text === artifact ? new Lineage(parent, this.files, this.budget) : undefined;
    }
}
export function readMaven(source, files) {
    const pom = new Pom(source);
    if (!pom.version)
        throw source.noVersion('<version> of its own, and none in <parent>');
    return new Lineage(pom, files).expand(pom.version);
}
export function readMavenKey(source, key, files) {
    const path = new KeyPath(key);
    const pom = new Pom(source, path);
    return new Lineage(pom, files).expand(pom.versionAt(path));
}
/**
 * Only the pom's own word counts. A parent often skips Maven's deployment for all its modules because another plugin
 * publishes them.
 */
export function identifyMaven(source) {
    const pom = new Pom(source, new KeyPath('build'));
    const textIn = (parent, name) => elementsIn(parent, name)[0]?.text.trim();
    const skipsInPlugin = elementsIn(pom.child(pom.child(pom.root, 'build'), 'plugins'), 'plugin').some((plugin) => textIn(plugin, 'artifactId') === 'maven-deploy-plugin' &&
        textIn(elementsIn(plugin, 'configuration')[0], 'skip') === 'true');
    const name = pom.field('artifactId')?.text;
    return {
        name: name?.includes('${') ? undefined : name,
        isPrivate: skipsInPlugin || pom.property('maven.deploy.skip')?.text === 'true',
    };
}
