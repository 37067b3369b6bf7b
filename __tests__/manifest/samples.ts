// One version file of each format and form. `line` is in `file`, which is the item's own path unless it is given.
// This file has no imports and no types, so that plain JavaScript can load it too.

const pom = (body = '') =>
  `<project>\n<parent><artifactId>base</artifactId><version>8.0.0</version></parent>\n${body}\n` +
  '<dependencies><dependency><version>9.9.9</version></dependency></dependencies>\n</project>\n'
const msbuild = (body = '') => `<Project>\n<PropertyGroup>\n${body}\n</PropertyGroup>\n</Project>\n`
const mix = (head = '', version = '') =>
  `defmodule Demo.MixProject do\n${head}\n  def project do\n    [app: :demo, version: ${version}, deps: [{:x, version: "9.9.9"}]]\n  end\nend\n`
const gem = (head = '', version = '') =>
  `${head}\nGem::Specification.new do |s|\n  s.name = "my-kit"\n  s.version = ${version}\n  s.required_ruby_version = "9"\nend\n`
const DYNAMIC = '[project]\nname = "my-demo"\ndynamic = ["version"]\n'

/** A sample of one file, whose version is 1.2.3 unless it is given. */
const one = (name = '', item = '', text = '', line = 1, version = '1.2.3') => {
  const [path = ''] = item.split('#')
  return { name, files: { [path]: text }, item, version, file: path, line }
}
/** A sample of a format that can hold no label. */
const numbers = (name = '', item = '', text = '', line = 1) => ({ ...one(name, item, text, line), isNumbersOnly: true })
/** A sample whose item is the first of its files, and whose version is written in the last. */
const many = (name = '', files = {}, line = 1, version = '1.2.3') => {
  const paths = Object.keys(files)
  return { name, files, item: paths[0] ?? '', version, file: paths.at(-1) ?? '', line }
}

