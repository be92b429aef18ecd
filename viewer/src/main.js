import { Card } from "./card.js";
import { bindControls } from "./controls.js";
import { findElement } from "./dom.js";
import { showHeading, showLegend } from "./heading.js";
import { Player } from "./player.js";
import { Replay } from "./replay.js";
import { Scrubber } from "./scrubber.js";
import { Stage } from "./stage.js";
import { Track } from "./track.js";
import { clockText, grouped } from "./wording.js";
/** @import { PageData } from "./data.js" */

/** @param {number} rounds */
function announceSkip(rounds) {
  const toast = findElement("#toast");
  toast.textContent = `Skipped ${grouped(rounds)} rounds in which no agent moves`;
  toast.animate({ opacity: [1, 1, 1, 0] }, 2500);
}

/** @param {Replay} replay */
function present(replay) {
  const stage = new Stage(replay);
  const cards = replay.tracks.map((_, agent) => new Card(replay, agent));
  const player = new Player(replay, { changed: update, skipped: announceSkip });
  const scrubber = new Scrubber(replay, (frame) => player.seek(frame));
  let shown = -1;

  function update() {
    const { frame, playing } = player;
    stage.show(frame, player.glide);
    findElement("#play").setAttribute("aria-pressed", String(playing));
    if (frame === shown) return;
    shown = frame;
    for (const part of [...cards, scrubber]) part.show(frame);
    findElement("#round").textContent = clockText(replay, frame);
    findElement("#coverage").textContent =
      `${grouped(replay.visited(frame))} of ${grouped(replay.data.ports.length)} nodes visited` +
      (replay.data.each ? " by both" : "");
  }

  bindControls(player, stage);
  player.seek(replay.data.opening);
  stage.resize();
}

try {
  /** @type {PageData} */
  const data = JSON.parse(findElement("#data").textContent ?? "");
  showHeading(data);
  showLegend(data);
  present(new Replay(data, await Promise.all(data.agents.map((agent) => Track.load(data, agent)))));
  document.body.dataset.ready = "";
} catch (error) {
  const textContent = `This browser cannot show the run: ${error}`;
  Object.assign(findElement("#notice"), { textContent, hidden: false });
  throw error;
}
