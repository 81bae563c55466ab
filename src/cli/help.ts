export const HELP = `PySpark's DataFrames, SQL and ML for TypeScript.

Usage:
  iskra                   Start a shell with spark, F, Window, the types and the ML classes
  iskra sql [QUERY]       Run Spark SQL, from standard input if QUERY is left out
  iskra describe FILE     Print the schema and summary statistics of a file or folder

In a query, a quoted path is a table. CSV is read with a header and inferred types:
  iskra sql "select species, count(*) from 'penguins.csv' group by species"
  iskra sql "select * from 'logs/*.jsonl.gz' where level = 'error'" > errors.csv

Options of sql and describe:
  -f, --format FORMAT     table, csv or json (an object on each line)
                          The default is table on a terminal, and else csv
  -n, --rows COUNT        The most rows in a table that sql prints (default: 40)
  -i, --input FORMAT      The format of the files, where their names do not tell
  -o, --option KEY=VALUE  An option of the reader, such as nullValue=NA or header=false

Options of all commands:
      --remote URL        Run on a Spark Connect server, sc://host:15002 (or set SPARK_REMOTE)
  -c, --conf KEY=VALUE    A setting, such as spark.sql.session.timeZone=UTC
  -h, --help
  -v, --version

The exit status is 0 on success, 1 on failure, 2 for wrong arguments, and 130 after Ctrl-C.`;
