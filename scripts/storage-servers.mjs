// Starts moto's S3, and a real NameNode and DataNode, on 127.0.0.1. It needs Python 3.10, a JDK of
// Java 17, or later, and Maven.
//
//   node scripts/storage-servers.mjs                 serves until Ctrl-C
//   node scripts/storage-servers.mjs -- COMMAND...   serves while COMMAND runs
//
// COMMAND finds the servers in S3_URL, HDFS_URL and WEBHDFS_URL.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { freePort, HOST, installed, isListening, pythonWith, serve } from "./servers.mjs";

const local = (path) => fileURLToPath(new URL(path, import.meta.url));
const { positionals: command } = parseArgs({ allowPositionals: true });

// The extra `server` would bring what every other service of moto needs.
const programs = pythonWith("iskra-moto", ["moto[s3]==5.2.7", "flask==3.*", "flask-cors==6.*"]);
const pom = local("hdfs/pom.xml");
const jars = installed("iskra-hdfs", readFileSync(pom, "utf8"), (folder) => {
  const goal = ["dependency:copy-dependencies", `-DoutputDirectory=${folder}`];
  execFileSync("mvn", ["--quiet", "--batch-mode", "--file", pom, ...goal], { stdio: "inherit" });
});

async function startS3(start) {
  const port = await freePort();
  await start("S3", {
    program: join(programs, "moto_server"),
    args: ["--host", HOST, "--port", port],
    env: { AWS_EC2_METADATA_DISABLED: "true" },
    isReady: () => isListening(port),
  });
  return { S3_URL: `http://${HOST}:${port}` };
}

async function startHdfs(start, scratch) {
  const [rpc, web] = [`${HOST}:${await freePort()}`, `${HOST}:${await freePort()}`];
  const settings = {
    "fs.defaultFS": `hdfs://${rpc}`,
    "hadoop.tmp.dir": scratch,
    "dfs.namenode.http-address": web,
    "dfs.datanode.hostname": HOST,
    "dfs.datanode.address": `${HOST}:0`,
    "dfs.datanode.http.address": `${HOST}:0`,
    "dfs.datanode.ipc.address": `${HOST}:0`,
    "dfs.replication": 1,
    // Small enough for the tests to span several pages and blocks.
    "dfs.ls.limit": 10,
    "dfs.blocksize": "8m",
  };
  await start("HDFS", {
    program: "java",
    args: [
      ...["-Xmx1g", "-XX:TieredStopAtLevel=1", `-Djava.io.tmpdir=${scratch}`],
      ...["-classpath", join(jars, "*"), local("hdfs/Hdfs.java")],
      ...Object.entries(settings).map(([key, value]) => `${key}=${value}`),
    ],
    isReady: () =>
      fetch(`http://${web}/jmx?qry=Hadoop:service=NameNode,name=FSNamesystemState`)
        .then((response) => response.json())
        .then(({ beans: [state] }) => state.NumLiveDataNodes > 0 && state.CapacityTotal > 0)
        .catch(() => false),
  });
  return { HDFS_URL: `hdfs://${rpc}`, WEBHDFS_URL: `webhdfs://${web}` };
}

await serve(command, async (scratch, start) => {
  const found = await Promise.all([startS3(start), startHdfs(start, scratch)]);
  return Object.assign({}, ...found);
});
