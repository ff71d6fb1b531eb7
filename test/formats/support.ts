import { readFileSync } from "node:fs";
import { formatNamed, serialiseMesh } from "../../extension/engine";
import { meshOf } from "../mesh/support";

export const HOSTILE = '</script>"$1\\';
export const PLATE = readFileSync("test/formats/plate.geo", "utf8");

/** Meshes a script and exports it under the name "out": each file's bytes and text, by name. */
export async function exported(script, format, fileName = "out") {
  const { model, mesh } = meshOf(script);
  const { files, notes } = await serialiseMesh(model, mesh, formatNamed(format), fileName);
  const bytes = {};
  const text = {};
  for (const { name, chunks } of files) {
    bytes[name] = Buffer.concat([...chunks].map((chunk) => Buffer.from(chunk)));
    text[name] = bytes[name].toString();
  }
  return { mesh, bytes, text, notes: [...notes] };
}
