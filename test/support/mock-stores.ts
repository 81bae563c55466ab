import { createHash, randomUUID } from "node:crypto";
import { IMPATIENT, mockHttp, ranged } from "./mock-http.ts";
import { newSession } from "./session.ts";

/** Few enough for every listing to take several pages. */
const PAGE = 3;
const STARTED = Date.now();
const md5 = (bytes, encoding = "hex") => createHash("md5").update(bytes).digest(encoding);

/**
 * A mock store, which besides `mockHttp`'s members has `files` by absolute path, the `root` of its
 * addresses, a session that reaches it, and `isDownload`, which knows the requests for content.
 */
async function mockStore(contents, answer, describe) {
  const files = new Map(Object.entries(contents).map(([path, text]) => [path, Buffer.from(text)]));
  const store = await mockHttp((request) => answer(request, store));
  const { settings, ...members } = describe(store);
  // The session starts on first use, as a test of the cluster can have no embedded one.
  let spark = null;
  return Object.defineProperty(
    Object.assign(store, { files, uploads: new Map(), ...members }),
    "spark",
    {
      get: () => (spark ??= newSession({ ...IMPATIENT, ...settings })),
    },
  );
}

export function mockS3(contents = {}, settings = {}) {
  return mockStore(contents, answerS3, ({ url }) => ({
    root: "s3a://bucket",
    settings: { "spark.hadoop.fs.s3a.endpoint": url, ...settings },
    isDownload: ({ method, query }) => method === "GET" && query["x-id"] === "GetObject",
  }));
}

export function mockHdfs(contents = {}, settings = {}) {
  return mockStore(contents, answerHdfs, ({ host }) => ({
    root: `webhdfs://${host}`,
    settings,
    isDownload: ({ query }) => query.op === "OPEN" && "datanode" in query,
  }));
}

export const STORES = [
  ["S3", mockS3],
  ["HDFS", mockHdfs],
];

const xml = (fields) =>
  Object.entries(fields)
    .flatMap(([tag, values]) => [values].flat().map((value) => [tag, value]))
    .map(([tag, value]) => `<${tag}>${typeof value === "object" ? xml(value) : value}</${tag}>`)
    .join("");

export const s3Error = (status, Code, Message = "") => ({
  status,
  body: xml({ Error: { Code, Message } }),
});

function answerS3(request, { files, uploads }) {
  const { method, query, headers, body } = request;
  const path = request.path.replace(/^\/bucket/, "");
  if (path === request.path) return s3Error(404, "NoSuchBucket");
  if ("list-type" in query) return listS3(query, files);
  if ("uploads" in query && method === "GET") {
    const Upload = [...uploads].map(([UploadId, { path }]) => ({ UploadId, Key: path.slice(1) }));
    return { body: xml({ ListMultipartUploadsResult: { Upload } }) };
  }
  if ("uploads" in query) {
    const UploadId = randomUUID();
    uploads.set(UploadId, { path, parts: [] });
    return { body: xml({ InitiateMultipartUploadResult: { UploadId } }) };
  }
  if (method === "PUT" && headers["content-md5"] !== md5(body, "base64"))
    return s3Error(400, "BadDigest");
  if (query.uploadId) return answerUpload(request, files, uploads);
  if (method === "PUT") return files.set(path, body) && {};
  if (method === "DELETE") {
    files.delete(path);
    return { status: 204 };
  }
  const bytes = files.get(path);
  if (!bytes) return s3Error(404, "NoSuchKey");
  const etag = `"${md5(bytes)}"`;
  if ((headers["if-match"] ?? etag) !== etag) return s3Error(412, "PreconditionFailed");
  return ranged(request, bytes, { etag });
}

function answerUpload({ method, query, body }, files, uploads) {
  const upload = uploads.get(query.uploadId);
  if (!upload) return s3Error(404, "NoSuchUpload");
  if (method === "PUT") {
    upload.parts[query.partNumber - 1] = body;
    return { headers: { etag: md5(body) } };
  }
  uploads.delete(query.uploadId);
  if (method === "DELETE") return { status: 204 };
  files.set(upload.path, Buffer.concat(upload.parts));
  return { body: xml({ CompleteMultipartUploadResult: { ETag: "whole" } }) };
}

