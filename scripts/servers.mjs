// What the scripts that start real servers on 127.0.0.1 share.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";

export const HOST = "127.0.0.1";
const START_SECONDS = 180;

/** The cache folder `name`, which `install` fills once for each text of `recipe`. */
export function installed(name, recipe, install) {
  const home = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), name);
  const mark = join(home, "installed");
  if (!existsSync(mark) || readFileSync(mark, "utf8") !== recipe) {
    console.error(`Installing in ${home}, once.`);
    rmSync(home, { recursive: true, force: true });
    install(home);
    writeFileSync(mark, recipe);
  }
  return home;
}

/** The folder of programs of a virtual environment that has `packages`. */
export function pythonWith(name, packages) {
  const home = installed(name, packages.join(" "), (folder) => {
    const options = ["--quiet", "--disable-pip-version-check"];
    execFileSync("python3", ["-m", "venv", folder], { stdio: "inherit" });
    execFileSync(join(folder, "bin", "pip"), ["install", ...options, ...packages], {
      stdio: "inherit",
    });
  });
  return join(home, "bin");
}

/** `wanted`, or for 0 any free port. It fails if something else listens there. */
export async function freePort(wanted = 0) {
  const probe = createServer().listen(wanted, HOST);
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

export function isListening(port) {
  const socket = connect(port, HOST);
  return once(socket, "connect").then(
    () => Boolean(socket.destroy()),
    () => false,
  );
}

/**
 * Serves while `command` runs, or without one until Ctrl-C. `setUp` gets a temporary folder and a
 * function that starts a server, and returns the variables by which `command` finds them.
 */
export async function serve(command, setUp) {
  const scratch = mkdtempSync(join(tmpdir(), "iskra-servers-"));
  const [servers, endings] = [[], []];
  const stop = () => {
    for (const server of servers) server.kill();
  };
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, stop);

  async function start(name, { program, args, env, isReady }) {
    const logFile = join(scratch, `${name}.log`);
    const log = openSync(logFile, "w");
    const server = spawn(program, args, {
      stdio: ["ignore", log, log],
      env: { ...process.env, ...env },
    });
    let ending;
    servers.push(server);
    endings.push(
      once(server, "exit")
        .catch((error) => [error.message])
        .then(([status]) => (ending = `ended (${status})`)),
    );
    for (const deadline = Date.now() + START_SECONDS * 1000; !(await isReady()); ) {
      if (ending || Date.now() > deadline) {
        const output = readFileSync(logFile, "utf8");
        throw new Error(`${name} ${ending ?? "hung"} before it served.\n${output}`);
      }
      await setTimeout(200);
    }
    console.error(`${name} serves. Its log is ${logFile}.`);
  }

  try {
    const variables = await setUp(scratch, start);
    if (command.length === 0) {
      for (const [name, value] of Object.entries(variables)) console.log(`${name}=${value}`);
      await Promise.race(endings);
    } else {
      const options = { stdio: "inherit", env: { ...process.env, ...variables } };
      const [status] = await once(spawn(command[0], command.slice(1), options), "exit");
      process.exitCode = status ?? 1;
    }
  } finally {
    stop();
    await Promise.all(endings);
    rmSync(scratch, { recursive: true, force: true });
  }
}
