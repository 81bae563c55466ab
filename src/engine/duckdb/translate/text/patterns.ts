import { present } from "../../../../errors/conditions.ts";
import { constantOf, knownCell } from "../../../../functions/constants.ts";
import type { Call } from "../../../../plan/typed.ts";
import type { Cell } from "../../../../types/cell.ts";
import { withBackslashes } from "../../../../types/regex/like.ts";
import { type Re2Pattern, re2PatternOf } from "../../../../types/regex/re2.ts";
import { parseReplacement } from "../../../../types/regex/replacement.ts";
import * as T from "../../../../types/standard-types.ts";
import type { RegexOperation } from "../../host/text/patterns.ts";
import {
  bind,
  choose,
  call as duckCall,
  type Operand,
  type Sql,
  sql,
  typed,
} from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { printText } from "../../sql/values.ts";
import type { ScalarTranslation } from "../translation.ts";
import { recased } from "./casing.ts";

function like({ args }: Call, text: Operand, pattern: Operand, ignoresCase: boolean): Sql {
  const escapeChar = String(constantOf(present(args[2])));
  const folded = (value: Operand) =>
    ignoresCase ? typed(recased("lower", value), T.STRING) : value;
  const known = knownCell(present(args[1]));
  if (typeof known === "string") {
    const form = withBackslashes(ignoresCase ? known.toLowerCase() : known, escapeChar);
    // Without an escape, DuckDB turns simple patterns into quicker searches.
    if (!form.includes("\\")) return sql`(${folded(text)} LIKE ${printText(form)})`;
    return sql`(${folded(text)} LIKE ${printText(form)} ESCAPE '\\')`;
  }
  const checked = bind(folded(pattern), (form) => {
    const hasEscapes = sql`contains(${form}, '\\') OR contains(${form}, ${printText(escapeChar)})`;
    return choose([[hasEscapes, hostCall("likePattern", escapeChar, [form], T.STRING)]], form);
  });
  return sql`(${folded(text)} LIKE ${checked} ESCAPE '\\')`;
}

/** DuckDB's way to compute a call on `text`, if it has one for these constants. */
type Shortcut = (
  pattern: Re2Pattern,
  ...constants: (Cell | undefined)[]
) => ((text: Sql) => Sql) | false;

/** RE2 takes the rows on which it is sure to agree with Java, and TypeScript the rest. */
function matching(operation: RegexOperation, shortcut: Shortcut): ScalarTranslation {
  return ({ args, type }, subject, ...rest) => {
    const exact = (text: Operand) => hostCall("regex", operation, [text, ...rest], type);
    const [source, ...constants] = args.slice(1).map(knownCell);
    const pattern = typeof source === "string" ? re2PatternOf(source) : undefined;
    const quick = pattern && shortcut(pattern, ...constants);
    if (!quick) return exact(subject);
    if (!pattern.exceptions) return quick(subject);
    return bind(subject, (text) => {
      const isException = duckCall("regexp_matches", text, printText(pattern.exceptions));
      return choose([[isException, exact(text)]], quick(text));
    });
  };
}

/** DuckDB reaches the groups up to the ninth. */
function isReachable(group: Cell | undefined, { groupCount }: Re2Pattern): group is number {
  return typeof group === "number" && group >= 0 && group <= Math.min(groupCount, 9);
}

function extraction({ source }: Re2Pattern, group: number) {
  return (text: Sql) => sql`regexp_extract(${text}, ${printText(source)}, ${group})`;
}

const rlike: Shortcut =
  ({ source, plainText }) =>
  (text) =>
    duckCall(
      plainText === undefined ? "regexp_matches" : "contains",
      text,
      printText(plainText ?? source),
    );

// After an empty match, Java and DuckDB go on from different places.
const split: Shortcut = ({ source, plainText, canBeEmpty, hasAnchors }, limit) =>
  !canBeEmpty &&
  !hasAnchors &&
  typeof limit === "number" &&
  limit <= 0 &&
  ((text) =>
    duckCall(
      plainText ? "string_split" : "string_split_regex",
      text,
      printText(plainText ?? source),
    ));

const extractAll: Shortcut = (pattern, group) =>
  !pattern.canBeEmpty &&
  isReachable(group, pattern) &&
  ((text) => {
    const found = sql`regexp_extract_all(${text}, ${printText(pattern.source)}, ${group})`;
    return group === 0 ? found : sql`list_transform(${found}, lambda held: coalesce(held, ''))`;
  });

const replace: Shortcut = (pattern, replacement, position) => {
  if (pattern.canBeEmpty || typeof replacement !== "string" || position !== 1) return false;
  const parts = parseReplacement(replacement, pattern);
  if (!parts?.every((part) => typeof part === "string" || isReachable(part, pattern))) return false;
  const { source, plainText } = pattern;
  if (plainText && parts.every((part) => typeof part === "string")) {
    return (text) => duckCall("replace", text, printText(plainText), printText(parts.join("")));
  }
  const form = parts.map((part) =>
    typeof part === "string" ? part.replaceAll("\\", "\\\\") : `\\${part}`,
  );
  return (text) =>
    sql`regexp_replace(${text}, ${printText(source)}, ${printText(form.join(""))}, 'g')`;
};

export const PATTERNS = {
  like: (call, text, pattern) => like(call, text, pattern, false),
  ilike: (call, text, pattern) => like(call, text, pattern, true),
  rlike: matching("rlike", rlike),
  split: matching("split", split),
  regexp_extract: matching(
    "regexp_extract",
    (pattern, group) => isReachable(group, pattern) && extraction(pattern, group),
  ),
  regexp_extract_all: matching("regexp_extract_all", extractAll),
  regexp_replace: matching("regexp_replace", replace),
  regexp_instr: matching("regexp_instr", () => false),
  regexp_substr: matching(
    "regexp_substr",
    (pattern) => (text) => bind(extraction(pattern, 0)(text), (found) => sql`nullif(${found}, '')`),
  ),
} satisfies Record<string, ScalarTranslation>;
