import { PEBBLES } from "./data.js";
import { element, findElement, svgElement } from "./dom.js";
import { pebbleIcon } from "./pebbles.js";
import { TINTS } from "./theme.js";
/** @import { PageData } from "./data.js" */

/** @param {PageData} data */
export function showHeading(data) {
  document.title = `${data.title} · pebblewalk`;
  findElement("#title").textContent = data.title;
  findElement("#facts").textContent = data.facts;
  findElement("#verdict").textContent = data.verdict;
  findElement("#sentence").textContent = data.sentence;
  findElement("#outcome").className = data.failed ? "failed" : data.succeeded ? "succeeded" : "";
  if (data.agents.length === 1) {
    document.body.classList.add("alone");
    findElement(".timeline .first").textContent = "agent";
    findElement(".timeline .second").remove();
  }
  findElement("#failure").hidden = !data.failed;
  Object.assign(findElement("#notice"), { textContent: data.notice, hidden: !data.notice });
}

/** @param {PageData} data */
export function showLegend(data) {
  const item = (/** @type {Node} */ icon, /** @type {string} */ text) =>
    element("li", "", icon, text);
  const swatch = (/** @type {string} */ d, /** @type {string} */ ink, opacity = 1) =>
    svgElement(
      "svg",
      { class: "icon", viewBox: "-7 -7 14 14" },
      svgElement("path", { d, fill: `var(--${ink})`, opacity }),
    );
  const patch = data.grid ? "M-7-7H7V7H-7Z" : "M-7 0A7 7 0 0 0 7 0A7 7 0 0 0-7 0";
  const visits = data.agents.length === 1 ? ["visited"] : ["visited by 1st", "by 2nd", "by both"];
  findElement("#legend").append(
    ...PEBBLES.flatMap((pebble, code) =>
      pebble !== "none" && data.pebbles.includes(code)
        ? [item(pebbleIcon(data, pebble), `${pebble} pebble`)]
        : [],
    ),
    ...visits.map((text, index) => item(swatch(patch, TINTS[index + 1]), text)),
    ...(data.senses ? [item(swatch("M-7-3H7V3H-7Z", "near", 0.4), "near")] : []),
    item(swatch("M6 0L-5 6L-2 0L-5-6Z", "faint"), "move"),
  );
}
