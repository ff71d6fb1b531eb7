import { fact, type Fact, type Row } from "./fact";

export interface StatementFact extends Fact {
  /** The shape of what follows the keyword; the parser reads by it. */
  readonly form: "definition" | "operation" | "constraint" | "command" | "other";
}

const SHAPES = " { entities }";
const BOOLEAN = "{ objects; Delete; }{ tools; Delete; }";

const DEFINITIONS: Row[] = [
  ["Point", "(tag) = {x, y, z, size};", "A point. The mesh size there is optional."],
  ["Line|Curve", "(tag) = {start, end};", "A straight line, or a chain of them."],
  ["Circle", "(tag) = {start, centre, end};", "A circular arc, the shorter way round."],
  [
    "Ellipse|Ellipsis",
    "(tag) = {start, centre, major, end};",
    "An elliptic arc. `major` is any point on the major axis.",
  ],
  ["Spline|CatmullRom", "(tag) = {points};", "A smooth curve through the points."],
  ["BSpline", "(tag) = {points};", "A cubic B-spline with these control points."],
  ["Bezier", "(tag) = {points};", "A Bézier curve with these control points."],
  ["Nurbs", "(tag) = {points} Knots {knots} Order n;", "A B-spline with its own knots."],
  [
    "Curve Loop|Line Loop",
    "(tag) = {curves};",
    "A closed boundary. A minus sign reverses a curve.",
  ],
  ["Wire", "(tag) = {curves};", "An OpenCASCADE chain of curves."],
  [
    "Plane Surface",
    "(tag) = {outer, holes};",
    "The region inside one loop and outside the others.",
  ],
  ["Surface|Ruled Surface", "(tag) = {loop};", "A surface that fills a loop."],
  [
    "Rectangle",
    "(tag) = {x, y, z, width, height, radius};",
    "An OpenCASCADE rectangle, rounded if given a radius.",
  ],
  ["Disk", "(tag) = {x, y, z, rx, ry};", "An OpenCASCADE disk; with two radii, an ellipse."],
  ["Compound Spline", "(tag) = {curves} Using n;", "A spline through samples of other curves."],
  ["Compound BSpline", "(tag) = {curves} Using n;", "A B-spline on samples of other curves."],
  ...[
    "Surface Loop",
    "Volume",
    "Box|Block",
    "Sphere",
    "Cylinder",
    "Cone",
    "Torus",
    "Wedge",
    "ThickSolid",
    "BSpline Surface",
    "Bezier Surface",
    "PolarSphere",
    "Parametric Surface",
  ].map((name): Row => [name, "(tag) = {...};", "A three-dimensional entity."]),
];

const AIRFOIL: Row = [
  "Airfoil Loop",
  '(tag) = {"NACA 2412", x, y, z, chord, degrees, size};',
  'The loop of a NACA four-digit section, or of a table such as `"wing.dat"`, with its nose at x, y, z and turned nose up. The list `Airfoil_tag[]` then holds its curves.',
];

