import { present } from "../../../errors/conditions.ts";
import { IllegalArgumentException } from "../../../errors/exceptions.ts";

/** One of the terms that a formula comes to once its brackets, products and powers are multiplied out. */
interface FormulaTerm {
  /** The columns that interact, where "." is any column. Or else the 1 or 0 of the intercept. */
  readonly factors: readonly string[] | boolean;
  readonly removes: boolean;
}

type Terms = readonly FormulaTerm[];

const NAME = /(?:[a-zA-Z]|\.[a-zA-Z_])[\w.]*/y;
const SPACES = /[ \t-\r]*/y;

/** Reads the part of R's formulas that Spark knows. From the tightest, its operators are `^`, `:`, `*`, and `+` with `-`. */
export function parseFormula(text: string): { label: string; terms: Terms } {
  let position = 0;
  function take(token: RegExp): string | undefined {
    SPACES.lastIndex = position;
    position += SPACES.exec(text)?.[0].length ?? 0;
    token.lastIndex = position;
    const found = token.exec(text)?.[0];
    position += found?.length ?? 0;
    return found;
  }
  function expect(token: RegExp, what: string): string {
    const found = take(token);
    if (found !== undefined) return found;
    throw new IllegalArgumentException(
      `The formula "${text}" needs ${what} at character ${position + 1}.`,
    );
  }

  function operand(): Terms {
    if (take(/\(/y)) {
      const inner = sum();
      expect(/\)/y, "a closing bracket");
      return inner;
    }
    const token = take(NAME) ?? expect(/[01.]/y, "a column, a dot, 0 or 1");
    return [{ factors: /^\d/.test(token) ? token === "1" : [token], removes: false }];
  }
  function power(): Terms {
    const base = operand();
    const degree = take(/\^/y) ? Number(expect(/[1-9]\d*/y, "a whole exponent")) : 1;
    let terms = base;
    for (let count = 1; count < degree; count++) terms = crossed(terms, base);
    return terms;
  }
  const chain = (next: () => Terms, operators: RegExp) => (): Terms => {
    let terms = next();
    for (let operator = take(operators); operator; operator = take(operators))
      terms = present(OPERATIONS[operator])(terms, next());
    return terms;
  };
  const sum = chain(chain(chain(power, /:/y), /\*/y), /[+-]/y);

  const label = take(NAME) ?? "";
  expect(/~/y, "a ~");
  const terms = sum();
  expect(/$/y, "an operator");
  return { label, terms };
}

const OPERATIONS: Record<string, (left: Terms, right: Terms) => Terms> = {
  "+": (left, right) => [...left, ...right],
  // Two minus signs do not make a plus.
  "-": (left, right) => [...left, ...right.map((term) => ({ ...term, removes: true }))],
  ":": interacted,
  "*": crossed,
};

/** The intercept interacts with nothing. */
function interacted(left: Terms, right: Terms): Terms {
  return left.flatMap((a) =>
    right.flatMap((b) =>
      typeof a.factors === "boolean" || typeof b.factors === "boolean"
        ? []
        : { factors: [...a.factors, ...b.factors], removes: a.removes || b.removes },
    ),
  );
}

function crossed(left: Terms, right: Terms): Terms {
  return [...left, ...right, ...interacted(left, right)];
}
