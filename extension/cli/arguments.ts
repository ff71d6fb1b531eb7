import { InvalidArgumentError, Option } from "commander";
import { OPTIMIZE_LEVELS } from "../engine";

const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** As typed: the file knows which of its parameters are numbers. */
export type ParameterValues = ReadonlyMap<string, string>;

export function jsonOption(): Option {
  return new Option("--json", "print the result as one JSON object");
}

export function setOption(): Option {
  return new Option(
    "--set <name=value>",
    "override a parameter of the file; may be repeated",
  ).argParser(addParameter);
}

export function optimizeOption(): Option {
  return new Option("--optimize <level>", "how far triangles are improved").choices(
    OPTIMIZE_LEVELS,
  );
}

export function sizeFactorOption(): Option {
  return new Option(
    "--size-factor <factor>",
    "multiplies the file's Mesh.MeshSizeFactor",
  ).argParser(parsePositiveNumber);
}

function parsePositiveNumber(text: string): number {
  const value = Number(text);
  if (DECIMAL.test(text) && value > 0 && value < Infinity) return value;
  throw new InvalidArgumentError("It must be a positive number, such as 0.5.");
}

function addParameter(text: string, earlier: ParameterValues | undefined): ParameterValues {
  const match = /^([^=]+)=(.*)$/s.exec(text);
  if (!match) throw new InvalidArgumentError("Write it as NAME=VALUE, such as h=0.1.");
  const [, name, value] = match;
  return new Map(earlier).set(name, value);
}
