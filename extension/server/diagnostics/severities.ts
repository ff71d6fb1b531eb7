import type { Connection } from "vscode-languageserver";
import type { Severity } from "../../engine";
import type { Finding } from "./analysis";
import { SEVERITIES } from "./protocol-diagnostic";

type Settings = { readonly diagnostics?: { readonly severity?: unknown } } | null | undefined;

/** The user's choice of severity for each code, from `meshfront.diagnostics.severity`. */
export class Severities {
  private chosen = new Map<unknown, unknown>();

  /** Some editors wait to be asked for their settings; others send them along. */
  async load(connection: Connection, canAsk: boolean, sent?: unknown): Promise<void> {
    const settings = canAsk
      ? ((await connection.workspace.getConfiguration("meshfront")) as Settings)
      : (sent as { readonly meshfront?: Settings } | null | undefined)?.meshfront;
    this.chosen = new Map(Object.entries(settings?.diagnostics?.severity ?? {}));
  }

  apply(findings: readonly Finding[]): Finding[] {
    return findings.flatMap((found) => {
      const choice = String(this.chosen.get(found.diagnostic.code));
      if (choice === "off") return [];
      if (!Object.hasOwn(SEVERITIES, choice)) return found;
      return {
        ...found,
        diagnostic: { ...found.diagnostic, severity: SEVERITIES[choice as Severity] },
      };
    });
  }
}
