import { nameKey } from "../../../plan/names.ts";
import type { SourceFile } from "../../../plan/source.ts";
import type { Findings } from "../../detect/findings.ts";
import { adding } from "./habits.ts";

/** A file with the names in its header. */
export interface Headed {
  readonly file: SourceFile;
  readonly names: readonly string[];
}

/**
 * Matches the columns of several files by name, where Spark's way of going by position would mix them
 * up or lose some. The result has the columns of all, in the order of the first file that has each.
 * With a `schema`, it has just those of the file that the schema describes.
 */
export function matchHeaders(
  headed: readonly Headed[],
  schema: readonly string[] | undefined,
  caseSensitive: boolean,
  findings: Findings,
): { names: string[]; files: Map<SourceFile, SourceFile> } | undefined {
  const keyOf = (name: string) => nameKey(name, { caseSensitive }).trim();
  const textOf = (names: readonly string[] = []) => JSON.stringify(names.map(keyOf));
  const first = headed.find(({ names }) => textOf(names) === textOf(schema)) ?? headed[0];
  if (!first || (schema && schema.length !== first.names.length)) return undefined;
  const places = new Map(first.names.map((name, at) => [keyOf(name), at]));
  const isRearranged = ({ names }: Headed) => {
    const moves = names.flatMap((name, at) => (places.get(keyOf(name)) ?? Number.NaN) - at);
    const shared = moves.filter((move) => !Number.isNaN(move));
    return shared.length > 0 && (names.length !== places.size || shared.some(Boolean));
  };
  const rearranged = new Set(headed.filter(isRearranged));
  const renamed = headed.find(
    (it) => !rearranged.has(it) && textOf(it.names) !== textOf(first.names),
  );
  if (renamed) {
    const warning = `its header differs from that of ${first.file.path}, and its columns are taken by position`;
    findings.warn(renamed.file.path, warning);
  }
  if (rearranged.size === 0 || places.size < first.names.length) return undefined;
  const names = [...first.names];
  for (const name of schema ? [] : [...rearranged].flatMap((other) => other.names)) {
    if (!places.has(keyOf(name))) places.set(keyOf(name), names.push(name) - 1);
  }
  const files = headed.map((each) => {
    const own = (rearranged.has(each) ? each : first).names.map(keyOf);
    if (rearranged.has(each))
      findings.add(each.file.path, "other columns than the first file's, matched by name");
    const positions = names
      .map((name) => own.indexOf(keyOf(name)))
      .map((at) => (at < 0 ? null : at));
    return [each.file, adding(each.file, { placement: { positions, width: own.length } })] as const;
  });
  return { names, files: new Map(files) };
}
