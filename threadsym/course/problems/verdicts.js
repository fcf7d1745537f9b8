// Judges an answer by the numbers that the package has put into the page. It holds no
// mechanics. `slipped` pairs the name of each slip with the answer that it leads to.
// A verdict is its kind, "right", "wrong" or "unread", and its words.

const written = (value, unit, digits) => {
  const rounded = Number(value.toPrecision(digits));
  const grouped = String(rounded).replace(/^-?\d{5,}/, (x) => x.replace(/\B(?=(\d{3})+$)/g, "\u00a0"));
  return grouped.replaceAll("-", "−") + (unit && unit !== "°" ? "\u00a0" : "") + unit;
};

const naming = (slips) => {
  const names = [...new Set(slips.map(([name]) => name))];
  return names.length ? `You would get it by using ${names.join(", or ")}.` : "";
};

const judgeChoice = (chosen, right, slipped) => {
  if (!chosen) return ["unread", "Choose an answer first."];
  if (chosen === right) return ["right", "Right."];
  return ["wrong", `Not right. ${naming(slipped.filter(([, answer]) => answer === chosen))}`];
};

const judgeNumber = (typed, right, slipped, { unit, tolerance, within }) => {
  const { readings, fault } = readTyped(typed, unit);
  if (fault) return ["unread", fault];
  const near = (x, y) => Math.abs(x - y) <= tolerance * Math.abs(y) * (1 + 1e-8);
  const causes = (value) => {
    const isRightTimes = (...factors) => factors.some((x) => near(value, right * x));
    return [
      naming(slipped.filter(([, answer]) => near(value, answer))),
      isRightTimes(1e3, 1e-3) && "It is out by a factor of a thousand: check your units.",
      isRightTimes(1e6, 1e-6) && "It is out by a factor of a million: check your units.",
      /ft|in/.test(unit) && isRightTimes(12, 1 / 12) && "It is out by a factor of 12: check your feet and inches.",
      isRightTimes(-1) && "Only its sign is wrong.",
      unit === "°" && isRightTimes(Math.PI / 180) && "That is the angle in radians.",
      unit === "%" && isRightTimes(0.01) && "That is the fraction. Give it in per cent.",
      !unit && isRightTimes(100) && "That is in per cent. Give the plain number.",
    ].filter(Boolean);
  };
  // Of several readings take the right one, or one that a slip explains, or the nearest.
  const distance = ({ value }) =>
    near(value, right) ? -2 : slipped.some(([, x]) => near(value, x)) ? -1 : Math.abs(Math.log(Math.abs(value / right)));
  const { value, notes } = readings.reduce((best, x) => (distance(x) < distance(best) ? x : best));
  const read = written(value, unit, 6);
  if (near(value, right)) return ["right", [`Right: ${read} is within ${within}.`, ...notes].join(" ")];
  const advice = causes(value);
  if (!advice.length && Math.abs(value / right - 1) < 3 * tolerance) advice.push("It is close: carry more figures.");
  return ["wrong", [`Not right: ${read} is not within ${within}.`, ...notes, ...advice].join(" ")];
};
