import { fact, type Fact, type Row } from "./fact";

const BLOCK_WORD_ROWS: Row[] = [
  ["EndFor", "", "Ends the statements that `For` repeats."],
  ["ElseIf", " (condition)", "Runs statements if this value is the first that is not zero."],
  ["Else", "", "Runs statements if every condition before was zero."],
  ["EndIf", "", "Ends the last branch of `If`."],
  ["Return", "", "Ends a macro."],
];

const CLAUSE_ROWS: Row[] = [
  [
    "Using Progression|Using Power",
    " ratio",
    "Makes each segment this many times as long as the one before. A minus sign on the curve's tag starts from its other end.",
  ],
  [
    "Using Bump",
    " ratio",
    "Makes the segments at both ends this many times as long as the middle.",
  ],
  ["Layers", "{count}", "Fixes the number of segments along an extrusion."],
  ["In Surface", "{surface}", "Embeds points or curves, so that the surface's mesh follows them."],
  [
    "In BoundingBox",
    "{xMin, yMin, zMin, xMax, yMax, zMax}",
    "The tags of the entities that lie wholly inside a box.",
  ],
];

/** The words that continue or end a block. */
export const BLOCK_WORDS: readonly Fact[] = BLOCK_WORD_ROWS.map(fact);

/** Keywords that stand inside a statement. */
export const CLAUSES: readonly Fact[] = CLAUSE_ROWS.map(fact);
