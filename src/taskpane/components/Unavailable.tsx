import type { JSX } from "preact";
import type { HostProblem } from "../excel/host";

export function Unavailable({ title, advice }: HostProblem): JSX.Element {
  return (
    <main class="unavailable">
      <img src="assets/icon-64.png" alt="" width="48" height="48" />
      <h1>{title}</h1>
      <p>{advice}</p>
    </main>
  );
}
