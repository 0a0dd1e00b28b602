import type { AntennaDraft } from "./formats";

/** Applies this user's changes (`before` to `mine`) to what is stored, which a co-author may have changed meanwhile. */
export function mergeAntennas(
  before: readonly AntennaDraft[],
  mine: readonly AntennaDraft[],
  stored: readonly AntennaDraft[],
): AntennaDraft[] {
  const merged = new Map(stored.map((antenna) => [antenna.id, antenna]));
  for (const { id } of before) if (!mine.some((antenna) => antenna.id === id)) merged.delete(id);
  for (const antenna of mine) if (!before.includes(antenna)) merged.set(antenna.id, antenna);
  return [...merged.values()];
}
