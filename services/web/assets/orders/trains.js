// Lines that drive each other are judged together.

/**
 * The items in groups, each in the order's own sequence. A line that drives none, and is driven by none, is alone.
 * @template {{ line: Api.LineRequest }} T
 * @param {T[]} items
 */
export function inTrains(items) {
  const byId = new Map(items.map(item => [item.line.id, item]));
  const trainOf = new Map(items.map(item => [item, new Set([item])]));
  for (const item of items) {
    const driven = item.line.drives ? byId.get(item.line.drives) : undefined;
    if (!driven) continue;
    const joined = new Set([...(trainOf.get(item) ?? []), ...(trainOf.get(driven) ?? [])]);
    for (const member of joined) trainOf.set(member, joined);
  }
  return [...Map.groupBy(items, item => trainOf.get(item)).values()];
}
