import { DIGESTS } from "./digests.ts";
import { DOCUMENTS } from "./documents.ts";
import { ENCODINGS } from "./encodings.ts";
import { FORMATS } from "./formats.ts";
import { PATTERNS } from "./patterns.ts";
import { SEARCH } from "./search.ts";
import { STRING } from "./string.ts";
import { URLS } from "./urls.ts";

export const TEXT = {
  ...DIGESTS,
  ...DOCUMENTS,
  ...ENCODINGS,
  ...FORMATS,
  ...PATTERNS,
  ...SEARCH,
  ...STRING,
  ...URLS,
};
