export function describeError(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Notifications turn `[label](target)` into a link, even one that runs a command. */
export function plainText(text: string): string {
  return text.replaceAll("](", "]\u200b(");
}
