import {
  decodeText,
  type FileReader,
  type Model,
  readModel,
  SourceFile,
  type SourceRange,
  statementsOf,
} from "../../engine";
import { ScriptFile } from "./script-file";
import { type Tagged, Trace } from "./trace";

export interface Inclusion {
  /** The path as written. */
  readonly range: SourceRange;
  readonly path: string;
}

/** A file that has been run with its includes, ready for questions. */
export class Script {
  readonly trace = new Trace();
  readonly model: Model;
  private readonly known = new Map<string, ScriptFile | undefined>();
  private cachedFiles: ScriptFile[] | undefined;

  constructor(
    root: string,
    private readonly reader: FileReader,
    interrupted?: () => boolean,
  ) {
    this.model = readModel(root, reader, { observer: this.trace, interrupted }).model;
    for (const source of this.model.files) {
      this.known.set(source.path, new ScriptFile(source, this.trace));
    }
  }

  /** The files that were run, and those that a branch not taken would have included. */
  get files(): readonly ScriptFile[] {
    if (this.cachedFiles) return this.cachedFiles;
    const paths = new Set(this.model.files.map(({ path }) => path));
    this.cachedFiles = [];
    for (const path of paths) {
      const file = this.file(path);
      if (!file) continue;
      this.cachedFiles.push(file);
      for (const inclusion of this.inclusionsIn(file)) paths.add(inclusion.path);
    }
    return this.cachedFiles;
  }

  /** Nothing if it cannot be read. */
  file(path: string): ScriptFile | undefined {
    if (!this.known.has(path)) {
      const result = this.reader.read(path);
      const source = "content" in result && new SourceFile(path, decodeText(result.content));
      this.known.set(path, source ? new ScriptFile(source, this.trace) : undefined);
    }
    return this.known.get(path);
  }

  /** False if a later entity took its tag, so that the model says nothing of this one. */
  isFinal(entity: Tagged): boolean {
    return this.trace.latest(entity.kind, entity.tag) === entity;
  }

  inclusionsIn({ source, tree }: ScriptFile): Inclusion[] {
    const evaluated = this.trace.includes.in(source.path);
    const inclusions = [...evaluated.values()];
    for (const statement of statementsOf(tree.statements)) {
      if (statement.kind !== "command") continue;
      const { keyword, operands } = statement;
      const name = operands.at(0);
      if (name?.kind !== "string" || evaluated.has(name.range.start)) continue;
      if (keyword.text === "Include" || (keyword.text === "Merge" && /\.geo$/i.test(name.value))) {
        inclusions.push({ range: name.range, path: this.reader.resolve(name.value, source.path) });
      }
    }
    return inclusions;
  }
}

/** A place in one of a script's files. */
export interface Caret {
  readonly script: Script;
  readonly file: ScriptFile;
  readonly offset: number;
}
