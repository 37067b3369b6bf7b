// Small projects, and a pull request or a tag in one.
import { events } from '../support/runner.js'
import { makeOrigin } from '../support/repository.js'
import { CLONE, pullOf, runCheck } from '../runs/job.js'

export const pom = (name, version, more = '') =>
  `<project>\n<artifactId>${name}</artifactId>\n<version>${version}</version>\n${more}</project>\n`
export const modulePom = (name, parent, version, more = '') =>
  `<project>\n<parent><artifactId>${parent}</artifactId><version>${version}</version></parent>\n<artifactId>${name}</artifactId>\n${more}</project>\n`
export const maven = (root, core = root) => ({
  'pom.xml': pom('kit', root, '<modules><module>core</module></modules>'),
  'core/pom.xml': modulePom('kit-core', 'kit', core),
})
export const gem = (version, folder = '') => ({
  [`${folder}kit.gemspec`]:
    'require_relative "lib/kit/version"\nGem::Specification.new do |s|\n  s.name = "kit"\n  s.version = Kit::VERSION\nend\n',
  [`${folder}lib/kit/version.rb`]: `module Kit\n  VERSION = "${version}"\nend\n`,
})

export function checkPull(history, files, options = {}, source = CLONE) {
  return runCheck({ ...source, ...pullOf(history, files), options: { unchanged: 'pass', ...options } })
}

/** The tag of the last commit is pushed. */
export function checkTag(history, options = {}, source = CLONE) {
  return runCheck({ ...source, origin: makeOrigin(history), event: events.tag(history.at(-1).tags), options })
}
