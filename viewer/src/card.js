import { PEBBLES } from "./data.js";
import { element, findAs, findElement, setText } from "./dom.js";
import { pebbleIcon } from "./pebbles.js";
import { AGENTS } from "./replay.js";
import { STAYS } from "./track.js";
import { actionText, noteText } from "./wording.js";
/** @import { Replay } from "./replay.js" */

const ROUNDS_ON_TAPE = 9;

/** The panel of one agent: its routine, what it sees, and what it does about it. */
export class Card {
  /**
   * @param {Replay} replay
   * @param {number} agent
   */
  constructor(replay, agent) {
    this.replay = replay;
    this.agent = agent;
    this.track = replay.tracks[agent];
    const { content } = findAs("#card", HTMLTemplateElement);
    this.root = findElement(".card", document.importNode(content, true));
    this.root.classList.add(AGENTS[agent].word);
    this.put(".tag", replay.tag(agent));
    this.put(".role", this.track.role || (replay.tracks.length === 1 ? "" : "agent"));
    const tape = ["round", "near", "takes"].map((name) => ({
      name,
      cells: Array.from({ length: ROUNDS_ON_TAPE }, () => element("td", "")),
    }));
    this.tape = tape.map(({ cells }) => cells);
    findElement(".tape", this.root).append(
      ...tape.map(({ name, cells }) => element("tr", "", element("th", "", name), ...cells)),
    );
    this.root.classList.toggle("senseless", !replay.data.senses);
    this.root.classList.toggle("noting", this.track.notes.length > 0);
    findElement("#agents").append(this.root);
  }

  /**
   * @param {string} selector
   * @param {string} text
   */
  put(selector, text) {
    const part = findElement(selector, this.root);
    setText(part, text);
    return part;
  }

  /** @param {number} frame */
  show(frame) {
    const { replay, track } = this;
    const node = track.node(frame);
    this.root.dataset.state = track.state(frame);
    this.put(".state", track.state(frame));
    this.put(".node", replay.data.names[node]);
    this.showRoutine(frame);

    const pebble = PEBBLES[replay.data.pebbles[node]];
    const near = replay.near(frame);
    this.put(".degree", String(replay.data.ports[node].length));
    const underfoot = findElement(".pebble", this.root);
    if (underfoot.textContent !== pebble) {
      underfoot.replaceChildren(pebble === "none" ? "" : pebbleIcon(replay.data, pebble), pebble);
    }
    this.put(".entry", String(track.entry(frame) ?? "none"));
    this.put(".near", near ? "yes" : "no").parentElement?.classList.toggle("sensed", near);
    this.put(".action", actionText(replay, this.agent, frame));
    const note = track.note(frame);
    this.put(".note", noteText(note)).classList.toggle("old", note?.age !== 0);
    this.showTape(frame);
  }

  /** @param {number} frame */
  showRoutine(frame) {
    const routine = this.track.routine(frame);
    const without =
      frame < this.track.wake
        ? "Not awake yet. It sees nothing, but it occupies its node."
        : "This trace does not say which routine the agent is in.";
    this.put(".routine", routine?.name ?? "");
    const helper = this.track.helper(frame);
    this.put(".helper", helper && `› ${helper}`);
    this.put(".phase", routine?.phase ?? "").style.background = this.replay.phaseColour(
      routine?.phase ?? "",
    );
    const sensed = frame < this.track.wake && this.replay.data.senses;
    this.put(".purpose", routine?.purpose ?? without + (sensed ? " The other can sense it." : ""));
  }

  /**
   * Signals are patterns of near and not near, so the rounds just past are shown too.
   * @param {number} frame
   */
  showTape(frame) {
    const { replay, track } = this;
    const [rounds, nears, moves] = this.tape;
    const oldest = Math.min(frame, replay.last - 1) - ROUNDS_ON_TAPE + 1;
    for (let column = 0; column < ROUNDS_ON_TAPE; column++) {
      const past = oldest + column;
      const move = track.move(past);
      const near = move !== null && replay.near(past);
      const round = String(past < replay.origin ? past + 1 : past + 1 - replay.origin);
      const brief = round.length > 3 ? `…${round.slice(-2)}` : round;
      setText(rounds[column], past < 0 ? "" : past < replay.origin ? `(${brief})` : brief);
      setText(nears[column], move === null ? "" : near ? "yes" : "no");
      nears[column].classList.toggle("sensed", near);
      setText(moves[column], move === STAYS ? "stay" : String(move ?? ""));
    }
  }
}
