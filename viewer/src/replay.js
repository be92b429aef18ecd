import { lastAtMost } from "./data.js";
/** @import { PageData } from "./data.js" */
/** @import { Track } from "./track.js" */

export const AGENTS = [
  { tag: "1st", word: "first" },
  { tag: "2nd", word: "second" },
];

/** The agents together. */
export class Replay {
  /**
   * @param {PageData} data
   * @param {Track[]} tracks
   */
  constructor(data, tracks) {
    this.data = data;
    this.tracks = tracks;
    this.last = data.last;
    /** The frame of the later wake-up, from which rounds are counted. */
    this.origin = Math.max(...tracks.map((track) => track.wake));
    this.early = tracks[0].wake < this.origin ? 0 : 1;
    /** The frames at which either agent's phase changes, with the first and the last. */
    this.changes = Uint32Array.from([
      0,
      data.last,
      ...tracks.flatMap((track) => track.phaseChanges()),
    ])
      .sort()
      .filter((frame, index, all) => frame <= data.last && frame !== all[index - 1]);
    const [first, second = first] = tracks.map((track) => track.firstVisit);
    this.firstVisits = Uint32Array.from([...first, ...second]).sort();
    const counts = data.each ? Math.max : Math.min;
    this.discoveries = first.map((frame, node) => counts(frame, second[node])).sort();
    this.phases = [...new Set(data.routines.map((routine) => routine.phase))];
  }

  /** @param {number} frame */
  near(frame) {
    const [first, second] = this.tracks;
    return this.data.senses && this.data.ports[first.node(frame)].includes(second.node(frame));
  }

  /**
   * Who has visited the node by this frame: 1 for the first agent, plus 2 for the second.
   * @param {number} node
   * @param {number} frame
   */
  visitors(node, frame) {
    const [first, second] = this.tracks;
    return (first.firstVisit[node] <= frame ? 1 : 0) + (second?.firstVisit[node] <= frame ? 2 : 0);
  }

  /** @param {number} frame */
  visited(frame) {
    return lastAtMost(this.discoveries, frame) + 1;
  }

  /**
   * Whether every node has the same visitors in both frames.
   * @param {number} frame
   * @param {number} other
   */
  sameVisits(frame, other) {
    return lastAtMost(this.firstVisits, frame) === lastAtMost(this.firstVisits, other);
  }

  /**
   * Whether this frame shows the end of the run, with the named verdict.
   * @param {string} verdict
   * @param {number} frame
   */
  shows(verdict, frame) {
    return this.data.whole && frame === this.last && this.data.verdict === verdict;
  }

  /**
   * Where the agents collided or one took a bad port, if this frame shows that; or else null.
   * @param {number} frame
   */
  crash(frame) {
    if (!this.shows("collision", frame) && !this.shows("bad-port", frame)) return null;
    return this.tracks[this.data.badPort?.agent ?? 0].node(frame);
  }

  /**
   * Where the agents met or one found the target, if this frame shows that; or else null.
   * @param {number} frame
   */
  goal(frame) {
    if (this.shows("met", frame)) return this.tracks[0].node(frame);
    return this.shows("found", frame) ? this.data.target : null;
  }

  /**
   * Whether the run ends in this frame because of the moves that led to it.
   * @param {number} frame
   */
  endsByMoves(frame) {
    return ["collision", "crossing", "met", "found"].some((verdict) => this.shows(verdict, frame));
  }

  /** @param {number} agent */
  tag(agent) {
    return this.tracks.length === 1 ? "agent" : AGENTS[agent].tag;
  }

  /** @param {number} frame */
  nextPhase(frame) {
    return this.changes[lastAtMost(this.changes, frame) + 1] ?? this.last;
  }

  /** @param {number} frame */
  previousPhase(frame) {
    return this.changes[lastAtMost(this.changes, frame - 1)] ?? 0;
  }

  /**
   * The first frame from this one on at which an agent moves or a phase begins.
   * @param {number} frame
   */
  endOfWait(frame) {
    if (this.tracks.some((track) => (track.move(frame) ?? -1) >= 0)) return frame;
    return Math.min(this.nextPhase(frame), ...this.tracks.map((track) => track.nextMove(frame)));
  }

  /**
   * A CSS colour.
   * @param {string} phase
   */
  phaseColour(phase) {
    return `var(--phase-${"abcdef"[Math.max(this.phases.indexOf(phase), 0) % 6]})`;
  }
}
