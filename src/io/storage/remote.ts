import { notImplemented } from "../../errors/conditions.ts";
import { schemeOf } from "./addresses.ts";
import type { Access, Location } from "./locate.ts";

export async function locateRemote(given: string, _access: Access): Promise<Location> {
  throw notImplemented(
    `Reading from ${schemeOf(given)}://`,
    "Copy the files to this machine first.",
  );
}
