// The function reference, in Markdown. It is the manual's page, and the page that Excel's help links open.
import { oneOf } from "../engine/input/inputError";
import { STANDARD_NAMES } from "../engine/rules/limits";
import * as quantities from "../engine/input/quantities";
import { MOST_CELLS, MOST_CELLS_ON_THE_WEB } from "./broadcast";
import { FUNCTION_NOTES } from "./examples";
import { parametersOf } from "./metadata";
import { type FunctionDefinition, FUNCTIONS, NAMESPACE } from "./table";

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function link({ name }: FunctionDefinition): string {
  return `[${name}](#${name.toLowerCase()})`;
}

function section(definition: FunctionDefinition): string {
  const { name, description } = definition;
  const parameters = parametersOf(definition);
  const { remarks, examples = [] } = FUNCTION_NOTES[name] ?? {};
  return [
    `## ${name}`,
    `\`=${NAMESPACE}.${name}(${parameters.map((each) => (each.optional ? `[${each.name}]` : each.name)).join(", ")})\``,
    remarks ? `${description} ${remarks}` : description,
    table(
      ["Argument", "Meaning"],
      parameters.map((each) => [each.name, each.description]),
    ),
    table(
      ["Example", "Formula", "Result"],
      examples.map(({ about, formula, result, at }) => [
        about,
        `\`=${NAMESPACE}.${formula}\``,
        at ? `${result} in row ${at[0]}, column ${at[1]}` : result,
      ]),
    ),
  ].join("\n\n");
}

function inputTable(): string {
  const { POWER, GAIN, DUTY, LOSS, DISTANCE, DENSITY_LIMIT, FREQUENCY, REFLECTION } = quantities;
  const row = (quantity: quantities.Quantity, name = quantity.name, allowed = quantity.allowed): string[] => [
    name,
    allowed,
    quantity.units.map(({ symbol }) => symbol).join(", "),
  ];
  return table(
    ["Argument", "Accepted", "Units in text"],
    [
      ...[POWER, GAIN, DUTY, LOSS].map((quantity) => row(quantity)),
      row(DISTANCE, "distance, diameter"),
      row(DENSITY_LIMIT),
      row(FREQUENCY, FREQUENCY.name, "the standard's own range"),
      row(REFLECTION),
    ],
  );
}

const READING_INPUT = `## Reading input

${inputTable()}

- **Standards.** \`limit\` takes ${oneOf(STANDARD_NAMES)}, for the public. Add \`occupational\` or \`controlled\` for workers. A standard needs \`frequency\`.
- **Ranges.** Every argument takes a cell or a range. Ranges broadcast as in Excel's array arithmetic, so a column of powers against a row of gains spills a grid. One call over a range is much faster than a formula in each row. A spill does not work inside an Excel table; use one cell's arguments there.
- **Errors.** A bad cell gives \`#VALUE!\` in that cell of the result only, with a message that names the argument, the value and what is allowed. An error in an input passes through.
- **Empty cells.** An empty power or gain is an error. Where both are empty the result is empty text, so a range may run past its data; MAXPOWER, MEANPOWER, CONVERT, LIMIT and POWERCAP do the same where all their required figures are empty. An empty duty or loss takes its default, the worst case.
- **Some builds of Excel hand over an empty cell as 0.** A function cannot tell that from 0 dBm or 0 dBi, and would give too short a distance. Where a power or gain may be empty, pass \`IF(A2:A99="","",A2:A99)\`. The sheets that the pane writes guard against this.
- **Frequency.** A bare number under ${quantities.LOWEST_BARE_MHZ} is refused, since 5.8 read as MHz would allow five times the density. \`"29 MHz"\` is fine.
- **Text** may have any letter case (\`MW\` is milliwatts), any spaces, a Unicode minus, \`²\` or \`^2\`, and a decimal comma. \`"5,800"\` can be read two ways: the one in range is taken, and it is refused if both are. TRUE and FALSE are errors.
- **Size.** A result over ${MOST_CELLS.toLocaleString("en-US")} cells is refused, and over ${MOST_CELLS_ON_THE_WEB.toLocaleString("en-US")} in Excel on the web, where it would never arrive.`;

export function referenceMarkdown(): string {
  return `${[
    "# Worksheet functions",
    "<!-- Made from src/functions by `npm run docs`. -->",
    "If your Excel separates arguments with semicolons, type those in place of the commas. The results are an engineering aid, not a certification.",
    table(
      ["Function", "Result"],
      FUNCTIONS.map((definition) => [link(definition), definition.description]),
    ),
    READING_INPUT,
    ...FUNCTIONS.map(section),
  ].join("\n\n")}\n`;
}
