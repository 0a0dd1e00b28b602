import { useEffect, useState } from "preact/hooks";
import type { Antenna } from "../../engine/physics/antennas";
import type { Grid } from "../../lists/grid";
import type { Layout } from "../../lists/layout";
import { readSiteListInSteps, type SiteList } from "../../lists/siteList";
import { explain } from "../excel/failures";
import { Cancelled, checkpoint, type Progress } from "../progress";

export interface ListState {
  /** Never a list that was read under other choices than the present ones. */
  list?: SiteList;
  problem?: string;
}

async function readInSteps(
  grid: Grid,
  layout: Layout,
  antennas: readonly Antenna[],
  progress: Progress,
): Promise<SiteList> {
  const steps = readSiteListInSteps(grid, layout, antennas);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    await checkpoint(progress, "", step.value);
  }
}

/** Reads the radios again, in the background, whenever the grid or its layout changes. */
export function useSiteList(
  grid: Grid | undefined,
  layout: Layout | undefined,
  antennas: readonly Antenna[],
): ListState {
  const [state, setState] = useState<ListState & { layout?: Layout; antennas?: readonly Antenna[] }>({});
  useEffect(() => {
    if (!grid || !layout) return undefined;
    const controller = new AbortController();
    readInSteps(grid, layout, antennas, { signal: controller.signal, report: () => undefined }).then(
      (list) => setState({ layout, antennas, list }),
      (error: unknown) => error instanceof Cancelled || setState({ layout, antennas, problem: explain(error) }),
    );
    return () => controller.abort();
  }, [grid, layout, antennas]);
  return state.layout === layout && state.antennas === antennas ? state : {};
}
