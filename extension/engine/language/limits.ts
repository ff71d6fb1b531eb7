/** What one script may ask for. Each is far above real use; past it comes `limit-exceeded`. */
export const LIMITS = {
  fileSize: 32_000_000,
  /** Brackets, operators and blocks inside one another. */
  nesting: 200,
  callDepth: 200,
  includeDepth: 32,
  /** Statements run, operations evaluated and list items copied, together. */
  steps: 40_000_000,
  listLength: 5_000_000,
  stringLength: 1_000_000,
  entities: 1_000_000,
  outputLines: 10_000,
  diagnostics: 200,
  tag: 2 ** 31 - 1,
} as const;

export function withCommas(count: number): string {
  return count.toLocaleString("en-US");
}
