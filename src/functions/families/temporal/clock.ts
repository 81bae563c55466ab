import { TimeType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { constantOf, literal } from "../../constants.ts";
import { composite, scalar } from "../../definition.ts";
import {
  ANY,
  applyParameters,
  constant,
  mismatch,
  optional,
  parameterOf,
} from "../../parameters.ts";

const shiftOfZone = scalar({ args: [T.TIMESTAMP, T.STRING], returns: T.TIMESTAMP });

/** The present moment, which is one for a whole query, and time zones. */
export const CLOCK = {
  current_timestamp: scalar({ args: [], returns: T.TIMESTAMP, aliases: ["now"] }),
  localtimestamp: scalar({ args: [], returns: T.TIMESTAMP_NTZ }),
  current_date: scalar({
    args: [],
    returns: T.DATE,
    text: () => "current_date()",
    aliases: ["curdate"],
  }),
  current_time: scalar({
    args: [optional(constant(T.INTEGER), { type: T.INTEGER, cell: 6 })],
    returns(args, site) {
      const [digits] = args.map(constantOf);
      if (typeof digits === "number" && digits >= 0 && digits <= 9) return new TimeType(digits);
      throw mismatch(site, "VALUE_OUT_OF_RANGE", `a precision is from 0 to 9, not ${digits}.`);
    },
    text: (args) => `current_time(${args})`,
    aliases: ["localtime"],
  }),
  current_timezone: composite({
    args: [],
    body: ({ semantics }) => literal({ type: T.STRING, cell: semantics.timeZone }),
  }),
  from_utc_timestamp: shiftOfZone,
  to_utc_timestamp: shiftOfZone,
  convert_timezone: scalar({
    args: [T.STRING, ANY, optional(ANY)],
    refine: (args, site) =>
      applyParameters(
        [T.STRING, T.STRING, T.TIMESTAMP_NTZ].map(parameterOf),
        args.length < 3 ? [site.call("current_timezone"), ...args] : args,
        site,
      ),
    returns: T.TIMESTAMP_NTZ,
    text: (args, name) =>
      `${name}(${args.length < 3 ? "current_timezone(), " : ""}${args.join(", ")})`,
  }),
};
