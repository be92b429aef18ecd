// What src/render/page/page.cpp writes into the page.

/** @typedef {"none" | "red" | "blue" | "green" | "black"} Pebble */
/** @typedef {{x: number, y: number}} Point */
/** @typedef {{corners: number, turn: number, size: number}} Shape A regular polygon. */
/** @typedef {Uint8Array | Uint16Array | Uint32Array} Numbers */
/** @typedef {{name: string, phase: string, purpose: string}} Routine */

/**
 * Whole numbers as LEB128, perhaps deflated, in base64.
 * @typedef {{count: number, most: number, deflated: boolean, bytes: string}} Packed
 */

/**
 * From a certain move on, an index holds. Each span begins so many moves after the one before.
 * @typedef {{steps: Packed, indices: Packed}} PackedSpans
 */

/**
 * @typedef {object} AgentData
 * @property {string} role
 * @property {number} start
 * @property {number} wake The frame in which it wakes.
 * @property {boolean} running It had not stopped where its moves end.
 * @property {Packed} moves The port plus one, or 0 to stay.
 * @property {PackedSpans} routines
 * @property {PackedSpans} helpers
 * @property {[number, string][]} notes The move on which it was deciding, and the text.
 */

/**
 * Frame f is the state after f rounds from the earlier wake-up, except that the rounds in which one
 * agent has stopped and the other still sleeps are folded into one.
 * @typedef {object} PageData
 * @property {string} title
 * @property {string} facts
 * @property {string} verdict
 * @property {string} sentence
 * @property {string} notice
 * @property {boolean} failed The last frame shows a failure.
 * @property {boolean} succeeded
 * @property {boolean} whole The last frame is where the run ends.
 * @property {boolean} senses The agents are told whether they are near.
 * @property {boolean} each Each agent has to visit every node.
 * @property {number | null} target
 * @property {number} last The last frame.
 * @property {number} opening The frame to show first.
 * @property {string} folded How many rounds were folded, if several; else empty.
 * @property {{agent: number, port: number} | null} badPort
 * @property {Record<Exclude<Pebble, "none">, Shape>} shapes
 * @property {boolean} grid
 * @property {number[][]} ports
 * @property {string[]} names
 * @property {number[]} x
 * @property {number[]} y
 * @property {[number, number, number][]} bends Lower end, higher end, and how far the edge bows.
 * @property {number[]} pebbles Indices into PEBBLES.
 * @property {Routine[]} routines
 * @property {string[]} helpers
 * @property {AgentData[]} agents One or two.
 */

/** @type {Pebble[]} */
export const PEBBLES = ["none", "red", "blue", "green", "black"];

/**
 * The narrowest array that holds `count` numbers up to `most`.
 * @param {number} count
 * @param {number} most
 * @returns {Numbers}
 */
export function numbersUpTo(count, most) {
  if (most < 2 ** 8) return new Uint8Array(count);
  return most < 2 ** 16 ? new Uint16Array(count) : new Uint32Array(count);
}

/**
 * @param {Packed} packed
 * @returns {Promise<Numbers>}
 */
export async function unpack(packed) {
  const text = atob(packed.bytes);
  let bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  if (packed.deflated) {
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  }
  if (packed.most < 128) return bytes;

  const numbers = numbersUpTo(packed.count, packed.most);
  for (let index = 0, at = 0; index < packed.count; index++) {
    let shift = 0;
    do {
      numbers[index] |= (bytes[at] & 127) << shift;
      shift += 7;
    } while (bytes[at++] > 127);
  }
  return numbers;
}

/**
 * The index of the last of the ascending `values` that is at most `bound`, or -1.
 * @param {ArrayLike<number>} values
 * @param {number} bound
 */
export function lastAtMost(values, bound) {
  let low = 0;
  for (let high = values.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= bound) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
export function clamp(value, least, most) {
  return Math.min(Math.max(value, least), most);
}
