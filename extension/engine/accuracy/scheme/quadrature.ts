/**
 * A point is a side's start, plus `along` times the side, plus `across` times the way from that
 * start to the triangle's third corner. The weights of a rule add up to 1, so it gives a mean.
 */
export type Rule = readonly { along: number; across: number; weight: number }[];

/** Exact to degree 1. */
export const CENTROID: Rule = [{ along: 1 / 3, across: 1 / 3, weight: 1 }];

/** Radon's seven points, exact to degree 5. */
export const OVER_TRIANGLE: Rule = [
  { along: 1 / 3, across: 1 / 3, weight: 9 / 40 },
  ...[-Math.sqrt(15), Math.sqrt(15)].flatMap((root) => {
    const [near, weight] = [(6 + root) / 21, (155 + root) / 1200];
    const far = 1 - 2 * near;
    return [
      { along: near, across: near, weight },
      { along: far, across: near, weight },
      { along: near, across: far, weight },
    ];
  }),
];

/** Gauss's three points, exact to degree 5. */
export const ALONG_SIDE: Rule = [-1, 0, 1].map((place) => ({
  along: (1 + place * Math.sqrt(0.6)) / 2,
  across: 0,
  weight: place === 0 ? 4 / 9 : 5 / 18,
}));
