import type { Diagnostic, Severity } from "../engine";
import { printable, renderDiagnostic } from "./render";

export const ExitCode = { Done: 0, Errors: 1, WrongUsage: 2 } as const;

/** A diagnostic as `--json` gives it. */
interface Entry {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
}

/** Tells the user of each diagnostic as it comes, and ends the command with its result. */
export class Report {
  private readonly entries: Entry[] = [];
  private readonly seen = new Set<string>();

  constructor(private readonly json: boolean) {}

  get hasErrors(): boolean {
    return this.entries.some(({ severity }) => severity === "error");
  }

  add(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) {
      const { range, severity, code, message } = diagnostic;
      const entry = {
        file: range.file.path,
        ...range.file.locate(range.start),
        severity,
        code,
        message,
      };
      // Several files may include the same faulty one.
      const key = JSON.stringify(entry);
      if (this.seen.has(key)) continue;
      this.seen.add(key);
      this.entries.push(entry);
      if (severity !== "hint") process.stderr.write(renderDiagnostic(diagnostic));
    }
  }

  /** An error that concerns a whole file and has no source line. */
  addFailure(file: string, code: string, message: string): void {
    this.entries.push({ file, line: 1, column: 1, severity: "error", code, message });
    this.say([`${file}:1:1: error: ${message} [${code}]`]);
  }

  /** Lines for people, which stay off the standard output. */
  say(lines: readonly string[]): void {
    process.stderr.write(lines.map((line) => `${printable(line)}\n`).join(""));
  }

  /** Results for people, which `--json` replaces. */
  print(lines: readonly string[]): void {
    if (!this.json) process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(""));
  }

  finish(figures: object = {}, summary: readonly string[] = []): void {
    this.print(summary);
    if (this.json) {
      process.stdout.write(`${JSON.stringify({ diagnostics: this.entries, ...figures })}\n`);
    }
    process.exitCode = this.hasErrors ? ExitCode.Errors : ExitCode.Done;
  }
}
