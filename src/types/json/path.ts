// The paths of `get_json_object`.
import { AS_COPIED, printJson } from "./printer.ts";
import { JsonMembers, type JsonValue } from "./value.ts";

const EACH = Symbol("[*]");
/** Spark accepts `.*`, and finds nothing with it. */
const NOWHERE = Symbol(".*");

export type JsonPath = readonly (string | number | typeof EACH | typeof NOWHERE)[];

const STEP =
  /\s*(\.\*|\['\*'\])|\.\s*([^.[\s][^.[]*)|\s*\['\s*([^'\s][^']*)'\]|\[(?:\*|\s*(\d+))\]/gy;

/** The steps of a path such as `$.a[0]['b.c'][*]`, if it is one. */
export function parseJsonPath(text: string): JsonPath | undefined {
  const steps = [...text.slice(1).matchAll(STEP)];
  const end = steps.reduce((length, [step]) => length + step.length, 1);
  if (!text.startsWith("$") || /\S/.test(text.slice(end))) return undefined;
  return steps.map(([, star, dotted, quoted, index]) =>
    star ? NOWHERE : (dotted ?? quoted ?? (index ? Number(index) : EACH)),
  );
}

/** The text of what `path` leads to. Several values come as an array, and one string comes bare. */
export function textAtPath(document: JsonValue, path: JsonPath): string | null {
  const pieces: string[] = [];
  return follow(document, path, { form: "bare", style: AS_COPIED }, pieces)
    ? pieces.join(" ")
    : null;
}

interface Output {
  /** A flat output takes the elements of an array in its place. */
  readonly form: "bare" | "quoted" | "flat";
  readonly style: typeof AS_COPIED;
}

/** Adds to `pieces`, and says whether the path led anywhere. Arrays are added even where it did not. */
function follow(value: JsonValue, path: JsonPath, output: Output, pieces: string[]): boolean {
  const [step, next] = path;
  const { form, style } = output;
  if (step === undefined) {
    if (Array.isArray(value) && form === "flat") return followEach(value, path, output, pieces) > 0;
    pieces.push(typeof value === "string" && form === "bare" ? value : printJson(value, style));
    return true;
  }
  const rest = path.slice(1);
  if (value instanceof JsonMembers) {
    return value.entries.some(
      ([key, member]) => key === step && member !== null && follow(member, rest, output, pieces),
    );
  }
  if (!Array.isArray(value)) return false;
  if (typeof step === "number") {
    const element = value[step];
    const inner: Output = next === EACH ? { form: "quoted", style } : output;
    return element !== undefined && follow(element, rest, inner, pieces);
  }
  if (step !== EACH) return false;
  const found: string[] = [];
  if (next === EACH || form === "quoted") {
    const inner: Output = { form: next === EACH ? "flat" : form, style };
    const count = followEach(value, next === EACH ? rest.slice(1) : rest, inner, found);
    pieces.push(`[${found.join()}]`);
    return count > 0;
  }
  // Here alone, one find stands without brackets, and surrogates are not escaped.
  const inner: Output = {
    form: form === "flat" ? form : "quoted",
    style: { rereadsNumbers: true },
  };
  const count = followEach(value, rest, inner, found);
  if (count > 0) pieces.push(count > 1 ? `[${found.join()}]` : found.join());
  return count > 0;
}

function followEach(values: JsonValue[], path: JsonPath, output: Output, pieces: string[]): number {
  return values.filter((value) => follow(value, path, output, pieces)).length;
}
