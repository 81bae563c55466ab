import { caseText } from "../functions/families/conditional.ts";
import {
  countedFrame,
  directionText,
  type Expression,
  type WindowDefinition,
} from "../plan/expression.ts";
import { literalText } from "../types/format/literal.ts";
import { sqlTypeName } from "../types/schema-text.ts";

/** An expression as PySpark prints a Column that no DataFrame has analysed. */
export function columnText(expression: Expression): string {
  switch (expression.kind) {
    case "literal": {
      const { type, cell } = expression;
      if (typeof cell === "string") return `'${cell.replace(/['\\]/g, "\\$&")}'`;
      return literalText(expression, "UTC") + (type.kind === "long" && cell !== null ? "L" : "");
    }
    case "column":
      return expression.name;
    case "variable":
      return expression.name;
    case "lambda":
      return `${expression.parameters.join(", ")} -> ${columnText(expression.body)}`;
    case "subquery":
      return expression.form === "in"
        ? `(${expression.operands.map(columnText).join(", ")}) IN (listquery())`
        : `${expression.form === "scalar" ? "scalarsubquery" : "exists"}()`;
    case "updateField": {
      const change = expression.value
        ? `WithField(${columnText(expression.value)})`
        : "dropfield()";
      return `update_fields(${columnText(expression.operand)}, ${change})`;
    }
    case "columnsMatching":
      return expression.pattern;
    case "sqlText":
      return expression.text;
    case "star":
      return expression.target ? `${expression.target}.*` : "*";
    case "call": {
      const args = expression.args.map(columnText);
      return expression.name === "when"
        ? caseText(args)
        : `${expression.code?.name ?? expression.name}(${args.join(", ")})`;
    }
    case "extract":
      return `${columnText(expression.operand)}[${columnText(expression.key)}]`;
    case "cast":
      return `${expression.isTry ? "TRY_CAST" : "CAST"}(${columnText(expression.operand)} AS ${sqlTypeName(expression.type)})`;
    case "alias": {
      const names = expression.names.join(", ");
      return `${columnText(expression.operand)} AS ${expression.names.length > 1 ? `(${names})` : names}`;
    }
    case "sortOrder":
      return `${columnText(expression.operand)} ${directionText(expression)}`;
    case "window":
      return `${columnText(expression.operand)} OVER (${windowText(expression)})`;
  }
}

function windowText({ partitionBy, orderBy, frame: given }: WindowDefinition): string {
  const frame = given && countedFrame(given);
  const bound = (offset: number) => {
    if (Number.isFinite(offset))
      return offset === 0 ? "CURRENT ROW" : `${offset}${frame?.unit === "range" ? "L" : ""}`;
    return offset < 0 ? "UNBOUNDED PRECEDING" : "UNBOUNDED FOLLOWING";
  };
  const clauses = [
    partitionBy.length > 0 && `PARTITION BY ${partitionBy.map(columnText).join(", ")}`,
    orderBy.length > 0 && `ORDER BY ${orderBy.map(columnText).join(", ")}`,
    frame && `${frame.unit.toUpperCase()} BETWEEN ${bound(frame.start)} AND ${bound(frame.end)}`,
  ];
  return clauses.filter(Boolean).join(" ");
}
