// What a column can be, and the words that say so.
import * as quantities from "../engine/input/quantities";

export const ROLES = [
  "site",
  "antenna",
  "frequency",
  "power",
  "eirp",
  "erp",
  "gain",
  "duty",
  "loss",
  "access",
  "diameter",
  "link",
  "bandwidth",
  "direction",
] as const;

export type Role = (typeof ROLES)[number];

export interface RoleRule {
  label: string;
  quantity?: quantities.Quantity;
  /** A heading needs one of these. */
  names: readonly string[];
  /** These name the role too, but lose to `names`. */
  weakNames?: readonly string[];
  /** Words that make a heading a better candidate. */
  better?: readonly string[];
  /** Words that may stand beside the name. */
  beside: readonly string[];
  /** Words that show the column to be a neighbour of this role. */
  never?: readonly string[];
  /** Whether a heading with words that we do not know may still be taken. Not where a wrong column shortens a distance. */
  toleratesUnknown?: boolean;
}

// Tighter than the functions' own ranges, so that every figure of a row that was read is finite.
export const ACCESS: quantities.Quantity = {
  ...quantities.DISTANCE,
  name: "nearest access",
  min: 0.001,
  max: 1e6,
  allowed: "0.001 to 1000000 m",
};
export const DISH_DIAMETER: quantities.Quantity = {
  ...quantities.DIAMETER,
  min: 0.001,
  max: 100,
  allowed: "0.001 to 100 m",
};
export const { HEIGHT } = quantities;
export const ROOF: quantities.Quantity = { ...HEIGHT, name: "roof", advise: undefined };
export const LIST_DUTY: quantities.Quantity = { ...quantities.DUTY, min: 1e-9 };

const words = (list: string): string[] => list.split(" ");

/** The receiver's columns are never the transmitter's. */
export const RECEIVER_WORDS = words("rx receive received receiver receiving rsl rssi");
export const MEAN_WORDS = words("mean average avg averaged");
export const POLARISATION_WORDS = words("polarisation polarization pol chain port");
export const UNIT_WORDS = words("unit units uom");
export const FILLER_WORDS = words("the of at to per s end side value");
export const END_WORDS = { A: words("a 1 local near"), B: words("b z 2 remote far") };

const TX = words("tx transmit transmitter transmitted transmitting transmission");
const LEVEL = [
  ...words("max maximum peak burst total nominal rated licensed level radio rf"),
  ...MEAN_WORDS,
  ...POLARISATION_WORDS,
];
const RADIATED = [...LEVEL, ...words("power pwr effective equivalent radiated")];
const NOT_A_POWER = words("density psd limit margin headroom highest min minimum");

export const ROLE_RULES: Readonly<Record<Role, RoleRule>> = {
  site: {
    label: "Site",
    names: ["site"],
    weakNames: words("location station tower mast structure name"),
    beside: [...TX, ...words("id code ref reference no number key label")],
  },
  antenna: {
    label: "Antenna",
    names: words("antenna ant aerial"),
    better: words("type model"),
    beside: [...TX, "name"],
  },
  frequency: {
    label: "Frequency",
    quantity: quantities.FREQUENCY,
    names: words("frequency freq f"),
    weakNames: ["band"],
    better: TX,
    beside: words("centre center carrier channel operating assigned"),
    never: words("tolerance stability spacing offset error separation width"),
    toleratesUnknown: true,
  },
  power: {
    label: "Power",
    quantity: quantities.POWER,
    names: words("power pwr ptx pout"),
    weakNames: words("output p"),
    better: TX,
    beside: [...LEVEL, ...words("conducted out setting")],
    never: [...NOT_A_POWER, ...words("eirp erp radiated consumption supply dc ac noise reflected")],
    toleratesUnknown: true,
  },
  eirp: {
    label: "EIRP",
    quantity: quantities.EIRP,
    names: words("eirp isotropic isotropically"),
    better: TX,
    beside: [...RADIATED, "stated"],
    never: NOT_A_POWER,
    toleratesUnknown: true,
  },
  erp: {
    label: "ERP",
    quantity: { ...quantities.EIRP, name: "ERP" },
    names: ["erp"],
    better: TX,
    beside: RADIATED,
    never: NOT_A_POWER,
    toleratesUnknown: true,
  },
  gain: {
    label: "Gain",
    quantity: quantities.GAIN,
    names: ["gain"],
    weakNames: ["g"],
    better: TX,
    beside: words("antenna ant aerial dish peak max maximum nominal boresight"),
    never: words("system coding processing diversity amplifier lna path link"),
    toleratesUnknown: true,
  },
  duty: {
    label: "Duty",
    quantity: LIST_DUTY,
    names: ["duty"],
    beside: [...TX, ...words("cycle factor correction tdd")],
  },
  loss: {
    label: "Loss",
    quantity: quantities.LOSS,
    names: words("loss losses"),
    better: [...TX, ...words("cable feeder line feed feedline waveguide coax")],
    beside: words("additional connector antenna"),
    never: words("path free space fsl rain return link atmospheric obstruction diffraction"),
  },
  access: {
    label: "Nearest access",
    quantity: ACCESS,
    names: words("access accessible fence approach"),
    weakNames: words("public person people boundary"),
    beside: words("nearest closest min minimum distance dist point"),
  },
  diameter: {
    label: "Dish diameter",
    quantity: DISH_DIAMETER,
    names: words("diameter diam dia"),
    weakNames: ["size"],
    beside: [...TX, ...words("dish antenna ant reflector")],
  },
  link: {
    label: "Link type",
    names: words("link topology ptp"),
    weakNames: words("type mode"),
    beside: words("pmp service"),
  },
  bandwidth: {
    label: "Bandwidth",
    quantity: quantities.BANDWIDTH,
    names: words("bandwidth bw"),
    weakNames: ["width"],
    beside: [...TX, ...words("channel ch occupied")],
  },
  direction: {
    label: "Transmit or receive",
    names: words("direction dir device rx"),
    weakNames: words("type mode role function"),
    beside: [...TX, ...words("receive or t r")],
  },
};

export const RADIATED_ROLES: readonly Role[] = ["power", "eirp", "erp"];
