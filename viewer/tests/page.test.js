// One suite, so that Chromium starts once.
import { after, describe } from "node:test";
import { controlTests } from "./controls.js";
import { closeBrowser } from "./harness.js";
import { problemTests } from "./problems.js";
import { runTests } from "./runs.js";

describe("the replay page", () => {
  after(closeBrowser);
  runTests();
  problemTests();
  controlTests();
});
