import { expect } from "vitest";
import { startNode } from "./programs.ts";

/** Parts of each script's output. The figures are Spark's on the same files, less their last digits. */
export const EXPECTED = {
  "penguins.js": [
    /Gentoo\| +0\.666730222219/,
    /\{\[0\.489489489489\d*,0\.369369369369\d*,4207\.05705705/,
    /\[2, 2\]\|\[209\.986738381/,
  ],
  "penguin-plots.js": [/Saved .*penguins\.svg/],
  "vector-summaries.js": [
    /\|\[3\.25,4\.5,5\.75\]\|\[4\.91666666666/,
    /\|4 +\|\[1\.0,1\.0,2\.0\]\|\[6\.0,8\.0,9\.0\]\|\[13\.0,18\.0,23\.0\]/,
  ],
  "loan-statistics.js": [
    /stddev\| *63\.189343616052/,
    /quartiles: \[ 312, 340, 353 \]/,
    /age: -0\.55899542323266/,
    /OTHER +\|15 \|1 {2}\|1 {2}\|2 {2}\|124/,
  ],
  "grouped-correlation.js": [
    /falling\| +3\| -1\.0\| +-2\.0\| -2\.0\| +20\.0\|/,
    /gaps\| +3\|0\.866\|/,
  ],
  "forum-posts.js": [
    /mean\| *600\.84970414201/,
    /views and replies: covariance 6741\.155, correlation 0\.437/,
    /1\|314\|251\|/,
  ],
  "forum-topics.js": [
    /"stuck" is in 159 posts\n"résumé" is in 138 posts/,
    /"stuck" weighs 1\.8245\n"final" weighs 2\.0957/,
    /project\? +\|0\.0 +\|\n\+-/,
  ],
  "employment-electricity.js": [
    /max +\| \[2010\.0,237830\.0,154287\.0,67\.1,/,
    /\| spearman\| date\|/,
    /\| +47\| *442\.65399482/,
  ],
};

/** What a script prints only on the embedded engine, as a cluster has no RDDs. */
const EXPECTED_OF_RDDS = {
  "forum-posts.js": [
    /1\| +0\| +314\|529\.092356687898.*\n.*251\|674\.67330677290.*\n.*158\|545\.79746835443.*\n.*122\|704\.95081967213/,
  ],
};

export async function expectExample(script, env = {}) {
  const { status, stdout, stderr } = await startNode([`examples/${script}`], env).ended;
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const ofRdds = env.SPARK_REMOTE ? [] : (EXPECTED_OF_RDDS[script] ?? []);
  for (const pattern of [...EXPECTED[script], ...ofRdds]) expect(stdout).toMatch(pattern);
}
