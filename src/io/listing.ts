import { notImplemented, sparkError } from "../errors/conditions.ts";
import { IllegalArgumentException } from "../errors/exceptions.ts";
import { suggest } from "../errors/suggestions.ts";
import { compilePattern } from "../types/regex/pattern.ts";
import { escapeGlob, expandBraces, globMatcher, isGlob } from "./glob.ts";
import type { Options } from "./options.ts";
import { Disk } from "./storage/disk.ts";
import type { Entry, FileSystem } from "./storage/file-system.ts";
import { type Access, type Location, locate } from "./storage/locate.ts";

export interface ListedFile {
  /** Where readers open it. For a remote file, that is a place in the mirror, without its folders. */
  readonly path: string;
  /** Where users know it to be, with its folders. For a local file, that is `path`. */
  readonly address: string;
  /** The address of the folder that the user named, or of the one that holds the file they named. */
  readonly root: string;
  readonly size: number;
  /** In milliseconds since 1970. */
  readonly modified: number;
}

export interface Listing {
  /** Those in subfolders too, path by path, and by name within each. */
  readonly files: readonly ListedFile[];
  /** The address of the option `basePath`. */
  readonly basePath: string | undefined;
}

/** The visible files at and below `paths`. */
export async function listFiles(
  paths: readonly string[],
  options: Options,
  access: Access,
): Promise<Listing> {
  options.refuse("paths", "archivePathFilter");
  const isIgnored = ignoredNames(options.text("ignoredPathSegmentRegex"));
  const files: ListedFile[] = [];
  for (const given of paths) {
    const location = await locate(given, access);
    const { fileSystem } = location;
    for (const entry of await rootsOf(location)) {
      const folder = entry.kind === "folder" ? entry.path : fileSystem.paths.dirname(entry.path);
      const root = folderAddressOf(folder, fileSystem);
      for (const file of await filesAt(entry, fileSystem, isIgnored)) {
        const { path, size, modified } = file;
        const address = fileSystem.addressOf(path);
        files.push({ path: fileSystem.localPathOf(file), address, root, size, modified });
      }
    }
  }
  const basePath = options.text("basePath");
  return { files, basePath: basePath && (await baseAt(await locate(basePath, access))) };
}

function folderAddressOf(path: string, fileSystem: FileSystem): string {
  return fileSystem.addressOf(path).replace(/[/\\]$/, "");
}

async function baseAt({ fileSystem, directory, spellings }: Location): Promise<string> {
  const paths = spellings.map((spelling) => fileSystem.paths.resolve(directory, spelling));
  for (const path of paths) {
    if ((await fileSystem.status(path))?.kind === "folder")
      return folderAddressOf(path, fileSystem);
  }
  const address = fileSystem.addressOf(paths[0] ?? "");
  throw new IllegalArgumentException(
    `The \`basePath\` should be a folder, and ${address} is none.`,
  );
}

/** The files and folders that one of the user's paths stands for. */
async function rootsOf(location: Location): Promise<Entry[]> {
  const { fileSystem, directory, spellings } = location;
  for (const spelling of spellings) {
    const matches = new Map<string, Entry>();
    for (const glob of expandBraces(spelling)) {
      for (const match of await matchesOf(glob, location)) matches.set(match.path, match);
    }
    if (matches.size > 0) return [...matches.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
  }
  throw await notFound(fileSystem.paths.resolve(directory, spellings[0] ?? ""), fileSystem);
}

async function matchesOf(glob: string, { fileSystem, directory }: Location): Promise<Entry[]> {
  const { paths } = fileSystem;
  const { root } = paths.parse(glob);
  let matches: (Entry | Pick<Entry, "path">)[] = [{ path: paths.resolve(directory, root) }];
  for (const name of glob.slice(root.length).split("/").filter(Boolean)) {
    if (!isGlob(name)) {
      matches = matches.map(({ path }) => ({ path: paths.join(path, name) }));
      continue;
    }
    const isMatch = globMatcher(name);
    const children = await inTurn(matches, ({ path }) => fileSystem.list(path));
    matches = children.filter(({ path }) => isMatch(paths.basename(path)));
  }
  return inTurn(matches, async (match) => {
    const entry = "kind" in match ? match : await fileSystem.status(match.path);
    return entry ? [entry] : [];
  });
}

async function inTurn<T>(items: readonly T[], look: (item: T) => Promise<Entry[]>) {
  const found: Entry[][] = [];
  for (const item of items) found.push(await look(item));
  return found.flat();
}

/** Every visible file at or below `root`, folder by folder. */
async function filesAt(
  root: Entry,
  fileSystem: FileSystem,
  isIgnored: (name: string) => boolean,
): Promise<Entry[]> {
  const { basename, sep } = fileSystem.paths;
  if (root.kind === "other") {
    const address = fileSystem.addressOf(root.path);
    throw notImplemented(`Reading the pipe or device ${address}`, "Save its data to a file first.");
  }
  if (root.kind === "file") return isIgnored(basename(root.path)) ? [] : [root];
  return (await fileSystem.filesUnder(root.path, isIgnored))
    .map((file) => ({ file, key: file.path.replaceAll(sep, "\0") }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ file }) => file);
}

function isHidden(name: string): boolean {
  return /^\.|^_[^=]*$|\._COPYING_$/.test(name);
}

/** Whatever the user's pattern is, Parquet's summaries and copies under way are no data. */
function ignoredNames(regex: string | undefined): (name: string) => boolean {
  if (regex === undefined) return isHidden;
  const pattern = compilePattern(regex || "(?!)");
  return (name) =>
    /^_(?:common_)?metadata|\._COPYING_$/.test(name) ||
    (!/^_.*=/.test(name) && pattern.find(name, 0) !== null);
}

async function notFound(path: string, fileSystem: FileSystem): Promise<Error> {
  const { dir, base } = fileSystem.paths.parse(path);
  // The neighbours are only advice, and a store may refuse to list them.
  const neighbours = (await fileSystem.list(dir).catch(() => []))
    .map((entry) => fileSystem.paths.basename(entry.path))
    .filter((name) => !isHidden(name))
    .sort();
  const advice = neighbours.includes(base)
    ? `Its name reads as a pattern, so write it as ${escapeGlob(base)}.`
    : neighbours.length > 0
      ? suggest(base, neighbours)
      : fileSystem instanceof Disk
        ? "A relative path starts from the working directory."
        : "Check the address.";
  return sparkError(
    "PATH_NOT_FOUND",
    `Nothing was found at ${fileSystem.addressOf(path)}. ${advice}`,
  );
}
