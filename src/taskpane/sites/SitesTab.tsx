import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Antenna } from "../../engine/physics/antennas";
import { attempt, InputError } from "../../engine/input/inputError";
import { MOST_LIVE_RADIOS } from "../../sheets/assessment/assessmentSheets";
import { assess } from "../../assessment/assessment";
import type { ListChoices } from "../../lists/choices";
import { counted } from "../../lists/findings";
import { findLayout } from "../../lists/layout";
import { antennaTypes } from "../../assessment/scenario";
import { ActionBar } from "../components/ActionBar";
import { Checkbox, type Choices, SelectField } from "../components/Fields";
import { LimitFields } from "../components/LimitFields";
import { Notice } from "../components/Notice";
import type { Scope } from "../excel/source";
import { readLimits } from "../form";
import { asSentence } from "../format";
import type { SitesSettings } from "../storage/formats";
import type { Update } from "../storage/useStored";
import { useTask } from "../useTask";
import { ColumnChoices } from "./ColumnChoices";
import { FindingsList } from "./FindingsList";
import { ListOptions } from "./ListOptions";
import { Preview } from "./Preview";
import { recall, remember } from "./remembered";
import { scenarioResults } from "../results/scenarioResults";
import { Scenarios } from "../results/Scenarios";
import { gistOf, Summary, SUMMARY_ID } from "../results/Summary";
import { useSiteList } from "./useSiteList";
import { useSource } from "./useSource";

interface Props {
  settings: SitesSettings;
  onSettings: Update<SitesSettings>;
  ownAntennas: readonly Antenna[];
}

const SCOPE_CHOICES: Choices = [
  ["auto", "Automatic"],
  ["selection", "The selection"],
  ["table", "The table"],
  ["sheet", "The whole sheet"],
];

export function SitesTab({ settings, onSettings, ownAntennas }: Props): JSX.Element {
  const task = useTask();
  const source = useSource(task);
  const [scope, setScope] = useState<Scope>("auto");
  const [resets, setResets] = useState(0);
  const set = (change: Partial<SitesSettings>): void => onSettings((before) => ({ ...before, ...change }));

  const grid = source.data?.grid;
  const choices = useMemo(() => grid && recall(settings.lists, grid), [grid, settings.lists]);
  const layout = useMemo(() => grid && findLayout(grid, choices), [grid, choices]);
  const { list, problem: listProblem } = useSiteList(grid, layout, ownAntennas);
  const findings = list?.findings ?? layout?.findings;
  const hasQuestions = !!findings?.questions.length;
  const assessed = useMemo(() => {
    const { baseline } = readLimits(settings.limits);
    return list && baseline && !hasQuestions ? attempt(() => assess(list, baseline)) : undefined;
  }, [list, settings.limits, hasQuestions]);
  const assessment = assessed instanceof InputError ? undefined : assessed;
  const problem = listProblem ?? (assessed instanceof InputError ? asSentence(assessed.message) : undefined);
  const gist = useMemo(() => assessment && gistOf(assessment), [assessment]);
  const types = useMemo(() => (list ? antennaTypes(list) : []), [list]);
  const scenarios = scenarioResults(settings.scenarios, assessment);
  const isTooLongForLive = (list?.radios.length ?? 0) > MOST_LIVE_RADIOS;

  const choose = (next: ListChoices | undefined): void =>
    grid && onSettings((before) => ({ ...before, lists: remember(before.lists, grid, next) }));
  const whyBlocked = (): string | undefined => {
    if (problem) return "See the problem above.";
    if (hasQuestions) return "Answer the question above.";
    if (!list) return "Reading the rows…";
    if (!assessment) return "Correct the limit.";
    return scenarios.every(({ outcome }) => outcome) ? undefined : "Correct or remove the marked scenario.";
  };
  const write = (): void => {
    if (!assessment) return;
    source.write(
      assessment,
      scenarios.flatMap(({ outcome }) => outcome ?? []),
      settings.valuesOnly,
    );
    document.getElementById(SUMMARY_ID)?.scrollIntoView();
  };

  return (
    <>
      <div class="content">
        <section>
          <h2>Site list</h2>
          <p class="hint">
            {source.data?.description ??
              "Click in your list of radios, or select it. It needs a power with a gain or antenna type, or an EIRP. The list is only read, hidden rows included; results go to new sheets."}
          </p>
          <div class="fields ends-level">
            <SelectField
              label="Read from"
              value={scope}
              choices={SCOPE_CHOICES}
              onChange={(value) => setScope(value as Scope)}
            />
            <button class="span-6" onClick={grid ? () => source.read(scope) : source.insertExample}>
              {grid ? "Read a list again" : "Insert an example"}
            </button>
          </div>
          {findings && <FindingsList findings={findings} />}
          {problem && <Notice kind="error">{problem}</Notice>}
          {hasQuestions && (
            <button class="link" onClick={source.insertExample}>
              Insert an example
            </button>
          )}
        </section>
        {grid && layout && (
          <>
            <section>
              <h2>Columns</h2>
              <ColumnChoices grid={grid} layout={layout} onChange={choose} />
              <details>
                <summary>More on reading this list</summary>
                <ListOptions
                  key={`${source.data?.description} ${resets}`}
                  grid={grid}
                  layout={layout}
                  onChange={choose}
                />
              </details>
              {choices && (
                <button class="link" onClick={() => (choose(undefined), setResets(resets + 1))}>
                  Forget my choices for this list
                </button>
              )}
              {list && !hasQuestions && <Preview list={list} />}
            </section>
            <section>
              <h2>Limit</h2>
              <div class="fields">
                <LimitFields draft={settings.limits} onChange={(limits) => set({ limits })} />
              </div>
            </section>
            {assessment && (
              <Summary assessment={assessment} onGoTo={(site, position) => source.goTo(assessment, site, position)} />
            )}
            <Scenarios results={scenarios} antennaTypes={types} onChange={(all) => set({ scenarios: all })} />
            <section>
              <h2>Sheets</h2>
              {isTooLongForLive ? (
                <p class="hint">
                  With more than {counted(MOST_LIVE_RADIOS, "radio")}, the sheets hold values and not formulas.
                </p>
              ) : (
                <Checkbox checked={!settings.valuesOnly} onChange={(isLive) => set({ valuesOnly: !isLive })}>
                  Live model, in standard Excel formulas
                </Checkbox>
              )}
            </section>
          </>
        )}
      </div>
      {grid ? (
        <ActionBar task={task} label="Write results" blocked={whyBlocked()} gist={gist} onAction={write} />
      ) : (
        <ActionBar task={task} label="Read the list" onAction={() => source.read(scope)} />
      )}
    </>
  );
}
