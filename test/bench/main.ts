// Usage: npm run bench [-- SUITE...]. With no names, runs every suite. All times are medians.
import { cpus } from "node:os";
import { exporting } from "./suites/export";
import { meshing } from "./suites/meshing";
import { sizing } from "./suites/sizing";

const SUITES = { meshing, sizing, export: exporting };

function cellText(value) {
  return typeof value === "number"
    ? value.toLocaleString("en", { maximumFractionDigits: value < 100 ? 1 : 0 })
    : value;
}

function markdownTable(rows) {
  const headings = Object.keys(rows[0]);
  const cells = rows.map((row) => headings.map((heading) => cellText(row[heading])));
  const widths = headings.map((heading, at) =>
    Math.max(3, heading.length, ...cells.map((row) => row[at].length)),
  );
  return [headings, widths.map((width) => "-".repeat(width)), ...cells]
    .map((row) => `| ${row.map((cell, at) => cell.padEnd(widths[at])).join(" | ")} |`)
    .join("\n");
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const unknown = chosen.find((name) => !Object.hasOwn(SUITES, name));
if (unknown !== undefined) {
  console.error(`There is no suite "${unknown}". Choose from ${Object.keys(SUITES).join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node} on ${cpus().at(0)?.model ?? process.arch}`);
for (const name of chosen) {
  console.log(`\n## ${name}\n\n${SUITES[name].description}.\n`);
  console.log(markdownTable(await SUITES[name].run()));
}