const OPERATIONS: Row[] = [
  ["Translate", ` {dx, dy, dz}${SHAPES}`, "Moves entities."],
  ["Rotate", ` {{axis}, {point}, angle}${SHAPES}`, "Turns entities about an axis, in radians."],
  ["Dilate", ` {{centre}, factor}${SHAPES}`, "Scales entities about a point."],
  ["Symmetry", ` {a, b, c, d}${SHAPES}`, "Mirrors entities in the plane ax + by + cz + d = 0."],
  ["Affine", ` {matrix}${SHAPES}`, "Maps entities by a matrix of four columns, row by row."],
  ["Duplicata", SHAPES, "Copies entities, and yields the copies' tags."],
  ["Extrude", ` {dx, dy, dz}${SHAPES}`, "Sweeps points into curves and curves into surfaces."],
  ["Boundary", SHAPES, "The tags of the entities that bound these."],
  ["CombinedBoundary", SHAPES, "The boundary of these entities taken as one."],
  ["PointsOf", SHAPES, "The tags of the points that bound these entities."],
  ["BooleanUnion", BOOLEAN, "What lies in any of the shapes."],
  ["BooleanDifference", BOOLEAN, "What lies in the objects but not in the tools."],
  ["BooleanIntersection", BOOLEAN, "What lies in both the objects and the tools."],
  ["BooleanFragments", BOOLEAN, "Cuts the shapes by one another, so that they share edges."],
  ["Delete", SHAPES, "Removes entities that nothing else uses; `Delete name;` removes a variable."],
  ["Delete Embedded", SHAPES, "Takes the embedded points and curves out of surfaces."],
  ["Recursive Delete", SHAPES, "Removes entities and their boundaries."],
  ["Split Curve|Split Line", " {curve} Point {points}", "Cuts a line or spline at its points."],
  ["Intersect Curve|Intersect Line", " {curves} Surface {surface}", "Where curves meet a surface."],
  ["Closest", ` {x, y, z}${SHAPES}`, "Entities in order of distance from a place."],
  ["BoundingBox", " Surface{tags}", "The least x, y and z of entities, then the greatest."],
  ["Mass", " Curve{tag}", "An entity's length or area."],
  ["CenterOfMass", " Surface{tag}", "An entity's centroid."],
  ["MatrixOfInertia", " Surface{tag}", "An entity's second moments."],
  ...["Fillet", "Chamfer", "ThruSections", "Ruled ThruSections"].map((name): Row => [
    name,
    " {...}",
    "A three-dimensional operation.",
  ]),
  ...["Color", "Recursive Color"].map((name): Row => [
    name,
    ` colour${SHAPES}`,
    "Colours entities in Gmsh's window.",
  ]),
  ...["Show", "Hide", "Recursive Show", "Recursive Hide"].map((name): Row => [
    name,
    SHAPES,
    "Sets what Gmsh's window shows.",
  ]),
];

const CONSTRAINTS: Row[] = [
  ["MeshSize|Characteristic Length", " {points} = size;", "Sets the mesh size at points."],
  [
    "Transfinite Curve|Transfinite Line",
    " {curves} = nodes Using Progression ratio;",
    "Fixes the number and spacing of nodes on curves.",
  ],
  [
    "Transfinite Surface",
    " {surfaces} = {corners};",
    "Meshes surfaces as grids of triangles. `Left`, `Right` or `Alternate` after it sets the diagonals.",
  ],
  [
    "Periodic Curve|Periodic Line",
    " {copies} = {masters} Translate {dx, dy, dz};",
    "Gives curves the same nodes as others. The transform, which may also be `Rotate` or `Affine`, is optional.",
  ],
  [
    "Periodic Surface",
    " {copies} = {masters} Translate {dx, dy, dz};",
    "Asks for matching meshes. Meshfront matches the boundaries only.",
  ],
  ["Recombine Surface", " {surfaces};", "Asks for quadrilaterals. Meshfront makes triangles."],
  ["Smoother Surface", " {surfaces} = passes;", "Smooths a structured mesh."],
  ["MeshAlgorithm Surface", " {surfaces} = number;", "Chooses Gmsh's algorithm for surfaces."],
  [
    "MeshSizeFromBoundary Surface",
    " {surfaces} = flag;",
    "Whether boundary sizes extend into surfaces.",
  ],
  ["Compound Curve|Compound Line", " {curves};", "Meshes curves as one."],
  ["Compound Surface", " {surfaces};", "Meshes surfaces as one."],
  ["ReverseMesh Surface|Reverse Surface", " {surfaces};", "Turns triangles over."],
  [
    "ReverseMesh Curve|ReverseMesh Line|Reverse Curve|Reverse Line",
    " {curves};",
    "Turns edges round.",
  ],
  ...["Transfinite Volume", "Recombine Volume", "Compound Volume", "TransfQuadTri"].map(
    (name): Row => [name, " {...};", "A constraint on a three-dimensional mesh."],
  ),
];

