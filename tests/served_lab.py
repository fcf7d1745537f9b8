"""The lab as a reader meets it: on 127.0.0.1, in a browser with no other network."""

import functools
import threading
from contextlib import contextmanager
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote, urlsplit

PATIENCE = 240_000  # milliseconds: Python starts slowly on a busy machine


class Handler(SimpleHTTPRequestHandler):
    """Serves a folder. As the browser's proxy, it refuses every other address."""

    def do_GET(self):
        if not self.path.startswith("/"):
            return self.do_CONNECT()
        self.server.asked.append(unquote(urlsplit(self.path).path))
        return super().do_GET()

    def do_CONNECT(self):
        self.server.refused.append(self.path)
        self.send_error(403)

    def log_message(self, *message):
        pass


class Server(ThreadingHTTPServer):
    request_queue_size = 64

    def __init__(self, folder):
        super().__init__(("127.0.0.1", 0), functools.partial(Handler, directory=folder))
        self.asked, self.refused = [], []
        self.address = f"http://127.0.0.1:{self.server_port}"
        self.proxy = {"server": self.address, "bypass": "127.0.0.1"}

    def handle_error(self, request, client_address):
        """Ignore a download that a closed page broke off."""


@contextmanager
def serving(folder):
    with Server(folder) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()


class Notebook:
    """A page of the lab that shows a notebook."""

    def __init__(self, page):
        self.page = page
        page.set_default_timeout(PATIENCE)
        page.wait_for_selector("#threadsym-bar .text[data-state]", state="attached")

    def js(self, body, value=None):
        """Run `body` in the page, where it may use `panel`, `cells` and `value`."""
        return self.page.evaluate(
            f"""async value => {{
                const panel = jupyterapp.shell.currentWidget;
                const cells = [...panel.model.cells].map(x => x.sharedModel);
                {body}
            }}""",
            value,
        )

    def press(self, words):
        self.page.locator("#threadsym-bar").get_by_role("button", name=words).click()

    def wait_for_python(self):
        """Return the state that the loading of Python ends in."""
        ended = '#threadsym-bar .python:not([data-state="loading"])'
        return self.page.wait_for_selector(ended, state="attached").get_attribute(
            "data-state"
        )

    def cells(self):
        return self.js("return panel.model.toJSON().cells")

    def state_of_text(self):
        return self.page.locator("#threadsym-bar .text").get_attribute("data-state")

    def add_cell(self, code):
        """Type `code` into a new last cell, and wait until it has saved itself."""
        self.js(
            """panel.content.activeCellIndex = cells.length - 1;
            await jupyterapp.commands.execute('notebook:insert-cell-below');
            await jupyterapp.commands.execute('notebook:enter-edit-mode');"""
        )
        self.page.locator(".jp-mod-active .cm-content").fill(code)
        self.page.wait_for_function("!jupyterapp.shell.currentWidget.model.dirty")

    def run_down_to(self, text):
        """Press the bar's button at the first code cell with `text`, and return it."""
        place = self.js(
            """const place = cells.findIndex(
                x => x.cell_type == 'code' && x.source.includes(value));
            cells[place].execution_count = null;
            return panel.content.activeCellIndex = place;""",
            text,
        )
        self.press("Run down to here")
        self.page.wait_for_function(
            """place => jupyterapp.shell.currentWidget.model.cells.get(place)
                .sharedModel.executionState == 'idle'""",
            arg=place,
            polling=50,
        )
        return self.cells()[place]

    def execute(self, code):
        """Run `code` in the notebook's kernel, and return the outputs."""
        return self.js(
            """await panel.sessionContext.ready;
            const outputs = [], kernel = panel.sessionContext.session.kernel;
            const run = kernel.requestExecute({code: value, stop_on_error: false});
            run.onIOPub = ({header, content}) => {
                if (!['status', 'execute_input'].includes(header.msg_type))
                    outputs.push({output_type: header.msg_type, ...content});
            };
            await run.done;
            return outputs;""",
            code,
        )
