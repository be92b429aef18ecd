import { clamp } from "./data.js";
import { svgElement } from "./dom.js";
import { beside } from "./geometry.js";
import { AGENTS } from "./replay.js";
/** @import { Point } from "./data.js" */
/** @import { Geometry } from "./geometry.js" */
/** @import { Replay } from "./replay.js" */

const TAG_HEIGHT = 19;
const MOST_MISSED_MARKED = 2000;

/** The agents, their coming moves, the goal and the failure, as SVG above the canvas. */
export class Markers {
  /**
   * @param {Replay} replay
   * @param {Geometry} geometry
   */
  constructor(replay, geometry) {
    this.replay = replay;
    this.geometry = geometry;
  }

  /**
   * @param {number} frame
   * @param {number} glide How far the agents are on their way to the next frame, from 0 to 1.
   */
  at(frame, glide) {
    const agents = [...this.replay.tracks.keys()];
    // A collision, say, has no coming moves, so it shows those that caused it.
    const moving = this.replay.endsByMoves(frame) ? frame - 1 : frame;
    return [
      ...this.failure(frame),
      ...this.goal(frame),
      ...(glide === 0 && this.replay.near(frame) ? [this.link(frame)] : []),
      ...(glide === 0 ? agents.flatMap((agent) => this.arrow(agent, moving)) : []),
      ...agents.map((agent) => this.agent(agent, frame, glide)),
    ];
  }

  /** @param {number} frame */
  link(frame) {
    const [first, second] = this.replay.tracks;
    const curve = this.geometry.curve(first.node(frame), second.node(frame));
    const ring = this.geometry.ringRadius();
    const share = Math.min((ring * 1.25) / curve.length, 0.5);
    const points = [share, (share + 0.5) / 2, 0.5, (1.5 - share) / 2, 1 - share]
      .map((each) => curve.at(each))
      .map(({ x, y }) => `${x},${y}`);
    return svgElement("polyline", {
      class: "link",
      points: points.join(" "),
      "stroke-width": ring * 0.6,
    });
  }

  /**
   * @param {number} agent
   * @param {number} frame
   */
  arrow(agent, frame) {
    const track = this.replay.tracks[agent];
    const [from, to] = [track.node(frame), track.node(frame + 1)];
    const curve = this.geometry.curve(from, to);
    if (frame === this.replay.last || curve.length < 24) return [];
    const other = this.replay.tracks[1 - agent];
    const crossing = other?.node(frame) === to && other.node(frame + 1) === from;
    const { x, y } = curve.at(0.5);
    const size = clamp(curve.length / 90, 0.6, 1.15);
    const degrees = (curve.heading(0.5) * 180) / Math.PI;
    // On a grid the middle of an edge is where the ports stand.
    const aside = this.geometry.data.grid ? 17 : crossing ? 9 : 0;
    const transform = `translate(${x} ${y}) rotate(${degrees}) scale(${size}) translate(0 ${aside})`;
    return [
      svgElement("path", {
        class: `arrow ${AGENTS[agent].word}`,
        d: "M9 0L-7 8L-3 0L-7 -8Z",
        transform,
      }),
    ];
  }

  /**
   * Where the agent's tag points from its ring: clear of edges, the name and the other's tag.
   * @param {number} agent
   * @param {number} frame
   * @returns {number}
   */
  tagDirection(agent, frame) {
    const { geometry } = this;
    const { tracks } = this.replay;
    const [node, other] = [tracks[agent], tracks[1 - agent] ?? tracks[0]].map((each) => each.node(frame));
    const [here, there] = [geometry.camera.place(node), geometry.camera.place(other)];
    if (geometry.data.grid || geometry.nodeRadius() < 8) {
      const tie = agent === 0 ? -1 : 1;
      return Math.atan2(Math.sign(here.y - there.y) || tie, Math.sign(here.x - there.x) || tie);
    }
    const taken = geometry.namesFitInside ? [] : [geometry.freeDirection(node)];
    if (node === geometry.data.target) taken.push(this.targetDirection(node));
    if (agent === 1 && node === other) taken.push(this.tagDirection(0, frame));
    const towards = node === other ? null : Math.atan2(there.y - here.y, there.x - here.x);
    return geometry.freeDirection(node, taken, towards);
  }

