import {
  type MeshOptions,
  type Model,
  type Parameter,
  type SourceRange,
  type TextEdit,
} from "../../engine";
import { analyseSources, toLocation } from "./analyse-sources";
import type { OverrideEdits, Sources } from "./protocol";

const LITERAL_ASSIGNMENT = /^[\w.\s]+=\s*[\d.e+-]+\s*;?$/i;

/** The edits that make the files say what the overrides say. */
export function overrideEdits(sources: Sources): OverrideEdits {
  const { model } = analyseSources(sources);
  const { algorithm, optimize, sizeFactor, parameters = {} } = sources.overrides ?? {};

  const edits: TextEdit[] = [];
  const unwritten: Parameter[] = [];
  for (const parameter of model.parameters.filter(({ name }) => Object.hasOwn(parameters, name))) {
    const literal = literalOf(parameter.value);
    if (literal === undefined || sharesItsDefault(parameter, model)) unwritten.push(parameter);
    else edits.push({ range: parameter.defaultRange, text: literal });
  }

  const additions: string[] = [];
  const setOption = (range: SourceRange | undefined, text: string): void => {
    if (range) edits.push({ range, text: textOf(range).endsWith(";") ? text : text.slice(0, -1) });
    else additions.push(text);
  };
  if (algorithm) setOption(ownSetting(model, "algorithm"), `Mesh.Method = "${algorithm}";`);
  if (optimize) setOption(ownSetting(model, "optimize"), `Mesh.Improvement = "${optimize}";`);
  if (sizeFactor !== undefined) {
    const range = ownSetting(model, "sizeFactor");
    // A factor that the file works out keeps its formula, and one that it includes its own file.
    if (model.optionRanges.sizeFactor && !(range && LITERAL_ASSIGNMENT.test(textOf(range))))
      additions.push(`Mesh.MeshSizeFactor *= ${sizeFactor};`);
    else setOption(range, `Mesh.MeshSizeFactor = ${model.options.sizeFactor};`);
  }
  if (additions.length > 0) edits.push(appendLines(model, additions));

  return {
    edits: edits.map(({ range, text }) => ({ location: toLocation(range), text })),
    unwritten: unwritten.map(({ name }) => name),
  };
}

/** The statement that sets an option, if it is in the file itself: others may share an include. */
function ownSetting(model: Model, option: keyof MeshOptions): SourceRange | undefined {
  const range = model.optionRanges[option];
  return range?.file === model.files[0] ? range : undefined;
}

/** One `DefineConstant` in a loop or macro may make many parameters. */
function sharesItsDefault(parameter: Parameter, { parameters }: Model): boolean {
  const { file, start } = parameter.defaultRange;
  return parameters.some(
    (other) =>
      other !== parameter && other.defaultRange.file === file && other.defaultRange.start === start,
  );
}

/** The language has two kinds of quotation mark, and no escapes. */
function literalOf(value: number | string): string | undefined {
  if (typeof value === "number") return String(value);
  const quote = ['"', "'"].find((mark) => !value.includes(mark));
  return quote && quote + value + quote;
}

function appendLines({ files: [file] }: Model, lines: readonly string[]): TextEdit {
  const end = file.text.length;
  const lead = file.text.endsWith("\n") ? "" : "\n";
  return { range: { file, start: end, end }, text: `${lead}${lines.join("\n")}\n` };
}

function textOf({ file, start, end }: SourceRange): string {
  return file.text.slice(start, end);
}
