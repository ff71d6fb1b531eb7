/** One boolean, from the stored operands to the stored result. */
import { unionOfBounds } from "../../geometry";
import { BooleanFault, type BooleanKind, type BooleanResult } from "../../geometry/booleans";
import { boundsOf, combine, dimensionOf, Edge, edgesOf, Face } from "../../geometry/booleans";
import { type Part, Vertex, type Wire } from "../../geometry/booleans";
import type { Entity } from "../../model";
import type { SourceRange } from "../../source";
import type { Context } from "../evaluate/context";
import { numericOption } from "../evaluate/options";
import { numberOrphans } from "../store/orphans";
import type { Shape } from "../store/store";
import { partsOf } from "../store/topology";
import { EntityMaker } from "./entities";
import { reportLostMembers, reportLostSpacing } from "./losses";
import { Numbering } from "./numbering";
import { commonPlane, Operands } from "./operands";
import { Removal } from "./removal";
import { mergeTolerance } from "./tolerance";

/** What it costs, in the script's steps, to set up, to cut two lines at a point and to look at a curve. */
const SETUP_COST = 15_000;
const MEETING_COST = 80;
const CURVE_COST = 140;

export interface OperandList {
  readonly shapes: readonly Shape[];
  readonly deleted: boolean;
}

interface Input {
  readonly shape: Shape;
  readonly part: Part;
  readonly deleted: boolean;
}

export class BooleanRun {
  readonly result: BooleanResult;
  private readonly operands: Operands;
  private readonly inputs: Input[];
  private readonly removal: Removal;
  /** Parts of the result that take over the tag of an operand. */
  private readonly heirs = new Map<Part, number>();
  private firm: boolean;

  /** Works out the result, and leaves the store as it is. */
  constructor(
    private readonly context: Context,
    kind: BooleanKind,
    lists: readonly [objects: OperandList, tools: OperandList],
    private readonly range: SourceRange,
  ) {
    const { store } = context;
    const given = lists.flatMap(({ shapes }) => shapes);
    numberOrphans(store, partsOf(given).curves);
    const plane = commonPlane(context, given, range);
    this.operands = new Operands(context, plane);
    const [objects, tools] = lists.map(({ shapes, deleted }) =>
      shapes.map((shape) => ({ shape, part: this.operands.partOf(shape), deleted })),
    );
    this.inputs = [...objects, ...tools];
    const curves = [...this.operands.curves.parts.keys()];
    context.spend(SETUP_COST + CURVE_COST * curves.length + store.curves.items.size, range);
    this.result = this.combine(kind, objects, tools);
    this.removal = new Removal(store);
    this.firm = this.result.firm && !curves.some((curve) => store.uncertain.has(curve));
  }

  /** Stores the result under tags of the factory's choice, and gives what the operation yields. */
  store(): Shape[] {
    const keepsTags = numericOption(this.context, "Geometry.OCCBooleanPreserveNumbering") !== 0;
    const heirs = keepsTags ? this.passOnTags() : [];
    if (!keepsTags) this.removeDeleted();
    const numbering = this.startNumbering();
    const fresh = numbering.numberAll(this.result.parts);
    const maker = this.makeEntities(numbering);
    const lowest = this.inputs.reduce((least, { part }) => Math.min(least, dimensionOf(part)), 2);
    return [...new Set([...heirs, ...fresh])]
      .filter((part) => dimensionOf(part) >= lowest)
      .map((part) => maker.shapeOf(part));
  }

  /** The entity for a result of one part. The caller adds it to the store. */
  storeAs(part: Part, tag: number): Shape {
    this.removeDeleted();
    const numbering = this.startNumbering();
    numbering.number(part, tag);
    return this.makeEntities(numbering, part).shapeOf(part);
  }

  /** Whether the part is an operand that stays. */
  outlives(part: Part): boolean {
    return this.inputs.some((input) => input.part === part && !input.deleted);
  }

  private combine(kind: BooleanKind, ...lists: [Input[], Input[]]): BooleanResult {
    const { context, range } = this;
    const [objects, tools] = lists.map((inputs) => inputs.map(({ part }) => part));
    try {
      return combine(kind, objects, tools, {
        tolerance: mergeTolerance(context, unionOfBounds([...objects, ...tools].map(boundsOf))),
        unify: numericOption(context, "Geometry.OCCUnionUnify") !== 0,
        spend: (work) => context.spend(MEETING_COST * work, range),
      });
    } catch (error) {
      if (error instanceof BooleanFault) this.reportFault(error);
      throw error;
    }
  }

