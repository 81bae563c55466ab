import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { detectEncoding } from "../../../src/io/detect/encoding.ts";
import { Findings } from "../../../src/io/detect/findings.ts";
import { runSteps } from "../../../src/io/steps.ts";
import { fileOf } from "../../support/files.ts";

const detected = (bytes) => runSteps(detectEncoding(fileOf(bytes), new Findings()));

test.each([
  ["windows-1252", "Málaga,5 €"],
  ["windows-1252", "O’Hara – “quoted” … 20 °C, 3 m², 5 µm, £4"],
  ["windows-1252", "São João, Größe, Ångström, crème brûlée, ÉCOLE"],
  ["windows-1250", "Łódź, Wrocław, Dąbrowa"],
  ["windows-1251", "Москва, Иван Петров"],
  ["windows-1251", "Київ"],
  ["gb18030", "北京市,张伟"],
  ["shift_jis", "東京タワー,やまだ"],
  ["euc-kr", "서울특별시,김민수"],
  ["macintosh", "Zürich, Málaga, café"],
  ["cp850", "Zürich, Köln, Größe"],
  ["utf-16le", "x"],
  ["utf-16be", "é"],
  ["utf-8", "é😀"],
])("%s is told from %s, however often it comes", async (encoding, text) => {
  for (const times of [1, 50])
    expect(await detected(iconv.encode(`name,place\n${`${text}\n`.repeat(times)}`, encoding))).toBe(
      encoding,
    );
});

test.each(["utf-16be", "utf-32le", "utf-32be"])("%s is told by its mark", async (encoding) => {
  expect(await detected(iconv.encode("東", encoding, { addBOM: true }))).toBe(encoding);
});

test("UTF-8 with a damaged byte is still UTF-8", async () => {
  expect(await detected(Buffer.concat([Buffer.from("Köln\nMálaga\n"), Buffer.of(0xff)]))).toBe(
    "utf-8",
  );
});
