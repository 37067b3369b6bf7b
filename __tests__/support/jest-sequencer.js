import DefaultSequencer from '@jest/test-sequencer'

const waits = ({ path }) => Number(path.endsWith('stalls.test.ts'))

/** A file named stalls.test.ts waits out real deadlines, so it starts first and the others run meanwhile. */
export default class Sequencer extends DefaultSequencer {
  async sort(tests) {
    return (await super.sort(tests)).toSorted((a, b) => waits(b) - waits(a))
  }
}
