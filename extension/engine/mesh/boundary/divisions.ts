import { joinedShape } from "../../geometry";
import type { ModelCurve, ModelPoint } from "../../model";
import type { MeshOptions } from "../../options";
import { divideCurve, type Sizing } from "../../sizing";
import { ultimateMaster } from "../../sizing/divide-curve";
import { arcLengthOf } from "../../sizing/division/arc-length";

/** The nodes along a curve, from its start to its end, and their parameters on it. */
export interface Division {
  readonly nodes: number[];
  readonly parameters: number[];
}

/** The nodes on the model's points and curves, which all surfaces share. */
export class Divisions {
  /** x and y of each node in turn. */
  readonly coordinates: number[] = [];
  private readonly mergedInto = new Map<number, number>();
  private readonly pointNodes = new Map<ModelPoint, number>();
  private readonly pointNodeSet = new Set<number>();
  private readonly curves = new Map<ModelCurve, Division>();
  /** The divided curves that are periodic with each other, under their master. */
  private readonly families = new Map<ModelCurve, ModelCurve[]>();

  constructor(
    private readonly sizing: Sizing,
    private readonly options: MeshOptions,
  ) {}

  get nodeCount(): number {
    return this.coordinates.length / 2;
  }

  nodeOf(point: ModelPoint): number {
    let node = this.pointNodes.get(point);
    if (node === undefined) {
      node = this.addNode(point.x, point.y);
      this.pointNodes.set(point, node);
      this.pointNodeSet.add(node);
    }
    return node;
  }

  of(curve: ModelCurve): Division {
    let division = this.curves.get(curve);
    if (!division) this.curves.set(curve, (division = this.divide(curve)));
    return division;
  }

  /**
   * Adds nodes to a curve, and the matching ones to every curve that is periodic with it.
   * Returns the curves that changed.
   */
  refine(curve: ModelCurve, parameters: readonly number[]): ModelCurve[] {
    const { master, reversed } = ultimateMaster(curve);
    const family = this.families.get(master) ?? [];
    for (const member of family) {
      const mirrored = ultimateMaster(member).reversed !== reversed;
      this.insert(
        member,
        member === curve ? parameters : carryOver(parameters, curve, member, mirrored),
      );
    }
    return family;
  }

  /** Enters nodes, given under their parameters, in the division of this curve alone. */
  enter(curve: ModelCurve, added: ReadonlyMap<number, number>): void {
    const { nodes, parameters } = this.of(curve);
    const nodeAt = parameters.map((parameter, index) => [parameter, nodes[index]] as const);
    const sorted = [...nodeAt, ...added].sort(([first], [second]) => first - second);
    this.curves.set(curve, {
      nodes: sorted.map(([, node]) => node),
      parameters: sorted.map(([parameter]) => parameter),
    });
  }

  addNode(x: number, y: number): number {
    this.coordinates.push(x, y);
    return this.nodeCount - 1;
  }

  /** Makes a point that lies inside a curve a node of it: the nearest one, if that may move. */
  attach(curve: ModelCurve, parameter: number, point: ModelPoint): void {
    const { nodes, parameters } = this.of(curve);
    const after = parameters.findIndex((at) => at > parameter);
    const [below, above] = [parameter - parameters[after - 1], parameters[after] - parameter];
    const nearest = below < above ? after - 1 : after;
    const isPrescribed =
      (curve.transfinite ?? curve.layers ?? curve.periodic) !== undefined ||
      this.families.get(curve)?.length !== 1;
    const isThere = Math.min(below, above) <= 1e-6 * (below + above);
    if (this.pointNodeSet.has(nodes[nearest]) ? below > 0 : isPrescribed && !isThere) {
      this.refine(curve, [parameter]);
      this.of(curve).nodes[after] = this.nodeOf(point);
    } else {
      nodes[nearest] = this.nodeOf(point);
      parameters[nearest] = parameter;
    }
  }

  /** Makes two nodes one, because they lie in the same place on one surface. */
  merge(node: number, into: number): void {
    if (this.resolve(node) !== this.resolve(into)) {
      this.mergedInto.set(this.resolve(node), this.resolve(into));
    }
  }

  isOneNode(first: ModelPoint, second: ModelPoint): boolean {
    return this.resolve(this.nodeOf(first)) === this.resolve(this.nodeOf(second));
  }

  /** The node that stands for this one after merging. */
  resolve(node: number): number {
    const into = this.mergedInto.get(node);
    return into === undefined ? node : this.resolve(into);
  }

  private divide(curve: ModelCurve): Division {
    const parameters = Array.from(divideCurve(curve, this.sizing, this.options));
    const { master } = ultimateMaster(curve);
    if (!this.families.get(master)?.push(curve)) this.families.set(master, [curve]);
    // A closed B-spline does not pass through the point that it starts from.
    const { x, y } = joinedShape(curve).pointAt(0);
    const first =
      x === curve.start.x && y === curve.start.y ? this.nodeOf(curve.start) : this.addNode(x, y);
    const inner = parameters.slice(1, -1).map((parameter) => this.addNodeOn(curve, parameter));
    const last = curve.end === curve.start ? first : this.nodeOf(curve.end);
    return { nodes: [first, ...inner, last], parameters };
  }

  private insert(curve: ModelCurve, parameters: readonly number[]): void {
    const known = new Set(this.of(curve).parameters);
    const fresh = [...new Set(parameters)].filter((parameter) => !known.has(parameter));
    this.enter(curve, new Map(fresh.map((at) => [at, this.addNodeOn(curve, at)])));
  }

  private addNodeOn(curve: ModelCurve, parameter: number): number {
    const { x, y } = joinedShape(curve).pointAt(parameter);
    return this.addNode(x, y);
  }
}

/** The parameters on `to` at the same fractions of its length. */
export function carryOver(
  parameters: readonly number[],
  from: ModelCurve,
  to: ModelCurve,
  mirrored: boolean,
): number[] {
  const [source, target] = [arcLengthOf(from.shape), arcLengthOf(to.shape)];
  return parameters.map((parameter) => {
    const fraction = source.fractionAt(parameter);
    return target.parameterAt(mirrored ? 1 - fraction : fraction);
  });
}
