// The bar above a notebook: it runs cells, and says how Python and the reader's work stand.

import { LAB, button, element, inTheLab, link, onTheSite } from "./elements.js";
import { download, isNewer, isUnchanged } from "./saved.js";

const TEXT = {
  original: "",
  changed: "Your work is saved in this browser only. Download it to be safe.",
  newer: "The book has a newer text of this chapter. If you return to it, yours is kept.",
};

export class Bar {
  constructor(panel, work, actions) {
    Object.assign(this, { panel, work, actions, context: panel.context });
    this.ran = new Set(); // the cells that this Python has run
    this.python = element("p", { className: "python", role: "status" });
    this.text = element("p", { className: "text", role: "status" });
    this.tabs = element("p", { className: "tabs", role: "status" });
    this.page = link("Read the page", `${LAB}../index.html`);
    this.back = button("Return to the book’s text", () => this.returnToTheBook());
    this.stop = button("Stop", () => panel.sessionContext.restartKernel());
    this.back.hidden = this.stop.hidden = true;
    this.runners = [
      button("Run down to here", () => this.run(panel.content.activeCellIndex + 1)),
      button("Run all", () => this.run(Infinity)),
    ];
    const controls = [
      ...this.runners,
      button("Download", () => download(this.context)),
      this.back,
      link("All files", `${LAB}tree/index.html`),
      this.page,
      this.stop,
    ];
    const rows = [element("div", {}, ...controls), this.python, this.text, this.tabs];
    this.node = element("div", { id: "threadsym-bar" }, ...rows);
    this.followPython();
    this.followCells();
    this.followTabs();
    this.context.ready.then(() => this.followText());
  }

  say(state, ...words) {
    this.python.dataset.state = state;
    this.python.replaceChildren(...words);
    this.runners.forEach((x) => (x.disabled = state === "failed"));
  }

  // Runs the first `count` cells, without moving the reader's place.
  run(count) {
    const { content, sessionContext } = this.panel;
    const cells = content.widgets.slice(0, count).filter((x) => x.model.type === "code");
    return this.actions.runCells(content, cells, sessionContext);
  }

  // Says whether Python is loading, ready or out of reach.
  followPython() {
    const session = this.panel.sessionContext;
    const isLoading = () => this.python.dataset.state === "loading";
    const start = async () => {
      this.ran.clear();
      this.say("loading", "Loading Python. The first time, this can take a minute.");
      // Importing takes seconds, which may as well pass while the reader reads.
      const request = { code: '__import__("numpy"); __import__("sympy")', silent: true };
      const reply = await session.session?.kernel?.requestExecute(request).done.catch(() => null);
      if (reply) this.say("ready", "Python is ready. Choose a cell, and run down to it.");
    };
    this.say("loading", "Loading Python.");
    session.kernelChanged.connect(start);
    let restarting = false;
    session.statusChanged.connect((_, status) => {
      this.stop.hidden = status !== "busy" || isLoading();
      if (restarting && status === "idle") start();
      restarting = status.endsWith("restarting") || (restarting && status !== "idle");
    });
    this.failures = new BroadcastChannel(LAB);
    this.failures.onmessage = ({ data }) => {
      if (!isLoading()) return;
      this.python.title = data.cause;
      const advice = "Check your connection, and reload this page.";
      this.say("failed", `Python could not be loaded from ${data.host}. ${advice}`);
    };
  }

  // Points to a cell that failed, since it may be folded or far above the reader.
  followCells() {
    const { content } = this.panel;
    this.actions.executionScheduled.connect(() => {
      if (this.python.dataset.state === "error") this.say("ready");
    });
    this.actions.executed.connect((_, { cell, error }) => {
      if (cell.model.type !== "code" || this.python.dataset.state !== "ready") return;
      const above = content.widgets.slice(0, content.widgets.indexOf(cell));
      const skipped = above.some((x) => x.model.type === "code" && !this.ran.has(x));
      if (!error) this.ran.add(cell);
      if (!error?.errorName) return this.say("ready");
      const show = button("Show it", () => {
        content.activeCellIndex = content.widgets.indexOf(cell);
        cell.inputHidden = cell.outputHidden = false;
        // The error has its place only when the cell has unfolded.
        setTimeout(() => cell.outputArea.node.scrollIntoView({ block: "end" }), 500);
      });
      const words =
        skipped && error.errorName.includes("NameError")
          ? "A cell failed, perhaps because those above it have not run. Run down to it. "
          : "A cell failed, and the run stopped there. ";
      this.say("error", words, show);
    });
  }

  // Warns for as long as an earlier tab has the same notebook open.
  followTabs() {
    const name = LAB + this.context.path;
    const hold = () => new Promise(() => this.tabs.replaceChildren());
    navigator.locks?.request(name, { ifAvailable: true }, (lock) => {
      if (lock) return hold();
      this.tabs.textContent =
        "This notebook is open in another tab too. Work in one, and close the other.";
      navigator.locks.request(name, hold);
    });
  }

  // Says whether the text is the book's, the reader's, or older than the book's.
  async followText() {
    const { context } = this;
    const published = await this.work.published(context.path);
    if (published) this.page.href = onTheSite(context.path);
    this.back.hidden = !published;
    let shown;
    const show = async () => {
      const notebook = context.model.toJSON();
      const changed = !published || !(await isUnchanged(notebook));
      const newer = published && isNewer(published, notebook);
      const state = newer ? "newer" : changed ? "changed" : "original";
      const copies = await this.work.copies(context.path);
      if (shown === (shown = `${state} ${copies}`)) return; // or it would be read out again
      const kept = copies.flatMap((x) => [" ", link(x.split("/").pop(), inTheLab(x))]);
      this.text.dataset.state = state;
      this.text.replaceChildren(TEXT[state], ...(kept.length ? [" Your copies:", ...kept] : []));
    };
    context.saveState.connect((_, state) => state === "completed" && show());
    await show();
  }

  async returnToTheBook() {
    try {
      await this.work.returnToTheBook(this.context);
      location.reload();
    } catch (error) {
      this.text.textContent = `Your text could not be copied, so it stays. ${error}`;
    }
  }
}
