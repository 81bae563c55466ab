import { notImplemented, sparkError } from "../../errors/conditions.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import type { Destination } from "../../plan/write.ts";
import { withoutSecrets } from "../storage/addresses.ts";
import { localSpellingsOf } from "../storage/locate.ts";
import { writeFailure } from "./failure.ts";
import { LocalPublisher } from "./local-publisher.ts";
import type { Publisher } from "./publisher.ts";

/**
 * Has `produce` fill a local folder, and then moves its files to `destination`. If anything fails
 * or `signal` aborts first, the destination is as it was.
 */
export async function writeStaged(
  destination: Destination,
  produce: (folder: string) => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  const [path, mode] = [withoutSecrets(destination.path), destination.mode];
  const publisher = publisherOf(destination);
  try {
    if ((mode === "error" || mode === "ignore") && (await publisher.exists())) {
      if (mode === "ignore") return;
      const message = `There is something at ${path} already. Choose the mode "overwrite" or "append", or another path.`;
      throw sparkError("PATH_ALREADY_EXISTS", message);
    }
    await produce(await publisher.stage());
    signal.throwIfAborted();
    await publisher.publish();
  } catch (cause) {
    throw writeFailure(path, cause);
  } finally {
    await publisher.discard();
  }
}

function publisherOf(destination: Destination): Publisher {
  const { path } = destination;
  if (path === "") throw new IllegalArgumentException("The path is empty. Name a folder.");
  const [local] = localSpellingsOf(path) ?? [];
  if (local === undefined) throw notImplemented(`Writing to ${withoutSecrets(path)}`);
  return new LocalPublisher({ ...destination, path: local });
}
