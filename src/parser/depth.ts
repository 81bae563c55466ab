import { DataType } from "../types/data-type.ts";

/** How many calls, joins and other steps deep `tree` is. The terms of a union are side by side. */
export function depthOf(tree: object): number {
  const depths = new Map<object, number>();
  const pending: [object, number][] = [[tree, 0]];
  let deepest = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next;
    if ((depths.get(node) ?? -1) >= depth) continue;
    depths.set(node, depth);
    deepest = Math.max(deepest, depth);
    const kind = "kind" in node ? node.kind : undefined;
    if (kind === "literal" || kind === "column") continue;
    for (const [key, part] of Object.entries(node)) {
      const isLevel = kind === undefined || (kind === "setOperation" && key === "left");
      if (part instanceof Object && !(part instanceof DataType) && key !== "origin")
        pending.push([part, isLevel ? depth : depth + 1]);
    }
  }
  return deepest;
}
