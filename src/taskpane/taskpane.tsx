import { render } from "preact";
import { App } from "./App";
import { Unavailable } from "./components/Unavailable";
import { hostProblem } from "./excel/host";
import { loadStores } from "./storage/stores";
import { followTheme } from "./theme";

async function start(root: HTMLElement): Promise<void> {
  followTheme();
  render(<Unavailable title="Starting…" advice="If you are editing a cell, press Enter or Esc." />, root);
  const problem = await hostProblem();
  followTheme();
  render(problem ? <Unavailable {...problem} /> : <App stores={await loadStores()} />, root);
}

void start(document.getElementById("pane") as HTMLElement);
