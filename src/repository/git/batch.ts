// Objects of a repository, from one `git cat-file --batch` that stays for the next question. While nothing is asked of
// it, it does not keep our process alive, and it ends with its input.
import { spawn, type ChildProcess } from 'node:child_process'
import type { Socket } from 'node:net'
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

export class ObjectReader {
  readonly #git: GitSource
  /** In the order in which git answers. */
  readonly #questions: Question[] = []
  #child: ChildProcess | undefined

  constructor(git: GitSource) {
    this.#git = git
  }

  /** `name` is one line. `undefined` means that git cannot give the object, for whatever reason. */
  read(name: string): Promise<GitObject | undefined> {
    return new Promise((resolve, reject) => {
      this.#git.requireClone()
      this.#questions.push({ name, resolve, reject })
      if (!this.#child) return this.#start()
      this.#child.stdin?.write(`${name}\n`)
      ;(this.#child.stdout as Socket).ref()
    })
  }

  close(): void {
    const child = this.#child
    this.#child = undefined
    child?.kill('SIGKILL')
    child?.stdin?.destroy()
    child?.stdout?.destroy()
  }

  #start(): void {
    const { words, options } = offlineCall(this.#git.clone, ['cat-file', '--batch'])
    const child = (this.#child = spawn('git', words, { ...options, stdio: ['pipe', 'pipe', 'ignore'] }))
    child.on('error', (error) => {
      if (child !== this.#child) return
      this.close()
      for (const { reject } of this.#questions.splice(0)) reject(startFailure(error))
    })
    if (child.pid === undefined) return
    const [input, output] = [child.stdin as Socket, child.stdout as Socket]
    child.unref()
    input.unref().on('error', () => undefined)
    input.write(this.#questions.map(({ name }) => `${name}\n`).join(''))

    // Git dies over an object that a partial clone lacks. Another then takes the remaining questions.
    const abandon = (answer?: GitObject): void => {
      if (child !== this.#child) return
      this.close()
      this.#questions.shift()?.resolve(answer)
      if (this.#questions.length > 0) this.#start()
    }
    const lose = (): void => {
      abandon()
    }
    output.on('error', lose).on('close', lose).setTimeout(LOCAL_MS, lose)

    let chunks: Buffer[] = []
    let [size, wanted] = [0, 0]
    output.on('data', (chunk: Buffer) => {
      chunks.push(chunk)
      if ((size += chunk.length) < wanted || child !== this.#child) return
      let rest = chunks.length === 1 ? chunk : Buffer.concat(chunks, size)
      // An answer is "ID TYPE SIZE", the bytes and a line's end; or "NAME missing".
      for (let start; (start = rest.indexOf(10) + 1) > 0; rest = rest.subarray(wanted), wanted = 0) {
        const [id = '', type = '', length] = rest.toString('latin1', 0, start - 1).split(' ')
        if (Number(length) > LARGEST_FILE) return abandon({ id, type, bytes: undefined })
        wanted = length === undefined ? start : start + Number(length) + 1
        if (rest.length < wanted) break
        this.#questions
          .shift()
          ?.resolve(length === undefined ? undefined : { id, type, bytes: rest.subarray(start, wanted - 1) })
      }
      chunks = rest.length > 0 ? [rest] : []
      size = rest.length
      if (this.#questions.length === 0) output.unref()
    })
  }
}
