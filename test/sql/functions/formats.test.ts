import { testColumns, testErrors, testValues } from "../../support/spark-answers.ts";

testValues([
  ["format_number(1234567.891D, 2)", "1,234,567.89"],
  ["format_number(-0.125D, 2)", "-0.12"],
  ["format_number(0.015D, 2)", "0.01"],
  ["format_number(0.35, 1)", "0.4"],
  ["format_number(9223372036854775807, 1)", "9,223,372,036,854,775,807.0"],
  ["format_number(double('-inf'), 1)", "-∞"],
  ["format_number(1, -1)", null],
  ["format_number(0.25D, '0.0%')", "25.0%"],
  ["format_number(-5, '$#;($#)')", "($5)"],
  ["format_number(0.5, '#.##')", "0.5"],
  ["format_number(12345, '0.0E0')", "1.2E4"],
  [
    "format_string('[%5d|%-3s|%05d|%,d|%x|%(d]', 42, 'é', -7, 42000, -7, -1)",
    "[   42|é  |-0007|42,000|fffffff9|(1)]",
  ],
  [
    "format_string('%.2f %.0f %e %g %g', 0.125D, 2.5D, 1e7, 1e-5, 1.5D)",
    "0.13 3 1.000000e+07 1.00000e-05 1.50000",
  ],
  ["format_string('%2$s %<S %1$d %b%%', null, 'ß')", "ß SS null false%"],
  ["to_char(-3.25, 'S0000.99')", "-0003.25"],
  ["to_char(1250.5, '$99.99')", "$##.##"],
  ["to_char(-12, '9,999PR')", "   <12>"],
  ["to_char(x'41', 'base64')", "QQ=="],
  ["to_number('$1,250.75', '$9,999.99')", "1250.75"],
  ["to_number('<35>', '999PR')", "-35"],
  ["try_to_number('35', '000')", null],
]);

testErrors([
  ["format_string('%0$s', 1)", "INVALID_PARAMETER_VALUE.ZERO_INDEX"],
  ["to_number('a', '9')", "INVALID_FORMAT.MISMATCH_INPUT"],
  ["to_number('1', '9.9.9')", "INVALID_FORMAT.WRONG_NUM_TOKEN"],
  ["to_number('1', ',9')", "INVALID_FORMAT.CONT_THOUSANDS_SEPS"],
  ["to_char(1, '9$')", "INVALID_FORMAT.CUR_MUST_BEFORE_DIGIT"],
  ["format_string('%h', 1)", "NOT_IMPLEMENTED"],
]);

testColumns([
  ["to_number('1', '99.9')", "to_number(1, 99.9): decimal(3,1) not null"],
  ["to_varchar(1, '9')", "to_char(1, 9): string not null"],
  ["to_varchar(x'41', 'hex')", "to_varchar(X'41'): string not null"],
]);
