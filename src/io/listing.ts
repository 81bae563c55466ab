import { notImplemented, sparkError } from "../errors/conditions.ts";
import { suggest } from "../errors/suggestions.ts";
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
  readonly size: number;
  /** In milliseconds since 1970. */
  readonly modified: number;
}

interface FoundFile extends Entry {
  /** The names of the folders between it and the root that it was found under. */
  readonly folders: readonly string[];
}

/** The data files that `paths` name, as Spark finds them: path by path, and by name within each. */
export async function listFiles(
  paths: readonly string[],
  options: Options,
  access: Access,
): Promise<ListedFile[]> {
  options.refuse({
    values: ["basePath", "paths", "modifiedAfter", "modifiedBefore", "ignoredPathSegmentRegex"],
    flags: ["ignoreCorruptFiles", "ignoreMissingFiles"],
  });
  const isRecursive = options.flag("recursiveFileLookup") ?? false;
  const isWanted = globMatcher(options.text("pathGlobFilter") ?? "*");
  const files: ListedFile[] = [];
  for (const given of paths) {
    const location = await locate(given, access);
    const { fileSystem } = location;
    for (const root of await rootsOf(location)) {
      for (const file of await filesAt(root, fileSystem)) {
        const { path, size, modified, folders } = file;
        if (!isRecursive && folders.some((name) => name.includes("="))) {
          throw partitioned(fileSystem.addressOf(root.path));
        }
        if ((isRecursive || folders.length === 0) && isWanted(fileSystem.paths.basename(path))) {
          const address = fileSystem.addressOf(path);
          files.push({ path: fileSystem.localPathOf(file), address, size, modified });
        }
      }
    }
  }
  return files;
}

/** The order in which Spark reads files. Empty ones hold no rows in any format. */
export function inReadingOrder(files: readonly ListedFile[]): string[] {
  return files
    .filter(({ size }) => size > 0)
    .sort((a, b) => b.size - a.size)
    .map(({ path }) => path);
}

/** The order in which Spark looks at footers. */
export function inNameOrder(files: readonly ListedFile[]): string[] {
  return [...files].sort((a, b) => (a.address < b.address ? -1 : 1)).map(({ path }) => path);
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
async function filesAt(root: Entry, fileSystem: FileSystem): Promise<FoundFile[]> {
  const { basename, relative, sep } = fileSystem.paths;
  if (root.kind === "other") {
    const address = fileSystem.addressOf(root.path);
    throw notImplemented(`Reading the pipe or device ${address}`, "Save its data to a file first.");
  }
  if (root.kind === "file") return isHidden(basename(root.path)) ? [] : [{ ...root, folders: [] }];
  return (await fileSystem.filesUnder(root.path, isHidden))
    .map((file) => ({ file, key: file.path.replaceAll(sep, "\0") }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ file }) => ({
      ...file,
      folders: relative(root.path, file.path).split(sep).slice(0, -1),
    }));
}

function isHidden(name: string): boolean {
  return /^\.|^_[^=]*$|\._COPYING_$/.test(name);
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

function partitioned(root: string): Error {
  return notImplemented(
    `Reading the partition folders (name=value) in ${root}`,
    "With recursiveFileLookup: true their files are read, without the partition columns.",
  );
}