// prettier-ignore
export const SAMPLES = [
  one('package.json', 'package.json', '{\n"scripts": {"version": "x"},\n"a": [{"version": "9"}],\n"version": "1.2.3"\n}', 4),
  one('package-lock.json', 'package-lock.json', '{"packages": {"node_modules/a": {"version": "9.9.9"}},\n"version": "1.2.3"}', 2),
  { ...many('Cargo.lock', { 'Cargo.toml': '[package]\nname = "kit"', 'Cargo.lock': 'version = 4\n[[package]]\nname = "kit"\nversion = "9.9.9"\nsource = "registry+x"\n[[package]]\nname = "kit"\nversion = "1.2.3"\n' }, 8), item: 'Cargo.lock' },
  one('uv.lock', 'uv.lock', 'version = 1\n[[package]]\nname = "a"\nversion = "9.9.9"\nsource = { editable = "a" }\n[[package]]\nname = "kit"\nversion = "1.2.3"\nsource = { editable = "." }\n[package.metadata]\nversion = "9"\n', 8),
  one('release-please', '.release-please-manifest.json', '{"packages/a": "9.9.9",\n".": "1.2.3"}', 2),
  one('Tauri 1', 'tauri.conf.json', '{"package": {\n"version": "1.2.3"}}', 2),
  many('Tauri with a path', { 'src-tauri/tauri.conf.json': '{"version": "../package.json"}', 'package.json': '{\n"version": "1.2.3"}' }, 2),
  one('the empty key', 'package-lock.json#packages..version', '{"version": "9.0.0",\n"packages": {"": {"version": "1.2.3"}}}', 2),
  one('the empty key in brackets', 'package-lock.json#packages[""].version', '{"packages": {"": {"version": "1.2.3"}}}'),
  one('composer.json', 'composer.json', '{"require": {"a/b": "^9"}, "version": "1.2.3"}'),
  one('deno.jsonc', 'deno.jsonc', '{\n/* "version": "9.0.0" */\n"version": "1.2.3", // ours\n}', 3),
  one('jsr.json, with escapes', 'jsr.json', '{"v\\u0065rsion": "1\\u002e2.3"}'),
  one('equal JSON keys', 'a.json', '{"version": "9.0.0",\n"version": "1.2.3"}', 2),
  one('a JSON number', 'a.json', '{"version": 1.10}', 1, '1.10'),
  one('a JSON list', 'a.json#apps[1].tag', '{"apps": [{"tag": "9"},\n{"tag": "1.2.3"}]}', 2),
  one('a key that holds dots', 'a.json#x.a.b', '{"x": {"a.b": "1.2.3"}}'),
  one('a nested key before one with dots', 'a.json#a.b', '{"a.b": "9", "a": {"b": "1.2.3"}}'),
  one('a quoted key', 'a.json#"a.b"', '{"a.b": "1.2.3", "a": {"b": "9"}}'),
  one('the key "."', '.release-please-manifest.json#.', '{".": "1.2.3"}'),

  one('Chart.yaml', 'Chart.yaml', 'appVersion: 9.0.0\ndependencies:\n  - version: 9.9.9\n\n  # version: 9\nnotes: |\n  version: 9\n\n  # text\nversion: 1.2.3 # chart\n', 10),
  one('pubspec.yaml', 'pubspec.yaml', '---\nname: demo\nversion: "1.2.3+4"\n', 3, '1.2.3+4'),
  one('a YAML number', 'a.yml', 'version: 1.10\n', 1, '1.10'),
  one('a YAML tag', 'a.yml', '%YAML 1.1\n---\nversion: !!str 1.10\n', 3, '1.10'),
  one('a YAML block', 'a.yml', 'version: > # folded\n  1.2.3\n'),
  one('a YAML alias', 'Chart.yaml', 'appVersion: &v 1.2.3\nversion: *v\n'),
  one('a YAML merge', 'a.yml#app.version', 'base: &b\n  version: 1.2.3\napp:\n  <<: *b\n', 2),
  one('a YAML list', 'a.yml#images.0.tag', 'images:\n  - { tag: 1.2.3 }\n', 2),
  one('YAML documents', 'a.yml', 'kind: x\n---\nversion: 1.2.3\n', 3),

  one('Cargo.toml', 'Cargo.toml', '[dependencies.a]\nversion = "1.2.3"\n[package]\ndescription = """\nversion = "9"\n""""\n"version" = \'1.2.3\'\n', 7),
  one('a workspace root', 'Cargo.toml', '[workspace]\npackage.version = "1.2.3"\n', 2),
  one('a root that inherits', 'Cargo.toml', '[package]\nversion = { workspace = true }\n[workspace.package]\nversion = "1.2.3"\n', 4),
  many('a workspace member', { 'a/b/Cargo.toml': '[package]\nversion.workspace = true\n', 'a/Cargo.toml': '[package]\nversion = "9.0.0"\n', 'Cargo.toml': '[workspace.package]\nversion = "1.2.3"\n' }, 2),
  many('a named workspace', { 'a/Cargo.toml': '[package]\nworkspace = "../w"\nversion.workspace = true\n', 'w/Cargo.toml': '[workspace.package]\nversion = "1.2.3"\n' }, 2),
  one('a TOML number', 'a.toml', 'at = 1979-05-27 07:32:00Z\nversion = 1.10\n', 2, '1.10'),
  one('a TOML list of tables', 'a.toml#app.1.meta.v', '[[app]]\n[app.meta]\nv = "9"\n[[app]]\n[app.meta]\nv = "1\\u002e2.3"\n', 6),
  one('a TOML inline list', 'a.toml#a[1].v', 'a = [ # two\n  { v = "9" },\n  { v = "1.2.3" },\n]\n', 3),

  one('pyproject.toml', 'pyproject.toml', '[tool.other]\nversion = "9"\n[project]\nversion = "1.2.3"\n', 4),
  one('Poetry', 'pyproject.toml', `${DYNAMIC}[tool.poetry]\nversion = "1.2.3"\n`, 5),
  many('Hatch', { 'pyproject.toml': `${DYNAMIC}[tool.hatch.version]\npath = "d/about.py"\n`, 'd/about.py': 'VERSION = "1.2.3"\n' }),
  many('Hatch with a pattern', { 'pyproject.toml': `${DYNAMIC}[tool.hatch.version]\npath = "v.h"\npattern = '(V) (?P<version>.+)'\n`, 'v.h': '\n#define V 1.2.3\n' }, 2),
  many('PDM', { 'pyproject.toml': `${DYNAMIC}[tool.pdm]\nversion = { source = "file", path = "d.py" }\n`, 'd.py': '__version__ = "1.2.3"\n' }),
  many('Flit', { 'pyproject.toml': `${DYNAMIC}[build-system]\nbuild-backend = "flit_core.buildapi"\n`, 'src/my_demo/__init__.py': '__version__ = "1.2.3"\n' }),
  many('setuptools attr', { 'pyproject.toml': `${DYNAMIC}[tool.setuptools]\npackage-dir = { "" = "lib" }\ndynamic.version.attr = "d.__version__"\n`, 'lib/d/__init__.py': 'from ._version import (\n  a,\n  version as __version__,\n)\n', 'lib/d/_version.py': '\nversion = "1.2.3"\n' }, 2),
  many('setuptools file', { 'pyproject.toml': `${DYNAMIC}[tool.setuptools.dynamic]\nversion = { file = ["V"] }\n`, V: '1.2.3\n' }),
  one('setup.cfg', 'setup.cfg', '[other]\nversion = 9\n[metadata]\nsummary = a\n  version = 9\nVersion: 1.2.3\n', 6),
  one('setup.cfg with a reference', 'setup.cfg', '[DEFAULT]\nbase = 1.2\n[metadata]\nversion = %(base)s.3\n', 2),
  many('setup.cfg attr', { 'setup.cfg': '[metadata]\nversion = attr: d.meta.VERSION\n[options]\npackage_dir =\n  =lib\n', 'lib/d/meta.py': 'VERSION = (1, 2, 3)\n' }),
  many('setup.cfg file', { 'p/setup.cfg': '[metadata]\nversion = file: ../VERSION\n', VERSION: '1.2.3' }),
  one('an INI key', '.bumpversion.cfg#bumpversion.current_version', '[bumpversion]\ncurrent_version = 1.2.3\n', 2),

  one('Python', 'a.py', '"""\n__version__ = "9"\n"""\n__version__: Final[str] = u\'1.2.3\'  # ours\ndef f():\n    __version__ = "9"\n', 4),
  one('a Python chain', 'a.py', 'version: str\nversion = __version__ = "1.2.3"\n', 2),
  one('a Python constant', 'a.py', 'V = "9"\nV = "1.2.3"; __version__ = V\nV = "8"\n', 2),
  one('a Python f-string', 'a.py', 'A = 1\nB = 2\n__version__ = (\n  f"{A}.{B}"\n  ".3"\n)\n', 4),
  one('a Python join', 'a.py', 'V = (1, 2, 3)\n__version__ = ".".join(map(str, V))\n'),
  one('a Python generator', 'a.py', 'V = (1, 2, 3)\n__version__ = ".".join(str(n) for n in V)\n'),
  one('a Python comprehension', 'a.py', 'V = [1, 2, 3]\n__version__ = ".".join([str(n) for n in V])\n'),
  one('Python formats', 'a.py', 'V = (1, 2)\n__version__ = "%d.%d" % V + "{1}{0}".format(3, ".")\n', 2),
  many('a Python module', { 'src/d/__init__.py': 'from d import meta\n__version__ = meta.V\n', 'src/d/meta.py': 'V = "1.2.3"\n' }),
  many('a Python star import', { 'd/__init__.py': 'from .version import *\n', 'd/version.py': '__version__ = "1.2.3"\n' }),
  one('setup.py', 'setup.py', 'if True:\n  setuptools.setup(\n    ext=E(version="9"),\n    version="1.2.3",\n  )\n', 4),

  one('pom.xml', 'pom.xml', pom('<!-- <version>9</version> -->\n<name>&oslash; 😀</name><version>\n 1.2.3\n</version>'), 4),
  one('a pom that inherits', 'pom.xml', pom(), 2, '8.0.0'),
  one('pom properties', 'pom.xml', pom('<version>${revision}${sha1}-${a}</version>\n<properties><sha1/><a>${b}</a><b>rc</b>\n<revision>1.2.3</revision></properties>'), 5, '1.2.3-rc'),
  many('a property of the parent', { 'm/pom.xml': pom('<version>${revision}</version>'), 'pom.xml': '<project><artifactId>base</artifactId>\n<properties><revision>1.2.3</revision></properties></project>' }, 2),
  many('maven.config', { 'pom.xml': pom('<version>${revision}</version><properties><revision>0</revision></properties>'), '.mvn/maven.config': '-B\n-Drevision=1.2.3\n# -Drevision=9\n' }, 2),
  one('an XML entity', 'pom.xml', '\n<?xml version="1.0"?>\n<!DOCTYPE project [<!ENTITY v "1.2.3">]>\n<project><version>&v;</version></project>', 4),
  one('a pom key', 'pom.xml#properties.app.version', pom('<properties><app.version>1.2.3</app.version></properties>'), 3),
  one('an XML element', 'a.nuspec#package.metadata.version', '<package>\n<metadata><version><![CDATA[1.2.3]]></version></metadata></package>', 2),
  one('an XML attribute', 'config.xml#widget.version', '<widget a=">" version="1.2.3"/>'),

  one('a csproj', 'A.csproj', '<Project>\n<ItemGroup><PackageReference><Version>9</Version></PackageReference></ItemGroup>\n<PropertyGroup><Version>8</Version>\n<version>1.2.3</version></PropertyGroup></Project>', 4),
  one('a prefix and a suffix', 'A.props', msbuild('<VersionPrefix>1.2.3</VersionPrefix>\n<VersionSuffix>rc.1</VersionSuffix>'), 3, '1.2.3-rc.1'),
  one('MSBuild properties', 'A.props', msbuild('<Major>1</Major><Minor>2</Minor>\n<Version>$(Major).$(minor)</Version>\n<Version>$(Version).3</Version>'), 4),
  one('MSBuild defaults', 'A.props', msbuild(`<VersionPrefix Condition="'$(VersionPrefix)' == ''">1.2.3</VersionPrefix>\n<Version Condition=" '$(VersionSuffix)' == '' ">$(VersionPrefix)</Version>\n<Version Condition="'$(VersionSuffix)' != '' and '$(CI)' == 'true'">9</Version>`), 3),
  one('a decided condition', 'A.props', msbuild(`<Final>true</Final>\n<VersionPrefix>1.2.3</VersionPrefix>\n<VersionSuffix Condition="'$(Final)' != 'True'">dev</VersionSuffix>`), 4),
  many('Directory.Build.props', { 'src/A/A.csproj': msbuild('<VersionSuffix>rc</VersionSuffix>'), 'Directory.Build.props': msbuild('<VersionPrefix>1.2.3</VersionPrefix>') }, 3, '1.2.3-rc'),
  many('an MSBuild import', { 'A.props': `<Project><PropertyGroup><Version>9</Version></PropertyGroup><Import Project="$(MSBuildThisFileDirectory)eng\\V.props" Condition="Exists('x')"/><Import Project="$(Sdk)/x"/></Project>`, 'eng/V.props': msbuild('<Version>1.2.3</Version>') }, 3),
  many('an import from above', { 'a/Directory.Build.props': `<Project><Import Project="$([MSBuild]::GetPathOfFileAbove('Directory.Build.props', '$(MSBuildThisFileDirectory)../'))"/></Project>`, 'Directory.Build.props': msbuild('<Version>1.2.3</Version>') }, 3),
  one('an MSBuild key', 'A.props#PackageVersion', msbuild('<PackageVersion>1.2.3</PackageVersion>'), 3),

  one('gradle.properties', 'gradle.properties', '! version=9\nkotlin.version=9\nlong=a \\\n  version=9\nversion=8\n  version : 1.2.\\\n  3 \n', 6),
  one('VERSION_NAME', 'gradle.properties', 'VERSION_NAME="1.2.3" # ours\n'),
  one('a properties key', 'a.properties#app.version', 'major=1\napp.version ${major}\\u002e2.3\n', 2),
  one('build.gradle', 'build.gradle', "plugins { id 'a' version '9' }\n/* version = '9' */\nversion '1.2.3'\npublishing { pom { version = '9' } }\ndef r = ~/'/\n", 3),
  one('build.gradle.kts', 'build.gradle.kts', 'allprojects {\n  version = "1.2.3"\n}\n/* /* */ version = "9" */\nval s = """\nversion = "9"\n"""\n', 2),
  one('a Gradle variable', 'build.gradle.kts', 'val appVersion: String = "1.2.3"\nproject.version = "$appVersion-rc"\n', 1, '1.2.3-rc'),
  one('Gradle extras', 'build.gradle', "buildscript { ext { a = 1 } }\next.b = '2'\ndef c = 3\nversion = \"${a}.${project.ext.b}.\" + c\n", 4),
  one('Kotlin extras', 'build.gradle.kts', 'val a by extra("1")\nextra["b"] = "2"\nextra.set("c", "3")\nversion = "$a.${extra["b"]}.${property("c")}"\n', 4),
  one('a Gradle addition', 'build.gradle', "version = '1.2.3'\nversion = version +\n  '-rc'\n", 1, '1.2.3-rc'),
  one('subprojects', 'build.gradle', "subprojects {\n  version = '1.2.3'\n}\n", 2),
  one('Android', 'build.gradle', 'android {\n  defaultConfig {\n    versionName "1.2.3"\n  }\n}\n', 3),
  many('a Gradle property', { 'a/build.gradle.kts': 'version = providers.gradleProperty("v").get()\n', 'a/gradle.properties': 'v=1.2.3\n' }),
  many('a delegated property', { 'build.gradle.kts': 'val v: String by project\nversion = v\n', 'gradle.properties': 'v=1.2.3\n' }),
  many('a script with no version', { 'build.gradle': "group = 'a'\n", 'gradle.properties': 'version=1.2.3\n' }),

  one('mix.exs', 'mix.exs', mix('  @moduledoc ~S"""\n  version: "9"\n  """', '"1.2.3"'), 6),
  one('an Elixir attribute', 'mix.exs', mix('  @base "1.2"\n  @version "#{@base}" <> ".3"', '@version'), 2),
  one('an Elixir function', 'mix.exs', mix('  defp version, do: "1.2.3"', 'version()'), 2),
  one('an Elixir block', 'mix.exs', mix('  def version do\n    "1.2.3"\n  end', 'version()'), 3),

  one('version.rb', 'version.rb', "=begin\nVERSION = '9'\n=end\nmodule A\n  NOTE = <<~TEXT\n    VERSION = '9'\n  TEXT\n  module Wire\n    VERSION = '9'\n  end\n  VERSION = '1.2.3'.freeze\nend\n", 11),
  one('Ruby on one line', 'version.rb', 'module A; VERSION = "1.2.3" unless defined?(A::VERSION); end\n'),
  one('a Ruby join', 'version.rb', 'module A\n  module VERSION\n    MAJOR = 1\n    MINOR = 2\n    PRE = nil\n    STRING = [MAJOR, MINOR, 3, PRE].compact.join(".")\n  end\nend\n', 6),
  one('Ruby interpolation', 'version.rb', 'module A\n  module V\n    MAJOR = 1\n  end\n  VERSION = "#{V::MAJOR}.2.3"\nend\n', 5),

  one('a gemspec', 'kit.gemspec', gem('# s.version = "9"', '"1.2.3".freeze'), 4),
  many('a required constant', { 'kit.gemspec': gem('require_relative "src/info"', 'Kit::VERSION.dup'), 'src/info.rb': 'module Kit\n  module Api\n    VERSION = "9"\n  end\n  VERSION = "1.2.3"\nend\n' }, 5),
  many('a required path', { 'g/kit.gemspec': gem('require File.expand_path("../lib/x/version", __FILE__)', '::Kit::Version::STRING'), 'g/lib/x/version.rb': 'module Kit\n  module Version\n    STRING = "1.2.3"\n  end\nend\n' }, 3),
  many('a constant by its name', { 'kit.gemspec': gem('', 'MyKit::CoreExt::VERSION'), 'lib/my_kit/core_ext/version.rb': 'MyKit::CoreExt::VERSION = "1.2.3"\n' }),
  many('a method of a gem', { 'kit.gemspec': gem('require "kit/version"', 'Kit.release'), 'lib/kit/version.rb': 'module Kit\n  RELEASE = "1.2.3"\n  def self.release\n    RELEASE\n  end\nend\n' }, 2),
  many('a gem that reads a file', { 'g/kit.gemspec': gem('version = File.read(File.expand_path("../KIT_VERSION", __dir__)).strip', 'version'), KIT_VERSION: '1.2.3\n' }),
  many('a constant that reads a file', { 'kit.gemspec': gem('', 'Kit::VERSION'), 'lib/kit/version.rb': 'module Kit\n  VERSION = File.read(File.join(File.dirname(__FILE__), "..", "..", "VERSION")).chomp\nend\n', VERSION: '1.2.3\n' }),
  many('a gem that searches a file beside it', { 'kit.gemspec': gem(`version = File.read("#{__dir__}/lib/kit/version.rb")[/'(.+)'/, 1] or raise`, 'version'), 'lib/kit/version.rb': "module Kit\n  VERSION = '1.2.3'\nend\n" }, 2),
  many('a setup.py that overwrites a stand-in', { 'setup.py': "__version__ = '0.0.0'\nexec(open('kit/version.py').read())\nsetup(name='kit', version=__version__)\n", 'kit/version.py': "__version__ = '1.2.3'\n" }),
  many('a gem that searches a file', { 'kit.gemspec': gem('', `File.read('lib/kit.rb')[/RELEASE += +(["'])(.+)\\1/, 2]`), 'lib/kit.rb': 'VERSION = "9"\nRELEASE = "1.2.3"\n' }, 2),
  one('a version for the constructor', 'kit.gemspec', 'version = "1.2.3"\nGem::Specification.new "kit", version do |s|\nend\n'),
  one('a podspec', 'Kit.podspec', "Pod::Spec.new do |s|\n  s.swift_version = '9'\n  s.description = <<-DESC\n  s.version = '9'\n  DESC\n  s.version = '1.2.3'\nend\n", 6),

  many('a setup.py that runs a module', { 'setup.py': 'about = {}\nwith open(os.path.join(here, "src", "d", "__version__.py")) as f:\n    exec(f.read(), about)\nsetup(name=about["__title__"], version=about["__version__"])\n', 'src/d/__version__.py': '\n__version__ = "1.2.3"\n' }, 2),
  many('a setup.py that searches its package', { 'setup.py': 'NAME = "My-Demo"\nV = (\n  search(open(join(PACKAGE, "__init__.py")))\n  .group(1)\n)\nsetup(name=NAME, version=V)\n', 'my_demo/__init__.py': '__version__ = "1.2.3"\n' }),
  many('a setup.py with a helper', { 'setup.py': 'from dev.utils import read_version\nsetup(version=read_version())\n', 'dev/utils.py': 'def read_version(path="d/version.py"):\n    return run(path)\ndef other():\n    return "git"\n', 'd/version.py': '__version__ = "1.2.3"\n' }),
  many('a dynamic version in setup.py', { 'pyproject.toml': DYNAMIC, 'setup.py': 'setup(version="1.2.3")\n' }),
  many('a dynamic version in setup.cfg', { 'pyproject.toml': DYNAMIC, 'setup.cfg': '[metadata]\nversion = 1.2.3\n' }, 2),
  many('an older Flit', { 'pyproject.toml': '[build-system]\nbuild-backend = "flit.buildapi"\n[tool.flit.metadata]\nmodule = "d"\n', 'd.py': '__version__ = "1.2.3"\n' }),

  one('Project.toml', 'Project.toml', 'name = "Kit"\nversion = "1.2.3"\n[compat]\nversion = "9"\n', 2),
  one('galaxy.yml', 'galaxy.yml', 'namespace: acme\nversion: 1.2.3\n', 2),
  one('lerna.json', 'lerna.json', '{"command": {"version": {}},\n"version": "1.2.3"}', 2),
  numbers('DESCRIPTION', 'DESCRIPTION', 'Package: kit\nDescription: Its\n    Version: 9.0 is far off.\nVersion: 1.2.3\n', 4),
  one('an R version with a dash', 'DESCRIPTION', 'Package: kit\nVersion:\n\t1.2-3\n', 3, '1.2-3'),
  numbers('a cabal file', 'kit.cabal', 'cabal-version: 3.0\n-- version: 9\nVersion : 1.2.3\n  -- ours\nlibrary\n  version: 9\n', 3),
  numbers('an extension', 'manifest.json', '{"manifest_version": 3,\n"version": "1.2.3"}', 2),
  one('a component', 'custom_components/kit/manifest.json', '{"domain": "kit",\n"version": "1.2.3"}', 2),
  one('version.sbt', 'version.sbt', '// version := "9"\nThisBuild / scalaVersion := "9"\nThisBuild / version := "1.2.3"\n', 3),
  one('an sbt value', 'version.sbt', 'val base = "1.2.3"\n(version in ThisBuild) :=\n  s"$base-M1"\n', 1, '1.2.3-M1'),
  one('a plugin', 'kit.php', '<?php\n/**\n * Plugin Name: Kit\n * Requires PHP Version: 9\n * Version:     1.2.3\n */\n// Version: 9\n', 5),
  one('a theme', 'style.css', '/*\nTheme Name: Kit\nversion: 1.2.3 */\n', 3),

  numbers('CMakeLists.txt', 'CMakeLists.txt', 'cmake_minimum_required(VERSION 9.0)\n#[[\nproject(x VERSION 9)\n]]\nPROJECT (kit DESCRIPTION "a (\\" VERSION 9" # VERSION 9\n  VERSION "1.2.3")\n', 6),
  numbers('CMake variables', 'CMakeLists.txt', 'set(A 9)\nset(A 1)\nset(B "2" CACHE STRING "")\nset(VERSION ${A}.${B}.3)\ncmake_policy(VERSION 3)\nif(X)\n  project(kit VERSION ${VERSION})\nendif()\nset(A 9)\n', 4),
  { ...many('CMake reads a file', { 'CMakeLists.txt': 'file(READ "${CMAKE_CURRENT_SOURCE_DIR}/V" V)\nstring(STRIP "${V}" V)\nproject(kit VERSION ${V})\n', V: '1.2.3\n' }), isNumbersOnly: true },
  one('meson.build', 'meson.build', "# version: '9'\nproject('kit', ['c'],\n  meson_version: '>= 9',\n  default_options: {version: '9'},\n  version : '1.2'\n    + '.3'\n)\n", 5),
  many('Meson reads a file', { 'meson.build': "project('kit', version: files('V'))\n", V: '1.2.3\n' }),
  one('configure.ac', 'configure.ac', 'dnl AC_INIT([x], [9])\n# AC_INIT([x], [9])\nAC_INIT([kit (a, b)], dnl ours\n  [1.2.3-rc1], [a@b])\n', 4, '1.2.3-rc1'),
  one('M4 macros', 'configure.ac', 'm4_define([A], 1)\nm4_define([B], [2])\nm4_define([RC],)\nm4_define([kit_version],\n  [A[.]B.3[]RC])\nAC_INIT(kit, [kit_version])\n', 5),
  many('an M4 include', { 'configure.ac': 'm4_include([version.m4])\nAC_INIT([kit], KIT_VERSION)\n', 'version.m4': '\ndefine([KIT_VERSION], [1.2.3])\n' }, 2),

  one('VERSION', 'VERSION', '# ours\n\n  v1.2.3 # next\n', 3, 'v1.2.3'),
  one('version.txt', 'version.txt', '"1.2.3"'),
  one('VERSION for a Makefile', 'VERSION', 'VERSION := 1.2.3\n'),
  one('one value in a file of no known format', 'RELEASE', '1.2.3\n'),
]
