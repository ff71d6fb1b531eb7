import type { Diagnostic } from "../diagnostic";
import type { Vector } from "../geometry";
import type { Entity, ModelCurve } from "../model";

export type Related = NonNullable<Diagnostic["related"]>[number];

/** How many of a long list's items a message names, relates and marks. */
export const MOST_LISTED = 8;

/** Six digits of the model's own extent, so that neither rounding nor an offset hides the place. */
export function formatPoint({ x, y }: Vector, extent: number): string {
  const format = (value: number): string => {
    if (Math.abs(value) <= 1e-9 * extent) return "0";
    const leading = Math.max(0, Math.ceil(Math.log10(Math.abs(value) / extent)));
    return String(Number(value.toPrecision(Math.min(15, 6 + leading))));
  };
  return `(${format(x)}, ${format(y)})`;
}

/** Such as "curve 4", "curves 4 and 7" or "curves 1, 2, … and 30 more". */
export function listTags(noun: string, entities: readonly Entity[]): string {
  const tags = entities.slice(0, MOST_LISTED).map(({ tag }) => String(tag));
  if (entities.length > MOST_LISTED) tags.push(`${entities.length - MOST_LISTED} more`);
  if (tags.length === 1) return `${noun} ${tags[0]}`;
  return `${noun}s ${tags.slice(0, -1).join(", ")} and ${tags[tags.length - 1]}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function relate(noun: string, entities: readonly Entity[]): Related[] {
  return [...new Set(entities)].slice(0, MOST_LISTED).map(({ tag, origin }) => ({
    range: origin.range,
    message: `${capitalise(noun)} ${tag} is defined here.`,
  }));
}

export function middleOf({ shape }: ModelCurve): Vector {
  return shape.pointAt(0.5);
}
