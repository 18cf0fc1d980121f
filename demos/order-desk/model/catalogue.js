/** @typedef {{ Id: number, Name: string, City: string, Email: string }} Customer */
/** @typedef {{ Code: string, Name: string, Price: number }} Product */

// prettier-ignore
const NAMES = [
  'Alder', 'Amber', 'Aspen', 'Basalt', 'Beacon', 'Birch', 'Cedar', 'Cobalt', 'Coral', 'Delta', 'Ember', 'Fjord', 'Garnet',
  'Granite', 'Harbour', 'Heron', 'Indigo', 'Juniper', 'Kestrel', 'Larch', 'Meadow', 'Meridian', 'Northgate', 'Onyx',
  'Orchard', 'Quarry', 'Redwood', 'Saffron', 'Summit', 'Tundra', 'Vesper', 'Willow',
];
// prettier-ignore
const TRADES = [
  'Biotech', 'Clinic', 'Diagnostics', 'Geology', 'Imaging', 'Institute', 'Laboratory', 'Materials', 'Metrology',
  'Observatory', 'Optics', 'Robotics',
];
// prettier-ignore
const CITIES = [
  'Antwerp', 'Austin', 'Bergen', 'Boston', 'Bristol', 'Denver', 'Dublin', 'Graz', 'Kraków', 'Leiden', 'Lyon', 'Malmö',
  'Montréal', 'Osaka', 'Perth', 'Porto', 'São Paulo', 'Turin', 'Zürich',
];

/** @type {readonly Customer[]} Made-up companies, in alphabetical order. */
export const CUSTOMERS = NAMES.flatMap((name) => TRADES.map((trade) => `${name} ${trade}`)).map((Name, index) => ({
  Id: index + 1,
  Name,
  City: CITIES[(index * 7) % CITIES.length],
  Email: `orders@${Name.toLowerCase().replace(' ', '-')}.example`,
}));

/** @type {readonly Product[]} */
export const PRODUCTS = [
  { Code: 'CAL', Name: 'Calibration slide', Price: 64 },
  { Code: 'CAM', Name: 'Camera, 12 MP', Price: 1249.5 },
  { Code: 'COV', Name: 'Cover glasses', Price: 12.4 },
  { Code: 'EYE', Name: 'Eyepiece, 10×', Price: 89 },
  { Code: 'FIL', Name: 'Filter set', Price: 219.95 },
  { Code: 'OIL', Name: 'Immersion oil', Price: 18.75 },
  { Code: 'LED', Name: 'LED ring light', Price: 145 },
  { Code: 'O10', Name: 'Objective, 10×', Price: 185 },
  { Code: 'O40', Name: 'Objective, 40×', Price: 310 },
  { Code: 'POL', Name: 'Polariser', Price: 132.5 },
  { Code: 'SLI', Name: 'Slide box', Price: 9.9 },
  { Code: 'STA', Name: 'XY stage', Price: 780 },
];
