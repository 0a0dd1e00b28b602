// A site's radios as sources in space.
import { ratioFromDb } from "../engine/input/units";
import type { Beam } from "../engine/physics/beam";
import type { Radio, Siting } from "../lists/radio";
import type { Assessment } from "./assessment";
import { antennaGainDbi, radioBeam, radioEirpW } from "./emission";
import { radioResult } from "./results";

export interface Emitter {
  radio: Radio;
  siting: Siting & { heightM: number };
  beam: Beam;
  /** Mean power into the antenna. */
  feedW: number;
  limitWm2: number;
}

export interface SiteEmitters {
  emitters: Emitter[];
  /** The transmitters that have no ground figure, each with the cause in sentences. */
  leftOut: { radio: Radio; cause: string }[];
}

/** Under the baseline, in source order. Receive-only radios are in neither list. */
export function siteEmitters(assessment: Assessment, site: number): SiteEmitters {
  const found: SiteEmitters = { emitters: [], leftOut: [] };
  assessment.list.radios.forEach((radio, index) => {
    if (radio.siteIndex !== site || radio.state === "skipped") return;
    const { ground, note, limitWm2, status } = radioResult(assessment, index);
    const { siting } = radio;
    if (ground?.exposure === undefined || siting?.heightM === undefined || limitWm2 === undefined) {
      const isInvalid = status === "Invalid" || ground?.status === "Invalid";
      found.leftOut.push({ radio, cause: isInvalid ? note : "It has no height." });
      return;
    }
    const feedW = radioEirpW(radio) / ratioFromDb(antennaGainDbi(radio, siting) ?? 0);
    const beam = radioBeam(radio, siting);
    found.emitters.push({ radio, siting: { ...siting, heightM: siting.heightM }, beam, feedW, limitWm2 });
  });
  return found;
}
