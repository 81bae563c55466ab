import { randomUUID } from "node:crypto";
import { userInfo } from "node:os";
import { S3 } from "@aws-sdk/client-s3";

const { S3_URL, HDFS_URL, WEBHDFS_URL } = process.env;
if (!S3_URL) throw new Error("Run these tests with npm run test:storage.");

export const s3 = new S3({ endpoint: S3_URL, region: "us-east-1", forcePathStyle: true });
const nameNode = new URL(WEBHDFS_URL).host;

/** Asks the NameNode, as the user who started it. */
export async function webHdfs(method, path, query) {
  const encoded = path.split("/").map(encodeURIComponent).join("/");
  const parameters = new URLSearchParams({ ...query, "user.name": userInfo().username });
  return fetch(`http://${nameNode}/webhdfs/v1${encoded}?${parameters}`, { method });
}

/**
 * Each makes an empty place on a real server. It has a `root`, the `settings` that reach it, and
 * `contents()`: every file, upload and empty folder there, as the server's own client lists them.
 */
export const PLACES = [
  ["S3", newBucket],
  ["HDFS", newHdfsFolder],
];

export async function newBucket() {
  const Bucket = randomUUID();
  await s3.createBucket({ Bucket });
  const settings = {
    "spark.hadoop.fs.s3a.endpoint": S3_URL,
    "spark.hadoop.fs.s3a.path.style.access": "true",
    "spark.hadoop.fs.s3a.paging.maximum": "10",
    "spark.hadoop.fs.s3a.multipart.size": "5M",
  };
  const contents = async () => {
    const { Contents = [] } = await s3.listObjectsV2({ Bucket });
    const { Uploads = [] } = await s3.listMultipartUploads({ Bucket });
    return [...Contents.map(({ Key }) => Key), ...Uploads.map(({ Key }) => `upload of ${Key}`)];
  };
  return { root: `s3a://${Bucket}`, Bucket, settings, contents };
}

export async function newHdfsFolder() {
  const folder = `/${randomUUID()}`;
  await webHdfs("PUT", folder, { op: "MKDIRS" });
  const contents = async (prefix = "") => {
    const response = await webHdfs("GET", `${folder}/${prefix}`, { op: "LISTSTATUS" });
    const statuses = (await response.json()).FileStatuses.FileStatus;
    const below = statuses.map(({ type, pathSuffix }) =>
      type === "FILE" ? prefix + pathSuffix : contents(`${prefix}${pathSuffix}/`),
    );
    return prefix && below.length === 0 ? [prefix] : (await Promise.all(below)).flat();
  };
  const settings = { "spark.hadoop.dfs.namenode.http-address": nameNode };
  return { root: HDFS_URL + folder, folder, settings, contents };
}
