import { useEffect, useState } from "preact/hooks";
import type { Grid } from "../../lists/grid";
import type { Layout } from "../../lists/layout";
import type { Catalogue } from "../../lists/rows/readRadio";
import { readSiteListInSteps, type SiteList } from "../../lists/siteList";
import { explain } from "../excel/failures";
import { Cancelled, checkpoint, type Progress } from "../progress";

export interface ListState {
  /** Never a list that was read under other choices than the present ones. */
  list?: SiteList;
  problem?: string;
}

async function readInSteps(grid: Grid, layout: Layout, catalogue: Catalogue, progress: Progress): Promise<SiteList> {
  const steps = readSiteListInSteps(grid, layout, catalogue);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    await checkpoint(progress, "", step.value);
  }
}

/** Reads the radios again, in the background, whenever the grid or its layout changes. */
export function useSiteList(grid: Grid | undefined, layout: Layout | undefined, catalogue: Catalogue): ListState {
  const [state, setState] = useState<ListState & { layout?: Layout; catalogue?: Catalogue }>({});
  useEffect(() => {
    if (!grid || !layout) return undefined;
    const controller = new AbortController();
    readInSteps(grid, layout, catalogue, {
      signal: controller.signal,
      report: () => undefined,
    }).then(
      (list) => setState({ layout, catalogue, list }),
      (error: unknown) => error instanceof Cancelled || setState({ layout, catalogue, problem: explain(error) }),
    );
    return () => controller.abort();
  }, [grid, layout, catalogue]);
  return state.layout === layout && state.catalogue === catalogue ? state : {};
}
