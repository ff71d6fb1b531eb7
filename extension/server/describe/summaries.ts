/** An entity in one line of plain text, for lists of many. */
import { type PhysicalGroup, type SourceRange } from "../../engine";
import type { Script } from "../script/script";
import type { Tagged } from "../script/trace";
import { shorten } from "./markdown";
import { counted, formatNumber, formatTags } from "./values";

const LONGEST_SUMMARY = 80;
export const DIMENSION_NAMES = ["Point", "Curve", "Surface"] as const;

export class Summaries {
  /** Coordinates below this are rounding errors, such as the cosine of a right angle. */
  private readonly noise: number;

  constructor(private readonly script: Script) {
    let reach = 0;
    for (const { x, y, z } of script.trace.positions.values()) {
      reach = Math.max(reach, Math.abs(x), Math.abs(y), Math.abs(z));
    }
    this.noise = 1e-14 * reach;
  }

  /** From the model if it holds the entity, or else from the text. */
  of(entity: Tagged): string {
    const summary = this.script.isFinal(entity) ? this.fromModel(entity) : undefined;
    return shorten(summary ?? writtenValue(entity), LONGEST_SUMMARY);
  }

  position(point: number, digits = 6): string | undefined {
    const position = this.script.trace.positions.get(point);
    if (!position) return undefined;
    const { x, y, z } = position;
    const coordinates = [x, y, z].map((value) => (Math.abs(value) < this.noise ? 0 : value));
    if (coordinates[2] === 0) coordinates.pop();
    // Far from the origin, the leading digits are the same for every point.
    const format = (value: number): string =>
      formatNumber(value, Math.abs(value) < 1e4 ? digits : 10);
    return `(${coordinates.map(format).join(", ")})`;
  }

  group({ kind, tag }: Tagged): PhysicalGroup | undefined {
    return this.script.model.physicalGroups.find(
      (group) => group.tag === tag && kind === `Physical ${DIMENSION_NAMES[group.dimension]}`,
    );
  }

  private fromModel(entity: Tagged): string | undefined {
    const { curves, loops, surfaces } = this.script.model;
    const { kind, tag } = entity;
    if (kind === "Point") return this.position(tag);
    if (kind === "Curve") {
      const curve = curves.get(tag);
      const ends = [curve?.start, curve?.end].map((end) => end && this.position(end.tag));
      return curve && ends.every(Boolean) ? `${curve.shape.kind} ${ends.join(" → ")}` : undefined;
    }
    if (kind === "Curve Loop") {
      const tags = loops
        .get(tag)
        ?.curves.map(({ curve, reversed }) => (reversed ? -1 : 1) * curve.tag);
      return tags && `curves ${formatTags(tags)}`;
    }
    if (kind === "Surface") {
      const tags = surfaces.get(tag)?.loops.map((loop) => loop.tag);
      return tags && `${tags.length === 1 ? "loop" : "loops"} ${formatTags(tags)}`;
    }
    const group = this.group(entity);
    if (!group) return undefined;
    const size = counted(group.members.length, DIMENSION_NAMES[group.dimension].toLowerCase());
    return group.name === undefined ? size : `"${group.name}", ${size}`;
  }
}

/** What follows the `=` of the definition: for a field, its type. */
export function writtenValue({ definition }: Tagged): string {
  return definition ? valueAfter(definition.range) : "";
}

function valueAfter({ file, end }: SourceRange): string {
  const rest = file.text.slice(end, end + 2 * LONGEST_SUMMARY);
  return /^\s*[)\]]\s*=\s*([^;]*)/.exec(rest)?.[1].replace(/\s+/g, " ").trim() ?? "";
}
