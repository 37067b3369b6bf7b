// The action's processor time on a tag push, beside an empty Node process.
import { execFileSync } from 'node:child_process'
import { createServer } from 'node:http'
import { ACTION, makeClone, NODE, probeAction, tagNames, tagPush, timeNode } from './process.js'

const nodeVersion = execFileSync(NODE, ['--version']).toString().trim()
const isRunnersNode = nodeVersion.startsWith('v24.')

export const title = `The action on a tag push, under Node ${nodeVersion}: times the processor time of an empty process${isRunnersNode ? '' : '\n  (The targets are for Node 24: set ACTION_NODE.)'}`

const MOST_MEGABYTES = 300
const SIZES = [
  { count: 100, rounds: 25, targets: { github: 4.7, local: 2 } },
  { count: 10_000, rounds: 15, targets: { github: 9, local: 2.8 } },
  { count: 100_000, rounds: 5, targets: { github: 24, local: 11 } },
]

/** Answers every request with the listing, in the size that GitHub's has. */
async function serveTags(tags, sha) {
  const repository = 'https://api.github.com/repos/acme/app'
  const refs = tags.toSorted().map((tag) => ({
    ref: `refs/tags/${tag}`,
    node_id: 'R'.repeat(40),
    url: `${repository}/git/refs/tags/${tag}`,
    object: { sha, type: 'commit', url: `${repository}/git/commits/${sha}` },
  }))
  const body = Buffer.from(JSON.stringify(refs))
  const server = createServer((_, response) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end(body),
  )
  await new Promise((ready) => server.listen(0, '127.0.0.1', ready))
  return server
}

export async function* measure() {
  for (const { count, rounds, targets } of SIZES) {
    const tags = tagNames(count)
    const clone = makeClone(tags)
    const server = await serveTags(tags, clone.commit)
    const api = {
      GITHUB_API_URL: `http://127.0.0.1:${server.address().port}`,
      GITHUB_REPOSITORY: 'acme/app',
      INPUT_TOKEN: 'for-the-benchmark',
    }
    for (const [source, target] of Object.entries(targets)) {
      const env = { ...tagPush(clone, tags.at(-1), source), ...api }
      const megabytes = await probeAction(env, { status: 'ok', previousTag: tags.at(-2) })
      let [action, empty] = [0, 0]
      for (let round = 0; round < rounds; round++) {
        action += (await timeNode([ACTION], env)).seconds
        empty += (await timeNode(['-e', '0'])).seconds
      }
      yield {
        name: `${count.toLocaleString('en')} tags from ${source}`,
        figure: `${(action / empty).toFixed(1)} × (at most ${target}), peak ${Math.round(megabytes)} MB`,
        holds: isRunnersNode ? action / empty <= target && megabytes <= MOST_MEGABYTES : undefined,
      }
    }
    server.close()
  }
}
