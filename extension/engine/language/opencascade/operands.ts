/** Stored entities as the planar parts that booleans work on. */
import { chainCurves } from "../../geometry";
import {
  Edge,
  Face,
  type Part,
  type Side,
  turned,
  Vertex,
  type Wire,
} from "../../geometry/booleans";
import { wireArea } from "../../geometry/booleans";
import type { Entity, ModelCurve, Plane } from "../../model";
import type { SourceRange } from "../../source";
import type { Context } from "../evaluate/context";
import { curveShape } from "../store/curve-shape";
import { findPlane, project } from "../store/plane";
import type { Shape, StoredCurve, StoredLoop, StoredPoint, StoredSurface } from "../store/store";
import { witnessesOf } from "../store/space-curve";
import { endsOf, partsOf } from "../store/topology";

/** Which part stands for which entity, both ways. */
class Pairs<Stored, Lifted> {
  readonly parts = new Map<Stored, Lifted>();
  readonly entities = new Map<Lifted, Stored>();

  lift(entity: Stored, make: () => Lifted): Lifted {
    let part = this.parts.get(entity);
    if (!part) {
      part = make();
      this.parts.set(entity, part);
      this.entities.set(part, entity);
    }
    return part;
  }
}

export class Operands {
  readonly points = new Pairs<StoredPoint, Vertex>();
  readonly curves = new Pairs<StoredCurve, Edge>();
  readonly loops = new Pairs<StoredLoop, Wire>();
  readonly surfaces = new Pairs<StoredSurface, Face>();

  constructor(
    private readonly context: Context,
    readonly plane: Plane,
  ) {}

  partOf({ type, item }: Shape): Part {
    if (type === "Point") return this.vertexOf(item);
    return type === "Curve" ? this.edgeOf(item) : this.faceOf(type === "Volume" ? item.base : item);
  }

  entityOf(part: Part | Wire): Entity | undefined {
    if (part instanceof Vertex) return this.points.entities.get(part);
    if (part instanceof Edge) return this.curves.entities.get(part);
    return part instanceof Face ? this.surfaces.entities.get(part) : this.loops.entities.get(part);
  }

  private vertexOf(point: StoredPoint): Vertex {
    return this.points.lift(point, () => new Vertex(project(this.plane, point)));
  }

  private edgeOf(curve: StoredCurve): Edge {
    return this.curves.lift(curve, () => {
      const { tag, origin, form, points } = curve;
      const [start, end] = endsOf(curve).map((point) => this.vertexOf(point));
      const places = points.map((point) => this.vertexOf(point));
      const shape = curveShape(curve, places, this.plane);
      if ("reason" in shape) {
        const message = `${form.type} ${tag} ${shape.reason}.`;
        this.context.fail(shape.code, origin.range, message, { frame: origin.frame });
      }
      if (start !== end || form.type !== "BSpline") return new Edge(shape, start, end);
      // A closed B-spline does not pass through the point that stands for its ends.
      const seam = new Vertex(shape.pointAt(0));
      this.points.entities.set(seam, points[0]);
      return new Edge(shape, seam, seam);
    });
  }

  /** The widest ring is the outline and sets the direction. The others are turned to be holes. */
  private faceOf(surface: StoredSurface): Face {
    return this.surfaces.lift(surface, () => {
      const wires = surface.loops.flatMap((loop) => this.wiresOf(loop));
      const areas = wires.map(wireArea);
      const outline = areas.reduce(
        (widest, area, index) => (Math.abs(area) > Math.abs(areas[widest]) ? index : widest),
        0,
      );
      const clockwise = areas[outline] < 0;
      return new Face(
        wires.map((wire, index) =>
          index === outline || areas[index] < 0 !== clockwise ? wire : wire.map(turned),
        ),
        clockwise,
        [...surface.embeddedCurves].map((curve) => this.edgeOf(curve)),
        [...surface.embeddedPoints].map((point) => this.vertexOf(point)),
      );
    });
  }

  /** A loop that a boolean made keeps its order. In any other, the first curve runs forwards. */
  private wiresOf(loop: StoredLoop): Wire[] {
    const sideOf = ({ curve, reversed }: StoredLoop["curves"][number]): Side => ({
      edge: this.edgeOf(curve),
      reversed,
    });
    const sides = loop.curves.map(sideOf);
    const steps = sides.map(({ edge, reversed }) => ({
      curve: edge as Edge & ModelCurve,
      reversed,
    }));
    const { derived, range, frame } = loop.origin;
    if (derived && chainCurves(steps, false).rings[0]?.length === steps.length)
      return [this.loops.lift(loop, () => sides)];
    const forwards = steps.map(({ curve }) => ({ curve, reversed: false }));
    const { rings, closed } = chainCurves(forwards, true);
    if (!closed || rings.length === 0) {
      const message = `Curve Loop ${loop.tag} is not closed, so its surface cannot be cut or joined.`;
      this.context.fail("open-loop", range, message, { frame });
    }
    const wires = rings.map((ring) =>
      ring.map(({ curve, reversed }) => ({ edge: curve as Edge & ModelCurve, reversed })),
    );
    return wires.length === 1 ? [this.loops.lift(loop, () => wires[0])] : wires;
  }
}

/** The coordinate plane that holds all the shapes. */
export function commonPlane(context: Context, shapes: readonly Shape[], range: SourceRange): Plane {
  const { points, curves } = partsOf(shapes);
  const { plane, strays } = findPlane([...points, ...[...curves].flatMap(witnessesOf)]);
  if (strays.length > 0) context.refuseSolid(range, "Combining shapes in several planes");
  return plane;
}
