import fc from "fast-check";
import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { newSession, rowsOf } from "../../support/session.ts";
import { testColumns, testErrors, testValues } from "../../support/spark-answers.ts";

testValues([
  ["like('20%', '20!%', '!')", "true"],
  ["like(r'a\\b', r'a\\_', '!')", "true"],
  ["ilike('ÉA_', 'é_#_', '#')", "true"],
  ["'end\\n' rlike 'end$'", "true"],
  ["'é' rlike r'^\\b'", "true"],
  ["'aaa' rlike '^a++a'", "false"],
  ["'ab' rlike '(?x) a b # c'", "true"],
  ["'É' rlike '(?iu)é'", "true"],
  ["'α' rlike r'\\p{IsGreek}'", "true"],
  ["'aA' rlike r'(?i)(a)\\1'", "true"],
  ["'b' rlike r'(a)?b\\1'", "false"],
  ["split(' a  b', r'\\s+')", "[, a, b]"],
  ["split('a1b22c', r'\\d', 3)", "[a, b, 2c]"],
  ["regexp_extract('ab', '(?:(a)|b)+')", "a"],
  ["regexp_extract('aab', '(a*)+b')", ""],
  ["regexp_extract_all('ab a', '(a)(b)?', 2)", "[b, ]"],
  ["regexp_replace('axxb', 'x*', '-')", "-a--b-"],
  ["regexp_replace('a.b', r'\\.', r'\\\\')", "a\\b"],
  ["regexp_replace('jo@home', r'(\\w+)@(\\w+)', r'$2\\$$10')", "home$jo0"],
  ["regexp_replace('🙂ab', '^.', 'x', 3)", "🙂ax"],
  ["regexp_replace('9876543', r'(?<=\\d)(?=(\\d{3})+$)', ',')", "9,876,543"],
  ["regexp_count('ab', '')", "3"],
  ["regexp_instr('🙂ab', 'b')", "3"],
  ["regexp_substr('a', 'x*')", null],
  ["regexp_substr('é 12 345', r'\\d+')", "12"],
]);

testErrors([
  ["like('a', 'a', 'ab')", "INVALID_ESCAPE_CHAR"],
  ["like('ab', 'a!b', '!')", "INVALID_FORMAT.ESC_IN_THE_MIDDLE"],
  ["regexp_extract_all('a', 'a')", "INVALID_PARAMETER_VALUE.REGEX_GROUP_INDEX"],
  ["regexp_replace('a', 'a', 'b', 0)", "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE"],
  ["rlike('a', r'\\y')", "INVALID_PARAMETER_VALUE.PATTERN"],
]);

testColumns([
  ["like('a', 'a', '/')", "a LIKE a ESCAPE '/': boolean not null"],
  ["regexp_like('a', 'a')", "REGEXP_LIKE(a, a): boolean not null"],
  ["regexp_count('a', 'a')", "regexp_count(a, a): int not null"],
]);

const atom = fc.constantFrom("a", "A", "é", ".", "\\w", "\\W", "[^a]", "(?i:a)", "(a|ab)", "%");
const term = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(atom, fc.constantFrom("", "", "+", "*?", "?", "{1,2}"))
      .map((parts) => parts.join("")),
  },
  fc.constantFrom("^", "$", "\\b", "|"),
);
const pattern = fc.array(term, { minLength: 1, maxLength: 4 }).map((terms) => terms.join(""));
const text = fc.string({ unit: fc.constantFrom(..."aaAbé% \n") });

// Only a constant pattern goes to RE2.
test.prop([pattern, fc.array(text, { minLength: 8 })], { numRuns: 12 })(
  "a pattern means the same as a constant and in a column",
  (source, texts) => {
    const df = newSession().createDataFrame(
      texts.map((value) => [value, source]),
      "s string, p string",
    );
    const results = (p) =>
      rowsOf(
        df.select(
          F.rlike("s", p),
          F.split("s", p),
          F.regexp_replace("s", p, "<$0>"),
          F.regexp_extract_all("s", p, 0),
        ),
      );
    expect(results(F.lit(source))).toEqual(results(F.col("p")));
  },
);
