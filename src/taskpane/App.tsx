import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Notice } from "./components/Notice";
import { Tabs } from "./components/Tabs";
import { usableAntennas } from "./report/drafts";
import { ReportTab } from "./report/ReportTab";
import { SitesTab } from "./sites/SitesTab";
import type { Stores } from "./storage/stores";
import { useStored } from "./storage/useStored";

export function App({ stores }: { stores: Stores }): JSX.Element {
  const [saveProblem, setSaveProblem] = useState<string>();
  const [antennas, setAntennas] = useStored(stores.antennas, setSaveProblem);
  const [report, setReport] = useStored(stores.report, setSaveProblem);
  const [sites, setSites] = useStored(stores.sites, setSaveProblem);
  const ownAntennas = useMemo(() => usableAntennas(antennas), [antennas]);
  const problems = new Set([stores.antennas.problem, stores.report.problem, stores.sites.problem, saveProblem]);

  return (
    <main>
      <h1 class="visually-hidden">PTP Exposure</h1>
      <Tabs
        notices={[...problems].map((problem) => problem && <Notice kind="warning">{problem}</Notice>)}
        panels={{
          Report: <ReportTab settings={report} onSettings={setReport} own={antennas} onOwn={setAntennas} />,
          Sites: <SitesTab settings={sites} onSettings={setSites} ownAntennas={ownAntennas} />,
        }}
      />
    </main>
  );
}
