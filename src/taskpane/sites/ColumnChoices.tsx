import type { JSX } from "preact";
import { columnLetters } from "../../lists/columnLetters";
import { columnKey, type ListChoices } from "../../lists/choices";
import type { Grid } from "../../lists/grid";
import type { Layout } from "../../lists/layout";
import { type Role, ROLE_RULES, ROLES } from "../../lists/roles";
import { type Choices, Options } from "../components/Fields";

interface Props {
  grid: Grid;
  layout: Layout;
  onChange: (choices: ListChoices) => void;
}

const ASK = ["", "Choose…"] as const;
const NONE = "none";

export function ColumnChoices({ grid, layout, onChange }: Props): JSX.Element {
  const { choices, ends, header } = layout;
  const letter = (index: number): string => columnLetters(grid.firstColumn + index);
  const columnChoices: Choices = [
    [NONE, "None"],
    ...header.headings.map(({ index, text }) => [String(index), `${letter(index)}: ${text}`] as const),
  ];

  const roleRow = ({ end, columns, inQuestion }: Layout["ends"][number], role: Role): JSX.Element => {
    const { label, quantity } = ROLE_RULES[role];
    const column = columns[role];
    const key = columnKey(role, end);
    // A column that both ends share has one unit.
    const unitKey = column && ends[0]?.columns[role]?.heading === column.heading ? role : key;
    const name = ends.length > 1 ? `${label}, end ${end}` : label;
    const isAsked = inQuestion.includes(role);
    const isUnitAsked = column?.unit?.source === "in question";
    const chooseColumn = (value: string): void =>
      onChange({
        ...choices,
        columns: { ...choices.columns, [key]: value === NONE ? null : Number(value) },
        // The unit chosen for the column before says nothing of this one.
        units: Object.fromEntries(Object.entries(choices.units ?? {}).filter(([each]) => each !== key)),
      });
    return (
      <tr class={column || isAsked ? undefined : "unused"}>
        <th scope="row">{label}</th>
        <td>
          <select
            aria-label={`${name}: column`}
            aria-invalid={isAsked}
            value={isAsked ? "" : String(column?.heading.index ?? NONE)}
            onChange={(event) => chooseColumn(event.currentTarget.value)}
          >
            <Options choices={isAsked ? [ASK, ...columnChoices] : columnChoices} />
          </select>
          {column?.unit?.unitIndex !== undefined && (
            <small class="hint">Unit from column {letter(column.unit.unitIndex)}; where that is empty:</small>
          )}
        </td>
        <td>
          {role === "duty" && column && <small class="hint">0–1 or %</small>}
          {role !== "duty" && quantity && column?.unit && (
            <select
              aria-label={`${name}: unit`}
              aria-invalid={isUnitAsked}
              value={isUnitAsked ? "" : column.unit.unit.symbol}
              onChange={(event) =>
                onChange({ ...choices, units: { ...choices.units, [unitKey]: event.currentTarget.value } })
              }
            >
              <Options choices={[...(isUnitAsked ? [ASK] : []), ...quantity.units.map(({ symbol }) => symbol)]} />
            </select>
          )}
        </td>
      </tr>
    );
  };

  return (
    <>
      {ends.map((each) => (
        <table class="columns">
          {ends.length > 1 && <caption>End {each.end}</caption>}
          <tbody>{ROLES.map((role) => roleRow(each, role))}</tbody>
        </table>
      ))}
    </>
  );
}
