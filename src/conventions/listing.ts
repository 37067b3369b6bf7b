// The repository's tags, listed once and sorted by prefix.
import { remember } from '../memory/memory.js'
import { tagOfRef, type Repository, type TagList } from '../repository/repository.js'
import { Catalog } from '../rules/catalog.js'
import { globMatcher } from '../rules/glob.js'

export interface Listing {
  /** `undefined` under `previous-version`, which is then all that the catalog holds. */
  readonly tags: TagList | undefined
  readonly catalog: Catalog
}

export interface Tags {
  /** False under `previous-version`. */
  readonly areRead: boolean
  readonly isIgnored: (tag: string) => boolean
  /** The tags that start with a prefix, and perhaps others. */
  readonly list: (prefix: string) => Promise<Listing>
}

interface Options {
  readonly previousVersion: string
  readonly tagPrefix: string
  readonly ignoreTags: readonly string[]
}

export function tagsOf(repository: Pick<Repository, 'listTags'>, options: Options): Tags {
  const { previousVersion, tagPrefix, ignoreTags } = options
  const isIgnored = globMatcher(ignoreTags)
  const named = { tags: undefined, catalog: new Catalog([tagOfRef(previousVersion) ?? previousVersion], () => false) }
  const listings = new Map<TagList, Listing>()
  return {
    areRead: previousVersion === '',
    isIgnored,
    async list(prefix) {
      if (previousVersion !== '') return named
      const tags = await repository.listTags(tagPrefix === '' ? '' : prefix)
      return remember(listings, tags, () => ({ tags, catalog: new Catalog(tags.names, isIgnored) }))
    },
  }
}
