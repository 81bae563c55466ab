import { present, sparkError } from "../../errors/conditions.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import type { Destination } from "../../plan/write.ts";
import { withoutSecrets } from "../storage/addresses.ts";
import { type Access, isRemote, localSpellingsOf } from "../storage/locate.ts";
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
  { mirror, signal }: Pick<Access, "mirror" | "signal">,
): Promise<void> {
  const [path, mode] = [withoutSecrets(destination.path), destination.mode];
  const publisher = await publisherOf(destination, { ...destination, mirror, signal });
  try {
    if ((mode === "error" || mode === "ignore") && (await publisher.exists())) {
      if (mode === "ignore") return;
      throw pathTaken(path);
    }
    await produce(await publisher.stage());
    signal?.throwIfAborted();
    await publisher.publish();
  } catch (cause) {
    throw writeFailure(path, cause);
  } finally {
    await publisher.discard();
  }
}

export async function expectFree(
  destination: Destination,
  access: Pick<Access, "mirror" | "signal">,
): Promise<void> {
  const path = withoutSecrets(destination.path);
  const publisher = await publisherOf(destination, { ...destination, ...access });
  try {
    if (await publisher.exists()) throw pathTaken(path);
  } catch (cause) {
    throw writeFailure(path, cause);
  } finally {
    await publisher.discard();
  }
}

function pathTaken(path: string): Error {
  const message = `There is something at ${path} already. Choose the mode "overwrite" or "append", or another path.`;
  return sparkError("PATH_ALREADY_EXISTS", message);
}

async function publisherOf(destination: Destination, access: Access): Promise<Publisher> {
  const { path } = destination;
  if (path === "") throw new IllegalArgumentException("The path is empty. Name a folder.");
  if (isRemote(path, access)) {
    const { RemotePublisher } = await import("./remote-publisher.ts");
    return new RemotePublisher(destination, access);
  }
  return new LocalPublisher({ ...destination, path: present(localSpellingsOf(path)[0]) });
}
