import { type Command, InvalidArgumentError, Option } from "commander";
import {
  type AlgorithmName,
  ALGORITHMS,
  DEFAULT_LEVELS,
  faultInFormula,
  type ProblemName,
  PROBLEMS,
  STUDY_ORDERS,
  studyAccuracy,
  STUDY_COLUMNS,
  type StudyOrder,
} from "../engine";
import { jsonOption, optimizeOption, setOption, sizeFactorOption } from "./arguments";
import { type ModelFlags, readModel } from "./read";
import { Report } from "./report";

interface StudyFlags extends Omit<ModelFlags, "algorithm"> {
  readonly problem: ProblemName;
  readonly order: string;
  readonly exact?: string;
  readonly levels: number;
  readonly algorithm?: AlgorithmName[];
  readonly json?: boolean;
}

export function addStudyCommand(program: Command): void {
  program
    .command("study")
    .description("solve a problem on finer and finer meshes of a .geo file, and print the errors")
    .argument("<file>", "the .geo file")
    .addOption(
      new Option("--problem <name>", "the equation to solve").choices(PROBLEMS).default("poisson"),
    )
    .addOption(
      new Option("--order <order>", "of the finite-volume scheme")
        .choices(STUDY_ORDERS.map(String))
        .default("2"),
    )
    .option("--exact <formula>", "your own exact solution, in x and y", parseFormula)
    .option("--levels <count>", "each has half the size of the last", parseLevels, DEFAULT_LEVELS)
    .option("--algorithm <names>", `those to compare, of ${ALGORITHMS.join(",")}`, parseAlgorithms)
    .addOption(optimizeOption())
    .addOption(sizeFactorOption())
    .addOption(setOption())
    .addOption(jsonOption())
    .action(study);
}

function study(path: string, flags: StudyFlags): void {
  const report = new Report(flags.json ?? false);
  const model = readModel(path, { ...flags, algorithm: undefined }, report);
  if (!model) return report.finish();

  const { problem, exact, levels, algorithm: algorithms = [model.options.algorithm] } = flags;
  const order = Number(flags.order) as StudyOrder;
  let heading: AlgorithmName | undefined;
  const { series, diagnostics } = studyAccuracy(
    model,
    { problem, order, exact, levels, algorithms },
    {
      onLevel(algorithm, level) {
        if (algorithm !== heading) {
          const title = `${algorithm}: ${problem} at order ${order}`;
          report.print([
            ...(heading ? [""] : []),
            title,
            tableRow(STUDY_COLUMNS.map(({ title }) => title)),
          ]);
        }
        heading = algorithm;
        report.print([tableRow(STUDY_COLUMNS.map(({ text }) => text(level)))]);
      },
    },
  );
  report.add(diagnostics);
  report.finish({
    problem,
    order,
    exact,
    ...(series.length === 1 && series[0]),
    algorithms: series,
  });
}

function tableRow(cells: readonly string[]): string {
  return cells.map((cell, at) => cell.padStart(STUDY_COLUMNS[at].title.length)).join("  ");
}

function parseFormula(text: string): string {
  const fault = faultInFormula(text);
  if (fault) throw new InvalidArgumentError(fault);
  return text;
}

function parseLevels(text: string): number {
  if (/^[1-9]\d?$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a small whole number, such as 3.");
}

function parseAlgorithms(text: string, earlier: AlgorithmName[] = []): AlgorithmName[] {
  const named = text.split(",").map((name) => {
    const algorithm = ALGORITHMS.find((each) => each === name.trim());
    if (algorithm) return algorithm;
    throw new InvalidArgumentError(`Allowed choices are ${ALGORITHMS.join(", ")}.`);
  });
  return [...new Set([...earlier, ...named])];
}
