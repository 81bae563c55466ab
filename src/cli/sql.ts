import { PySparkException } from "../errors/exceptions.ts";
import type { DataFrame } from "../sql/dataframe.ts";
import type { SparkSession } from "../sql/session.ts";
import type { Printing, Reading } from "./arguments.ts";
import { UsageError } from "./failure.ts";
import { isDataFile, readFile } from "./files.ts";
import { printFrame } from "./output.ts";
import { statementsOf } from "./statements.ts";

/** Runs the statements of `script` in turn, and prints what each gives. */
export async function runSql(
  spark: SparkSession,
  script: string,
  options: Reading & Printing,
): Promise<void> {
  const statements = statementsOf(script, isDataFile);
  if (statements.length === 0) throw new UsageError("The query is empty.");
  let viewCount = 0;
  for (const pieces of statements) {
    // Each statement reads its files anew, as the one before may have written them.
    const views = new Map<string, string>();
    for (const piece of pieces) {
      if (typeof piece === "string" || views.has(piece.path)) continue;
      const name = `iskra_file_${++viewCount}`;
      await (await readFile(spark, piece.path, options)).createOrReplaceTempViewAsync(name);
      views.set(piece.path, name);
    }
    const texts = pieces.map((piece) =>
      typeof piece === "string" ? piece : ` ${views.get(piece.path)} `,
    );
    await printFrame(await advised(spark, texts.join("")), options);
  }
}

async function advised(spark: SparkSession, statement: string): Promise<DataFrame> {
  try {
    return await spark.sqlAsync(statement);
  } catch (error) {
    if (error instanceof PySparkException)
      error.message += adviceOn(error.getCondition() ?? "", statement);
    throw error;
  }
}

function adviceOn(condition: string, statement: string): string {
  if (condition === "TABLE_OR_VIEW_NOT_FOUND")
    return "\nTo query a file, write its path in single quotes: from 'data.csv'.";
  if (condition.startsWith("UNRESOLVED_COLUMN") && /\bcsv\.`/i.test(statement))
    return "\nAs in Spark, csv.`path` has no header. For names and types, write the path in single quotes.";
  return "";
}
