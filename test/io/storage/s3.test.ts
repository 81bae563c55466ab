import { inspect } from "node:util";
import { expect, test } from "vitest";
import { rejectionOf } from "../../support/failure.ts";
import { mockS3, s3Error } from "../../support/mock-stores.ts";
import { linesAt } from "../../support/session.ts";

const keys = (prefix, name) => ({
  [`${prefix}.access.key`]: name,
  [`${prefix}.secret.key`]: "hush",
});
const ANONYMOUS = "org.apache.hadoop.fs.s3a.AnonymousAWSCredentialsProvider";

test.each([
  ["made-up-key", {}, {}],
  ["prefixed", keys("spark.hadoop.fs.s3a", "prefixed"), {}],
  ["bare", { ...keys("fs.s3a", "bare"), ...keys("spark.hadoop.fs.s3a", "prefixed") }, {}],
  ["option", keys("fs.s3a", "bare"), keys("fs.s3a", "option")],
  ["own", { ...keys("fs.s3a.bucket.bucket", "own"), ...keys("fs.s3a", "bare") }, {}],
  [undefined, { "fs.s3a.aws.credentials.provider": ANONYMOUS }, {}],
])("requests are signed by the key %s", async (key, settings, options) => {
  const { spark, requests } = await mockS3({ "/f": "x" }, settings);
  expect(await linesAt(spark, "s3://bucket/f", options)).toEqual(["x"]);
  const signers = requests.map(
    ({ headers }) => /Credential=([^/]*)/.exec(headers.authorization)?.[1],
  );
  expect(signers).toEqual([key, key]);
});

test("a bucket's region is found once", async () => {
  const s3 = await mockS3({ "/f": "x" });
  const moved = { status: 301, headers: { "x-amz-bucket-region": "eu-north-1" } };
  s3.fault = ({ headers }, usual) =>
    headers.authorization.includes("/eu-north-1/") ? usual() : moved;
  expect(await linesAt(s3.spark, "s3a://bucket/f")).toEqual(["x"]);
  expect(s3.requests.map(({ method }) => method)).toEqual(["HEAD", "HEAD", "GET"]);
});

test("a refusal gives its code, and no key or token that the server quotes", async () => {
  const s3 = await mockS3(
    {},
    { ...keys("fs.s3a", "hush-id"), "fs.s3a.session.token": "hush-token" },
  );
  s3.fault = ({ headers }) => s3Error(403, "SignatureDoesNotMatch", JSON.stringify(headers));
  const reading = await rejectionOf(linesAt(s3.spark, "s3a://bucket/d"));
  const writing = await rejectionOf(
    s3.spark.range(1).write.mode("append").csvAsync("s3a://bucket/d"),
  );
  for (const error of [reading, writing]) {
    expect(error.message).toMatch(/s3a:\/\/bucket\/d .*HTTP 403 SignatureDoesNotMatch/);
    expect(inspect(error, { depth: null })).not.toContain("hush");
  }
});

test("a folder is read with leave to list nothing but it", async () => {
  const s3 = await mockS3({ "/up/d/f": "x", "/up/d/": "", "/up/d/k=1_$folder$": "" });
  s3.fault = ({ path, query }, usual) =>
    (query.prefix ?? path).includes("up/d/") ? usual() : s3Error(403, "AccessDenied");
  expect((await s3.spark.read.textAsync("s3a://bucket/up/d")).inputFiles()).toEqual([
    "s3a://bucket/up/d/f",
  ]);
});

test.each([
  [
    "without its token",
    (body) => body.replace(/<NextContinuationToken>.*<\/NextContinuationToken>/, ""),
  ],
  ["that is empty", () => ""],
])("a page %s does not end a listing", async (_name, spoil) => {
  const s3 = await mockS3({ "/d/a": "a", "/d/b": "b", "/d/c": "c", "/d/d": "d" });
  s3.fault = ({ query }, usual) =>
    query["max-keys"] > 1 ? { body: spoil(usual().body) } : usual();
  expect((await rejectionOf(linesAt(s3.spark, "s3a://bucket/d"))).message).toContain(
    "could not be read",
  );
});

test("a missing bucket is named", async () => {
  const { spark } = await mockS3();
  expect((await rejectionOf(linesAt(spark, "s3a://pail/d"))).message).toContain("no bucket pail");
});

const large = (spark) => spark.range(11).selectExpr("repeat(chr(65 + id), 1048575)");

test("a large file goes in parts, of which one that fails is sent again", async () => {
  const s3 = await mockS3({}, { "fs.s3a.multipart.size": "5M" });
  const parts = () => s3.requests.filter(({ query }) => query.partNumber);
  s3.fault = ({ query }, usual) =>
    query.partNumber && parts().length === 1 ? s3Error(503, "SlowDown") : usual();
  await large(s3.spark).write.textAsync("s3a://bucket/d");
  const [, bytes] = [...s3.files].find(([path]) => path.includes("part-"));
  const lines = [..."ABCDEFGHIJK"].map((letter) => `${letter.repeat(1048575)}\n`);
  expect([bytes.equals(Buffer.from(lines.join(""))), parts().length]).toEqual([true, 4]);
});

test("an upload that cannot be finished is aborted", async () => {
  const s3 = await mockS3({}, { "fs.s3a.multipart.size": "5M" });
  s3.fault = ({ query }, usual) =>
    query.partNumber === "3" ? s3Error(500, "InternalError") : usual();
  const error = await rejectionOf(large(s3.spark).write.textAsync("s3a://bucket/d"));
  expect(error.message).toContain(
    "s3a://bucket/d failed (HTTP 500 InternalError). It is as it was.",
  );
  expect([s3.files.size, s3.uploads.size]).toEqual([0, 0]);
});

test("every new object gets the encryption and the ACL of the settings", async () => {
  const s3 = await mockS3(
    {},
    {
      "fs.s3a.encryption.algorithm": "SSE-KMS",
      "fs.s3a.encryption.key": "alias/k",
      "fs.s3a.acl.default": "BucketOwnerFullControl",
    },
  );
  await s3.spark.range(1).write.csvAsync("s3a://bucket/d");
  const makers = s3.requests.filter(
    ({ method, query }) => /PUT|POST/.test(method) && !query.uploadId,
  );
  expect(makers).toHaveLength(5);
  for (const { headers } of makers) {
    expect(headers).toMatchObject({
      "x-amz-server-side-encryption": "aws:kms",
      "x-amz-server-side-encryption-aws-kms-key-id": "alias/k",
      "x-amz-acl": "bucket-owner-full-control",
    });
  }
});

test.each([
  ["fs.s3a.assumed.role.arn", "arn", "NOT_IMPLEMENTED"],
  ["fs.s3a.aws.credentials.provider", "com.example.Own", "NOT_IMPLEMENTED"],
  ["fs.s3a.encryption.algorithm", "CSE-KMS", "NOT_IMPLEMENTED"],
  ["fs.s3a.access.key", "alone", "INVALID_CONF_VALUE.TYPE_MISMATCH"],
  ["fs.s3a.multipart.size", "large", "INVALID_CONF_VALUE.TYPE_MISMATCH"],
])("%s=%s is refused before any request", async (key, value, condition) => {
  const { spark, requests } = await mockS3({}, { [key]: value });
  expect((await rejectionOf(linesAt(spark, "s3a://bucket/d"))).getCondition()).toBe(condition);
  expect(requests).toEqual([]);
});
