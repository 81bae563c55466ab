import type { Call } from "../../../../plan/typed.ts";
import * as T from "../../../../types/standard-types.ts";
import type { ByteSearch } from "../../host/text/search.ts";
import { failure } from "../../sql/failure.ts";
import {
  bind,
  choose,
  call as duckCall,
  NULL,
  type Operand,
  type Sql,
  sql,
} from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { bindBoth, onlyIf } from "../../sql/templates.ts";
import { stored } from "../../sql/values.ts";
import { hosted } from "../hosted.ts";
import type { ScalarTranslation } from "../translation.ts";
import { isAscii } from "./casing.ts";

function occurs(search: ByteSearch, onText: string): ScalarTranslation {
  return ({ type }, whole, part) =>
    whole.type.kind === "binary"
      ? hostCall("searchBytes", search, [whole, part], type)
      : duckCall(onText, whole, part);
}

function locate(_: Call, sought: Operand, whole: Operand, start: Operand): Sql {
  const position = bindBoth(sought, whole, (part, text) =>
    bind(start, (from) =>
      choose(
        [
          [sql`${from} = 1`, sql`instr(${text}, ${part})`],
          [sql`${from} IS NULL`, sql`0`],
          [sql`${text} IS NULL OR ${part} IS NULL`, NULL],
          [sql`${from} < 1`, sql`0`],
          [sql`${part} = ''`, sql`1`],
        ],
        sql`coalesce(nullif(instr(substring(${text}, ${from}), ${part}), 0) + ${from} - 1, 0)`,
      ),
    ),
  );
  return stored(position, T.INTEGER);
}

function findInSet(_: Call, sought: Operand, set: Operand): Sql {
  return bindBoth(sought, set, (word, words) =>
    onlyIf(
      sql`${word} IS NOT NULL AND ${words} IS NOT NULL`,
      sql`coalesce(list_position(string_split(${words}, ','), ${word}), 0)`,
    ),
  );
}

function splitPart(_: Call, whole: Operand, delimiter: Operand, position: Operand): Sql {
  return bindBoth(whole, delimiter, (text, gap) =>
    bind(position, (n) =>
      choose(
        [
          [sql`${text} IS NULL OR ${gap} IS NULL OR ${n} IS NULL`, NULL],
          [
            sql`${n} = 0`,
            failure("INVALID_INDEX_OF_ZERO", "Parts count from 1, or from -1 at the end."),
          ],
          [sql`${gap} = ''`, choose([[sql`${n} IN (1, -1)`, text]], sql`''`)],
        ],
        sql`coalesce(string_split(${text}, ${gap})[${n}], '')`,
      ),
    ),
  );
}

/** DuckDB's own counts bytes. */
function levenshtein({ type }: Call, left: Operand, right: Operand, ...[most]: Operand[]): Sql {
  const distance = bindBoth(left, right, (a, b) =>
    choose(
      [[sql`${isAscii(a)} AND ${isAscii(b)}`, stored(duckCall("levenshtein", a, b), type)]],
      hostCall("levenshtein", null, [a, b], type),
    ),
  );
  if (!most) return distance;
  return bindBoth({ ...distance, type }, most, (edits, limit) =>
    choose([
      [sql`${edits} <= ${limit}`, edits],
      [sql`${edits} > ${limit}`, sql`-1`],
    ]),
  );
}

export const SEARCH = {
  contains: occurs("contains", "contains"),
  startswith: occurs("startswith", "starts_with"),
  endswith: occurs("endswith", "ends_with"),
  instr: ({ type }, ...args) =>
    args.length === 2
      ? stored(duckCall("instr", ...args), type)
      : hostCall("instr", null, args, type),
  locate,
  find_in_set: findInSet,
  substring_index: hosted("substringIndex"),
  split_part: splitPart,
  sentences: hosted("sentences"),
  levenshtein,
  jaro_winkler_similarity: hosted("jaroWinkler"),
  soundex: hosted("soundex"),
} satisfies Record<string, ScalarTranslation>;
