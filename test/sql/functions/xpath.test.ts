import { testErrors, testValues } from "../../support/spark-answers.ts";

testValues([
  ["xpath('<a><b x=\"3\">1</b><b>2</b></a>', '//@x | //text()')", "[3, 1, 2]"],
  ["xpath('<a><b>1</b></a>', 'a/b')", "[null]"],
  ["xpath_string('<?xml version=\"1.0\"?><a>x&amp;<![CDATA[<y>]]></a>', 'a')", "x&<y>"],
  ["xpath_string('<a xmlns=\"u\"><p:b>7</p:b></a>', 'a/b')", "7"],
  ["xpath_string('', 'a')", null],
  ["xpath_boolean('<a/>', 'a/b')", "false"],
  ["xpath_double('<a><b>1</b><b> 2.5 </b></a>', 'sum(a/b)')", "3.5"],
  ["xpath_number('<a>1e2</a>', 'a')", "NaN"],
  ["xpath_float('<a>1.1</a>', 'a')", "1.1"],
  ["xpath_int('<a>x</a>', 'a')", "0"],
  ["xpath_long('<a/>', '1 div 0')", "9223372036854775807"],
  ["xpath_short('<a>70000.7</a>', 'a')", "4464"],
]);

testErrors([
  [
    "xpath_string('<!DOCTYPE a [<!ENTITY e SYSTEM \"other.xml\">]><a>&e;</a>', 'a')",
    "NOT_IMPLEMENTED",
  ],
]);
