import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./project.mjs";

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

function notice(folder) {
  const read = (file) => readFileSync(join(ROOT, folder, file), "utf8");
  const { name, version, license, author } = JSON.parse(read("package.json"));
  const texts = readdirSync(join(ROOT, folder))
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .map((file) => read(file).trim());
  if (texts.length === 0) {
    if (!license) throw new Error(`${name} is bundled, but states no licence.`);
    texts.push(`By ${author?.name ?? author ?? "its authors"}. The package holds no licence text.`);
  }
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** The licences of every package that has a file among the bundler's inputs. */
export function thirdPartyNotices(inputs) {
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input)?.[0] ?? []));
  const notices = new Set([...folders].sort().map(notice));
  const sections = ["Meshfront includes the following software.", ...notices];
  return `${sections.join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}
