import { AGENTS } from "./replay.js";
import { STAYS } from "./track.js";
/** @import { Replay } from "./replay.js" */

const GROUPED = new Intl.NumberFormat("en-GB");

/** @param {number} number */
export function grouped(number) {
  return GROUPED.format(number);
}

/**
 * @param {string} text
 * @param {number} most Letters.
 */
export function shortened(text, most) {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}

/**
 * Rounds are counted as the command line counts them: from the later wake-up.
 * @param {Replay} replay
 * @param {number} frame
 */
export function clockText(replay, frame) {
  const { origin, last } = replay;
  if (frame > origin) return `After round ${grouped(frame - origin)} of ${grouped(last - origin)}`;
  if (replay.tracks.length === 1) return "The agent wakes";
  if (frame === origin) {
    return origin === 0 ? "Both agents wake" : `The ${AGENTS[1 - replay.early].word} agent wakes`;
  }
  const early = `${AGENTS[replay.early].word} agent`;
  if (frame === 0) return `The ${early} wakes`;
  return `After the ${early}'s round ${grouped(frame)}, before the other wakes`;
}

/**
 * @param {{text: string, age: number} | null} note
 */
export function noteText(note) {
  if (!note || note.age === 0) return note?.text ?? "";
  return `${note.text} (${grouped(note.age)} round${note.age === 1 ? "" : "s"} ago)`;
}

/**
 * What the agent does in the round that follows the frame.
 * @param {Replay} replay
 * @param {number} agent
 * @param {number} frame
 */
export function actionText(replay, agent, frame) {
  const { badPort, folded, names } = replay.data;
  const track = replay.tracks[agent];
  const move = track.move(frame);
  if (replay.shows("met", frame)) return "Nothing: they have met";
  if (replay.shows("found", frame)) return "Nothing: the target is found";
  if (frame < track.wake) {
    const left = track.wake - frame;
    if (folded) return left === 1 ? `Sleeps for ${folded} more rounds` : "Sleeps";
    return left === 1 ? "Sleeps for 1 more round" : `Sleeps for ${grouped(left)} more rounds`;
  }
  if (badPort?.agent === agent && frame >= track.end) {
    return `Takes port ${badPort.port}, which does not exist`;
  }
  if (replay.shows("collision", frame)) return "Nothing: they have collided";
  if (replay.shows("crossing", frame)) return "Nothing: they have crossed";
  if (move === STAYS) return "Stays";
  if (move !== null) return `Takes port ${move} to node ${names[track.node(frame + 1)]}`;
  if (track.running) return "The record ends here";
  return frame === track.end ? "Stops for good" : "Has stopped";
}
