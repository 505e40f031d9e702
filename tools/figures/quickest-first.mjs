import jestSequencer from '@jest/test-sequencer';

const Sequencer = jestSequencer.default ?? jestSequencer;

/** Quick specs go first, so that few changes are left to try on the slow ones. */
export default class QuickestFirst extends Sequencer {
  sort(tests) {
    return super.sort(tests).reverse();
  }

  // These runs say nothing of how long a spec usually takes.
  cacheResults() {}
}
