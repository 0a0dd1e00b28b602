import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { attempt, InputError, isEmpty } from "../../engine/input/inputError";
import type { ListChoices } from "../../lists/choices";
import type { Question } from "../../lists/findings";
import { TextField } from "../components/Fields";
import { Notice } from "../components/Notice";
import { TYPED_CHOICES } from "./ListOptions";

interface Props {
  onAnswer: (choices: ListChoices) => void;
}

function OwnAnswer({ choice, onAnswer }: Props & { choice: NonNullable<Question["orGive"]> }): JSX.Element {
  const [text, setText] = useState("");
  const { shortLabel, read } = TYPED_CHOICES[choice];
  const value = isEmpty(text) ? undefined : attempt(() => read(text));
  return (
    <div class="fields ends-level">
      <TextField
        label={shortLabel}
        value={text}
        problem={value instanceof InputError ? value.message : undefined}
        onChange={setText}
      />
      <button class="span-6" disabled={typeof value !== "number"} onClick={() => onAnswer({ [choice]: value })}>
        Use this
      </button>
    </div>
  );
}

export function Questions({ questions, onAnswer }: Props & { questions: readonly Question[] }): JSX.Element {
  return (
    <>
      {questions.map(({ text, answers, orGive }) =>
        answers.length === 0 ? (
          <Notice kind="error">{text}</Notice>
        ) : (
          <div key={text} class="card question" role="group" aria-label={text}>
            <p role="alert">{text}</p>
            <div class="answers">
              {answers.map(({ label, choices }) => (
                <button onClick={() => onAnswer(choices)}>{label}</button>
              ))}
            </div>
            {orGive && <OwnAnswer choice={orGive} onAnswer={onAnswer} />}
          </div>
        ),
      )}
    </>
  );
}
