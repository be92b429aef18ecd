import assert from "node:assert/strict";
import { it } from "node:test";
import { namesUnderRings, panels, pebblewalk, roundShown, save, withPage } from "./harness.js";

const PATH = { version: 2, ports: [[1], [0, 2], [1, 3], [2]], delay: 0 };

function draw(name, members) {
  pebblewalk(["draw", save(`${name}.json`, { ...PATH, ...members }), "-o", `${name}.html`]);
  return `${name}.html`;
}

export function problemTests() {
  it("shows one agent, its target, its helper and its notes as text", async () => {
    const hunt = draw("hunt", {
      problem: { goal: "find", agents: 1 },
      starts: [0],
      target: 2,
      moves: [[0, 1]],
      routines: [["Follow", "hunt", ""]],
      spans: [[[0, 0]]],
      helper_names: ["<i>probe", ""],
      helper_spans: [
        [
          [0, 0],
          [1, 1],
        ],
      ],
      agent_notes: [[[0, "</script><img src=x>"]]],
    });
    await withPage(hunt, async (page) => {
      assert.equal(await page.textContent("#verdict"), "found");
      assert.equal(await page.textContent("#markers .goal"), "target");
      assert.deepEqual(await panels(page, ".tag"), ["agent"]);
      assert.deepEqual(await panels(page, ".helper"), ["› <i>probe"]);
      assert.deepEqual(await panels(page, ".note"), ["</script><img src=x>"]);
      assert.equal(await page.locator("img, .card i").count(), 0);
      assert.equal(await page.locator(".card .near").isVisible(), false);
      await page.keyboard.press("ArrowRight");
      assert.deepEqual(await panels(page, ".helper"), [""]);
      await page.keyboard.press("End");
      assert.deepEqual(await namesUnderRings(page), ["2"]);
    });
  });

  it("shows a meeting as the goal, and not as a collision", async () => {
    const problem = { goal: "meet", labels: 3 };
    const meeting = draw("meet", { problem, starts: [0, 2], labels: [3, 1], moves: [[0], [0]] });
    await withPage(meeting, async (page) => {
      assert.equal(await page.locator("#markers .goal").count(), 0);
      await page.keyboard.press("End");
      assert.deepEqual(await panels(page, ".role"), ["label 3", "label 1"]);
      assert.equal(await page.locator("#markers .goal").count(), 1);
      assert.equal(await page.locator("#markers .clash").count(), 0);
    });
  });

  it("opens at a crossing that is forbidden", async () => {
    pebblewalk(["run", "path:4", "--no-crossing", "--html", "cross.html"], 1);
    await withPage("cross.html", async (page) => {
      assert.equal(await page.textContent("#verdict"), "crossing");
      assert.equal(await roundShown(page), 9);
      assert.equal(await page.locator("#markers .clash").count(), 1);
    });
  });

  it("counts only the nodes that both have visited, if each must explore", async () => {
    const problem = { goal: "explore-each" };
    const moves = [
      [0, 1],
      [0, 0],
    ];
    await withPage(draw("each", { problem, starts: [0, 3], moves }), async (page) => {
      assert.equal(await page.textContent("#coverage"), "2 of 4 nodes visited by both");
      assert.equal(await page.locator("#markers circle.clash").count(), 2);
    });
  });
}
