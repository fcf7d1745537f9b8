// Reads a number as a student types it: "27,8 Nm", "27 800", "T = 2.78×10⁴", "28 1/2".

const tidyTyped = (typed) =>
  typed
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/(?<=10)[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/, "^$&")
    .replace(/(?<=\d)[⁰¹²³⁴⁵⁶⁷⁸⁹]/, "^$&") // or 5² would become 52
    .replace(/[¼-¾⅐-⅞]/, " $&")
    .replace(/[º˚]/g, "°")
    .normalize("NFKC")
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/[⁄∕]/g, "/")
    .replace(/[٠-٩۰-۹]/g, (digit) => digit.charCodeAt(0) % 16)
    .replace(/٫/g, ".")
    .replace(/^.*[=≈≃≅~]|^\s*(about|approx\w*|ca?)\b\.?/is, "")
    .replace(/(?<=\S)[.,;]\s*$/, "")
    .trim();

// The values that some digits may have. "12,300" and "12.300" have two each, and a
// `note` says which is meant wherever a reader could doubt it.
const readDigits = (text) => {
  const plain = text.replace(/(?<=\d)[\s'’]+(?=\d{3}(?!\d))/g, "").replace(/\s*([.,])\s*/g, "$1").trim();
  const found = [];
  if (/^(\d+[.,]?\d*|[.,]\d+)$/.test(plain)) found.push({ value: Number(plain.replace(",", ".")) });
  for (const [mark, other, name] of [[",", ".", "comma"], [".", ",", "point"]]) {
    if (new RegExp(`^[1-9]\\d{0,2}([${mark}]\\d\\d)*([${mark}]\\d{3})+([${other}]\\d+)?$`).test(plain)) {
      const value = Number(plain.replaceAll(mark, "").replace(",", "."));
      if (found.length && mark === ",") found[0].note = "The comma was read as a decimal sign.";
      found.push({ value, note: found.length ? `The ${name} was read as marking thousands.` : "" });
    }
  }
  return found;
};

const DIGITS = String.raw`[\d.,\s'’]*\d[.,]?`;
const times = (readings, factor) => readings.map((x) => ({ ...x, value: x.value * factor }));

// The ways to write a number. Each has its pattern, and gives its values.
const NUMBERS = [
  [String.raw`(\d+)(?:\s+|-)(\d+)\s*/\s*(\d+)(?![.,]?\d)`, (whole, above, below) =>
    +above < +below ? [{ value: +whole + above / below }] : []],
  [String.raw`(${DIGITS})\s*/\s*(${DIGITS})`, (above, below) =>
    readDigits(below).flatMap(({ value }) => times(readDigits(above), 1 / value))],
  [String.raw`(\d+)\s*°\s*(\d+(?:\.\d+)?)\s*['’′]$`, (degrees, minutes) =>
    [{ value: +degrees + minutes / 60, unit: "°" }]],
  [String.raw`(?:(${DIGITS})\s*(?:e|[x×*·⋅]\s*10\s*(?:\^|\*\*))|10\s*(?:\^|\*\*))\s*(?:[({]([-+]?\d+)[)}]|([-+]?\d+))`,
    (digits = "1", bracketed, bare) => times(readDigits(digits), 10 ** (bracketed ?? bare))],
  [String.raw`(${DIGITS}?)(?=\s+1\s*/\s*\p{L})`, readDigits], // 120 1/min
  [`(${DIGITS})`, readDigits],
].map(([pattern, read]) => [new RegExp(`^${pattern}`, "iu"), read]);

// Gives { readings }, each with a `value` in `unit` and its `notes`, or else { fault }.
const readTyped = (typed, unit) => {
  if (!typed.trim()) return { fault: "Type a number first." };
  const unreadable = { fault: "That cannot be read. Type one number, such as 27.8, 3/10 or 2.78e1." };
  const [, sign, text] = tidyTyped(typed).match(/^([-+]?)\s*(.*)$/s);
  const [pattern, read] = NUMBERS.find(([x]) => x.test(text)) ?? [];
  if (!pattern) return unreadable;
  const [number, ...parts] = text.match(pattern);
  const values = times(read(...parts), sign === "-" ? -1 : 1).filter((x) => Number.isFinite(x.value));
  if (!values.length) return unreadable;
  const rest = values[0].unit ?? text.slice(number.length).trim();
  const units = rest ? unitsLike(unit, rest) : [{ symbol: unit, worth: 1 }];
  if (!units.length) {
    if (!/^[\p{L}°%"]/u.test(rest) || /^[ex](?!\p{L})/iu.test(rest)) return unreadable;
    const wanted = unit ? `Give the answer in ${unit}.` : "The answer is a plain number.";
    return { fault: `“${rest}” cannot be read as a unit of this answer. ${wanted}` };
  }
  const bare = (x) => tidyUnit(x).replaceAll("·", "");
  const readings = units.flatMap(({ symbol, worth }) => {
    const respelt = rest && bare(rest) !== bare(symbol) && `“${rest}” was read as ${symbol}.`;
    return values.map(({ value, note }) => ({ value: value * worth, notes: [note, respelt].filter(Boolean) }));
  });
  return { readings };
};
