// A question's hint and working. They come from the problem's own file, which is loaded
// when first asked for. The package has written every line, and MathJax sets it.

const add = (parent, tag, properties = {}) =>
  Object.assign(parent.appendChild(document.createElement(tag)), properties);

const received = new Map();
const loading = new Map();
window.receiveHelp = (help) => received.set(help.id, help);

// Gives the help for a problem, or fails with words for the reader.
const loadHelp = ({ id, version }) => {
  const load = (resolve, reject) => {
    const fail = (words) => {
      loading.delete(id);
      reject(new Error(words));
    };
    const address = document.querySelector(`#${id} [data-help]`)?.dataset.help;
    if (!address) return fail("The hints are on the book's site only.");
    add(document.head, "script", {
      src: `${address}?v=${version}`,
      onerror: () => fail("The hint could not be loaded. Check your connection, and ask for it again."),
      onload: () =>
        received.get(id)?.version === version
          ? resolve(received.get(id))
          : fail("This problem has changed since you opened the page. Reload it to get the hint."),
    });
  };
  if (!loading.has(id)) loading.set(id, new Promise(load));
  return loading.get(id);
};

let typesetting = Promise.resolve();
const typeset = (element) => {
  element.ariaBusy = "true"; // or a screen reader would announce the raw TeX
  typesetting = typesetting
    .then(() => document.readyState === "complete" || new Promise((go) => addEventListener("load", go)))
    .then(() => window.MathJax?.startup?.promise)
    .then(() => element.isConnected && window.MathJax?.typesetPromise?.([element]))
    .catch(console.error)
    .then(() => (element.ariaBusy = null));
};

const showHint = (parent, { advice, places }) => {
  const hint = add(parent, "div", { className: "problem-hint" });
  add(hint, "p", { innerHTML: `<strong>Hint.</strong> ${advice}` });
  places.forEach(({ words, address, latex }, k) => {
    const line = add(hint, "p", { textContent: `${k ? "And" : latex ? "Use" : "See"} ` });
    add(line, address ? "a" : "span", { textContent: words, ...(address && { href: address }) });
    line.append(latex ? ":" : ".");
    if (latex) add(hint, "div", { className: "math", textContent: `\\[${latex}\\]` });
  });
  typeset(hint);
};

// The lines of a question's working for one set, as HTML. Words go with the next step.
const stepsOf = ({ forms, sets, questions }, set, place) => {
  const steps = [""];
  for (const line of questions[place].lines) {
    const [form, ...numbers] = sets[set][line].split(" ");
    const html = forms[form].replace(/\ue000/g, () => numbers.shift());
    const isStep = html.includes("\\displaystyle");
    steps[steps.length - 1] += `<p${isStep ? ' class="step"' : ""}>${html}</p>`;
    if (isStep || line === 0) steps.push("");
  }
  return steps.filter(Boolean);
};
