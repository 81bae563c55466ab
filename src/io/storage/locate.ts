import { sep } from "node:path";
import { unescape as percentDecode } from "node:querystring";
import { notImplemented, sparkError } from "../../errors/conditions.ts";
import type { Whereabouts } from "../../plan/source.ts";
import { schemeOf } from "./addresses.ts";
import { Disk } from "./disk.ts";
import type { FileSystem } from "./file-system.ts";
import type { Mirror } from "./mirror.ts";

/** What it takes to reach the files that a user names. */
export interface Access extends Whereabouts {
  readonly mirror: Mirror;
  readonly signal: AbortSignal | undefined;
}

/** One of the user's paths, on the file system that it belongs to. */
export interface Location {
  readonly fileSystem: FileSystem;
  /** The folder from which a relative pattern starts. */
  readonly directory: string;
  /** The patterns that the path may mean, with slashes. The first that matches counts. */
  readonly spellings: readonly string[];
}

export async function locate(given: string, access: Access): Promise<Location> {
  if (given === "") throw sparkError("PATH_NOT_FOUND", "The path is empty. Name a file or folder.");
  if (isRemote(given, access)) return (await import("./remote.ts")).locateRemote(given, access);
  const spellings = localSpellingsOf(given);
  return { fileSystem: new Disk(access.signal), directory: access.directory, spellings };
}

export function isRemote(given: string, { storage }: Whereabouts): boolean {
  const scheme = schemeOf(given);
  if (scheme !== undefined) return scheme !== "file";
  if ((schemeOf(storage["fs.defaultfs"] ?? "") ?? "file") === "file") return false;
  throw notImplemented(
    `With a remote fs.defaultFS, the path ${given}, which has no scheme,`,
    "Begin it with file:// or hdfs://.",
  );
}

/** Hadoop takes the path of a `file:` URL as it stands, while JavaScript writes it encoded. */
export function localSpellingsOf(given: string): string[] {
  if (schemeOf(given) === undefined) return [given.replaceAll(sep, "/")];
  const path = /^file:(?:\/\/(?:localhost)?)?(\/(?!\/).*)$/is.exec(given)?.[1];
  if (path === undefined) throw notImplemented("A file: URL of another host");
  const local = sep === "/" ? path : path.replace(/^\/(?=[a-z]:)/i, "");
  return [local, percentDecode(local)];
}