function listS3({ prefix = "", delimiter, "continuation-token": token = "" }, files) {
  const cut = (key) => (delimiter && key.slice(0, key.indexOf("/", prefix.length) + 1)) || key;
  const keys = [...files.keys()]
    .map((path) => path.slice(1))
    .filter((key) => key.startsWith(prefix));
  const rest = [...new Set(keys.map(cut))].sort().filter((key) => key > decodeURIComponent(token));
  const page = rest.slice(0, PAGE);
  const isFolder = (key) => delimiter && key.endsWith("/") && key !== prefix;
  const encoded = (key) => encodeURIComponent(key).replaceAll("%20", "+");
  const objectAt = (key, bytes = files.get(`/${key}`)) => ({
    Key: encoded(key),
    Size: bytes.length,
    ETag: `"${md5(bytes)}"`,
    LastModified: new Date().toISOString(),
  });
  const ListBucketResult = {
    EncodingType: "url",
    IsTruncated: rest.length > PAGE,
    NextContinuationToken: encodeURIComponent(page.at(-1)),
    CommonPrefixes: page.filter(isFolder).map((key) => ({ Prefix: encoded(key) })),
    Contents: page.filter((key) => !isFolder(key)).map((key) => objectAt(key)),
  };
  return { body: xml({ ListBucketResult }) };
}

const json = (value, status = 200) => ({ status, body: JSON.stringify(value) });

export const hdfsError = (status, exception, message = "") =>
  json({ RemoteException: { exception, message } }, status);

/** A folder is there while it holds a file. */
function answerHdfs({ path: whole, query, body }, { files, url }) {
  const path = whole.replace("/webhdfs/v1", "").replace(/\/$/, "");
  const below = [...files.keys()].filter((file) => file.startsWith(`${path}/`));
  const names = [...new Set(below.map((file) => file.slice(path.length + 1).split("/")[0]))].sort();
  const statusOf = (pathSuffix, bytes) => ({
    pathSuffix,
    type: bytes ? "FILE" : "DIRECTORY",
    length: bytes?.length ?? 0,
    modificationTime: STARTED,
    fileId: bytes && md5(bytes),
  });
  if (["OPEN", "CREATE"].includes(query.op) && !("datanode" in query)) {
    const encoded = whole.split("/").map(encodeURIComponent).join("/");
    const location = `${url}${encoded}?${new URLSearchParams(query)}&datanode`;
    return { status: 307, headers: { location } };
  }
  if (query.op === "CREATE") return files.set(path, body) && { status: 201 };
  if (query.op === "MKDIRS") return json({ boolean: true });
  if (query.op === "DELETE") {
    if (names.length > 0) return hdfsError(403, "PathIsNotEmptyDirectoryException");
    return json({ boolean: files.delete(path) });
  }
  if (!files.has(path) && names.length === 0) return hdfsError(404, "FileNotFoundException");
  if (query.op === "GETFILESTATUS") return json({ FileStatus: statusOf("", files.get(path)) });
  if (query.op === "OPEN")
    return { body: files.get(path).subarray(query.offset).subarray(0, query.length) };
  if (query.op === "RENAME")
    return files.set(query.destination, files.get(path)).delete(path) && {};
  const rest = names.filter((name) => name > (query.startafter ?? ""));
  const FileStatus = rest
    .slice(0, PAGE)
    .map((name) => statusOf(name, files.get(`${path}/${name}`)));
  const remainingEntries = rest.length - FileStatus.length;
  return json({
    DirectoryListing: { partialListing: { FileStatuses: { FileStatus } }, remainingEntries },
  });
}

/** Runs `action`, and returns each state that the store's files pass through. */
export async function statesOf(store, action) {
  const states = new Map();
  store.fault = (_request, usual) => {
    const answer = usual();
    const seen = [...store.files].filter(([path]) => !path.includes("upload-"));
    const key = JSON.stringify(seen);
    if (!states.has(key)) states.set(key, [...store.files]);
    return answer;
  };
  await action();
  store.fault = (_request, usual) => usual();
  return [...states.values()];
}
