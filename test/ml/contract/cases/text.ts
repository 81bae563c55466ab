import {
  CountVectorizer,
  FeatureHasher,
  HashingTF,
  IDF,
  NGram,
  RegexTokenizer,
  StopWordsRemover,
  Tokenizer,
  Word2Vec,
} from "iskra/ml/feature";

const LINE = { inputCol: "line", outputCol: "out" };
const WORDS = { inputCol: "words", outputCol: "out" };

export const TEXT = [
  ["Tokenizer", () => new Tokenizer(LINE)],
  [
    "RegexTokenizer",
    () => new RegexTokenizer({ ...LINE, pattern: "\\p{Alpha}++", gaps: false, minTokenLength: 2 }),
  ],
  ["StopWordsRemover", () => new StopWordsRemover(WORDS)],
  ["NGram", () => new NGram(WORDS)],
  [
    "CountVectorizer",
    () => new CountVectorizer({ ...WORDS, vocabSize: 7, minDF: 0.25, minTF: 0.21 }),
  ],
  ["HashingTF", () => new HashingTF({ ...WORDS, numFeatures: 13 })],
  [
    "FeatureHasher",
    () =>
      new FeatureHasher({
        inputCols: ["tree", "soil", "height", "gap"],
        categoricalCols: ["soil"],
        outputCol: "out",
        numFeatures: 11,
      }),
  ],
  ["IDF", () => new IDF({ inputCol: "dense", outputCol: "out", minDocFreq: 7 })],
  [
    "Word2Vec",
    () => new Word2Vec({ ...WORDS, vectorSize: 5, minCount: 3, seed: 7 }),
    { isRandom: true },
  ],
];
