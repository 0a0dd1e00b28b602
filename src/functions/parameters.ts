// Each argument's help, as autocomplete shows it. Excel's manifest formats cap a description at 128 characters.
export const PARAMETER_HELP = {
  power: 'Burst power in dBm, both polarisations together, or text such as "0.8 W".',
  gain: 'Antenna gain in dBi, or text such as "36 dBd".',
  duty: "Share of the time spent transmitting, as a fraction (0.8) or 80%. Default 1.",
  loss: "Cable loss in dB, as a positive number. Default 0.",
  distance: 'Distance from the antenna in m, or text such as "10 ft".',
  diameter: 'Dish diameter in m, or text such as "6 ft".',
  limit:
    'W/m², "1 mW/cm2", or a standard such as "ISED" or "FCC occupational". Default FCC public; 10 W/m² with no frequency.',
  frequency: 'Frequency in MHz, or text such as "5.8 GHz". A standard needs it; it has no default.',
  reflection: 'Factor on density, 1 to 4, or "ground" (2.56) or "full" (4). Default 1.',
  efficiency: "Aperture efficiency, as a fraction. Default: worked out from the gain.",
  link: '"PTP" for fixed point-to-point, "PMP" for multipoint or omni. Default "PMP", the stricter.',
  bandwidth: "Channel bandwidth in MHz. Needed in 5250-5350 and 5470-5725 MHz; it has no default.",
  value: "The number to convert, in the unit given by from.",
  from: 'The unit of the value, such as "dBm", "ft", "GHz" or "V/m".',
  to: 'The unit wanted, such as "W", "m", "MHz" or "W/m2".',
  unit: 'Unit of the result: "dBm", "dBW", "mW", "W" or "kW". Default "dBm".',
  antennas:
    "Preset names, or rows of name, power (dBm), gain (dBi), duty and loss (dB). Default: the four PTP 700 types.",
  separations: "Each radio's own separation, in m.",
  sites: "Each radio's site name, in a range of the same shape. Default: all at one site.",
} as const;

export type ParameterName = keyof typeof PARAMETER_HELP;
