/** The loop that Ruppert's and Engwirda's algorithms share (Fan, figure 2.8 and algorithm 3.1). */
import FlatQueue from "flatqueue";
import { SharedCurves } from "../../boundary/shared-curves";
import { resized } from "../../triangulation/arrays";
import { centreHeightOver, lengthOf, shortestEdge, sideAt } from "../../triangulation/bisector";
import { segmentOfWall } from "../../triangulation/constrained";
import { NONE, triangleOf } from "../../triangulation/topology";
import type { Triangulation } from "../../triangulation/triangulation";
import type { Job, SurfaceTask } from "../algorithm";
import { Background } from "../common/background";
import { Inserter } from "./inserter";
import { qualityOfAngle, shapeQuality } from "./off-centres";
import { RefinedBoundary } from "./refined-boundary";

/** The priority of a triangle that is left as it is. */
export const GOOD = Infinity;

/** What tells one refinement algorithm from another. Both methods take a triangle's shortest edge. */
export interface Rules {
  /** Lower goes first. `isThin` says that the triangle has an angle to mend. */
  priority(edge: number, centreHeight: number, isThin: boolean): number;
  /** How high over the edge the new vertex goes: at most at the circumcentre. */
  height(edge: number, centreHeight: number): number;
}

type RulesFor = (task: SurfaceTask, background: Background) => Rules;

/** Refines all surfaces together, since a split in one is a split in its neighbour. */
export function refine({ tasks, surfaces, divisions, turns }: Job, rulesFor: RulesFor): void {
  const curves = new SharedCurves(surfaces, divisions);
  const refiners = tasks.map((task) => new Refiner(task, curves, rulesFor));
  while (refiners.some((refiner) => refiner.hasWork())) {
    refiners.forEach((refiner, at) => {
      if (!refiner.hasWork()) return;
      refiner.run();
      turns.push({ mesh: tasks[at].mesh, vertexCount: tasks[at].mesh.vertexCount });
    });
  }
  curves.finish();
}

class Refiner {
  private readonly mesh: Triangulation;
  private readonly background: Background;
  private readonly boundary: RefinedBoundary;
  private readonly inserter: Inserter;
  private readonly rules: Rules;
  private readonly worstQuality: number;
  private readonly queue = new FlatQueue<number>();
  /** Each triangle's priority now. An entry in the queue with another is stale. */
  private priorities = new Float64Array(0);
  /** The thin triangles that a sharp corner has excused, and whether a split may have blunted it. */
  private readonly excused = new Set<number>();
  private mayBeBlunted = false;

  constructor(task: SurfaceTask, curves: SharedCurves, rulesFor: RulesFor) {
    this.mesh = task.mesh;
    this.background = new Background(task);
    this.boundary = new RefinedBoundary(task, this.background, curves);
    this.inserter = new Inserter(this.mesh, this.background);
    this.rules = rulesFor(task, this.background);
    this.worstQuality = qualityOfAngle(task.options.minimumAngle);
    for (let triangle = 0; triangle < this.mesh.triangleSlots; triangle++) this.judge(triangle);
  }

  hasWork(): boolean {
    const { changed } = this.boundary;
    if (changed.length > 0) this.mayBeBlunted = true;
    while (changed.length > 0) this.judge(changed.pop());
    if (this.queue.length === 0 && this.mayBeBlunted) this.reviewExcuses();
    return this.queue.length > 0;
  }

  run(): void {
    const { queue } = this;
    while (this.hasWork()) {
      const priority = queue.peekValue();
      const triangle = queue.pop() ?? NONE;
      if (this.priorities[triangle] !== priority || !this.mesh.isLive(triangle)) continue;
      this.priorities[triangle] = GOOD;
      this.mend(triangle);
    }
  }

  private reviewExcuses(): void {
    const triangles = [...this.excused];
    this.excused.clear();
    this.mayBeBlunted = false;
    for (const triangle of triangles) this.judge(triangle);
  }

  private judge(triangle: number): void {
    const { mesh } = this;
    if (!mesh.isLive(triangle)) return;
    if (triangle >= this.priorities.length) {
      this.priorities = resized(this.priorities, mesh.origins.length / 4);
    }
    const edge = shortestEdge(mesh, triangle);
    const centreHeight = centreHeightOver(mesh, edge);
    const isThin = shapeQuality(centreHeight) < this.worstQuality;
    const isExcused =
      isThin && this.boundary.corners.excuses(mesh.origins[edge], mesh.destination(edge));
    if (isExcused) this.excused.add(triangle);
    const priority = this.rules.priority(edge, centreHeight, isThin && !isExcused);
    this.priorities[triangle] = priority;
    if (priority < GOOD) this.queue.push(triangle, priority);
  }

  private mend(triangle: number): void {
    const { mesh, inserter } = this;
    const edge = shortestEdge(mesh, triangle);
    const height = this.rules.height(edge, centreHeightOver(mesh, edge));
    if (!(lengthOf(mesh, edge) * sideAt(height) > this.background.finest / 2)) return;
    const vertex = inserter.propose(edge, height);
    if (vertex !== NONE) {
      inserter.fill(vertex);
      const { rim } = inserter.cavity;
      for (let index = 0; index < rim.length; index++) this.judge(triangleOf(rim.items[index]));
    } else if (inserter.encroached !== NONE) {
      if (this.boundary.refine(segmentOfWall(inserter.encroached))) this.judge(triangle);
    }
  }
}
