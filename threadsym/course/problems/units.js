// Reads a unit as a student types it, from prefixes and names: "kN/mm", "ft-lbs",
// "N mm-2", "newton metres". MEASURES is the package's own table of units.

// Powers of force, length, time, temperature and angle. An angle is no plain number.
const measure = (symbol, times = 1, angle = 0) => ({
  worth: MEASURES[symbol][0] * times,
  powers: [...MEASURES[symbol][1], angle],
});

const PREFIXES = [
  ["", 1, ""], ["G", 1e9, "giga"], ["M", 1e6, "mega"], ["k", 1e3, "kilo"], ["da", 10, "deca"],
  ["c", 1e-2, "centi"], ["m", 1e-3, "milli"], ["µ", 1e-6, "micro", "u"], ["n", 1e-9, "nano"],
];

// A unit's symbol, its size, whether it takes a prefix, and what else it is called.
const NAMES = [
  ["N", measure("N"), true, "newton"],
  ["lbf", measure("lbf"), true, "lb pound poundforce poundsforce"],
  ["kip", measure("kip"), false, "kips"],
  ["kgf", measure("kgf"), false, "kg kp"],
  ["m", measure("m"), true, "metre meter"],
  ["µm", measure("µm"), false, "micron"],
  ["in", measure("in"), true, "inch inches \" ''"],
  ["ft", measure("ft"), false, "foot feet"],
  ["Pa", measure("MPa", 1e-6), true, "pascal"],
  ["bar", measure("MPa", 0.1), true, ""],
  ["psi", measure("psi"), true, ""],
  ["kpsi", measure("kpsi"), false, "ksi"],
  ["J", measure("J"), true, "joule"],
  ["W", measure("W"), true, "watt"],
  ["hp", measure("W", 745.69987), false, "horsepower"],
  ["s", measure("s"), false, "sec second"],
  ["min", measure("min"), false, "minute"],
  ["K", measure("K"), false, "kelvin"],
  // Every question asks for a difference of temperature, so no zero is shifted.
  ["°C", measure("K"), false, "C degC degreeC degreesC celsius degreescelsius"],
  ["°F", measure("K", 5 / 9), false, "degF degreeF degreesF fahrenheit degreesfahrenheit"],
  ["°", measure("°", 1, 1), false, "deg degree"],
  ["rad", measure("rad", 1, 1), true, "radian"],
  ["rev", measure("rev", 2 * Math.PI, 1), false, "revolution turn"],
  ["rev/min", { worth: (2 * Math.PI) / 60, powers: [0, 0, -1, 0, 1] }, false, "rpm"],
  ["%", measure("%"), false, "percent pct"],
];

const SPELLINGS = NAMES.flatMap(([symbol, { worth, powers }, prefixed, others]) => {
  const names = [symbol, ...others.split(" ").filter(Boolean)];
  const plurals = names.filter((x) => /^(lbf?|[a-z]{3,})$/.test(x)).map((x) => `${x}s`);
  return PREFIXES.slice(0, prefixed ? undefined : 1).flatMap(([prefix, times, ...also]) =>
    [...new Set([prefix, ...also])].flatMap((start) =>
      [...names, ...plurals].map((name) => ({
        text: start + name,
        symbol: prefix + symbol,
        worth: times * worth,
        powers,
      })),
    ),
  );
});

// Every way to read `text` as a product of units, each with its power. `doubt` counts
// against a way for each unit in it, and far more for a letter in the wrong case.
function* factorings(text, below = false, most = 4) {
  const [start] = text.match(/^[·/]*/);
  const [rest, under] = [text.slice(start.length), below || start.includes("/")];
  if (!text) yield { factors: [], doubt: 0 };
  if (!rest || !most) return;
  for (const unit of SPELLINGS) {
    const typed = rest.slice(0, unit.text.length);
    if (typed.toLowerCase() !== unit.text.toLowerCase()) continue;
    const [raised, power = 1] = rest.slice(typed.length).match(/^(?:\^?(-?[1-4]))?/);
    const factor = { ...unit, power: under && power > 0 ? -power : +power };
    for (const { factors, doubt } of factorings(rest.slice(typed.length + raised.length), under, most - 1)) {
      yield { factors: [factor, ...factors], doubt: doubt + (typed === unit.text ? 1 : 11) };
    }
  }
}

const tidyUnit = (text) =>
  text
    .replace(/[º˚]/g, "°")
    .normalize("NFKC")
    .replace(/μ/g, "µ")
    .replace(/−/g, "-")
    .replace(/[”“]|′′/g, '"')
    .replace(/\bper\s*cent\b/gi, "%")
    .replace(/\bper\b/gi, "/")
    .replace(/\b(?:square|sq\.?)\s*([\p{L}]+)/giu, "$12")
    .replace(/\s+squared\b/gi, "2")
    .replace(/(°|\bdeg(?:rees?)?)\s+(?=[cf])|(\bpounds?)[\s-]+(?=force)/gi, "$1$2")
    .replace(/\*\*/g, "^")
    .replace(/[()[\]{}]|^1(?=\s*\/)/g, "")
    .replace(/(?:[\s·⋅•*×._]|-(?!\d))+/g, "·")
    .replace(/·$/, "");

const wholeUnit = ({ factors, doubt }) => {
  const side = (sign) =>
    factors.filter((x) => x.power * sign > 0).map((x) => x.symbol + " ²³⁴"[x.power * sign - 1].trim()).join("·");
  return {
    symbol: side(-1) ? `${side(1) || 1}/${side(-1)}` : side(1),
    worth: factors.reduce((product, x) => product * x.worth ** x.power, 1),
    powers: [0, 1, 2, 3, 4].map((k) => factors.reduce((sum, x) => sum + x.powers[k] * x.power, 0)),
    doubt,
  };
};

const readUnit = (text) =>
  [...factorings(tidyUnit(text).slice(0, 60))].map(wholeUnit).sort((a, b) => a.doubt - b.doubt);

// The ways to read `text` as a unit of the same kind as `wanted`, the likeliest first.
// Each has its `symbol`, and its `worth` in `wanted`. "mPa" may be meant as "MPa".
const unitsLike = (wanted, text) => {
  const [own] = readUnit(wanted);
  const turning = own.powers[2] < 0 && own.powers[4]; // so that 1/min counts turns
  const found = readUnit(text).flatMap(({ symbol, worth, powers }) => {
    if (`${powers}` === `${own.powers}`) return [{ symbol, worth: worth / own.worth }];
    const counts = turning && `${powers.slice(0, 4)},1` === `${own.powers}` && !powers[4];
    return counts ? [{ symbol: `rev${symbol.slice(1)}`, worth: (2 * Math.PI * worth) / own.worth }] : [];
  });
  return found.filter((x, k) => x.symbol && found.findIndex((y) => y.worth === x.worth) === k);
};
