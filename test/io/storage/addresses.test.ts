import { expect, test } from "vitest";
import { withoutSecrets } from "../../../src/io/storage/addresses.ts";

test.each([
  ["s3a://key:se/cr+et@bucket/a", "s3a://bucket/a"],
  ["s3a://key:123/cr+et@bucket/a", "s3a://bucket/a"],
  ["s3a://bucket/a?X-Amz-Signature=1", "s3a://bucket/a"],
  ["https://ada:p@ss@host:8443/a@b?sig=1#c", "https://host:8443/a@b"],
  ["webhdfs://host:9870/a@b?user.name=ada&delegation=1", "webhdfs://host:9870/a@b"],
  ["s3a://bucket/y?ar=2020/a:b@c", "s3a://bucket/y?ar=2020/a:b@c"],
  ["data/a?delegation=1", "data/a?delegation=1"],
])("%s is shown as %s", (path, shown) => {
  expect(withoutSecrets(path)).toBe(shown);
});
