import { ALGORITHMS, summariseQuality } from "../../../extension/engine";
import { writeContactSheet } from "../contact-sheet";
import { meshOf, modelOf, type Suite } from "../measure";

const FANS = ["ruppert", "engwirda", "aflr"];

/** The examples, the algorithms that mesh each, and what the papers report of them. */
const CASES = {
  square: [
    ALGORITHMS,
    {
      ruppert: "1,915 nodes; the least regular",
      engwirda: "1,597 nodes; about 65%",
      aflr: "1,188 nodes; about 70%",
    },
  ],
  channel: [FANS, { ruppert: "1,652 nodes", engwirda: "1,401 nodes", aflr: "1,689 nodes" }],
  cylinder: [ALGORITHMS, { aflr: "smallest angles mostly near 50°" }],
  "four-element": [["frontal", "mavriplis"], { mavriplis: "41,781 triangles, 21,232 nodes" }],
  "naca0012-densities": [["kucwaj"], { kucwaj: "1,384 triangles, 736 nodes" }],
};

const windowAbout = (x, y, halfWidth, halfHeight = halfWidth) => ({
  minX: x - halfWidth,
  minY: y - halfHeight,
  maxX: x + halfWidth,
  maxY: y + halfHeight,
});

const example = (name, overrides) => modelOf(`examples/${name}.geo`, { overrides });

/** A picture's tiles, under its name, and how many stand in a row. */
const SHEETS = {
  "algorithms-square": [3, ALGORITHMS.map((algorithm) => ({ name: "square", algorithm }))],
  "algorithms-cylinder": [
    3,
    ALGORITHMS.map((algorithm) => ({
      name: "cylinder",
      algorithm,
      window: windowAbout(0, 0, 3.5),
    })),
  ],
  "algorithms-cases": [
    2,
    [
      { name: "thin-plates", window: windowAbout(0.5, 0, 0.75, 0.4) },
      { name: "four-element", window: windowAbout(0.9, -0.08, 0.3, 0.16) },
      { name: "naca0012-conditions", window: windowAbout(0.5, 0, 0.75, 0.4) },
      { name: "naca0012-spacing", window: windowAbout(0.5, 0, 0.75, 0.4) },
    ],
  ],
};

async function drawSheets() {
  for (const [picture, [columns, wanted]] of Object.entries(SHEETS)) {
    const tiles = wanted.map(({ name, algorithm, window }) => {
      const model = example(name, { algorithm, optimize: algorithm ? "none" : "standard" });
      return { model, mesh: meshOf(model), window };
    });
    await writeContactSheet(`docs/images/${picture}.png`, tiles[0].model, tiles, columns);
  }
}

function rowOf(name, algorithm, reported = "") {
  const [bare, improved] = ["none", "standard"].map((optimize) =>
    meshOf(example(name, { algorithm, optimize })),
  );
  const anglesOf = (mesh) => {
    const { minAngle, maxAngle, percentAngles55to65 } = summariseQuality(mesh);
    return [minAngle, maxAngle, percentAngles55to65].map((value) => value.toFixed(0)).join(" / ");
  };
  return {
    Example: name,
    Algorithm: algorithm,
    Triangles: bare.triangles.length / 3,
    Nodes: bare.coordinates.length / 2,
    Unimproved: anglesOf(bare),
    Standard: anglesOf(improved),
    "In the paper": reported,
  };
}

export const algorithms: Suite = {
  description:
    "The papers' cases: smallest angle / largest angle / percentage from 55 to 65 degrees. Also redraws docs/images/algorithms-*.png",
  async run() {
    await drawSheets();
    return Object.entries(CASES).flatMap(([name, [chosen, reported]]) =>
      chosen.map((algorithm) => rowOf(name, algorithm, reported[algorithm])),
    );
  },
};
