/** What is needed of `node:path`. The public types reach this file, and must compile without Node's. */
interface PlatformPath {
  readonly sep: string;
  basename(path: string): string;
  dirname(path: string): string;
  join(...paths: string[]): string;
  resolve(...paths: string[]): string;
  parse(path: string): Record<"root" | "dir" | "base", string>;
}

export interface Entry {
  /** Absolute within its file system. */
  readonly path: string;
  readonly kind: "file" | "folder" | "other";
  readonly size: number;
  /** In milliseconds since 1970. */
  readonly modified: number;
  /** Changes whenever the content of a remote file does. */
  readonly version?: string | undefined;
}

/** A tree of files as one read sees it: this machine's disk, a bucket, a cluster or a web address. */
export interface FileSystem {
  /** How its paths are joined and taken apart. */
  readonly paths: PlatformPath;
  /** What a message calls `path`. It holds no secret. */
  addressOf(path: string): string;
  status(path: string): Promise<Entry | undefined>;
  /** What `folder` holds, in any order. Where there is no folder, that is nothing. */
  list(folder: string): Promise<Entry[]>;
  /** The files at any depth below `folder`, in any order, less those behind a skipped name. */
  filesUnder(folder: string, isSkipped: (name: string) => boolean): Promise<Entry[]>;
  /** Where readers open `file`. A remote one is there once `Mirror.fetch` has brought it. */
  localPathOf(file: Entry): string;
}

/** `filesUnder`, for a tree that lists one folder at a time. */
export async function walk(
  tree: Pick<FileSystem, "list" | "paths">,
  folder: string,
  isSkipped: (name: string) => boolean,
): Promise<Entry[]> {
  const found: Entry[][] = [];
  for (const entry of await tree.list(folder)) {
    if (isSkipped(tree.paths.basename(entry.path))) continue;
    if (entry.kind === "folder") found.push(await walk(tree, entry.path, isSkipped));
    else if (entry.kind === "file") found.push([entry]);
  }
  return found.flat();
}
