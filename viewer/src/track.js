import { clamp, lastAtMost, numbersUpTo, unpack } from "./data.js";
import { Spans } from "./spans.js";
/** @import { AgentData, Numbers, PageData, Routine } from "./data.js" */

export const STAYS = -1;
const NEVER = 2 ** 32 - 1;

/** One agent's whole walk, to be read at any frame. */
export class Track {
  /**
   * @param {PageData} data
   * @param {AgentData} agent
   */
  static async load(data, agent) {
    const [routines, helpers] = await Promise.all([agent.routines, agent.helpers].map(Spans.load));
    return new Track(data, agent, await unpack(agent.moves), routines, helpers);
  }

  /**
   * @param {PageData} data
   * @param {AgentData} agent
   * @param {Numbers} moves
   * @param {Spans} routines
   * @param {Spans} helpers
   */
  constructor(data, agent, moves, routines, helpers) {
    this.data = data;
    this.role = agent.role;
    this.wake = agent.wake;
    this.end = agent.wake + moves.length;
    this.running = agent.running;
    this.moves = moves;
    this.routines = routines;
    this.helpers = helpers;
    this.notes = agent.notes;
    this.noteFrames = agent.notes.map(([move]) => agent.wake + move);

    const { ports } = data;
    const nodes = numbersUpTo(moves.length + 1, ports.length);
    const firstVisit = new Uint32Array(ports.length).fill(NEVER);
    let node = agent.start;
    nodes[0] = node;
    firstVisit[node] = 0;
    for (let index = 0; index < moves.length; index++) {
      if (moves[index] > 0) node = ports[node][moves[index] - 1];
      nodes[index + 1] = node;
      if (firstVisit[node] === NEVER) firstVisit[node] = agent.wake + index + 1;
    }
    this.nodes = nodes;
    this.firstVisit = firstVisit;
  }

  /** @param {number} frame */
  node(frame) {
    return this.nodes[clamp(frame - this.wake, 0, this.moves.length)];
  }

  /** @param {number} frame */
  state(frame) {
    if (frame < this.wake) return "asleep";
    return frame < this.end || this.running ? "awake" : "stopped";
  }

  /**
   * The port taken in the round that follows the frame, STAYS, or null if there is no such round.
   * @param {number} frame
   */
  move(frame) {
    return frame >= this.wake && frame < this.end ? this.moves[frame - this.wake] - 1 : null;
  }

  /**
   * The port by which it last entered a node, or null before its first move.
   * @param {number} frame
   */
  entry(frame) {
    let index = Math.min(frame, this.end) - this.wake - 1;
    while (index >= 0 && this.moves[index] === 0) index--;
    return index < 0 ? null : this.data.ports[this.nodes[index + 1]].indexOf(this.nodes[index]);
  }

  /**
   * The first frame from this one on that it leaves by a port, or Infinity.
   * @param {number} frame
   */
  nextMove(frame) {
    let index = Math.max(frame - this.wake, 0);
    while (index < this.moves.length && this.moves[index] === 0) index++;
    return index < this.moves.length ? this.wake + index : Infinity;
  }

  /**
   * @param {number} frame
   * @returns {Routine | null}
   */
  routine(frame) {
    return this.routines.pick(this.data.routines, frame - this.wake);
  }

  /** @param {number} frame */
  helper(frame) {
    return this.helpers.pick(this.data.helpers, frame - this.wake) ?? "";
  }

  /**
   * Its latest note, and how many rounds old that is.
   * @param {number} frame
   */
  note(frame) {
    const latest = lastAtMost(this.noteFrames, frame);
    return latest < 0 ? null : { text: this.notes[latest][1], age: frame - this.noteFrames[latest] };
  }

  /**
   * The routine's phase, or the state where there is none.
   * @param {number} frame
   */
  phase(frame) {
    const state = this.state(frame);
    return (state === "awake" && this.routine(frame)?.phase) || state;
  }

  /** The frames at which `phase` changes, in order. */
  phaseChanges() {
    const frames = [this.wake];
    const { starts, indices } = this.routines;
    const phaseOf = (/** @type {number} */ span) => this.data.routines[indices[span]].phase;
    for (let span = 1; span < starts.length; span++) {
      if (phaseOf(span) !== phaseOf(span - 1)) frames.push(this.wake + starts[span]);
    }
    if (!this.running) frames.push(this.end);
    return frames;
  }
}
