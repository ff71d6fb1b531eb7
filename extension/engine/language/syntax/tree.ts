/** The syntax tree. Old spellings are already replaced by current ones; ranges show the original. */
import type { Diagnostic } from "../../diagnostic";
import type { SourceFile, SourceRange } from "../../source";

export interface SyntaxTree {
  readonly file: SourceFile;
  readonly statements: readonly Statement[];
  readonly comments: readonly SourceRange[];
  readonly diagnostics: readonly Diagnostic[];
}

type Node<Kind extends string, Fields = unknown> = Readonly<
  { kind: Kind; range: SourceRange } & Fields
>;

/** A word whose meaning is fixed by its place, such as an option's name. */
export type Word = Node<"word", { text: string }>;

/** `a`, `a~{i}`, or `StringToName[text]`, whose stem is an expression. */
export type Name = Node<"name", { stem: string | Expression; suffixes: readonly Expression[] }>;

/** `a[i]`, `a({i, j})`, or the whole list `a[]`. */
export type Subscript = Node<"subscript", { name: Name; index: Expression | undefined }>;

/** `Mesh.MeshSizeMax`, `View[0].Visible` or `Field[1].F`. */
export type OptionPath = Node<
  "option",
  { category: Word; index: Expression | undefined; name: Word }
>;

export type EntityType = "Point" | "Curve" | "Surface" | "Volume";

/** `Curve{1, 2}`, `Physical Surface{:}` or `Point In BoundingBox{...}`. */
export type Selection = Node<
  "selection",
  { type: EntityType; by: "tag" | "physical" | "box"; items: Expression }
>;

/** A keyword with its value, such as `Using Progression 1.2`, `Layers{4}` or `Min 0`. */
export type Clause = Node<"clause", { keyword: string; value: Expression | undefined }>;

/** Braces that hold entities, and clauses such as `Delete;`. */
export type ShapeBlock = Node<
  "shapes",
  { shapes: readonly (Selection | Operation | Definition)[]; clauses: readonly Clause[] }
>;

/** A transform, copy, extrusion, boolean or topological query. It yields tags. */
export type Operation = Node<
  "operation",
  { keyword: Word; parameters: readonly Expression[]; blocks: readonly ShapeBlock[] }
>;

export type ListLiteral = Node<"list", { items: readonly Expression[] }>;
export type RangeExpression = Node<
  "range",
  { from: Expression; to: Expression; step: Expression | undefined }
>;
export type FunctionCall = Node<"function", { name: Word; operands: readonly Expression[] }>;
export type Binary = Node<"binary", { operator: string; left: Expression; right: Expression }>;

/** `DefineNumber[...]`, `DefineString[...]`, or the right side of an entry of `DefineConstant`. */
export type ParameterExpression = Node<
  "parameter",
  { value: Expression; attributes: readonly Clause[] }
>;

export type Expression =
  | Node<"number", { value: number }>
  | Node<"string", { value: string }>
  | Node<"all">
  | Node<"count", { list: Name }>
  | Node<"unary", { operator: string; operand: Expression }>
  | Node<"increment", { target: Name | Subscript | OptionPath; change: 1 | -1 }>
  | Node<"conditional", { condition: Expression; whenTrue: Expression; whenFalse: Expression }>
  | Node<"labelled", { value: Expression; label: Expression }>
  | Name
  | Subscript
  | OptionPath
  | Selection
  | Operation
  | ListLiteral
  | RangeExpression
  | FunctionCall
  | Binary
  | ParameterExpression;

export type AssignmentOperator = "=" | "+=" | "-=" | "*=" | "/=";

export type Assignment = Node<
  "assignment",
  { target: Name | Subscript | OptionPath; operator: AssignmentOperator; value: Expression }
>;

/** `Point(1) = {...}`, `Curve Loop(2) = {...}` and every other statement of that form. */
export type Definition = Node<
  "definition",
  { keyword: Word; tag: Expression; value: Expression; clauses: readonly Clause[] }
>;

export type PhysicalStatement = Node<
  "physical",
  {
    type: EntityType;
    /** A name, a tag, or both in that order. */
    labels: readonly Expression[];
    operator: AssignmentOperator;
    members: Expression;
  }
>;

export type FieldStatement = Node<"field", { tag: Expression; type: Word }>;

/** `Keyword {targets} = value clauses;`, such as `Transfinite Curve` or `MeshSize`. */
export type Constraint = Node<
  "constraint",
  { keyword: Word; targets: Expression; value: Expression | undefined; clauses: readonly Clause[] }
>;

/** `Point{1} In Surface{2};` */
export type Embedding = Node<"embedding", { embedded: Selection; host: Selection }>;

/** A keyword with operands, such as `Printf(...)`, `Include "a.geo"` or `Coherence`. */
export type Command = Node<
  "command",
  { keyword: Word; operands: readonly Expression[]; redirect: Expression | undefined }
>;

export type Branch = Node<
  "branch",
  { condition: Expression | undefined; body: readonly Statement[] }
>;
export type IfStatement = Node<"if", { branches: readonly Branch[] }>;
export type ForStatement = Node<
  "for",
  {
    header: SourceRange;
    variable: Name | undefined;
    bounds: RangeExpression;
    body: readonly Statement[];
  }
>;
export type MacroStatement = Node<"macro", { name: Expression; body: readonly Statement[] }>;
export type CallStatement = Node<"call", { name: Expression }>;
export type ConstantsStatement = Node<
  "constants",
  { entries: readonly { readonly name: Name; readonly value: ParameterExpression | undefined }[] }
>;

/** Text that could not be read, with what it was about to define if that much was clear. */
export type InvalidStatement = Node<"invalid", { subject: Subject | undefined }>;
export type Subject =
  Name | { readonly kind: "entity"; readonly keyword: string; readonly tag: Expression };

export type Statement =
  | Assignment
  | Definition
  | PhysicalStatement
  | FieldStatement
  | Constraint
  | Embedding
  | Command
  | Operation
  | IfStatement
  | ForStatement
  | MacroStatement
  | CallStatement
  | ConstantsStatement
  | InvalidStatement;
