export const NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__";

/** Spark's list, which is longer on Windows. With `/`, `\` and `=` gone, a value cannot leave its folder. */
const ESCAPED =
  process.platform === "win32"
    ? /[^!-~\x80-\uffff]|["#%'*/:=?\\{[\]^<>|]/g
    : /[^ -~\x80-\uffff]|["#%'*/:=?\\{[\]^]/g;

/** The relative path, as `year=2024/month=2`, of the rows whose columns `names` have `values` as text. */
export function partitionFolder(names: readonly string[], values: readonly unknown[]): string {
  return names
    .map((name, at) => `${escaped(name)}=${escaped(String(values[at] ?? "")) || NULL_PARTITION}`)
    .join("/");
}

function escaped(text: string): string {
  return text.replace(
    ESCAPED,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`,
  );
}
