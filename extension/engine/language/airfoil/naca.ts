import type { Vector } from "../../geometry";

const POINTS_PER_SIDE = 60;

export interface NacaSection {
  /** The greatest camber, its distance from the nose, and the thickness, as shares of the chord. */
  readonly camber: number;
  readonly crest: number;
  readonly thickness: number;
  /** The series' own trailing edge, which is 2.1% as thick as the section. */
  readonly open: boolean;
}

/** Points of a four-digit section of chord 1, from the trailing edge over the top and back. */
export function nacaOutline(section: NacaSection): Vector[] {
  return Array.from({ length: 2 * POINTS_PER_SIDE + 1 }, (_, index) => {
    const fromNose = POINTS_PER_SIDE - index;
    const x = (1 - Math.cos((Math.PI * fromNose) / POINTS_PER_SIDE)) / 2;
    const offset = Math.sign(fromNose) * halfThickness(section, x);
    const { height, slope } = camberLine(section, x);
    const across = offset / Math.hypot(1, slope);
    return { x: x - across * slope, y: height + across };
  });
}

function halfThickness({ thickness, open }: NacaSection, x: number): number {
  if (x === 1 && !open) return 0;
  const polynomial = x * (0.126 + x * (0.3516 + x * (-0.2843 + x * (open ? 0.1015 : 0.1036))));
  return 5 * thickness * (0.2969 * Math.sqrt(x) - polynomial);
}

/** Two parabolas that meet at their crest. */
function camberLine({ camber, crest }: NacaSection, x: number): { height: number; slope: number } {
  const reach = x < crest ? crest : 1 - crest;
  const along = (x - crest) / reach;
  return { height: camber * (1 - along * along), slope: (-2 * camber * along) / reach };
}
