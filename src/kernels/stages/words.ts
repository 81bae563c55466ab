import { PySparkException } from "../../errors/exceptions.ts";
import { splitText } from "../../types/regex/operations.ts";
import { compilePattern, type JavaPattern, matchesIn } from "../../types/regex/pattern.ts";
import { FlatVector } from "../flat-vector.ts";
import { refusal, refusingNull, type StageKernel } from "./kernel.ts";

type Words = readonly (string | null)[];

/** Java's `\s`, which leaves out the spaces of Unicode. */
const SPACE = /[ \t-\r]/;

export const splitAtSpaces: StageKernel<null> = () =>
  refusingNull("Tokenizer", (text: string) => asJavaSplits(text.toLowerCase().split(SPACE)));

export const tokenize: StageKernel<{
  pattern: string;
  gaps: boolean;
  toLowercase: boolean;
  minTokenLength: number;
}> = ({ pattern: source, gaps, toLowercase, minTokenLength }) => {
  let pattern: JavaPattern | undefined;
  return refusingNull("RegexTokenizer", (given: string) => {
    pattern ??= compiled(source);
    const text = toLowercase ? given.toLowerCase() : given;
    const tokens = gaps
      ? asJavaSplits(splitText(text, pattern, -1))
      : matchesIn(text, pattern).map((match) => match[0] ?? "");
    return tokens.filter(({ length }) => length >= minTokenLength);
  });
};

/** Java drops the empty pieces at the end, unless nothing was split. */
function asJavaSplits(pieces: string[]): string[] {
  if (pieces.length > 1) while (pieces.at(-1) === "") pieces.pop();
  return pieces;
}

/** Spark meets a faulty pattern at the first row. */
function compiled(source: string): JavaPattern {
  try {
    return compilePattern(source);
  } catch (error) {
    const isFaulty =
      error instanceof PySparkException && error.getCondition() !== "NOT_IMPLEMENTED";
    throw isFaulty ? refusal(`RegexTokenizer cannot use its pattern. ${error.message}`) : error;
  }
}

/** Java has rules of letter case for these, and Spark takes its whole `locale` for the language. */
const LANGUAGES_WITH_OWN_CASE = ["az", "lt", "tr"];

export const withoutWords: StageKernel<{
  stopWords: readonly string[];
  caseSensitive: boolean;
  locale: string;
}> = ({ stopWords, caseSensitive, locale }) => {
  const hasOwnCase = LANGUAGES_WITH_OWN_CASE.includes(locale);
  const fold = (word: string) =>
    caseSensitive ? word : hasOwnCase ? word.toLocaleLowerCase(locale) : word.toLowerCase();
  const unwanted = new Set(stopWords.map(fold));
  const mayBeUnwanted = hasOwnCase ? () => true : sieveOf(unwanted);
  return refusingNull("StopWordsRemover", (words: Words) =>
    words.filter((word) => word === null || !mayBeUnwanted(word) || !unwanted.has(fold(word))),
  );
};

const SIEVE_BITS = 14;

/** Rules out most ASCII that is none of `words` in any case, sooner than it could be lowered and looked up. */
function sieveOf(words: Iterable<string>): (word: string) => boolean {
  const marks = new Uint8Array(2 ** SIEVE_BITS + 1);
  const placeOf = (word: string) => {
    let hash = 0;
    for (let at = 0; at < word.length; at++) {
      const code = word.charCodeAt(at);
      if (code > 127) return 2 ** SIEVE_BITS;
      hash = Math.imul(hash ^ (code | 32), 0x9e3779b1);
    }
    return hash >>> (32 - SIEVE_BITS);
  };
  // Beyond ASCII, a letter may be lowered to one within it.
  marks[2 ** SIEVE_BITS] = 1;
  for (const word of words) marks[placeOf(word)] = 1;
  return (word) => marks[placeOf(word)] === 1;
}

/** As in Spark, a null among the words is spelt out. */
export const wordRuns: StageKernel<number> = (length) =>
  refusingNull("NGram", (words: Words) => {
    const runs: string[] = [];
    for (let start = 0; start + length <= words.length; start++) {
      let run = String(words[start]);
      for (let at = start + 1; at < start + length; at++) run += ` ${words[at]}`;
      runs.push(run);
    }
    return runs;
  });

/** The mean of the words' vectors, which lie end to end. A word that is not known counts as zeros. */
export const meanEmbedding: StageKernel<{
  words: readonly string[];
  vectors: Float32Array;
  size: number;
}> = ({ words, vectors, size }) => {
  const starts = new Map<string | null, number>(words.map((word, at) => [word, at * size]));
  const mean = new FlatVector();
  return refusingNull("Word2VecModel", (sentence: Words) => {
    if (sentence.length === 0) return mean.sparse(size);
    const sums = mean.dense(size).values.fill(0);
    for (const word of sentence) {
      const start = starts.get(word);
      if (start === undefined) continue;
      for (let slot = 0; slot < size; slot++) sums[slot]! += vectors[start + slot]!;
    }
    const share = 1 / sentence.length;
    for (let slot = 0; slot < size; slot++) sums[slot]! *= share;
    return mean;
  });
};