  /**
   * @param {number} agent
   * @param {number} frame
   * @param {number} glide
   */
  agent(agent, frame, glide) {
    const track = this.replay.tracks[agent];
    const state = track.state(frame);
    const { x, y } = this.geometry.curve(track.node(frame), track.node(frame + 1)).at(glide);
    const outer = agent === 1 && track.node(frame) === this.replay.tracks[0].node(frame);
    const radius = this.geometry.ringRadius() + (outer ? 4.5 : 0);

    const text = this.replay.tag(agent) + (state === "awake" ? "" : ` ${state}`);
    const width = tagWidth(text);
    const marked = this.replay.crash(frame) ?? this.replay.goal(frame);
    const reach = marked === track.node(frame) ? this.geometry.ringRadius() + 15 : radius;
    const [before, after] = [frame, frame + 1].map((each) =>
      beside({ x: 0, y: 0 }, reach, this.tagDirection(agent, each), width, TAG_HEIGHT),
    );
    const tag = {
      x: before.x + (after.x - before.x) * glide,
      y: before.y + (after.y - before.y) * glide,
    };
    const { camera } = this.geometry;
    if (camera.sees({ x, y }, 0)) tag.x = clamp(x + tag.x, width / 2, camera.width - width / 2) - x;
    return svgElement(
      "g",
      { class: `${AGENTS[agent].word} ${state}`, transform: `translate(${x} ${y})` },
      svgElement("circle", { class: "ring", r: radius }),
      ...tagAt(tag, text, state === "stopped" ? 2 : TAG_HEIGHT / 2),
    );
  }

  /** @param {number} target */
  targetDirection(target) {
    const { geometry } = this;
    if (geometry.data.grid || geometry.nodeRadius() < 8) return Math.PI / 2;
    const taken = geometry.namesFitInside ? [] : [geometry.freeDirection(target)];
    return geometry.freeDirection(target, taken);
  }

  /**
   * The target, or the node on which the agents have met.
   * @param {number} frame
   */
  goal(frame) {
    const { geometry } = this;
    const { target } = geometry.data;
    const reached = this.replay.goal(frame);
    const node = reached ?? target;
    if (node === null) return [];
    const { x, y } = geometry.camera.place(node);
    const r = geometry.ringRadius() + (reached === null ? 0 : 10);
    const at = beside({ x: 0, y: 0 }, r, this.targetDirection(node), tagWidth("target"), TAG_HEIGHT);
    return [
      svgElement(
        "g",
        { class: "goal", transform: `translate(${x} ${y})` },
        svgElement("circle", { r }),
        ...(target === null ? [] : tagAt(at, "target", TAG_HEIGHT / 2)),
      ),
    ];
  }

  /** @param {number} frame */
  failure(frame) {
    const { replay, geometry } = this;
    const radius = geometry.ringRadius();
    const crash = replay.crash(frame);
    if (crash !== null) return [burst(geometry.camera.place(crash), radius + 7)];
    if (replay.shows("crossing", frame)) {
      const [one, other] = replay.tracks.map((track) => track.node(frame));
      return [burst(geometry.curve(one, other).at(0.5), radius * 0.8)];
    }
    if (!replay.shows("unvisited", frame)) return [];
    return geometry.camera
      .visibleNodes()
      .filter(({ node }) => replay.visitors(node, frame) < (replay.data.each ? 3 : 1))
      .slice(0, MOST_MISSED_MARKED)
      .map(({ at }) =>
        svgElement("circle", {
          class: "clash",
          cx: at.x,
          cy: at.y,
          r: radius,
          "stroke-dasharray": "4 3",
        }),
      );
  }
}

/** @param {string} text */
function tagWidth(text) {
  return 13 + text.length * 6.2;
}

/**
 * @param {Point} centre
 * @param {string} text
 * @param {number} rx The radius of its corners.
 */
function tagAt(centre, text, rx) {
  const width = tagWidth(text);
  const corner = { x: centre.x - width / 2, y: centre.y - TAG_HEIGHT / 2 };
  return [
    svgElement("rect", { ...corner, width, height: TAG_HEIGHT, rx }),
    svgElement("text", centre, text),
  ];
}

/**
 * @param {Point} centre
 * @param {number} radius
 */
function burst(centre, radius) {
  const points = Array.from({ length: 28 }, (_, corner) => {
    const [angle, reach] = [(corner * Math.PI) / 14, radius + (corner % 2) * 7];
    return `${centre.x + reach * Math.cos(angle)},${centre.y + reach * Math.sin(angle)}`;
  });
  return svgElement("polygon", { class: "clash", points: points.join(" ") });
}
