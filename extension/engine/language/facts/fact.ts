/** What completion and hover can say about one word of the language. */
export interface Fact {
  readonly name: string;
  /** Older or shorter spellings with the same meaning. */
  readonly aliases: readonly string[];
  readonly signature: string;
  readonly documentation: string;
  /** Ours alone: Gmsh does not know it. */
  readonly addition?: boolean;
}

/** A row of a table of facts. Its spellings are separated by `|`, the current one first. */
export type Row = readonly [spellings: string, signature: string, documentation: string];

export function fact([spellings, signature, documentation]: Row): Fact {
  const [name, ...aliases] = spellings.split("|");
  return { name, aliases, signature: `${name}${signature}`, documentation };
}

/** Looks facts up by any of their spellings. */
export function bySpelling<Kind extends Fact>(facts: readonly Kind[]): ReadonlyMap<string, Kind> {
  return new Map(
    facts.flatMap((entry) => [entry.name, ...entry.aliases].map((name) => [name, entry] as const)),
  );
}
