// Spark's partition discovery: columns whose values are in the names of folders.

import { sep as SEPARATOR } from "node:path";
import { present, sparkError } from "../errors/conditions.ts";
import { IllegalArgumentException } from "../errors/exceptions.ts";
import { nameKey } from "../plan/names.ts";
import type { ReadRequest } from "../plan/source.ts";
import { StructField, StructType } from "../types/data-type.ts";
import { NULL, STRING } from "../types/standard-types.ts";
import type { ListedFile, Listing } from "./listing.ts";
import { Options } from "./options.ts";
import {
  commonPartitionType,
  partitionCell,
  partitionTypeOf,
  unescapeName,
} from "./partition-values.ts";

export interface Partitioning {
  readonly columns: StructType;
  /** The files that hold data, each with the text of its value in each column. */
  readonly files: readonly (ListedFile & { readonly partition: readonly string[] })[];
}

/** A folder that holds files, as the names of the folders down to it. */
interface Leaf {
  readonly address: string;
  /** The folder at which its run of `name=value` begins. */
  readonly base: string;
  readonly names: string[];
  readonly texts: string[];
}

/** Finds the partition columns. Those of a `given` schema have its names and types. */
export function discoverPartitions(
  { files, basePath }: Listing,
  request: ReadRequest,
  given: StructType | undefined,
): Partitioning {
  const options = new Options(request.options);
  const unpartitioned = (found: readonly ListedFile[]) => ({
    columns: new StructType(),
    files: found.map((file) => ({ ...file, partition: [] })),
  });
  if (options.flag("recursiveFileLookup")) return unpartitioned(files);
  const bases = basesOf(files, basePath);
  const folders = new Set(files.map(({ address }) => parentOf(address)));
  const leaves = Array.from(folders, (folder) => leafAt(folder, bases));
  const partitions = leaves.filter(({ names }) => names.length > 0);
  if (partitions.length === 0) {
    return unpartitioned(files.filter(({ address, root }) => parentOf(address) === root));
  }
  if (!options.flag("ignoreInvalidPartitionPaths")) checkOneBase(leaves);
  const byFolder = new Map(partitions.map(({ address, texts }) => [address, texts]));
  const distinct = new Map(files.map((file) => [file.address, file]));
  return {
    columns: columnsOf(partitions, request, given),
    files: [...distinct.values()].flatMap((file) => {
      const partition = byFolder.get(parentOf(file.address));
      return partition ? { ...file, partition } : [];
    }),
  };
}

function parentOf(address: string): string {
  const slash = Math.max(address.lastIndexOf("/"), address.lastIndexOf(SEPARATOR));
  return address.slice(0, Math.max(slash, 0));
}

function basesOf(files: readonly ListedFile[], basePath: string | undefined): Set<string> {
  const roots = new Set(files.map(({ root }) => root));
  if (basePath === undefined) return roots;
  const outside = [...roots].find((root) => !root.startsWith(basePath));
  if (outside === undefined) return new Set([basePath]);
  throw new IllegalArgumentException(`The \`basePath\` ${basePath} does not hold ${outside}.`);
}

/** Climbs from `address` to the top of the nearest run of partition folders, or to a base. */
function leafAt(address: string, bases: ReadonlySet<string>): Leaf {
  const [names, texts]: [string[], string[]] = [[], []];
  let base = address;
  for (; base !== "" && !bases.has(base); base = parentOf(base)) {
    const [, name, text] = /^([^=]*)=(.*)$/s.exec(base.slice(parentOf(base).length + 1)) ?? [];
    if (name === undefined && names.length > 0) break;
    if (name === undefined) continue;
    if (!name || !text) {
      const message = `The folder ${base} needs a name before its = and a value after it.`;
      throw sparkError("EMPTY_PARTITION_COLUMN_VALUE", message);
    }
    names.unshift(unescapeName(name));
    texts.unshift(text);
  }
  return { address, base: names.length > 0 ? base : address, names, texts };
}

function checkOneBase(leaves: readonly Leaf[]): void {
  const [first, other] = new Map(leaves.map(({ base }) => [base.toLowerCase(), base])).values();
  if (other === undefined) return;
  throw sparkError(
    "CONFLICTING_DIRECTORY_STRUCTURES",
    `${first} and ${other} are not one table of partition folders. Read them apart and unite ` +
      "them, name the table's folder in `basePath`, or set `recursiveFileLookup`.",
  );
}

function columnsOf(
  leaves: readonly Leaf[],
  { caseSensitive, timeZone, options }: ReadRequest,
  given: StructType | undefined,
): StructType {
  const keyOf = (name: string) => nameKey(name, { caseSensitive });
  const first = present(leaves[0]);
  const odd = leaves.find(({ names }) => keyOf(names.join("/")) !== keyOf(first.names.join("/")));
  if (odd) {
    throw sparkError(
      "CONFLICTING_PARTITION_COLUMN_NAMES",
      `${first.address} is partitioned by ${first.names.join(", ")}, and ${odd.address} by ` +
        `${odd.names.join(", ")}. Every file must lie under the same columns.`,
    );
  }
  const infersTypes = new Options(options).flag("partitionColumnTypeInference") ?? true;
  const fields = first.names.map((name, at) => {
    const texts = [...new Set(leaves.map((leaf) => present(leaf.texts[at])))];
    const field = given?.fields.find((field) => keyOf(field.name) === keyOf(name));
    if (!field) {
      const type = texts.map(partitionTypeOf).reduce(commonPartitionType, NULL);
      return new StructField(name, infersTypes || type === NULL ? type : STRING);
    }
    const unfit = texts.find((text) => partitionCell(text, field.dataType, timeZone) === undefined);
    if (unfit === undefined) return field;
    throw sparkError(
      "INVALID_PARTITION_VALUE",
      `The folder ${name}=${unfit} holds no ${field.dataType.simpleString()}. Read \`${name}\` as a string.`,
    );
  });
  return new StructType(fields);
}
