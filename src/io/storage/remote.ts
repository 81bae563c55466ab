import { posix } from "node:path";
import { unescape as percentDecode } from "node:querystring";
import { notImplemented } from "../../errors/conditions.ts";
import type { Whereabouts } from "../../plan/source.ts";
import { schemeOf, withoutSecrets } from "./addresses.ts";
import { NameNode } from "./hdfs/name-node.ts";
import { HdfsStore } from "./hdfs/store.ts";
import type { Access, Location } from "./locate.ts";
import { Bucket } from "./s3/bucket.ts";
import { S3Store } from "./s3/store.ts";
import { StoreSettings } from "./settings.ts";
import type { Store } from "./store.ts";
import { StoreView } from "./store-view.ts";
import { WebFile } from "./web.ts";

export function locateRemote(given: string, access: Access): Location {
  if (/^https?:/i.test(given)) {
    // Nothing in a web address is a pattern.
    const fileSystem = new WebFile(given, access);
    return { fileSystem, directory: fileSystem.path, spellings: [""] };
  }
  const { store, path } = storeAt(given, access);
  // Hadoop takes a path as it stands, while a URL of JavaScript's has it encoded.
  const spellings = [...new Set([path, percentDecode(path)])];
  return { fileSystem: new StoreView(store, access), directory: "/", spellings };
}

/** The store that a remote path lies in, and the path within it. */
export function storeAt(given: string, { storage }: Whereabouts): { store: Store; path: string } {
  const settings = new StoreSettings(storage);
  const whole = qualified(given, settings);
  const [scheme, bare] = [schemeOf(whole), withoutSecrets(whole)];
  const [, host = "", rest = ""] = /^[^:]*:(?:\/\/([^/]*))?(.*)$/s.exec(bare) ?? [];
  const [origin, path] = [`${scheme}://${host}`, posix.resolve("/", rest)];
  switch (scheme) {
    case "s3":
    case "s3a":
      if (bare === whole) return { store: new S3Store(origin, new Bucket(host, settings)), path };
      throw notImplemented(
        `Taking keys from the address ${bare}`,
        "Set fs.s3a.access.key and fs.s3a.secret.key, or AWS_ACCESS_KEY_ID and its secret.",
      );
    case "hdfs":
    case "webhdfs":
    case "swebhdfs":
      return { store: new HdfsStore(origin, new NameNode(scheme, host, whole, settings)), path };
    default:
      throw notImplemented(
        `${scheme?.startsWith("http") ? "Writing to" : "Storage at"} ${scheme}://`,
        "Iskra reads and writes s3, s3a, hdfs, webhdfs and swebhdfs, and reads https.",
      );
  }
}

/** An address without a host, such as `hdfs:///data`, has that of the default file system. */
function qualified(given: string, settings: StoreSettings): string {
  const standard = settings.text("fs.defaultFS")?.replace(/\/+$/, "") ?? "";
  const path = /^[^:]*:(?:\/\/)?(\/(?!\/).*)$/s.exec(given)?.[1];
  return path !== undefined && schemeOf(given) === schemeOf(standard) ? standard + path : given;
}
