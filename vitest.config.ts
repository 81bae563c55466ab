import { readFileSync } from "node:fs";
import { devNull } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const local = (path) => fileURLToPath(new URL(path, import.meta.url));
const manifest = JSON.parse(readFileSync(local("package.json"), "utf8"));

/** Tests import the package by its public names. `place` says which file each then means. */
function aliases(place) {
  return Object.entries(manifest.exports)
    .filter(([, target]) => target.default)
    .map(([name, target]) => ({
      find: new RegExp(`^iskra${name.slice(1)}$`),
      replacement: local(place(target.default)),
    }));
}

const shared = {
  setupFiles: ["test/support/seed.ts"],
  env: {
    TZ: "UTC",
    SPARK_REMOTE: "",
    // The AWS SDK gets made-up keys, finds none of the user's, and asks no other host for any.
    AWS_ACCESS_KEY_ID: "made-up-key",
    AWS_SECRET_ACCESS_KEY: "made-up-secret",
    AWS_SESSION_TOKEN: "",
    AWS_PROFILE: "",
    AWS_CONFIG_FILE: devNull,
    AWS_SHARED_CREDENTIALS_FILE: devNull,
    AWS_EC2_METADATA_DISABLED: "true",
  },
  testTimeout: 60_000,
};

/** The Connect engine is loaded from the bundle, so its tests must get the rest from there too. */
function onBundle(name, include, options = {}) {
  const test = {
    ...shared,
    name,
    include: [include],
    server: { deps: { external: [/\/dist\//] } },
    ...options,
  };
  return { resolve: { alias: aliases((path) => path) }, test };
}

export default defineConfig({
  test: {
    // The default leaves a core idle, and most tests wait for the engine's thread.
    maxWorkers: "100%",
    // Workers and examples run from the bundle.
    globalSetup: ["test/support/build.ts"],
    projects: [
      {
        resolve: { alias: aliases((path) => path.replace("dist", "src").replace(/js$/, "ts")) },
        test: {
          ...shared,
          name: "embedded",
          include: ["test/**/*.test.ts"],
          exclude: [
            "test/engine/connect/**",
            "test/slow/**",
            "test/cluster/**",
            "test/storage/**",
            "test/interop/**",
          ],
          isolate: false,
        },
      },
      onBundle("client", "test/engine/connect/**/*.test.ts"),
      // These wait out real timeouts, drive a terminal or run the compiler.
      onBundle("slow", "test/slow/**/*.test.ts", { fileParallelism: false }),
      // These need the server that `npm run test:cluster` starts.
      onBundle("cluster", "test/cluster/**/*.test.ts", {
        testTimeout: 300_000,
        fileParallelism: false,
      }),
      // And these, the servers that `npm run test:storage` starts.
      onBundle("storage", "test/storage/**/*.test.ts", { testTimeout: 120_000 }),
      // These need Chromium, and install packages that the project itself must not depend on.
      onBundle("interop", "test/interop/**/*.test.ts", {
        fileParallelism: false,
        testTimeout: 120_000,
      }),
    ],
  },
});
