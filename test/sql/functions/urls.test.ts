import { expect, test } from "vitest";
import { LEGACY } from "../../support/expressions.ts";
import { newSession, valuesOf } from "../../support/session.ts";
import { testErrors, testValues } from "../../support/spark-answers.ts";

testValues([
  ["parse_url('s3://u:p@Host.org:80/a%20b?q=1&r=2#top', 'HOST')", "Host.org"],
  ["parse_url('s3://u:p@Host.org:80/a%20b?q=1&r=2#top', 'USERINFO')", "u:p"],
  ["parse_url('s3://u:p@Host.org:80/a%20b?q=1&r=2#top', 'FILE')", "/a%20b?q=1&r=2"],
  ["parse_url('/?qq=1&q=2', 'QUERY', 'q')", "2"],
  ["parse_url('s3://my_bucket/a', 'HOST')", null],
  ["parse_url('s3://my_bucket/a', 'AUTHORITY')", "my_bucket"],
  ["parse_url('mailto:a@b', 'PATH')", null],
  ["try_parse_url('a b', 'PATH')", null],
  ["url_encode('a b&é*~')", "a+b%26%C3%A9*%7E"],
  ["url_decode('a+%C3%A9%C3')", "a é�"],
  ["try_url_decode('%')", null],
]);

testErrors([
  ["parse_url('a b', 'PATH')", "INVALID_URL"],
  ["url_decode('%zz')", "CANNOT_DECODE_URL"],
]);

test("without ANSI mode, a malformed URL gives null", () => {
  expect(valuesOf(newSession(LEGACY).sql("select parse_url('a b', 'PATH')"))).toEqual([null]);
});
