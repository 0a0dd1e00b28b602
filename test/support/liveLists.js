// Invented lists that between them reach every column and branch of the live model.
const { lines } = require("./lists");

const AWKWARD = lines(
  "Site,Antenna,Frequency (MHz),Power,Gain,Loss,EIRP (dBm),Duty,Nearest access,Link type,Bandwidth,Diameter,Direction",
  "A*,Dish,5800,29,38.1,0.9,,0.8,5.3,PTP,,1.8288,TX",
  "AB,Dish,5300,12,38.1,0.9,,0.8,9,PTP,10,,TX",
  "00417,Horn,6000,,,,62,,3,,,,TX",
  "417,Horn,300,30,10,,,1,3,,,,TX",
  "a* ,Plate,2400,29,28.5,0.9,,0.8,,PTP,,,TX",
  "=1+1,H?rn,5250,20,17,0.9,,0.8,0.1,,20,,TX",
  ">1,Horn,915,TBD,17,,,,4,,,,TX",
  ">1,Horn,915,20,17,,,,4,,,,TX",
  "Listener,Horn,915,,17,,,,4,,,,RX",
  "Low,Horn,27,30,3,,,,4,,,,TX",
  ",Horn,120000,20,40,,,,,,,,TX",
);

const SCENARIOS = [
  { name: "Up", power: "3" },
  { name: "Canada", standard: "ISED", reflection: "ground" },
  { name: "Horns", antenna: "horn", gain: "6", loss: "-2", duty: "50%", tier: "occupational" },
];

const MASTS = lines(
  "Site,Antenna,Frequency (MHz),Power (dBm),Gain (dBi),EIRP (dBm),Nearest access (m),Height (m),Roof height (m),Downtilt,Diameter (m),Region",
  "Tower,Sector,1900,49,17,,,12,,4,,North",
  "Tower,Dish,18000,30,38,,,20,,0,0.6,North",
  "Roof,Omni,450,49,8,,9,25,20,0,,South",
  "Pole,Horn,5800,27,20,,,8,,,,South",
  "Bare,Sector,700-960,46,15,,,,,2,,East",
  "Tower,Dish,7500,,,62,,30,,0,,North",
  "Sunk,Omni,900,30,6,,4,5,8,0,,East",
  "Small,Dish,5800,20,45,,,15,,0,0.3,West",
  "Askew,Sector,1900,40,17,,,25,,120,,West",
  "Pole,Omni,2400,20,6,,,high,,0,,South",
  "Mixed,Omni,2400,20,6,,,,,0,,South",
  "Mixed,Omni,20-400,40,3,,,14,,0,,South",
  "Draft,Sector,1900,TBD,17,,,25,,3,,West",
);

const MAST_SCENARIOS = [
  { name: "Lower", height: "-6" },
  { name: "Tilted", tilt: "20", gain: "2", antenna: "sector" },
  { name: "Canada", standard: "ISED", reflection: "full" },
];

module.exports = { AWKWARD, MAST_SCENARIOS, MASTS, SCENARIOS };
