// The query of iskra.js, on DuckDB's own client.
import { DuckDBInstance } from "@duckdb/node-api";

const connection = await (await DuckDBInstance.create()).connect();
const query = `
  SELECT corr(bill_length_mm, body_mass_g) FROM read_csv($1, header = true, nullstr = 'NA')
  WHERE body_mass_g > 3000 GROUP BY species`;
const rows = (await connection.runAndReadAll(query, [process.argv[2]])).getRows();
console.log(rows.reduce((sum, [correlation]) => sum + correlation, 0));
