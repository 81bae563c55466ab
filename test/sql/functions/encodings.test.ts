import { testColumns, testErrors, testValues } from "../../support/spark-answers.ts";

testValues([
  ["hex(encode('a🙂', 'utf-16'))", "FEFF0061D83DDE42"],
  ["hex(encode('a', 'UTF-32'))", "00000061"],
  ["decode(x'FFFE6100', 'utf-16')", "a"],
  ["decode(x'E9', 'iso-8859-1')", "é"],
  ["decode(2, 1, 'a', 3, 'b', 'c')", "c"],
  ["decode(null, null, 'a', 'b')", "a"],
  [
    "base64(repeat('a', 60))",
    "YWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFh\r\nYWFh",
  ],
  ["hex(unbase64('Y!Q'))", "61"],
  ["to_base32('abc')", "MFRGG==="],
  ["hex(from_base32('mf rgg'))", "616263"],
  ["hex(-1) || hex('é')", "FFFFFFFFFFFFFFFFC3A9"],
  ["hex(unhex('abc'))", "0ABC"],
  ["unhex('g')", null],
  ["hex(to_binary('Y Q==', 'base64'))", "61"],
  ["try_to_binary('YQ=', 'base64')", null],
  ["try_to_binary('a', 'rot13')", null],
  ["is_valid_utf8(cast(x'80' as string))", "false"],
  ["make_valid_utf8(x'61C262')", "a�b"],
  ["try_validate_utf8(x'C3A9')", "é"],
]);

testErrors([
  ["encode('é', 'us-ascii')", "MALFORMED_CHARACTER_CODING"],
  ["encode('é', 'utf8')", "INVALID_PARAMETER_VALUE.CHARSET"],
  ["decode(x'80', 'utf-8')", "MALFORMED_CHARACTER_CODING"],
  ["to_binary('g')", "CONVERSION_INVALID_INPUT"],
  ["to_binary('a', 'rot13')", "DATATYPE_MISMATCH.INVALID_ARG_VALUE"],
  ["validate_utf8(x'80')", "INVALID_UTF8_STRING"],
]);

testColumns([
  ["to_binary('YQ==', 'base64')", "to_binary(YQ==, base64): binary not null"],
  ["decode(1, 1, 'a')", "decode(1, 1, a): string"],
]);
