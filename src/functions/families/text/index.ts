import { CSV_FUNCTIONS } from "./csv.ts";
import { DIGESTS } from "./digests.ts";
import { ENCODINGS } from "./encodings.ts";
import { FORMATS } from "./formats.ts";
import { JSON_FUNCTIONS } from "./json.ts";
import { PATTERNS } from "./patterns.ts";
import { SEARCH } from "./search.ts";
import { STRING } from "./string.ts";
import { URLS } from "./urls.ts";
import { XPATH } from "./xpath.ts";

export const TEXT = {
  ...CSV_FUNCTIONS,
  ...DIGESTS,
  ...ENCODINGS,
  ...FORMATS,
  ...JSON_FUNCTIONS,
  ...PATTERNS,
  ...SEARCH,
  ...STRING,
  ...URLS,
  ...XPATH,
};
