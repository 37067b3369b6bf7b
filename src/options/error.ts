/** The options do not allow a check. */
export class InputError extends Error {
  override readonly name = 'InputError'
  readonly cure: string

  constructor(message: string, cure: string) {
    super(message)
    this.cure = cure
  }
}
