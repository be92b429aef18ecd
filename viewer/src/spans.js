import { lastAtMost, unpack } from "./data.js";
/** @import { Numbers, PackedSpans } from "./data.js" */

/** Which routine or helper an agent is in, move by move. */
export class Spans {
  /** @param {PackedSpans} packed */
  static async load({ steps, indices }) {
    let start = 0;
    const starts = Uint32Array.from(await unpack(steps), (step) => (start += step));
    return new Spans(starts, await unpack(indices));
  }

  /**
   * @param {Numbers} starts From these moves on...
   * @param {Numbers} indices ...these hold.
   */
  constructor(starts, indices) {
    this.starts = starts;
    this.indices = indices;
  }

  /**
   * @template T
   * @param {T[]} entries
   * @param {number} move
   * @returns {T | null}
   */
  pick(entries, move) {
    const span = lastAtMost(this.starts, move);
    return span < 0 ? null : entries[this.indices[span]];
  }
}
