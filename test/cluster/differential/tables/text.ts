import { fails, outermost } from "./notes.ts";

const texts = (...values) => values.map((value) => JSON.stringify(value));

export const CONSTANTS = {
  piece: texts("a", "", ",", "ab", "é", "b,", "0", "😀"),
  charset: texts("UTF-8", "us-ascii", "iso-8859-1", "utf-16", "utf-16le", "utf-16be", "utf-32"),
  binaryFormat: texts("hex", "base64", "utf-8"),
  picture: texts("999", "S000.99", "$9,999.9", "99MI", "9.99PR", "MI.99", "9999999999"),
  printed: texts("%s", "[%5s]", "%-4.1S|", "%b"),
  printedWhole: texts("%d", "%+,d", "%(08d", "%x", "%#o"),
  printedReal: texts("%f", "%.0f", "%,10.2f", "%e", "%g", "%.3G"),
  grouping: texts("(a)(b)?", "(\\d+)", "(?:(a)|b)+", "(\\w*)+,?", "(\\d++)\\.?", "^(.)$"),
  shaBits: ["0", "224", "256", "384", "512"],
  urlPart: texts("HOST", "PATH", "QUERY", "REF", "PROTOCOL", "FILE", "AUTHORITY", "USERINFO"),
  urlStart: texts("", "http://", "s3://u@h/", "/p?k=", "x#"),
  cipherMode: texts("ECB", "CBC", "GCM"),
};

const KEY = 'F.lit("sixteen byte key")';

export const SCALARS = [
  ...["ucase", "lcase", "initcap", "btrim", "quote", "soundex", "mask", "url_encode", "hex"].map(
    (name) => [`F.${name}({string})`, "text"],
  ),
  ...["char_length", "character_length", "octet_length", "bit_length", "ascii"].map((name) => [
    `F.${name}({string})`,
    "i32",
  ]),
  ["F.octet_length({bytes})", "i32"],
  ["F.char({integral})", "text"],
  ["F.chr({integral})", "text"],
  ["F.btrim({string}, {string})", "text"],
  ["F.lpad({string}, {small}, {string})", "text"],
  ["F.rpad({string}, {small}, {piece})", "text"],
  ["F.lpad({bytes}, {count}, {bytes})", outermost],
  ["F.rpad({bytes}, {count}, {bytes})", outermost],
  ["F.substr({string}, {int})", "text"],
  ["F.left({string}, {int})", "text"],
  ["F.right({string}, {int})", "text"],
  ["F.overlay({string}, {string}, {int}, {int})", "text"],
  ["F.overlay({bytes}, {bytes}, {small})", outermost],
  ["F.replace({string}, {string}, {string})", "text"],
  ["F.translate({string}, {piece}, {piece})", "text"],
  ["F.repeat({string}, {small})", "text"],
  ["F.elt({int}, {string}, {exact})", "text", { fails }],

  ...["contains", "startswith", "endswith"].flatMap((name) => [
    [`F.${name}({string}, {string})`, "flag"],
    [`F.${name}({bytes}, {bytes})`, "flag"],
  ]),
  ["F.instr({string}, {string})", "i32"],
  ["F.instr({string}, {piece}, {small}, {count})", "i32", { fails }],
  ["F.locate({piece}, {string}, {small})", "i32"],
  ["F.position({string}, {string}, {int})", "i32"],
  ["F.find_in_set({string}, {string})", "i32"],
  ["F.substring_index({string}, {piece}, {small})", "text"],
  ["F.split_part({string}, F.lit({piece}), {int})", outermost],
  ["F.sentences(F.col({@spelt}))", outermost],
  ["F.levenshtein({string}, {string})", "i32"],
  ["F.levenshtein({string}, {string}, {small})", "i32"],
  ["F.jaro_winkler_similarity({string}, {string})", outermost],

  ["F.like({string}, F.lit({like}))", "flag"],
  ['F.ilike({string}, F.lit({like}), F.lit("!"))', "flag"],
  ...["rlike", "regexp", "regexp_like"].map((name) => [
    `F.${name}({string}, F.lit({regex}))`,
    "flag",
  ]),
  ["F.regexp_extract({string}, {grouping}, 1)", "text"],
  ["F.regexp_extract_all({string}, F.lit({regex}), {count})", outermost],
  ["F.regexp_replace({string}, {regex}, {replacement}, 2)", "text"],
  ["F.regexp_count({string}, F.lit({regex}))", "i32"],
  ["F.regexp_instr({string}, F.lit({regex}))", "i32"],
  ["F.regexp_substr({string}, F.lit({grouping}))", "text"],

  ["F.encode({string}, {charset})", outermost],
  ["F.decode({bytes}, {charset})", outermost],
  ...["base64", "to_base32", "hex", "md5", "sha", "sha1"].map((name) => [
    `F.${name}({bytes})`,
    "text",
  ]),
  ["F.hex({integral})", "text"],
  ...["unbase64", "from_base32", "unhex", "url_decode", "try_url_decode"].map((name) => [
    `F.${name}({string})`,
    outermost,
  ]),
  ["F.to_binary({string}, F.lit({binaryFormat}))", outermost],
  ["F.try_to_binary({string}, F.lit({binaryFormat}))", outermost],
  ...["is_valid_utf8", "make_valid_utf8", "validate_utf8", "try_validate_utf8"].map((name) => [
    `F.${name}({bytes})`,
    outermost,
  ]),

  ["F.format_number(F.col({@number}), {places})", "text"],
  ["F.format_string({printed}, F.col({@number}))", "text"],
  ["F.format_string({printedWhole}, {integral})", "text"],
  ["F.printf(F.lit({printedReal}), F.col({@floating}))", "text"],
  ["F.to_char({exact}, F.lit({picture}))", "text"],
  ["F.to_varchar({bytes}, F.lit({binaryFormat}))", outermost],
  ["F.to_number({string}, F.lit({picture}))", outermost],
  ["F.try_to_number({string}, F.lit({picture}))", outermost],

  ["F.hash({orderable}, {orderable})", "i32"],
  ["F.xxhash64({orderable}, {orderable})", "i64"],
  ["F.sha2({string}, {shaBits})", "text"],
  ["F.crc32({string})", "i64"],
  [`F.hmac(${KEY}, {string})`, outermost],
  [`F.aes_encrypt({string}, ${KEY}, F.lit("ECB"))`, outermost],
  [`F.aes_decrypt(F.aes_encrypt({string}, ${KEY}), ${KEY})`, outermost],
  [`F.try_aes_decrypt({bytes}, ${KEY}, F.lit({cipherMode}))`, outermost],
  ["F.parse_url(F.concat(F.lit({urlStart}), {string}), F.lit({urlPart}))", outermost],
  ["F.try_parse_url(F.concat(F.lit({urlStart}), {string}), F.lit({urlPart}))", "text"],
];
