import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";

/**
 * The copy of a remote file lies in a folder of its own, whose name has this form. A note beside
 * that folder holds the address, so that any thread can tell what a path stands for.
 */
const COPY_FOLDER = /^iskra-copy-[\da-f]{32}$/;

/** The scheme of a path such as `s3a://bucket/key`, in lower case. A drive letter is none. */
export function schemeOf(path: string): string | undefined {
  return /^([a-z][a-z\d+.-]+):\//i.exec(path)?.[1]?.toLowerCase();
}

/** A user's path, less the keys before its host and the query that may sign it. */
export function withoutSecrets(path: string): string {
  const scheme = schemeOf(path);
  if (scheme === undefined || scheme === "file") return path;
  // A secret may hold a slash. Only where hosts have ports do digits after the colon rule one out.
  const keys = scheme.startsWith("s3")
    ? /^([^/]*\/\/)(?:[^/]*|[^/:]*:[^@]*)@/
    : /^([^/]*\/\/)(?:[^/]*|[^/:]*:(?!\d*\/)[^@]*)@/;
  const bare = path.replace(keys, "$1");
  // Outside the web, a question mark is more often part of a pattern.
  return bare.replace(
    scheme.startsWith("http") ? /[?#].*/s : /\?(?:delegation=|user\.name=|x-amz-).*/is,
    "",
  );
}

export function noteOf(copy: string): string {
  return `${dirname(copy)}.address`;
}

/** Whether `file` is the place of a remote file in the mirror. */
export function isCopy(file: string): boolean {
  return COPY_FOLDER.test(basename(dirname(file)));
}

/** What users know one of a source's files as: its path, or the address that it came from. */
function addressOf(file: string): string {
  return isCopy(file) ? readFileSync(noteOf(file), "utf8") : file;
}

/** One of a source's files, as `inputFiles()` and `input_file_name()` give it. */
export function urlOf(file: string): string {
  if (!isCopy(file)) return withLetters(pathToFileURL(file).href);
  const address = addressOf(file);
  // A web address is encoded already.
  return address.startsWith("http")
    ? address
    : withLetters(encodeURI(address).replace(/[?#]/g, encodeURIComponent));
}

/** Java leaves characters beyond ASCII as they are in a URL, but for blanks and controls. */
function withLetters(url: string): string {
  return url.replace(/(?:%[89A-F][\dA-F])+/g, (bytes) =>
    decodeURIComponent(bytes).replace(/[\p{Z}\p{Cc}]/gu, encodeURIComponent),
  );
}

/** `text`, with each path of a copy in the mirror at `folder` replaced by its address. */
export function withAddresses(text: string, folder: string): string {
  const [before = "", ...rests] = text.split(folder);
  const named = rests.map((rest) => {
    const [copy] = /^[/\\]iskra-copy-[\da-f]{32}[/\\][\w.-]*\w/.exec(rest) ?? [];
    return copy ? addressOf(join(folder, copy)) + rest.slice(copy.length) : folder + rest;
  });
  return before + named.join("");
}
