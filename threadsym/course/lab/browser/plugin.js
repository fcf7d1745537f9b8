// What the book adds to JupyterLite: a bar above each notebook, and links that work.

import { Work, download, isNewer, isUnchanged, prepareStorage } from "./saved.js";

const LAB = new URL("../../", import.meta.url).href;

const encoded = (path) => path.split("/").map(encodeURIComponent).join("/");
const inTheLab = (path) => `${LAB}notebooks/index.html?path=${encoded(path)}`;
const onTheSite = (path) => `${LAB}../${encoded(path.replace(/\.\w+$/, ".html"))}`;

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}
const button = (words, onclick) => element("button", { type: "button", onclick }, words);
const link = (words, href) => element("a", { href }, words);

export async function create(shared) {
  const { PageConfig } = await shared("@jupyterlab/coreutils");
  const notebooks = await shared("@jupyterlab/notebook");
  const rendering = await shared("@jupyterlab/rendermime");
  const { Widget } = await shared("@lumino/widgets");
  PageConfig.setOption("contentsStorageName", await prepareStorage(LAB));
  return {
    id: "threadsym:lab",
    autoStart: true,
    requires: [notebooks.INotebookTracker, rendering.IRenderMimeRegistry],
    activate(app, tracker, { linkHandler }) {
      const work = new Work(app.serviceManager.contents, LAB);
      work.followTheBook();
      leadLinks(linkHandler);
      tracker.widgetAdded.connect((_, panel) => {
        const bar = new Bar(panel, work, notebooks.NotebookActions);
        const holder = new Widget({ node: element("div", {}, bar.node) });
        panel.contentHeader.addWidget(holder);
        new ResizeObserver(() => {
          holder.node.style.minHeight = `${bar.node.offsetHeight}px`;
          panel.contentHeader.fit();
        }).observe(bar.node);
      });
    },
  };
}

// Has a link to a page of the book open it on the site, and one to a chapter in the lab.
function leadLinks(handler) {
  const asBefore = handler.handleLink.bind(handler);
  handler.handleLink = (node, path, place) => {
    const address = { md: onTheSite, ipynb: inTheLab }[path.split(".").pop()];
    if (!address) return asBefore(node, path, place);
    node.addEventListener("click", (event) => {
      event.preventDefault();
      window.open(address(path) + (place ?? ""), "_blank", "noopener");
    });
  };
}

class Bar {
  constructor(panel, work, actions) {
    Object.assign(this, { panel, work, actions, context: panel.context });
    this.ran = new Set(); // the cells that this Python has run
    this.python = element("p", { className: "python", role: "status" });
    this.text = element("p", { className: "text", role: "status" });
    this.page = link("Read the page", `${LAB}../index.html`);
    this.back = button("Return to the book’s text", () => this.returnToTheBook());
    this.stop = button("Stop", () => panel.sessionContext.restartKernel());
    this.back.hidden = this.stop.hidden = true;
    const controls = [
      button("Run down to here", () => this.run(panel.content.activeCellIndex + 1)),
      button("Run all", () => this.run(Infinity)),
      this.stop,
      button("Download", () => download(this.context)),
      this.back,
      link("All files", `${LAB}tree/index.html`),
      this.page,
    ];
    const row = element("div", {}, ...controls);
    this.node = element("div", { id: "threadsym-bar" }, row, this.python, this.text);
    this.followPython();
    this.context.ready.then(() => this.followText());
  }

  // Runs the first `count` cells, without moving the reader's place.
  run(count) {
    const { content, sessionContext } = this.panel;
    const cells = content.widgets.slice(0, count).filter((x) => x.model.type === "code");
    return this.actions.runCells(content, cells, sessionContext);
  }

  followPython() {
    const session = this.panel.sessionContext;
    const say = (state, words) => {
      this.python.dataset.state = state;
      this.python.textContent = words;
    };
    const start = async () => {
      this.ran.clear();
      say("loading", "Loading Python. The first time, this can take a minute.");
      const reply = await session.session?.kernel?.requestExecute({ code: "", silent: true })
        .done.catch(() => null);
      if (reply?.content.status !== "ok") return;
      say("ready", "Python is ready. Choose a cell, and run down to it.");
    };
    say("loading", "Loading Python.");
    session.kernelChanged.connect(start);
    let restarting = false;
    session.statusChanged.connect((_, status) => {
      this.stop.hidden = status !== "busy" || this.python.dataset.state === "loading";
      if (restarting && status === "idle") start();
      restarting = status.endsWith("restarting") || (restarting && status !== "idle");
    });
    this.failures = new BroadcastChannel(LAB);
    this.failures.onmessage = ({ data }) => {
      if (this.python.dataset.state !== "loading") return;
      this.python.title = data.cause;
      const advice = "Check your connection, and reload this page.";
      say("failed", `Python could not be loaded from ${data.host}. ${advice}`);
    };
    this.actions.executed.connect((_, { cell, error }) => {
      if (cell.model.type !== "code" || this.python.dataset.state === "failed") return;
      const cells = this.panel.content.widgets;
      this.ran.add(cell);
      const skipped = cells
        .slice(0, cells.indexOf(cell))
        .some((x) => x.model.type === "code" && !this.ran.has(x));
      const unknown = skipped && error?.errorName?.includes("NameError");
      say("ready", unknown ? "This cell needs those above it: run down to here." : "");
    });
  }

  async followText() {
    const { context } = this;
    const show = async () => {
      const published = await this.work.published(context.path);
      const notebook = context.model.toJSON();
      const changed = !published || !(await isUnchanged(notebook));
      const newer = published && isNewer(published, notebook);
      const copies = await this.work.copies(context.path);
      this.back.hidden = !published || !(changed || newer);
      if (published) this.page.href = onTheSite(context.path);
      this.text.dataset.state = newer ? "newer" : changed ? "changed" : "original";
      const words = newer
        ? "The book has a newer text of this chapter. If you return to it, yours is kept."
        : changed
          ? "Your work is saved in this browser only. Download it to be safe."
          : "";
      const kept = copies.flatMap((x) => [" ", link(x.split("/").pop(), inTheLab(x))]);
      this.text.replaceChildren(words, ...(kept.length ? [" Your copies:", ...kept] : []));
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
