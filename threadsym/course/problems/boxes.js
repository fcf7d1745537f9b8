// Puts a box and its help under each question, and buttons under each problem.

const button = (parent, textContent, about, onclick) => {
  const made = add(parent, "button", { type: onclick ? "button" : "submit", onclick });
  made.relabel = (words) => Object.assign(made, { textContent: words, ariaLabel: `${words}: ${about}` });
  return made.relabel(textContent);
};

const restorers = []; // for each problem, what shows it as it was saved
const restoreAll = () => restorers.forEach((restore) => restore());
addEventListener("pageshow", (event) => event.persisted && restoreAll());

const notice = document.createElement("p");
notice.className = "problem-notice";
document.currentScript.after(notice);
const kept = add(notice, "span", { role: "status" });
const sayWhatIsKept = () => {
  const words = unsaved.size
    ? "This browser refuses to keep your answers, so they last only until you leave the page."
    : "Your answers are kept in this browser, and are sent nowhere.";
  if (kept.textContent !== words) kept.textContent = words;
};
sayWhatIsKept();
button(notice, "Clear all", "your answers in the whole book", () => {
  if (!confirm("Clear your answers to all the problems of this book?")) return;
  forget();
  restoreAll();
});

// The panel with one question's help. Its `level` is 0 when it is shut, 1 for the hint,
// and one more for each step. `keep` is told of each level that the reader asks for.
const helpPanel = (parent, { layout, place, part, currentSet, keep, reveal }) => {
  const panel = add(parent, "div", { className: "problem-help", id: `${layout.id}-help-${place}` });
  const lines = add(panel, "div", { ariaLive: "polite" });
  const buttons = add(panel, "div", { className: "problem-buttons" });
  let [level, steps, turn] = [0, [], 0];

  const show = async (wanted) => {
    const mine = ++turn;
    if (wanted <= level) {
      window.MathJax?.typesetClear?.([lines]);
      lines.replaceChildren();
    }
    level = wanted;
    panel.hidden = !level;
    if (!level) return;
    const help = await loadHelp(layout).catch((fault) => fault);
    if (mine !== turn) return; // the reader has gone on meanwhile
    steps = help instanceof Error ? [] : stepsOf(help, currentSet(), place);
    level = Math.min(level, steps.length + 1);
    if (help instanceof Error) lines.textContent = help.message;
    else if (!lines.children.length) showHint(lines, help.questions[place]);
    for (let k = lines.children.length; steps.length && k < level; k++) {
      const count = `<small>Step ${k} of ${steps.length}</small>`;
      typeset(add(lines, "div", { className: "problem-step", innerHTML: count + steps[k - 1] }));
    }
    const done = level > steps.length;
    if (done && document.activeElement === next) answer.focus();
    next.relabel(level > 1 ? "Next step" : "First step").hidden = done;
  };

  const ask = (wanted) => {
    keep(wanted);
    show(wanted);
  };
  const next = button(buttons, "First step", part, () => ask(level + 1));
  const answer = button(buttons, "Show the answer", part, reveal);
  return { id: panel.id, show, toggle: () => ask(level ? 0 : 1) };
};

