/** The syntax that names, makes and moves entities. */
import type { Cursor } from "./cursor";
import {
  atBracket,
  listOf,
  parseBraces,
  parseBracketed,
  parseExpression,
  parseListItem,
} from "./expressions";
import { ENTITY_TYPES, keywordAt, takeKeyword } from "./keywords";
import type {
  Clause,
  Definition,
  EntityType,
  Expression,
  Operation,
  Selection,
  ShapeBlock,
  Word,
} from "./tree";

/** Operations whose first braces hold numbers, not entities. */
const WITH_PARAMETERS = new Set([
  "Translate",
  "Rotate",
  "Dilate",
  "Symmetry",
  "Affine",
  "Closest",
  "Color",
  "Recursive Color",
]);
const WITHOUT_BLOCKS = new Set([
  "Split Curve",
  "Intersect Curve",
  "Fillet",
  "Chamfer",
  "ThruSections",
  "Ruled ThruSections",
]);
const BLOCK_CLAUSES = new Set([
  "Delete",
  "Layers",
  "Recombine",
  "ScaleLast",
  "QuadTriAddVerts",
  "QuadTriNoNewVerts",
  "Using",
  "Hole",
]);
const TRAILING_CLAUSES = new Set([
  "Using",
  "Plane",
  "In",
  "Knots",
  "Order",
  "Translate",
  "Rotate",
  "Affine",
  "Left",
  "Right",
  "Alternate",
  "AlternateLeft",
  "AlternateRight",
]);

const NO_CLAUSES: readonly Clause[] = [];

export function parseEntityType(cursor: Cursor): EntityType {
  const type =
    ENTITY_TYPES.get(cursor.token.text) ?? cursor.expected("Point, Curve, Surface or Volume");
  cursor.advance();
  return type;
}

export function atSelection(cursor: Cursor): boolean {
  const physical = cursor.at("Physical");
  const type = physical ? cursor.peek() : cursor.token;
  if (!ENTITY_TYPES.has(type.text)) return false;
  const next = cursor.peek(type);
  return next.text === "{" || next.text === "In" || next.kind === "string";
}

export function parseSelection(cursor: Cursor): Selection {
  const { start } = cursor.token;
  let by: Selection["by"] = cursor.accept("Physical") ? "physical" : "tag";
  const type = parseEntityType(cursor);
  if (cursor.accept("In")) {
    cursor.expect("BoundingBox");
    by = "box";
  }
  const items = parseTargets(cursor);
  return { kind: "selection", range: cursor.rangeFrom(start), type, by, items };
}

/** Tags in braces or in a list; `{:}`, `"*"` and `"all"` stand for every entity. */
export function parseTargets(cursor: Cursor): Expression {
  if (cursor.at("{")) return parseBraces(cursor);
  if (cursor.at('"*"') || cursor.at('"all"')) {
    return { kind: "all", range: cursor.rangeOf(cursor.advance()) };
  }
  return parseListItem(cursor);
}

export function parseDefinition(cursor: Cursor, keyword: Word): Definition {
  const { start } = keyword.range;
  const tag = parseBracketed(cursor);
  cursor.subject = { kind: "entity", keyword: keyword.text, tag };
  cursor.expect("=");
  const value = keyword.text.startsWith("Boolean")
    ? parseOperation(cursor, keyword)
    : parseListItem(cursor);
  const clauses = parseClauses(cursor);
  cursor.endStatement();
  return { kind: "definition", range: cursor.rangeFrom(start), keyword, tag, value, clauses };
}

/** What may follow a statement's value, such as `Using Bump 0.2` or `Knots {...} Order 3`. */
export function parseClauses(cursor: Cursor): readonly Clause[] {
  if (cursor.at(";")) return NO_CLAUSES;
  const clauses: Clause[] = [];
  while (TRAILING_CLAUSES.has(cursor.token.text)) {
    if (cursor.at("Plane") && cursor.peek().text !== "{") break;
    clauses.push(parseClause(cursor));
  }
  return clauses;
}

function parseClause(cursor: Cursor): Clause {
  const { start } = cursor.token;
  let keyword = cursor.word().text;
  if ((keyword === "Using" || keyword === "In") && cursor.atKind("word"))
    keyword += ` ${cursor.word().text}`;
  if (cursor.at("RecombLaterals")) keyword += ` ${cursor.word().text}`;
  const bare =
    cursor.at(";") ||
    cursor.at("}") ||
    /^(Left|Right|Alternate|Delete)/.test(keyword) ||
    (keyword === "Recombine" && cursor.startsLine());
  let value: Expression | undefined;
  if (!bare) value = cursor.at("[") ? parseBracketed(cursor) : parseListItem(cursor);
  return { kind: "clause", range: cursor.rangeFrom(start), keyword, value };
}

export function parseOperation(cursor: Cursor, keyword: Word): Operation {
  const { text, range } = keyword;
  const parameters: Expression[] = [];
  const blocks: ShapeBlock[] = [];
  cursor.descend();
  if (
    text === "BoundingBox" ||
    text === "Mass" ||
    text === "CenterOfMass" ||
    text === "MatrixOfInertia"
  ) {
    parameters.push(parseSelection(cursor));
  } else if (WITHOUT_BLOCKS.has(text)) {
    do parameters.push(parseLooseParameter(cursor));
    while (cursor.at("{") || atSelection(cursor));
  } else {
    if (WITH_PARAMETERS.has(text) || (text === "Extrude" && !atShapeBlock(cursor))) {
      parameters.push(parseExpression(cursor));
    }
    blocks.push(parseShapeBlock(cursor));
    if (text.startsWith("Boolean") && cursor.at("{")) blocks.push(parseShapeBlock(cursor));
    if (text === "Extrude" && cursor.at("Using")) {
      const { value } = parseClause(cursor);
      if (value) parameters.push(value);
    }
  }
  cursor.depth--;
  return { kind: "operation", range: cursor.rangeFrom(range.start), keyword, parameters, blocks };
}

function parseLooseParameter(cursor: Cursor): Expression {
  const { start } = cursor.token;
  if (atSelection(cursor)) return parseSelection(cursor);
  return atBracket(cursor) ? listOf([parseBracketed(cursor)], cursor, start) : parseBraces(cursor);
}

function atShapeBlock(cursor: Cursor): boolean {
  const first = cursor.peek();
  return cursor.at("{") && ENTITY_TYPES.has(first.text) && cursor.peek(first).text === "{";
}

function parseShapeBlock(cursor: Cursor): ShapeBlock {
  const { start } = cursor.token;
  const shapes: (Selection | Operation | Definition)[] = [];
  const clauses: Clause[] = [];
  cursor.expect("{");
  while (!cursor.accept("}")) {
    if (cursor.accept(";")) continue;
    if (atSelection(cursor)) {
      shapes.push(parseSelection(cursor));
      cursor.endStatement();
    } else if (BLOCK_CLAUSES.has(cursor.token.text)) {
      clauses.push(parseClause(cursor));
      cursor.endStatement();
    } else {
      shapes.push(parseNestedShape(cursor));
    }
  }
  return { kind: "shapes", range: cursor.rangeFrom(start), shapes, clauses };
}

function parseNestedShape(cursor: Cursor): Operation | Definition {
  const keyword = keywordAt(cursor);
  if (keyword?.fact.form === "operation")
    return parseOperation(cursor, takeKeyword(cursor, keyword));
  if (keyword?.fact.form === "definition")
    return parseDefinition(cursor, takeKeyword(cursor, keyword));
  return cursor.expected("entities such as Curve{1}; or '}'");
}