const COMMANDS: Row[] = [
  ["Include", ' "path";', "Runs another file here. The path is relative to this file."],
  ["Merge", ' "path";', "Runs another .geo file here."],
  ["SetFactory", '("OpenCASCADE");', 'Chooses the geometry kernel: "Built-in" or "OpenCASCADE".'],
  ["Background Field", " = tag;", "Takes mesh sizes from a field."],
  ["BoundaryLayer Field", " = tag;", "Asks for boundary layers."],
  ["Printf", '("format", values);', "Writes a line of output."],
  ["Warning", '("format", values);', "Reports a warning."],
  ["Error", '("format", values);', "Reports an error."],
  ["Abort", ";", "Stops reading this file."],
  ["Exit", ";", "Stops the script."],
  ["Coherence|Coherence Geometry", ";", "Merges entities that coincide."],
  ["Coherence Point", " {points};", "Merges points into the first of them, wherever they are."],
  ["Coherence Mesh", ";", "Merges mesh nodes that coincide."],
  ["NewModel", ";", "Starts again with no entities."],
  ["Struct", " name [members];", "Defines a structure. Not supported."],
  ["Coordinates Surface", " tag;", "Puts later points on a surface in space. Not supported."],
  ["Euclidian Coordinates", ";", "Returns to x, y and z, which Meshfront always uses."],
  ["Delete Field", "[tag];", "Removes a field."],
  ["SetOrder", " order;", "Sets the order of the elements."],
  ["SetNumber", '("name", value);', "Stores a number for GetNumber."],
  ["SetString", '("name", text);', "Stores a string for GetString."],
  ["UndefineConstant", '["name"];', "Withdraws a parameter from Gmsh's window."],
  ["Mesh", " dimension;", "Asks Gmsh to mesh now. Meshfront meshes once the script has run."],
  ...[
    "RefineMesh",
    "RecombineMesh",
    "OptimizeMesh",
    "AdaptMesh",
    "RelocateMesh",
    "ReorientMesh",
    "PartitionMesh",
    "RenumberMeshNodes",
    "RenumberMeshElements",
    "CreateTopology",
    "CreateGeometry",
    "ClassifySurfaces",
    "Homology",
    "Cohomology",
    "Betti",
    "Plugin",
    "Background Mesh",
    "SetTag",
    "SetMaxTag",
    "HealShapes",
  ].map((name): Row => [name, " ...;", "Works on Gmsh's own model or mesh."]),
  ...[
    "SystemCall|System",
    "NonBlockingSystemCall",
    "OnelabRun",
    "Save",
    "Print",
    "CreateDir",
    "Sleep",
  ].map((name): Row => [
    name,
    " ...;",
    "Has effects outside the model, so Meshfront never runs it.",
  ]),
  ...[
    "Draw",
    "SetChanged",
    "SyncModel",
    "SetName",
    "SetCurrentWindow",
    "SplitCurrentWindowHorizontal",
    "SplitCurrentWindowVertical",
    "UnsplitWindow",
    "Combine",
    "Alias",
    "AliasWithOptions",
  ].map((name): Row => [name, " ...;", "Bears on Gmsh's window alone."]),
];

const OTHERS: Row[] = [
  ["Physical Point", '("name", tag) = {points};', "Names points for the solver."],
  ["Physical Curve|Physical Line", '("name", tag) = {curves};', "Names a boundary for the solver."],
  [
    "Physical Surface",
    '("name", tag) = {surfaces};',
    "Names a region. If any is named, only named ones are saved.",
  ],
  ["Physical Volume", '("name", tag) = {volumes};', "Names a three-dimensional region."],
  ["Physical", ' Curve("name") = {tags};', "Names a group of entities for the solver."],
  [
    "Field",
    "[tag] = Type;",
    "Declares a size field. Set its options with `Field[tag].Option = value;`.",
  ],
  [
    "DefineConstant",
    '[name = {value, Name "label"}];',
    "Defines variables that can be overridden.",
  ],
  ["For", " i In {from:to:step} ... EndFor", "Repeats statements. Both bounds are included."],
  [
    "If",
    " (condition) ... ElseIf (condition) ... Else ... EndIf",
    "Runs statements if a value is not zero.",
  ],
  ["Macro|Function", " name ... Return", "Names statements for `Call`. All variables are global."],
  ["Call", " name;", "Runs a macro."],
];

function withForm(form: StatementFact["form"], rows: Row[]): StatementFact[] {
  return rows.map((row) => ({ ...fact(row), form }));
}

export const STATEMENTS: readonly StatementFact[] = [
  ...withForm("definition", DEFINITIONS),
  ...withForm("definition", [AIRFOIL]).map((entry) => ({ ...entry, addition: true })),
  ...withForm("operation", OPERATIONS),
  ...withForm("constraint", CONSTRAINTS),
  ...withForm("command", COMMANDS),
  ...withForm("other", OTHERS),
];