  private reportFault({ kind, face, point }: BooleanFault): never {
    const surface = this.operands.surfaces.entities.get(face);
    const [code, fault] =
      kind === "crossing"
        ? (["self-intersection", "has a boundary that crosses itself"] as const)
        : (["hole-outside", "has a hole outside its outline"] as const);
    const message = `Surface ${surface?.tag} ${fault}, so it cannot be cut or joined.`;
    const related = surface && [{ range: surface.origin.range, message: "It was made here." }];
    return this.context.fail(code, this.range, message, { marks: [point], related });
  }

  private removeDeleted(): void {
    for (const { shape, deleted } of this.inputs) if (deleted) this.removal.remove(shape);
  }

  /**
   * An operand that is untouched keeps its tag, and a deleted one that leaves one part passes its
   * tag on. They are taken in turn, so a curve survives only if an earlier heir already holds it.
   */
  private passOnTags(): Part[] {
    const { images, parts, shared } = this.result;
    const present = new Set(parts);
    return this.inputs.flatMap(({ shape, part, deleted }) => {
      const own = images.get(part) ?? [];
      const heir = own.length === 1 && present.has(own[0]) ? own[0] : undefined;
      // Gmsh 4.8 keeps such an operand beside the union that swallowed it.
      if (own.length === 1 && !heir) this.firm = false;
      const untouched = heir === part && !(part instanceof Face && shared.has(part));
      if (!untouched && !deleted) return [];
      if (!untouched) this.removal.remove(shape);
      if (heir) this.bequeath(heir, shape.item.tag);
      return heir ?? [];
    });
  }

  private bequeath(heir: Part, tag: number): void {
    if (!this.isStored(heir) && !this.heirs.has(heir)) this.heirs.set(heir, tag);
    const wires = heir instanceof Face ? heir.wires : [];
    const ends = heir instanceof Edge ? [heir.start, heir.end] : [];
    for (const part of [heir, ...wires, ...edgesOf(heir), ...ends])
      this.removal.keep(this.operands.entityOf(part));
  }

  private startNumbering(): Numbering {
    this.removal.finish();
    return new Numbering(this.context.store, (part) => this.isStored(part), this.heirs);
  }

  private makeEntities(numbering: Numbering, defined?: Part): EntityMaker {
    const { context, range } = this;
    const origin = context.derivedOrigin(range);
    const maker = new EntityMaker(context, this.operands, numbering, origin, defined);
    for (const part of this.result.parts) maker.shapeOf(part);
    for (const [part, entity] of this.firm ? [] : maker.made) {
      const settled = part === defined || this.heirs.has(part as Part);
      if (!settled) context.store.uncertain.set(entity, range);
    }
    reportLostMembers(context, this.operands, this.lostEntities(numbering), range);
    reportLostSpacing(context, this.operands, this.removal.removed);
    return maker;
  }

  /** The removed entities whose tags have not gone to the same shape again. */
  private lostEntities({ tags }: Numbering): Set<Entity> {
    const lost = new Set(this.removal.removed);
    for (const { shape, part } of this.inputs) {
      const [heir] = this.result.images.get(part) ?? [];
      if (this.heirs.get(heir) === shape.item.tag) lost.delete(shape.item);
    }
    for (const [part, tag] of tags) {
      for (const forebear of forebearsOf(part)) {
        const entity = this.operands.entityOf(forebear);
        if (entity?.tag === tag) lost.delete(entity);
      }
    }
    return lost;
  }

  private isStored(part: Part | Wire): boolean {
    const entity = this.operands.entityOf(part);
    return entity !== undefined && !this.removal.removed.has(entity);
  }
}

/** The operands' parts that have the same place and shape as a part of the result. */
function forebearsOf(part: Part | Wire): readonly (Part | Wire)[] {
  if (part instanceof Vertex) return [part, ...part.merged];
  return [part instanceof Edge && part.source?.shape === part.shape ? part.source : part];
}
