import { setTimeout as delay } from "node:timers/promises";
import type { Vocabulary } from "./vocabulary";

/** How long completion waits for the script to run, in milliseconds. */
const PATIENCE = 200;

interface Entry {
  latest?: Vocabulary;
  /** The last run took too long, so the next is not waited for. */
  isSlow: boolean;
}

/** The latest vocabulary of each document, so that completion never depends on a slow script. */
export class Vocabularies {
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly ask: (uri: string) => Promise<Vocabulary | undefined>) {}

  /** That of the text as it is now if it comes soon, or else the last that came. */
  async of(uri: string): Promise<{ vocabulary: Vocabulary | undefined; isCurrent: boolean }> {
    const entry = this.entries.get(uri) ?? { isSlow: false };
    this.entries.set(uri, entry);
    const refreshed = this.refresh(uri, entry);
    const isCurrent = !entry.isSlow && (await Promise.race([refreshed, delay(PATIENCE, false)]));
    return { vocabulary: entry.latest, isCurrent };
  }

  forget(uri: string): void {
    this.entries.delete(uri);
  }

  private async refresh(uri: string, entry: Entry): Promise<boolean> {
    let isLate = false;
    const timer = setTimeout(() => (entry.isSlow = isLate = true), PATIENCE);
    const vocabulary = await this.ask(uri).catch(() => undefined);
    clearTimeout(timer);
    if (!vocabulary) return false;
    entry.latest = vocabulary;
    entry.isSlow = isLate;
    return true;
  }
}
