import { parseArgs } from "node:util";
import { suggest } from "../errors/suggestions.ts";
import { UsageError } from "./failure.ts";

const OUTPUT_FORMATS = ["table", "csv", "json"] as const;
const TABLE_ROWS = "40";

type Pairs = Readonly<Record<string, string>>;

export interface Reading {
  readonly inputFormat: string | undefined;
  readonly readerOptions: Pairs;
}

export interface Printing {
  readonly format: (typeof OUTPUT_FORMATS)[number];
  readonly tableRows: number;
}

export type Invocation =
  | { readonly command: "help" }
  | { readonly command: "version" }
  | ({ readonly settings: Pairs } & (
      | { readonly command: "shell" }
      | ({ readonly command: "sql"; readonly subject: string | undefined } & Reading & Printing)
      | ({ readonly command: "describe"; readonly subject: string } & Reading & Printing)
    ));

const OPTIONS = {
  format: { type: "string", short: "f" },
  rows: { type: "string", short: "n" },
  input: { type: "string", short: "i" },
  option: { type: "string", short: "o", multiple: true },
  remote: { type: "string" },
  conf: { type: "string", short: "c", multiple: true },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export function parseInvocation(args: string[]): Invocation {
  const { values, positionals } = parse(args);
  const [command, subject, ...extra] = positionals;
  if (values.help || command === "help") return { command: "help" };
  if (values.version) return { command: "version" };
  const settings = {
    ...pairsIn(values.conf, "conf"),
    ...(values.remote !== undefined && { "spark.remote": values.remote }),
  };
  if (command === undefined) {
    const stray = ["format", "rows", "input", "option"].find((name) => name in values);
    if (stray) throw new UsageError(`--${stray} belongs to iskra sql and iskra describe.`);
    return { command: "shell", settings };
  }
  if (command !== "sql" && command !== "describe")
    throw new UsageError(`"${command}" is no command. There are sql and describe.`);
  if (extra.length > 0)
    throw new UsageError(`iskra ${command} takes one argument. Put it in quotes.`);
  const shared = {
    settings,
    inputFormat: values.input,
    readerOptions: pairsIn(values.option, "option"),
    ...printingOf(values.format, values.rows),
  };
  if (command === "describe") {
    if (subject === undefined) throw new UsageError("iskra describe needs a file.");
    return { command, subject, ...shared };
  }
  if (subject === undefined && process.stdin.isTTY)
    throw new UsageError("iskra sql needs a query.");
  return { command, subject, ...shared };
}

function parse(args: string[]) {
  const config = { args, options: OPTIONS, allowPositionals: true };
  for (const token of parseArgs({ ...config, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option" || Object.hasOwn(OPTIONS, token.name)) continue;
    const advice = /\s/.test(token.rawName)
      ? "Put -- before a query that begins with a comment."
      : suggest(
          token.rawName,
          Object.keys(OPTIONS).map((name) => `--${name}`),
        );
    throw new UsageError(`"${token.rawName}" is no option. ${advice}`);
  }
  try {
    return parseArgs(config);
  } catch (error) {
    throw new UsageError(error instanceof Error ? error.message : String(error));
  }
}

function printingOf(given: string | undefined, rows: string | undefined): Printing {
  const name = given ?? (process.stdout.isTTY || rows !== undefined ? "table" : "csv");
  const format = OUTPUT_FORMATS.find((each) => each === name);
  if (!format) throw new UsageError(`--format is table, csv or json, not "${name}".`);
  if (rows !== undefined && format !== "table")
    throw new UsageError(`--rows is for tables. To cut ${format} short, write LIMIT in the query.`);
  if (!/^\d{1,9}$/.test(rows ?? TABLE_ROWS))
    throw new UsageError(`--rows takes a whole number, not "${rows}".`);
  return { format, tableRows: Number(rows ?? TABLE_ROWS) };
}

/** The error does not quote the pair, which may hold a secret. */
function pairsIn(pairs: readonly string[] = [], option: string): Pairs {
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, key, value] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
      if (key === undefined || value === undefined)
        throw new UsageError(`--${option} takes KEY=VALUE.`);
      return [key, value];
    }),
  );
}
