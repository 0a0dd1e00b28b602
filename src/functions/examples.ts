// Every function's examples, as whole formulas.
import type { Example } from "./definition";
import { FUNCTIONS, NAMESPACE } from "./table";

export const EXAMPLES: readonly (Example & { name: string })[] = FUNCTIONS.flatMap(({ name, examples }) =>
  examples.map((example) => ({ ...example, name, formula: `=${NAMESPACE}.${example.formula}` })),
);

/** Whether a cell's value is the example's result. Of an error only the code counts, since that is all a cell holds. */
export function isExpected({ result }: Pick<Example, "result">, value: unknown): boolean {
  if (result.startsWith("#")) return value === result.split(" ")[0];
  if (Number.isNaN(Number(result))) return value === result;
  return typeof value === "number" && value.toFixed(result.split(".")[1]?.length ?? 0) === result;
}
