import type { JSX } from "preact";
import type { Findings } from "../../lists/findings";
import { Notice, type NoticeKind } from "../components/Notice";

const KINDS: readonly [keyof Findings, NoticeKind, string][] = [
  ["questions", "error", "Answer under Columns"],
  ["doubts", "warning", "Check"],
  ["assumptions", "info", "Assumed"],
];

export function FindingsList({ findings }: { findings: Findings }): JSX.Element {
  return (
    <>
      {KINDS.filter(([list]) => findings[list].length > 0).map(([list, kind, title]) => (
        <Notice kind={kind}>
          <strong>{title}</strong>
          <ul>
            {findings[list].map((text) => (
              <li>{text}</li>
            ))}
          </ul>
        </Notice>
      ))}
    </>
  );
}
