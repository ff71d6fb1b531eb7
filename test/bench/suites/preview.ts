import { cpSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { startVsCode } from "../../editor/support/vscode";
import { Workbench } from "../../editor/support/workbench";
import { median, type Suite } from "../measure";

const CASES = [
  { name: "naca0012", sizeFactor: 1, warmUps: 3, runs: 7 },
  { name: "square", sizeFactor: 0.061, warmUps: 0, runs: 3 },
];
/** Lets the language server and the page finish with one save before the next. */
const PAUSE_MILLISECONDS = 500;

/** Runs in the window: when the save key goes down, and the longest that a timer then waits. */
function watchWindow() {
  const watch = { savedAt: 0, longestStall: 0 };
  addEventListener("keydown", () => (watch.savedAt = Date.now()), true);
  let last = performance.now();
  setInterval(() => {
    watch.longestStall = Math.max(watch.longestStall, performance.now() - last);
    last = performance.now();
  }, 16);
  return watch;
}

/** Runs in the panel: when the next mesh arrives, and when the frame that draws it has been issued. */
function awaitPicture() {
  const next = new Promise((resolve) => {
    const listen = ({ data, timeStamp }) => {
      if (data.type !== "picture") return;
      removeEventListener("message", listen);
      const receivedAt = Date.now() - (performance.now() - timeStamp);
      const meshing = data.picture.meshed.milliseconds;
      requestAnimationFrame(() => resolve({ meshing, receivedAt, drawnAt: Date.now() }));
    };
    addEventListener("message", listen);
  });
  return { next };
}

async function timeSaves(workbench, watch, { name, sizeFactor, warmUps, runs }) {
  const file = `${name}.geo`;
  await workbench.open(file, `${workbench.read(file)}Mesh.MeshSizeFactor = ${sizeFactor};\n`);
  const preview = await workbench.openPreview();
  const triangles = await preview.triangleCount();
  await workbench.open(file);
  await workbench.page.keyboard.press("ControlOrMeta+End");
  const samples = [];
  for (let run = 0; run < warmUps + runs; run++) {
    await workbench.page.keyboard.press("Enter");
    await delay(PAUSE_MILLISECONDS);
    const picture = await preview.view.evaluateHandle(awaitPicture);
    await watch.evaluate((state) => (state.longestStall = 0));
    await workbench.page.keyboard.press("ControlOrMeta+s");
    const { meshing, receivedAt, drawnAt } = await picture.evaluate(({ next }) => next);
    await delay(PAUSE_MILLISECONDS);
    const { savedAt, longestStall } = await watch.jsonValue();
    samples.push({
      meshing,
      received: receivedAt - savedAt,
      drawn: drawnAt - savedAt,
      longestStall,
    });
  }
  await workbench.closeEditors();
  const typical = (key) => median(samples.slice(warmUps).map((sample) => sample[key]));
  return {
    Case: name,
    Triangles: triangles,
    "Read and meshed, ms": typical("meshing"),
    "Received, ms": typical("received"),
    "Draw issued, ms": typical("drawn"),
    "Longest stall of the window, ms": typical("longestStall"),
  };
}

export const previewing: Suite = {
  description:
    "From the save key to the new mesh in the panel, in VS Code served to Chromium, with WebGL in software",
  async run() {
    const vscode = await startVsCode();
    if (!vscode) return [{ Skipped: "Chromium is missing" }];
    try {
      const workbench = await Workbench.launch(vscode.address);
      cpSync("test/cases", workbench.folder, { recursive: true });
      const watch = await workbench.page.evaluateHandle(watchWindow);
      const rows = [];
      for (const each of CASES) rows.push(await timeSaves(workbench, watch, each));
      await workbench.close();
      return rows;
    } finally {
      await vscode.stop();
    }
  },
};
