// Usage: npm run bench [-- SUITE...]. With no names, runs every suite. All times are medians.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { basename } from "node:path";

/** Each file of that folder exports one `Suite`. */
const SUITES = readdirSync("test/bench/suites").map((file) => basename(file, ".ts"));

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

const chosen = process.argv.length > 2 ? process.argv.slice(2) : SUITES;
const unknown = chosen.find((name) => !SUITES.includes(name));
if (unknown !== undefined) {
  console.error(`There is no suite "${unknown}". Choose from ${SUITES.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node} on ${cpus().at(0)?.model ?? process.arch}`);
for (const name of chosen) {
  const [suite] = Object.values(await import(`./suites/${name}.ts`));
  console.log(`\n## ${name}\n\n${suite.description}.\n`);
  console.log(markdownTable(await suite.run()));
}
