import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { attempt, InputError, isEmpty } from "../../engine/input/inputError";
import { FREQUENCY, readQuantity } from "../../engine/input/quantities";
import type { ListChoices } from "../../lists/choices";
import { firstRows, type Grid, tidyText } from "../../lists/grid";
import { HEADER_SEARCH_ROWS } from "../../lists/header";
import type { Layout } from "../../lists/layout";
import { Checkbox, type Choices, SelectField, TextField } from "../components/Fields";

interface Props {
  grid: Grid;
  layout: Layout;
  onChange: (choices: ListChoices) => void;
}

const DECIMAL_CHOICES: Choices = [
  ["", "Either"],
  ["point", "Point: 1,250.5"],
  ["comma", "Comma: 1.250,5"],
];

function headerChoices(grid: Grid): Choices {
  const filled = firstRows(grid, HEADER_SEARCH_ROWS).flatMap((row, index) => {
    const first = row.find((cell) => !isEmpty(cell));
    const number = String(grid.firstRow + index + 1);
    return first === undefined ? [] : [[number, `${number}: ${tidyText(first).slice(0, 30)}`] as const];
  });
  return [["0", "None"], ...filled];
}

export function ListOptions({ grid, layout, onChange }: Props): JSX.Element {
  const { choices, header } = layout;
  const [typedFrequency, setTypedFrequency] = useState(
    choices.frequencyMhz === undefined ? "" : `${choices.frequencyMhz} MHz`,
  );
  const readFrequency = (text: string): number | InputError | undefined =>
    isEmpty(text) ? undefined : attempt(() => readQuantity(FREQUENCY, text));
  const frequency = readFrequency(typedFrequency);
  const onFrequency = (text: string): void => {
    const value = readFrequency(text);
    setTypedFrequency(text);
    onChange({ ...choices, frequencyMhz: value instanceof InputError ? undefined : value });
  };
  return (
    <>
      <div class="fields">
        <SelectField
          label="Header row"
          value={String(header.index < 0 ? 0 : grid.firstRow + header.index + 1)}
          choices={headerChoices(grid)}
          onChange={(row) => onChange({ ...choices, headerRow: Number(row), columns: {}, units: {} })}
        />
        <SelectField
          label="Decimal mark in text"
          value={choices.decimalMark ?? ""}
          choices={DECIMAL_CHOICES}
          onChange={(mark) => onChange({ ...choices, decimalMark: (mark || undefined) as ListChoices["decimalMark"] })}
        />
        <TextField
          label="Frequency for radios that have none, MHz"
          span={12}
          value={typedFrequency}
          problem={frequency instanceof InputError ? frequency.message : undefined}
          onChange={onFrequency}
        />
      </div>
      <Checkbox
        checked={layout.perPolarisation}
        onChange={(perPolarisation) => onChange({ ...choices, perPolarisation })}
      >
        Power is per polarisation (adds 3.01 dB)
      </Checkbox>
      <Checkbox checked={layout.ends.length > 1} onChange={(bothEnds) => onChange({ ...choices, bothEnds })}>
        Each row holds both ends of a link
      </Checkbox>
      <Checkbox checked={!!choices.fillSitesDown} onChange={(fillSitesDown) => onChange({ ...choices, fillSitesDown })}>
        An empty site means the site above
      </Checkbox>
    </>
  );
}
