// Finds the statements of a script, and the files that they name where a table belongs. Spark SQL
// allows no string there, so no query that Spark accepts changes its meaning by a quoted path.

/** SQL text, or a file that stands in it. */
export type Piece = string | { readonly path: string };

const TOKEN =
  /--.*|\/\*[\s\S]*?\*\/|\s+|[rR](?:'[^']*'|"[^"]*")|'(?:[^'\\]|\\[\s\S]|'')*'|"(?:[^"\\]|\\[\s\S]|"")*"|`[^`]*`|\w+|[\s\S]/y;
const BLANK = /^(\s|--|\/\*)/;
const BARE_PATH = /[^\s,;()'"`]+/y;
/** The words after which a comma no longer parts tables. */
const ENDS_TABLES =
  /^(select|where|group|having|window|qualify|order|sort|cluster|distribute|limit|values|lateral|union|except|intersect|minus|\|)$/;

/** What is known inside one pair of parentheses. `extract(day from '…')` is no query. */
interface Level {
  isQuery: boolean;
  listsTables: boolean;
}

/** `isFile` is asked of each name that follows FROM or JOIN without quotes. */
export function statementsOf(script: string, isFile: (word: string) => boolean): Piece[][] {
  const statements: Piece[][] = [];
  for (let at = 0; at < script.length; ) {
    const { pieces, end, isBlank } = statementAt(script, at, isFile);
    if (!isBlank) statements.push(pieces);
    at = end;
  }
  return statements;
}

function statementAt(script: string, start: number, isFile: (word: string) => boolean) {
  const pieces: Piece[] = [];
  const outer: Level[] = [];
  let level: Level = { isQuery: true, listsTables: false };
  let [at, previous, awaitsTable] = [start, "", false];
  while (at < script.length && script[at] !== ";") {
    const token = matchAt(TOKEN, script, at);
    const file = awaitsTable ? fileAt(script, at, isFile) : undefined;
    pieces.push(file ? { path: file.path } : token);
    at += file?.length ?? token.length;
    if (BLANK.test(token)) continue;
    const word = file || previous === "." ? "name" : token.toLowerCase();
    const opensTables = word === "from" && level.isQuery && previous !== "distinct";
    awaitsTable = opensTables || (level.listsTables && (word === "join" || word === ","));
    if (opensTables) level.listsTables = true;
    if (ENDS_TABLES.test(word)) level.listsTables = false;
    if (word === "select") level.isQuery = true;
    if (word === ")") level = outer.pop() ?? level;
    if (word === "(") {
      outer.push(level);
      level = { isQuery: false, listsTables: false };
    }
    previous = word;
  }
  return { pieces, end: at + 1, isBlank: previous === "" };
}

/** A backslash in a path stays, as it parts folders on Windows and escapes a glob elsewhere. */
function fileAt(script: string, at: number, isFile: (word: string) => boolean) {
  const token = matchAt(TOKEN, script, at);
  const [, quote, inside] = /^(['"])(.*)\1$/s.exec(token) ?? [];
  if (quote && inside)
    return { path: inside.replaceAll(quote + quote, quote), length: token.length };
  const word = matchAt(BARE_PATH, script, at);
  return word && isFile(word) ? { path: word, length: word.length } : undefined;
}

function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? "";
}
