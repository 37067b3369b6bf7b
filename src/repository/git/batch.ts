// Objects of a repository, from one `git cat-file --batch` that stays for the next question. While nothing is asked of
// it, it does not keep our process alive, and it ends with its input.
import { spawn } from 'node:child_process'
import { Socket } from 'node:net'
import { LARGEST_FILE } from '../../manifest/error.js'
import { LOCAL_MS, offlineCall, startFailure } from './process.js'
import type { GitSource } from './source.js'

export interface GitObject {
  readonly id: string
  readonly type: string
  /** `undefined` for an object past the limit, which is not read. */
  readonly bytes: Buffer | undefined
}

interface Question {
  readonly name: string
  readonly resolve: (object: GitObject | undefined) => void
  readonly reject: (error: Error) => void
}

interface Running {
  readonly input: Socket
  readonly output: Socket
  readonly kill: () => void
}

/** An answer is "ID TYPE SIZE", the bytes and a line's end; or "NAME missing". */
function answerParser(take: (object: GitObject | undefined) => void): (chunk: Buffer) => void {
  let chunks: Buffer[] = []
  let [size, wanted] = [0, 0]
  return (chunk) => {
    chunks.push(chunk)
    if ((size += chunk.length) < wanted) return
    let rest = chunks.length === 1 ? chunk : Buffer.concat(chunks, size)
    for (let start; (start = rest.indexOf('\n') + 1) > 0; rest = rest.subarray(wanted), wanted = 0) {
      const [id = '', type = '', length] = rest.toString('latin1', 0, start - 1).split(' ')
      wanted = length === undefined ? start : start + Number(length) + 1
      if (Number(length) > LARGEST_FILE) take({ id, type, bytes: undefined })
      if (rest.length < wanted) break
      take(length === undefined ? undefined : { id, type, bytes: rest.subarray(start, wanted - 1) })
    }
    chunks = rest.length > 0 ? [rest] : []
    size = rest.length
  }
}

/** Questions that are asked side by side go to git in one write. */
function ask({ input, output }: Running, name: string): void {
  output.ref()
  if (input.writableCorked === 0) {
    input.cork()
    process.nextTick(() => {
      input.uncork()
    })
  }
  input.write(`${name}\n`)
}

export class ObjectReader {
  readonly #git: GitSource
  /** In the order in which git answers. */
  readonly #questions: Question[] = []
  #running: Running | undefined

  constructor(git: GitSource) {
    this.#git = git
  }

  /** `name` is one line. `undefined` means that git cannot give the object, for whatever reason. */
  read(name: string): Promise<GitObject | undefined> {
    return new Promise((resolve, reject) => {
      this.#git.requireClone()
      this.#questions.push({ name, resolve, reject })
      if (this.#running) ask(this.#running, name)
      else if (this.#questions.length === 1) this.#start()
    })
  }

  close(): void {
    this.#running?.kill()
    this.#running?.input.destroy()
    this.#running?.output.destroy()
    this.#running = undefined
  }

  #start(): void {
    const { words, options } = offlineCall(this.#git.clone, ['cat-file', '--batch'])
    const child = spawn('git', words, { ...options, stdio: ['pipe', 'pipe', 'ignore'] })
    const { pid, stdin: input, stdout: output } = child
    child.on('error', (error) => {
      if (pid === undefined) for (const { reject } of this.#questions.splice(0)) reject(startFailure(error))
    })
    if (pid === undefined || !(input instanceof Socket && output instanceof Socket)) return
    const running = (this.#running = { input, output, kill: () => void child.kill('SIGKILL') })
    child.unref()
    input.unref().on('error', () => undefined)
    input.write(this.#questions.map(({ name }) => `${name}\n`).join(''))

    // Git dies over an object that a partial clone lacks. Another then takes the remaining questions.
    const abandon = (): void => {
      if (running !== this.#running) return
      this.close()
      this.#questions.shift()?.resolve(undefined)
      if (this.#questions.length > 0) this.#start()
    }
    output.on('error', abandon).on('close', abandon).setTimeout(LOCAL_MS, abandon)
    output.on(
      'data',
      answerParser((object) => {
        if (running !== this.#running) return
        this.#questions.shift()?.resolve(object)
        if (object && !object.bytes) this.close()
        if (this.#questions.length === 0) output.unref()
        else if (running !== this.#running) this.#start()
      }),
    )
  }
}
