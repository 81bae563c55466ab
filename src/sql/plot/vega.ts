import { createRequire } from "node:module";

/** The script that defines `vega` and `vegaLite`. It is large, and so loaded on first use. */
export function vegaScript(): string {
  const { VEGA }: typeof import("./generated/vega.ts") = createRequire(import.meta.url)("#vega");
  return VEGA;
}
