import { testColumns, testErrors, testValues } from "../../support/spark-answers.ts";

testValues([
  [
    "contains(x'0102', x'02') and startswith(x'0102', x'01') and not endswith(x'02', x'0102')",
    "true",
  ],
  ["instr('ñanana', 'na')", "3"],
  ["instr('aaaa', 'aa', 1, 2)", "2"],
  ["instr('a🙂ab', 'a', -1)", "3"],
  ["instr('abab', 'ab', -3)", "1"],
  ["locate('na', 'ñanana', 4)", "5"],
  ["locate('', 'abc', 9)", "1"],
  ["locate('a', 'a', null)", "0"],
  ["locate('a', null, 0)", null],
  ["find_in_set('', 'a,,b')", "2"],
  ["find_in_set('a,b', 'a,b')", "0"],
  ["substring_index('aaaa', 'aa', 2)", "a"],
  ["substring_index('usr/local/bin', '/', -2)", "local/bin"],
  ["split_part('a,b', ',', -1)", "b"],
  ["split_part('ab', '', 1)", "ab"],
  ["split_part('a', ',', 3)", ""],
  [
    "sentences('Dr. Lee paid $5, or 1,000.5%. \"Why?\" it\\'s e.g. a-b')",
    "[[Dr], [Lee, paid, or, 1,000.5%], [Why], [it's, e.g, a-b]]",
  ],
  ["levenshtein('café', 'cafe')", "1"],
  ["levenshtein('kitten', 'sitting')", "3"],
  ["levenshtein('abc', 'b', 1)", "-1"],
  ["jaro_winkler_similarity('dixon', 'dicksonx')", "0.8133333333333332"],
  ["jaro_winkler_similarity('abcxyzuv', 'abdefghi')", "0.6"],
  ["soundex('Ashcroft') || soundex('Pfister') || soundex('42nd')", "A261P23642nd"],
]);

testErrors([
  ["instr('a', 'a', 1, 0)", "INVALID_PARAMETER_VALUE.OCCURRENCE"],
  ["split_part('a', ',', 0)", "INVALID_INDEX_OF_ZERO"],
  ["sentences('日本語')", "NOT_IMPLEMENTED"],
]);

testColumns([
  ["instr('a', 'a', 2)", "instr(a, a, 2, 1): int not null"],
  ["position('a', 'a', null)", "position(a, a, NULL): int not null"],
]);
