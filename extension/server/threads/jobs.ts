/** What runs in a script thread, and the plain data that crosses to and from it. */
import type { MessagePort } from "node:worker_threads";
import type { FileReader } from "../../engine";
import { createFileReader } from "../../node/file-reader";
import { vocabulary } from "../completion/vocabulary";
import { analyseDocument } from "../diagnostics/analysis";
import { definition } from "../features/definition";
import { highlights } from "../features/highlights";
import { hover } from "../features/hover";
import { inlayHints } from "../features/inlay-hints";
import { links } from "../features/links";
import { references } from "../features/references";
import { prepareRename, rename } from "../features/rename";
import { type Caret, Script } from "../script/script";
import { Refusal } from "./refusal";

const QUESTIONS = {
  definition,
  highlights,
  hover,
  inlayHints,
  links,
  prepareRename,
  references,
  rename,
  vocabulary,
};

export type Questions = typeof QUESTIONS;

/** A script as the editor has it now. */
export interface Sources {
  readonly root: string;
  /** The text of each open document, by path. */
  readonly buffers: ReadonlyMap<string, string>;
  readonly confinedTo: readonly string[] | undefined;
  /** The same for as long as no file changes. */
  readonly revision: number;
}

/** To check a script, or to answer a question about one of its files. */
export type Job = { readonly path: string } & (
  | { readonly name: "check" }
  | { readonly name: keyof Questions; readonly offset: number; readonly parameters: unknown }
);

export type Reply =
  | { readonly outcome: "done"; readonly result: unknown }
  | { readonly outcome: "refused"; readonly reason: string }
  | { readonly outcome: "interrupted" };

/** So many scripts are kept between questions, for documents that are shown side by side. */
const MOST_KEPT = 4;

/** `interruption[0]` is set by the other thread, when it wants this one for something newer. */
export function serveJobs(port: MessagePort, interruption: Int32Array): void {
  const runner = new JobRunner(interruption);
  port.on("message", ({ job, sources }: { job: Job; sources: Sources }) => {
    port.postMessage(runner.reply(job, sources));
  });
}

class JobRunner {
  private readonly scripts = new Map<string, Script>();
  private revision = -1;
  private wasInterrupted = false;

  constructor(private readonly interruption: Int32Array) {}

  reply(job: Job, sources: Sources): Reply {
    this.wasInterrupted = false;
    try {
      const result = this.run(job, sources);
      return this.wasInterrupted ? { outcome: "interrupted" } : { outcome: "done", result };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { outcome: "refused", reason: error.message };
    }
  }

  private run(job: Job, sources: Sources): unknown {
    if (job.name === "check") return analyseDocument(job.path, readerOf(sources), this.interrupted);
    const script = this.scriptOf(sources);
    const file = script?.file(job.path);
    const answer = QUESTIONS[job.name] as (caret: Caret, parameters: unknown) => unknown;
    return script && file && answer({ script, file, offset: job.offset }, job.parameters);
  }

  private scriptOf(sources: Sources): Script | undefined {
    const { root, revision } = sources;
    const isFull = this.scripts.size >= MOST_KEPT && !this.scripts.has(root);
    if (revision !== this.revision || isFull) this.scripts.clear();
    this.revision = revision;
    const script = this.scripts.get(root) ?? new Script(root, readerOf(sources), this.interrupted);
    if (this.wasInterrupted) return undefined;
    this.scripts.set(root, script);
    return script;
  }

  private readonly interrupted = (): boolean =>
    (this.wasInterrupted ||= Atomics.load(this.interruption, 0) === 1);
}

function readerOf({ buffers, confinedTo }: Sources): FileReader {
  return createFileReader({ overlay: (path) => buffers.get(path), confinedTo });
}
