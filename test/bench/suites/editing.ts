import { setTimeout as delay } from "node:timers/promises";
import { startEditor } from "../../server/editor";
import { median, type Suite } from "../measure";

const WARM_UPS = 5;
const KEYSTROKES = 40;
const PAUSE = 120;
const SLOW_LOOP = "For i In {1:1e12}\n  a = Sin(i);\nEndFor\n";

/** A plate with square holes, each written out in ten lines. */
function longFile(lineCount) {
  const lines = ["h = 0.2;"];
  const square = (loop, x, y, side) => {
    const first = 4 * loop;
    const corners = [
      [x, y],
      [x + side, y],
      [x + side, y + side],
      [x, y + side],
    ];
    lines.push(
      `// Square ${loop}`,
      ...corners.map(([x, y], k) => `Point(${first + k}) = {${x}, ${y}, 0, h};`),
      ...corners.map((_, k) => `Line(${first + k}) = {${first + k}, ${first + ((k + 1) % 4)}};`),
      `Curve Loop(${loop}) = {${first}:${first + 3}};`,
    );
  };
  const count = lineCount / 10;
  square(1, -1, -1, 17);
  for (let loop = 2; loop <= count; loop++) square(loop, loop % 15, Math.floor(loop / 15), 0.5);
  return `${lines.join("\n")}\nPlane Surface(1) = {1:${count}};\n`;
}

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Times a keystroke over and over, with the pauses of a quick typist. */
async function row(name, keystroke) {
  const times = [];
  for (let count = 0; count < WARM_UPS + KEYSTROKES; count++) {
    times.push(await keystroke(count));
    await delay(PAUSE);
  }
  const warm = times.slice(WARM_UPS);
  return { Wait: name, "Median ms": median(warm), "Slowest ms": Math.max(...warm) };
}

export const editing: Suite = {
  description: `What an editor waits for from \`meshfront lsp --stdio\`, over ${KEYSTROKES} keystrokes`,
  async run() {
    const editor = await startEditor();
    let published;
    editor.connection.onNotification("textDocument/publishDiagnostics", (found) =>
      published(found),
    );
    const checked = (change) =>
      new Promise((resolve) => {
        published = resolve;
        change();
      });
    const long = longFile(2000);
    const typed = (count) => long.replace("0.2", `0.2${count}`);
    const line = long.split("\n").length - 1;
    const complete = (line) =>
      editor.request("completion", "a.geo", { position: { line, character: 15 } });
    const unfinished = "Line(1) = {4,  ";

    const { diagnostics } = await checked(() => editor.open("a.geo", long));
    // An error would cut the checks short.
    if (diagnostics.some(({ severity }) => severity === 1)) throw new Error(diagnostics[0].message);
    const rows = [
      await row("Diagnostics, 2,000 lines", (count) =>
        timed(() => checked(() => editor.edit("a.geo", typed(count)))),
      ),
      await row("Completion of tags, 2,000 lines", async (count) => {
        await editor.edit("a.geo", typed(count) + unfinished);
        return timed(() => complete(line));
      }),
      await row("Diagnostics, 2,000 lines, over a slow script", async (count) => {
        await editor.edit("a.geo", SLOW_LOOP);
        await delay(PAUSE);
        return timed(() => checked(() => editor.edit("a.geo", typed(count))));
      }),
      await row("Completion in a slow script", async (count) => {
        await editor.edit("a.geo", `h = ${count};\n${SLOW_LOOP}${unfinished}`);
        return timed(() => complete(4));
      }),
    ];
    editor.stop();
    return rows;
  },
};
