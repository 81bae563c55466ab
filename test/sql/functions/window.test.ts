import { testErrorsOver, testRows } from "../../support/over-table.ts";

const TABLE =
  "values (1, 3, date'2024-01-31'), (2, null, date'2024-02-01'), (3, 1, date'2024-02-29'), (4, 3, null), (5, 8, date'2024-03-31') t(i, n, d)";

testRows(TABLE, [
  ["ntile(3) over (order by i)", "[1, 1, 2, 2, 3]"],
  ["percent_rank() over (order by n)", "[0.5, 0.0, 0.25, 0.5, 1.0]"],
  ["cume_dist() over (order by n)", "[0.8, 0.2, 0.4, 0.8, 1.0]"],
  ["nth_value(n, 2) over (order by i)", "[null, null, null, null, null]"],
  ["nth_value(n, 2) ignore nulls over (order by i)", "[null, null, 1, 1, 1]"],
  ["lag(n) ignore nulls over (order by i)", "[null, 3, 3, 1, 3]"],
  ["lead(n, 2, -1) over (order by i)", "[1, 3, 8, -1, -1]"],
  ["lag(n, 0) ignore nulls over (order by i)", "[3, null, 1, 3, 8]"],
  ["counter_diff(n) over (order by i)", "[null, null, null, 2, 5]"],
  ["first(n) filter (where i > 1) over (order by i)", "[null, null, null, null, null]"],
  ["sum(n) filter (where i <> 4) over (order by i rows 1 preceding)", "[3, 3, 1, 1, 8]"],
  ["max_by(i, n) over (order by i)", "[1, 1, 1, 4, 5]"],
  ["listagg(n) within group (order by i desc) over ()", "[8313, 8313, 8313, 8313, 8313]"],
  ["percentile_disc(0.5) within group (order by n) over ()", "[3.0, 3.0, 3.0, 3.0, 3.0]"],
  ["count(*) over (order by i rows between 1 following and current row)", "[0, 0, 0, 0, 0]"],
  ["count(*) over (order by n / 2 range between 1 preceding and 0.5 following)", "[3, 1, 1, 3, 1]"],
  ["count(*) over (order by n range 2.9 preceding)", "[3, 1, 1, 3, 1]"],
  ["count(*) over (order by d range 1 preceding)", "[1, 2, 1, 1, 1]"],
  ["count(*) over (order by d range interval 28 days preceding)", "[1, 2, 2, 1, 1]"],
  [
    "count(*) over (order by d desc range between current row and interval 1 month following)",
    "[1, 2, 3, 1, 2]",
  ],
  [
    "count(*) over (order by timestamp(d) range between interval 1 hour following and interval 25 hours following)",
    "[1, 0, 0, 1, 0]",
  ],
]);

testErrorsOver(TABLE, [
  ["ntile(0) over (order by i)", "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE"],
  ["nth_value(n, 1) over ()", "WINDOW_FUNCTION_FRAME_NOT_ORDERED"],
  ["counter_diff(-n) over (order by i)", "COUNTER_DIFF_NEGATIVE_COUNTER_VALUE"],
  ["counter_diff(n, timestamp(d)) over (order by i desc)", "COUNTER_DIFF_START_TIME_DECREASED"],
  [
    "percentile_cont(0.5) within group (order by n) over (order by i)",
    "INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC",
  ],
  [
    "count(*) over (order by i rows 1.5 preceding)",
    "DATATYPE_MISMATCH.SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE",
  ],
  [
    "count(*) over (order by d range interval 1 hour preceding)",
    "DATATYPE_MISMATCH.RANGE_FRAME_INVALID_TYPE",
  ],
  [
    "count(*) over (order by i range between 1 preceding and 2 preceding)",
    "DATATYPE_MISMATCH.SPECIFIED_WINDOW_FRAME_WRONG_COMPARISON",
  ],
  ["count(*) over (order by i range n preceding)", "INVALID_SQL_SYNTAX.INVALID_WINDOW_FRAME_BOUND"],
]);

// A month after 30 January at 06:00 is earlier than a month after 29 January at 18:00.
testRows(
  "values (1, timestamp'2023-01-29 18:00'), (2, timestamp'2023-01-30 06:00'), (3, timestamp'2023-02-28 12:00') t(i, t)",
  [
    [
      "count(*) over (order by t range between current row and interval 1 month following)",
      "[3, 2, 1]",
    ],
  ],
);
