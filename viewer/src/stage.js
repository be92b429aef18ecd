import { Camera } from "./camera.js";
import { PEBBLES, clamp } from "./data.js";
import { element, findAs, findElement } from "./dom.js";
import { Geometry } from "./geometry.js";
import { watchGestures } from "./gestures.js";
import { GridPainter } from "./grid_painter.js";
import { Markers } from "./markers.js";
import { NetworkPainter } from "./network_painter.js";
import { readPalette } from "./theme.js";
/** @import { Point } from "./data.js" */
/** @import { Replay } from "./replay.js" */

const VISITORS = ["not visited", "visited by 1st", "visited by 2nd", "visited by both"];

/** The picture, in three layers, of which only the stale ones are painted again. */
export class Stage {
  /** @param {Replay} replay */
  constructor(replay) {
    this.replay = replay;
    this.camera = new Camera(replay.data);
    const geometry = new Geometry(replay.data, this.camera);
    this.painter = new (replay.data.grid ? GridPainter : NetworkPainter)(replay, geometry);
    this.markers = new Markers(replay, geometry);
    this.palette = readPalette();
    this.frame = 0;
    this.glide = 0;
    this.following = false;
    this.stale = { graph: true, visits: true };
    this.requested = false;

    this.surface = findElement("#stage");
    new ResizeObserver(() => this.resize()).observe(this.surface);
    watchGestures(this.surface, this.camera, {
      moved: () => this.repaint(),
      hovered: (at) => this.describe(at),
    });
  }

  resize() {
    this.camera.width = this.surface.clientWidth;
    this.camera.height = this.surface.clientHeight;
    if (this.camera.fitted) this.camera.fit();
    this.stale = { graph: true, visits: true };
    this.paint();
  }

  /**
   * @param {number} frame
   * @param {number} glide
   */
  show(frame, glide) {
    this.stale.visits ||= !this.replay.sameVisits(frame, this.frame);
    this.frame = frame;
    this.glide = glide;
    if (this.following) this.keepAgentsInView();
    this.request();
  }

  /** Call when the camera or the theme has changed. */
  repaint() {
    this.palette = readPalette();
    this.stale = { graph: true, visits: true };
    this.request();
  }

  /** @param {boolean} following */
  follow(following) {
    this.following = following;
    if (!following) return;
    const legible = this.replay.data.grid ? 64 : 100;
    if (this.camera.scale < legible) this.camera.zoom(legible / this.camera.scale);
    this.keepAgentsInView();
    this.repaint();
  }

  /** Where both do not fit, it follows the one that moves next. */
  keepAgentsInView() {
    const { camera, frame } = this;
    const { tracks } = this.replay;
    const margin = Math.min(camera.width, camera.height) / 6;
    const places = tracks.map((track) => camera.place(track.node(frame)));
    if (places.every((at) => camera.sees(at, -margin))) return;
    const nextMoves = tracks.map((track) => track.nextMove(frame));
    const busier = places[nextMoves.indexOf(Math.min(...nextMoves))];
    if (camera.sees(busier, -margin)) return;
    camera.pan(camera.width / 2 - busier.x, camera.height / 2 - busier.y);
    this.stale = { graph: true, visits: true };
  }

  request() {
    if (this.requested) return;
    this.requested = true;
    requestAnimationFrame(() => {
      this.requested = false;
      this.paint();
    });
  }

  paint() {
    if (this.stale.visits) this.painter.paintVisits(this.blank("#under"), this.palette, this.frame);
    if (this.stale.graph) this.painter.paintGraph(this.blank("#over"), this.palette);
    this.stale = { graph: false, visits: false };
    findAs("#markers", SVGSVGElement).replaceChildren(...this.markers.at(this.frame, this.glide));
  }

  /** @param {string} selector */
  blank(selector) {
    const canvas = findAs(selector, HTMLCanvasElement);
    const width = Math.round(this.camera.width * devicePixelRatio);
    const height = Math.round(this.camera.height * devicePixelRatio);
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    const pen = canvas.getContext("2d");
    if (!pen) throw new Error("this browser cannot draw on a canvas");
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, this.camera.width + 1, this.camera.height + 1);
    pen.textAlign = "center";
    pen.textBaseline = "middle";
    return pen;
  }

  /**
   * Tells of the node under the pointer.
   * @param {Point | null} pointer
   */
  describe(pointer) {
    const tooltip = findElement("#tooltip");
    tooltip.hidden = true;
    if (!pointer) return;
    let nearest = { node: -1, distance: Math.max(this.camera.scale * 0.4, 6) };
    for (const { node, at } of this.camera.visibleNodes()) {
      const distance = Math.hypot(at.x - pointer.x, at.y - pointer.y);
      if (distance < nearest.distance) nearest = { node, distance };
    }
    if (nearest.node < 0) return;

    const { names, pebbles, ports } = this.replay.data;
    const { node } = nearest;
    const pebble = pebbles[node] === 0 ? "no" : PEBBLES[pebbles[node]];
    const who = this.replay.visitors(node, this.frame);
    const visitors = who > 0 && this.replay.tracks.length === 1 ? "visited" : VISITORS[who];
    tooltip.replaceChildren(
      element("b", "", names[node]),
      element("div", "", `degree ${ports[node].length}, ${pebble} pebble, ${visitors}`),
    );
    tooltip.hidden = false;
    tooltip.style.left = `${clamp(pointer.x + 12, 0, this.camera.width - tooltip.offsetWidth)}px`;
    tooltip.style.top = `${clamp(pointer.y + 16, 0, this.camera.height - tooltip.offsetHeight)}px`;
  }
}
