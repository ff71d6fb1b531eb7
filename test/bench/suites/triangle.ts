import { loadTriangle } from "../../support/triangle";
import { casePath, meshOf, modelOf, type Suite, warmMilliseconds } from "../measure";

/** Each gives about 50,000 triangles on the unit square. */
const SIZE_FACTOR = 0.273;
const SWITCHES = "pq30a0.0000316zQ";

const SQUARE = { pointlist: [0, 0, 1, 0, 1, 1, 0, 1], segmentlist: [0, 1, 1, 2, 2, 3, 3, 0] };

export const triangle: Suite = {
  description: "The unit square with --optimize none, against triangle-wasm at -pq30, both warm",
  async run() {
    const peer = await loadTriangle();
    const triangulate = () => {
      const [input, output] = [peer.makeIO(SQUARE), peer.makeIO()];
      peer.triangulate(SWITCHES, input, output);
      const count = output.numberoftriangles;
      peer.freeIO(input, true);
      peer.freeIO(output);
      return count;
    };
    const overrides = { optimize: "none", sizeFactor: SIZE_FACTOR };
    const model = modelOf(casePath("square"), { overrides });
    const meshers = {
      none: () => meshOf(model).triangles.length / 3,
      "triangle-wasm": triangulate,
    };
    return Object.entries(meshers).map(([name, work]) => ({
      Mesher: name,
      Triangles: work(),
      ms: warmMilliseconds(work),
    }));
  },
};
