import { beside } from "./geometry.js";
import { paintPebbles } from "./pebbles.js";
import { TINTS } from "./theme.js";
import { shortened } from "./wording.js";
/** @import { Point } from "./data.js" */
/** @import { Geometry } from "./geometry.js" */
/** @import { Replay } from "./replay.js" */
/** @import { Palette } from "./theme.js" */
/** @typedef {{node: number, at: Point}[]} Visible */

/** The camera's scales from which there is room. */
const SHORT_NAMES_FROM = 35;
const ALL_LABELS_FROM = 62;
const LONGEST_NAME = 24;

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Point} at
 * @param {number} radius
 */
function fillDisc(pen, at, radius) {
  pen.beginPath();
  if (radius < 2.5) pen.rect(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
  else pen.arc(at.x, at.y, radius, 0, 2 * Math.PI);
  pen.fill();
}

/** Paints a graph as nodes and lines. */
export class NetworkPainter {
  /**
   * @param {Replay} replay
   * @param {Geometry} geometry
   */
  constructor(replay, geometry) {
    this.replay = replay;
    this.geometry = geometry;
  }

  /**
   * What changes from frame to frame.
   * @param {CanvasRenderingContext2D} pen
   * @param {Palette} palette
   * @param {number} frame
   */
  paintVisits(pen, palette, frame) {
    const radius = Math.max(this.geometry.nodeRadius() * 1.55, this.geometry.nodeRadius() + 2.5);
    for (const { node, at } of this.geometry.camera.visibleNodes()) {
      const visitors = this.replay.visitors(node, frame);
      if (visitors === 0) continue;
      pen.fillStyle = palette[TINTS[visitors]];
      fillDisc(pen, at, radius);
    }
  }

  /**
   * What changes only with the camera.
   * @param {CanvasRenderingContext2D} pen
   * @param {Palette} palette
   */
  paintGraph(pen, palette) {
    const { camera, data } = this.geometry;
    const radius = this.geometry.nodeRadius();
    const visible = camera.visibleNodes();
    this.paintEdges(pen, palette, radius);

    pen.fillStyle = radius < 2.5 ? palette.faint : palette.paper;
    pen.strokeStyle = palette.faint;
    pen.lineWidth = Math.min(radius / 5, 1.5);
    for (const { node, at } of visible) {
      if (data.pebbles[node] !== 0) continue;
      fillDisc(pen, at, radius);
      if (radius >= 2.5) pen.stroke();
    }
    paintPebbles(pen, palette, data, visible, radius);
    const namesFrom = this.geometry.namesFitInside ? SHORT_NAMES_FROM : ALL_LABELS_FROM;
    if (camera.scale >= ALL_LABELS_FROM) this.paintPorts(pen, palette, visible);
    if (camera.scale >= namesFrom) this.paintNames(pen, palette, visible);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Palette} palette
   * @param {number} radius
   */
  paintEdges(pen, palette, radius) {
    const { camera, data } = this.geometry;
    pen.strokeStyle = palette.edge;
    pen.lineWidth = Math.min(0.2 + radius / 9, 1.6);
    data.ports.forEach((neighbours, node) => {
      for (const other of neighbours) {
        if (other < node) continue;
        const { from, control, to, length } = this.geometry.curve(node, other);
        if (!camera.sees(control, length)) continue;
        pen.beginPath();
        pen.moveTo(from.x, from.y);
        pen.quadraticCurveTo(control.x, control.y, to.x, to.y);
        pen.stroke();
      }
    });
  }

  /**
   * A port that would hide another moves out along its edge, or waits for a closer zoom.
   * @param {CanvasRenderingContext2D} pen
   * @param {Palette} palette
   * @param {Visible} visible
   */
  paintPorts(pen, palette, visible) {
    const size = Math.min(this.geometry.nodeRadius() * 0.35 + 6.5, 13);
    const crash = this.replay.crash(this.replay.last) ?? this.replay.goal(this.replay.last);
    pen.font = `${size}px ${palette.font}`;
    for (const { node } of visible) {
      const nearest = this.geometry.ringRadius() + size * 0.85 + (node === crash ? 12 : 0);
      /** @type {Point[]} */
      const placed = [];
      const isFree = (/** @type {Point} */ at) =>
        placed.every(({ x, y }) => Math.hypot(x - at.x, y - at.y) > size * 1.15);
      this.geometry.data.ports[node].forEach((other, port) => {
        const curve = this.geometry.curve(node, other);
        const at = [0, 1, 2, 3, 4]
          .map((step) => (nearest + step * size) / curve.length)
          .filter((share, step) => step === 0 || share < 0.45)
          .map((share) => curve.at(Math.min(share, 0.42)))
          .find(isFree);
        if (!at) return;
        placed.push(at);
        pen.fillStyle = palette.paper;
        fillDisc(pen, at, size * 0.6);
        pen.fillStyle = palette.faint;
        pen.fillText(String(port), at.x, at.y + 0.5);
      });
    }
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Palette} palette
   * @param {Visible} visible
   */
  paintNames(pen, palette, visible) {
    const { geometry } = this;
    const { names, pebbles } = geometry.data;
    const radius = geometry.nodeRadius();
    const size = geometry.namesFitInside ? radius * 0.6 + 4 : Math.min(radius * 0.4 + 7, 14);
    pen.font = `600 ${size}px ${palette.font}`;
    pen.strokeStyle = palette.paper;
    pen.lineWidth = 3;
    for (const { node, at } of visible) {
      const name = names[node];
      if (geometry.namesFitInside) {
        pen.fillStyle = pebbles[node] === 0 ? palette.text : "#ffffff";
        pen.fillText(name, at.x, at.y + 1, radius * 1.6);
        continue;
      }
      const shown = shortened(name, LONGEST_NAME);
      const { width } = pen.measureText(shown);
      const { x, y } = beside(
        at,
        geometry.ringRadius() + 4,
        geometry.freeDirection(node),
        width,
        size,
      );
      pen.fillStyle = palette.text;
      pen.strokeText(shown, x, y);
      pen.fillText(shown, x, y);
    }
  }
}
