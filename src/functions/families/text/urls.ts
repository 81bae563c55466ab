import * as T from "../../../types/standard-types.ts";
import { scalar } from "../../definition.ts";
import { exactly, optional } from "../../parameters.ts";

const coding = scalar({ args: [T.STRING], returns: T.STRING, nullable: true });
const parsing = scalar({
  ...coding,
  args: [exactly(T.STRING), exactly(T.STRING), optional(exactly(T.STRING))],
});

export const URLS = {
  parse_url: parsing,
  try_parse_url: parsing,
  url_encode: coding,
  url_decode: coding,
  try_url_decode: coding,
};
