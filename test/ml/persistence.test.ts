import { readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Model, Pipeline, PipelineModel, Transformer } from "iskra/ml";
import {
  StandardScalerModel,
  StringIndexer,
  StringIndexerModel,
  VectorAssembler,
} from "iskra/ml/feature";
import { HasInputCol, param, TypeConverters, withParams } from "iskra/ml/param";
import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { conditionOf } from "../support/failure.ts";
import { folderOf } from "../support/files.ts";
import { newSession } from "../support/session.ts";
import { staffOf } from "../support/staff.ts";

const staff = staffOf(newSession());
const most = param(TypeConverters.toFloat, "The largest value that is kept.", Infinity);

class Cap extends withParams(Transformer, { ...HasInputCol, most }) {
  _transform(dataset) {
    return dataset.filter(F.col(this.getInputCol()).lte(this.getMost()));
  }
}

function saved(stage) {
  const path = join(folderOf({}), "stage");
  stage.save(path);
  return path;
}

const partIn = (folder) =>
  join(
    folder,
    readdirSync(folder).find((name) => name.startsWith("part-")),
  );
const edit = (path, change) => {
  const file = partIn(join(path, "metadata"));
  writeFileSync(file, change(readFileSync(file, "utf8")));
};
const labels = () => StringIndexerModel.from_labels(["a"], "name");

test("a stage of one's own is saved inside a pipeline, and loads only where it is named", async () => {
  const stages = [new Cap({ inputCol: "pay", most: 30 }), new StringIndexer({ inputCol: "name" })];
  const path = saved(new Pipeline({ stages }).fit(staff));
  expect(() => PipelineModel.load(path)).toThrow(/"Cap", is not known.*classes/);
  const model = await PipelineModel.loadAsync(path, { classes: [Cap] });
  expect(model.transform(staff).count()).toBe(2);
  expect(Cap.load(saved(new Cap())).getMost()).toBe(Infinity);
});

test("state that is no param is refused, not lost", () => {
  class Learnt extends Model {
    mean = 3;
  }
  expect(() => saved(new Learnt())).toThrow("`mean` is none");
});

test("a failed overwrite leaves the old stage, and no litter", async () => {
  const path = saved(labels());
  const other = new VectorAssembler();
  expect(conditionOf(() => other.save(path))).toBe("PATH_ALREADY_EXISTS");
  await expect(other.write().overwrite().saveAsync(path, AbortSignal.abort())).rejects.toThrow(
    "cancelled",
  );
  expect(StringIndexerModel.load(path).labels).toEqual(["a"]);
  other.write().overwrite().save(path);
  expect([readdirSync(path), readdirSync(join(path, ".."))]).toEqual([["metadata"], ["stage"]]);
});

test.each([
  [
    "metadata that is cut short",
    (path) => edit(path, (text) => text.slice(0, 40)),
    /cannot be loaded.*JSON/,
  ],
  [
    "a long text that is never closed",
    (path) => edit(path, () => `{"class": "${"ab\\n".repeat(1e5)}`),
    /cannot be loaded.*JSON/,
  ],
  ["empty metadata", (path) => edit(path, () => ""), /metadata should be a JSON object/],
  [
    "a class that names code",
    (path) => edit(path, (text) => text.replace(/org[\w.]+/, "node:child_process")),
    /not known/,
  ],
  [
    "a class that Iskra lacks",
    (path) => edit(path, (text) => text.replace("feature.", "tree.")),
    /NOT_IMPLEMENTED/,
  ],
  [
    "an unknown param",
    (path) => edit(path, (text) => text.replace("inputCol", "__proto__")),
    /no param `__proto__`/,
  ],
  ["a bad param", (path) => edit(path, (text) => text.replace('"error"', "3")), /`handleInvalid`/],
  [
    "no data",
    (path) => rmSync(join(path, "data"), { recursive: true }),
    /Nothing was found at .*data/,
  ],
  [
    "data that is cut short",
    (path) => truncateSync(partIn(join(path, "data")), 50),
    /cannot be loaded.*parquet/,
  ],
])("a folder with %s is refused", (_, damage, message) => {
  const path = saved(labels());
  damage(path);
  expect(() => StringIndexerModel.load(path)).toThrow(message);
});

test("a folder of another class, or with another's data, is refused", () => {
  const path = saved(labels());
  expect(() => StandardScalerModel.load(path)).toThrow("holds a StringIndexerModel");
  edit(path, (text) => text.replace("StringIndexerModel", "StandardScalerModel"));
  expect(() => StandardScalerModel.load(path)).toThrow(/cannot be loaded.*`std`/);
});

test("a pipeline's stage cannot lie outside its folder", () => {
  const path = saved(new PipelineModel([labels()]));
  edit(path, (text) => text.replace('["', '["x/../../../'));
  expect(() => PipelineModel.load(path)).toThrow("cannot be the uid");
});
