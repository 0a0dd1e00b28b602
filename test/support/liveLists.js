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

module.exports = { AWKWARD, SCENARIOS };
