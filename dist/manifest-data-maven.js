'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const main = require('./index.js');
const expansion = require('./manifest-expansion.js');
const keyPath = require('./manifest-data-key-path.js');
const xml = require('./manifest-data-xml.js');

const SECTIONS = ['artifactId', 'version', 'parent', 'properties'];
const REFERENCE = /\$\{([^${}]*)\}/g;
const CI_FRIENDLY = ['revision', 'sha1', 'changelist'];
class Pom extends xml.XmlFile {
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
    property(name) {
        const element = xml.elementsIn(this.child(this.root, 'properties'), name).at(-1);
        return element && this.textOf(element);
    }
}
class Lineage {
    constructor(pom, files, budget = new expansion.Budget(pom.source, 'properties')) {
        this.pom = pom;
        this.files = files;
        this.budget = budget;
    }
    expand(template) {
        return this.budget.expand(template, REFERENCE, async (name) => {
            const value = this.builtIn(name) ?? (await this.property(name));
            if (value)
                return this.expand(value);
            throw template.source.computed(`the property ${main.quote(name)} is set only during a build`, template.offset);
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
function readMaven(source, files) {
    const pom = new Pom(source);
    if (!pom.version)
        throw source.noVersion('<version> of its own, and none in <parent>');
    return new Lineage(pom, files).expand(pom.version);
}
function readMavenKey(source, key, files) {
    const path = new keyPath.KeyPath(key);
    const pom = new Pom(source, path);
    return new Lineage(pom, files).expand(pom.versionAt(path));
}
function identifyMaven(source) {
    const pom = new Pom(source, new keyPath.KeyPath('build'));
    const textIn = (parent, name) => xml.elementsIn(parent, name)[0]?.text.trim();
    const skipsInPlugin = xml.elementsIn(pom.child(pom.child(pom.root, 'build'), 'plugins'), 'plugin').some((plugin) => textIn(plugin, 'artifactId') === 'maven-deploy-plugin' &&
        textIn(xml.elementsIn(plugin, 'configuration')[0], 'skip') === 'true');
    const name = pom.field('artifactId')?.text;
    return {
        name: name?.includes('${') ? undefined : name,
        isPrivate: skipsInPlugin || pom.property('maven.deploy.skip')?.text === 'true',
    };
}

exports.identifyMaven = identifyMaven;
exports.readMaven = readMaven;
exports.readMavenKey = readMavenKey;
