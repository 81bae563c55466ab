import { testColumns, testErrors, testValues } from "../../support/spark-answers.ts";

testValues([
  ["initcap('mary-ANN  o.k')", "Mary-ann  O.k"],
  ["initcap('ßa ǆa ΟΔΟΣ')", "Ssa ǅa Οδος"],
  ["octet_length('a🙂') || bit_length(x'01')", "58"],
  ["ascii('é') || ascii('')", "2330"],
  ["chr(321) || chr(-1)", "A"],
  ["btrim('xaxbx', 'x')", "axb"],
  ["lpad('é', 4, 'ab')", "abaé"],
  ["rpad('überlang', 3, '')", "übe"],
  ["lpad('a', -1, 'b')", ""],
  ["lpad('a', null, 'b')", null],
  ["hex(lpad(x'01', 3))", "000001"],
  ["hex(rpad(x'01', 4, x'0203'))", "01020302"],
  ["left('meadow', -2)", ""],
  ["right('a🙂b', 2)", "🙂b"],
  ["right('ab', -1)", ""],
  ["substr('harbour', -3)", "our"],
  ["overlay('caravan', '**', 2)", "c**avan"],
  ["overlay('caravan', '', 1, 2)", "ravan"],
  ["overlay('abc', 'X', 2, 2147483647)", "aX"],
  ["hex(overlay(x'010203', x'09', 2, 0))", "01090203"],
  ["replace('a.b.', '.')", "ab"],
  ["translate('cá-fé-a', 'áé-aa', 'ae')", "cafe"],
  ["repeat('ab', 2) || space(2) || repeat('c', -1)", "abab  "],
  ["elt(2, 'a', 2.50)", "2.50"],
  ["mask('Aé1-𝐀')", "Xxn-X"],
  ["mask('Aa1-', 'Q', null, 'd', 'o')", "Qado"],
  ['quote("it\'s")', "'it\\'s'"],
]);

testErrors([
  ["elt(3, 'a')", "INVALID_ARRAY_INDEX"],
  ["mask('a', 'XY')", "DATATYPE_MISMATCH.INPUT_SIZE_NOT_ONE"],
  ["mask(1)", "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"],
  ["overlay(x'01', 'a', 1)", "DATATYPE_MISMATCH.DATA_DIFF_TYPES"],
]);

testColumns([
  ["lpad(x'01', 3)", "lpad(X'01', 3, X'00'): binary not null"],
  ["substr('ab', 2)", "substr(ab, 2, 2147483647): string not null"],
  ["right('ab', 1)", "right(ab, 1): string"],
  ["mask('a')", "mask(a, X, x, n, NULL): string"],
]);