// One question's box. It gives back a function that shows a saved state.
const answerBox = (element, place, layout, currentSet, save) => {
  const question = layout.questions[place];
  const part = `${layout.name} (${String.fromCharCode(97 + place)})`;
  const keep = (change) => save(question.key, change);
  const form = add(element, "form");
  const field = add(form, question.options ? "select" : "input", {
    autocomplete: "off",
    ariaLabel: `Answer to ${part}${question.unit ? `, in ${question.unit}` : ""}`,
  });
  if (question.options) {
    add(field, "option", { text: "choose", value: "" });
    for (const text of question.options) add(field, "option", { text, value: text });
  } else {
    Object.assign(field, { type: "text", spellcheck: false, autocapitalize: "off", maxLength: 200 });
    add(form, "span", { textContent: question.unit });
  }
  button(form, "Check", part);
  const hint = button(form, "Hint", part, () => help.toggle());
  const output = add(form, "output");
  const help = helpPanel(element, {
    layout, place, part, currentSet,
    keep: (level) => {
      hint.ariaExpanded = String(level > 0);
      keep({ help: level });
    },
    reveal: () => update({ shown: true }),
  });
  hint.setAttribute("aria-controls", help.id);

  const verdict = ({ checked, shown }) => {
    const set = layout.sets[currentSet()];
    const right = set.answers[place];
    const digits = question.tolerance < 0.01 ? 5 : 4;
    if (shown) return ["shown", `The answer is ${question.options ? right : written(right, question.unit, digits)}.`];
    if (!checked) return ["", ""];
    const slipped = set.slipped[place].map(([slip, answer]) => [layout.slips[slip], answer]);
    return (question.options ? judgeChoice : judgeNumber)(field.value, right, slipped, question);
  };
  const say = (state) => {
    const [kind, words] = verdict(state);
    output.dataset.verdict = kind;
    output.textContent = words.trim();
  };
  const update = (state) => {
    keep({ typed: field.value, checked: false, shown: false, ...state });
    say(state);
    if (state.shown) output.scrollIntoView({ block: "nearest" });
  };
  field.addEventListener("input", () => update({}));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    update({ checked: true });
  });

  return (states) => {
    const state = record(states[question.key]);
    field.value = typeof state.typed === "string" ? state.typed : "";
    if (field.selectedIndex < 0) field.value = ""; // an option that has since gone
    say({ ...state, checked: state.checked && field.value });
    const level = Number.isInteger(state.help) && state.help > 0 ? state.help : 0;
    hint.ariaExpanded = String(level > 0);
    help.show(0);
    help.show(level);
  };
};

window.startProblem = (layout) => {
  const { id, name, sets } = layout;
  const root = document.getElementById(id);
  const keys = sets.map((set) => set.data.join("|"));
  let current = 0;

  const statesIn = (entry) => record(record(entry.sets)[keys[current]]);
  const save = (question, change) => {
    remember(id, (entry) => {
      const states = statesIn(entry);
      if (question) states[question] = { ...record(states[question]), ...change };
      return { current: keys[current], sets: { ...record(entry.sets), [keys[current]]: states } };
    });
    sayWhatIsKept();
  };
  const boxes = [...root.querySelectorAll(".question")].map((element, place) =>
    answerBox(element, place, layout, () => current, save),
  );

  const show = (set) => {
    current = set;
    for (const datum of root.querySelectorAll("[data-datum]")) {
      datum.textContent = sets[set].data[layout.data.indexOf(datum.dataset.datum)];
    }
    boxes.forEach((box) => box(statesIn(recall(id))));
    earlier.ariaDisabled = String(set === 0); // and not disabled, which would lose the focus
    status.textContent = `Set ${set + 1} of ${sets.length}`;
  };
  const goTo = (set) => {
    show(set);
    save();
  };
  const restore = () => {
    const saved = recall(id).current;
    show(Math.max(keys.indexOf(saved), 0));
    if (saved && !keys.includes(saved)) status.append(". The book has changed the numbers that you had.");
  };

  const footer = add(root, "div", { className: "problem-buttons" });
  button(footer, "New numbers", name, () => goTo((current + 1) % sets.length));
  const earlier = button(footer, "Earlier numbers", name, () => current && goTo(current - 1));
  button(footer, "Clear", name, () => {
    if (!confirm(`Clear your answers to ${name}, for all its sets of numbers?`)) return;
    forget(id);
    restore();
  });
  const status = add(footer, "output");
  restorers.push(restore);
  restore();

  // The arrow keys would also turn the page.
  root.addEventListener("keydown", (event) => {
    if (event.key.startsWith("Arrow")) event.stopPropagation();
  });
};
