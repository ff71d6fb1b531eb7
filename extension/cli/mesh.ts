import { type Command, Option } from "commander";
import {
  ALGORITHMS,
  formatForPath,
  FORMATS,
  type Mesh,
  meshModel,
  summariseQuality,
} from "../engine";
import { jsonOption, optimizeOption, setOption, sizeFactorOption } from "./arguments";
import { type ModelFlags, readModel } from "./read";
import { Report } from "./report";
import { type Destination, type Written, write } from "./write";

interface MeshFlags extends ModelFlags {
  readonly output?: string;
  readonly format?: string;
  readonly json?: boolean;
}

type Timings = Record<"read" | "mesh" | "write", number>;

export function addMeshCommand(program: Command): void {
  const formatNames = FORMATS.map(({ name }) => name);
  program
    .command("mesh")
    .description("mesh a .geo file, and write the mesh if -o is given")
    .argument("<file>", "the .geo file")
    .option("-o, --output <out>", "where to write the mesh")
    .addOption(
      new Option("--format <name>", "by default, from the extension of <out>").choices(formatNames),
    )
    .addOption(new Option("--algorithm <name>", "how nodes are placed").choices(ALGORITHMS))
    .addOption(optimizeOption())
    .addOption(sizeFactorOption())
    .addOption(setOption())
    .addOption(jsonOption())
    .action(meshFile);
}

async function meshFile(path: string, flags: MeshFlags, command: Command): Promise<void> {
  const destination = destinationOf(flags, command);
  const report = new Report(flags.json ?? false);
  const lap = stopwatch();

  const model = readModel(path, flags, report);
  if (!model) return report.finish();
  const read = lap();

  const { mesh, diagnostics } = meshModel(model);
  const meshing = lap();
  report.add(diagnostics);
  if (!mesh || report.hasErrors) return report.finish();

  const written = destination
    ? await write(model, mesh, destination, report)
    : { files: [], notes: [] };
  finish(report, mesh, written, { read, mesh: meshing, write: destination ? lap() : 0 });
}

function destinationOf({ output, format }: MeshFlags, command: Command): Destination | undefined {
  if (output === undefined) return undefined;
  const name = format ?? formatForPath(output)?.name;
  if (name === undefined) {
    const extensions = new Set(FORMATS.flatMap((each) => each.extensions));
    command.error(
      `error: '${output}' names no format; end it in .${[...extensions].join(", .")} or give --format`,
    );
  }
  return { path: output, format: name };
}

/** Each call gives the milliseconds since the last. */
function stopwatch(): () => number {
  let last = performance.now();
  return () => {
    const start = last;
    last = performance.now();
    return Math.round(100 * (last - start)) / 100;
  };
}

function finish(report: Report, mesh: Mesh, written: Written, milliseconds: Timings): void {
  const triangles = mesh.triangles.length / 3;
  const nodes = mesh.coordinates.length / 2;
  const quality = summariseQuality(mesh);
  const count = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ",");
  report.say(written.notes.map((note) => `note: ${note}`));
  report.finish({ triangles, nodes, quality, milliseconds, ...written }, [
    `${count(triangles)} triangles and ${count(nodes)} nodes in ${Math.ceil(milliseconds.mesh)} ms`,
    `Angles from ${quality.minAngle.toFixed(1)}° to ${quality.maxAngle.toFixed(1)}°, ` +
      `${quality.percentAngles55to65.toFixed(1)}% of them from 55° to 65°`,
    ...written.files.map((file) => `Wrote ${file}`),
  ]);
}
