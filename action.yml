name: Version Ratchet
description: Fails the workflow when a tag, pull request or draft proposes a version that is not above the latest release.
author: The Version Ratchet contributors
branding:
  icon: trending-up
  color: green

inputs:
  version:
    description: The proposed version, with or without `v` or the tag prefix; or `auto`; or `draft`.
    default: auto
  tag:
    description: An existing tag to check. By default, the event's tag.
  version-file:
    description: List of `path` or `path#dotted.key`, or `auto` for the package's manifest. All must hold the proposed version.
  version-pattern:
    description: A regular expression for a version file of no known format. Its groups are joined with dots.
  packages:
    description: The packages whose manifests are checked. `auto`, `all`, or a list of globs of folders; `!` excludes.
    default: auto
  paths:
    description: List of globs, from the package's folder; `!` excludes. Only a change to such a file calls for a bump.
  previous-version:
    description: Compare with this version and read no tags.
  base:
    description: A git ref whose version this one must be above. By default, the pull request's base.
  prerelease-policy:
    description: Which prereleases pass. `tiebreaker` (or `npm`), `strict` (or `go-version`) or `forbid`.
    default: tiebreaker
  backports:
    description: Whether a version below the highest may pass. `auto` asks the history; or `allow`, or `deny`.
    default: auto
  unchanged:
    description: What happens when the version is not new. `fail`, `pass`, `pass-on-same-commit` or `pass-until-released`.
    default: fail
  scheme:
    description: How versions are written. `semver`, `loose`, `pep440` or `natural`; `auto` learns it from the manifests and the tags.
    default: auto
  tag-prefix:
    description: What stands before the version in this package's tags. By default it is learnt; `*` takes it from the tag or version being checked.
  tag-format:
    description: List of patterns with `{version}`, such as `v{version}-alpine`. The first spells new tags; the others are former names.
  released-versions:
    description: Versions that are released elsewhere and count beside the tags. A list, or JSON as `npm view NAME versions --json` prints it.
  ignore-tags:
    description: List of tag names or globs (`*`, `?`) that are not releases.
  constraint:
    description: A range that the version must satisfy.
  constraint-dialect:
    description: The syntax of that range. `npm`, `cargo`, `go-version`, `blang` or `phar-io`.
    default: npm
  allowed-bumps:
    description: List of the steps that may be taken. Steps within one x.y.z are always allowed.
    default: major, minor, patch
  sequential:
    description: Refuse skipped numbers.
    default: 'false'
  branches:
    description: List of globs. The commit must be on one of these branches; a pull request counts as on its base.
  signed:
    description: The tag itself must carry a signature that GitHub has verified, or elsewhere git.
    default: 'false'
  tags-from:
    description: Where tags are read. `github`, `git` or `local`; `auto` is `github`, and `git` when that fails.
    default: auto
  fail-on:
    description: List of the ids of warnings that fail the step, such as `wrong-commit`.
  allow:
    description: List of the ids of warnings that are not reported, such as `same-commit`.
  warn-only:
    description: A refused version warns and the step succeeds. An `error` still fails.
    default: 'false'
  working-directory:
    description: Where version files and git are looked for, relative to the workspace.
    default: '.'
  token:
    description: 'A token with `contents: read`, or `contents: write` to see drafts.'
    default: ${{ github.token }}

outputs:
  valid:
    description: Whether the check passed, as `true` or `false`.
  status:
    description: The verdict in a word, such as `ok`, `backport` or `regression`.
  message:
    description: The verdict in one line, with the cure for a failure.
  version:
    description: The proposed version as written, without prefix or `v`.
  tag:
    description: The tag under check, else the name that it would get.
  previous-version:
    description: The version that it was compared with. Empty when there is none.
  previous-tag:
    description: The previous release's tag. Empty when there is none.
  previous-stable-tag:
    description: The highest stable release below the version, where release notes start.
  bump:
    description: The size of the step. `major`, `minor`, `patch`, `prerelease` or `release`.
  major:
    description: The version's first number.
  minor:
    description: Its second number.
  patch:
    description: Its third number.
  prerelease:
    description: Its prerelease label, such as `rc.1`.
  build:
    description: Its build metadata.
  is-prerelease:
    description: Whether it is a prerelease.
  is-latest:
    description: Whether it is a new, passing, stable version with no stable release above it.
  next-major:
    description: The next major after the higher of the version and the previous one.
  next-minor:
    description: The next minor, likewise.
  next-patch:
    description: The next patch, likewise.
  scheme:
    description: The scheme of the series, whether it was set or learnt.
  tag-prefix:
    description: The prefix of the series, whether it was set or learnt. Empty for bare tags.
  releases:
    description: A JSON list for a job's matrix, with an item for each new, passing version.
  json:
    description: The whole result, with camelCase keys and `findings`.

runs:
  using: node24
  main: dist/index.js
