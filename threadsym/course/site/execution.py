"""Execute the chapters side by side, ahead of Sphinx, which reads them in turn.

The results go into MyST-NB's cache, where it finds them. A chapter that fails here is
left for MyST-NB to execute in its turn, so it fails, or not, just as it would alone.
"""

import asyncio
import subprocess
import threading
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path, PurePosixPath
from typing import Any

import nbformat
from jupyter_cache import get_cache
from jupyter_cache.base import CacheBundleIn
from nbclient import NotebookClient
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

from threadsym.course.notebook.files import text_of
from threadsym.course.site.build import jobs

# From a file's text and its page's name, the notebook as MyST-NB will get it. The cache
# tells notebooks apart even by their cells' metadata, which holds the captions.
Prepare = Callable[[str, str], str]


def execute_ahead(
    prepare: Prepare, app: Sphinx, env: BuildEnvironment, to_read: list[str]
) -> None:
    """Start on the notebooks among `to_read`, and make each wait until it is done."""
    settings = vars(env)["mystnb_config"]
    if settings.execution_mode != "cache" or settings.execution_in_temp:
        return
    pages = {Path(env.doc2path(page)): page for page in to_read}
    notebooks = [path for path in pages if _is_ordinary(path, settings)]
    if jobs() == 1 or len(notebooks) < 2:
        return
    team = _Team(notebooks, lambda x: prepare(text_of(x), pages[x]), settings)
    threading.Thread(target=lambda: asyncio.run(team.work())).start()

    def wait(app: Sphinx, page: str, source: list[str]) -> None:
        done = team.done.get(Path(env.doc2path(page)))
        while done and not done.wait(0.5):  # Windows cannot interrupt a wait
            team.store()
        team.store()

    app.connect("source-read", wait, priority=200)
    app.connect("build-finished", lambda *_: team.dismissed.set(), priority=0)


def _is_ordinary(path: Path, settings: Any) -> bool:
    name = PurePosixPath(path.as_posix())
    excluded = any(map(name.match, settings.execution_excludepatterns))
    return path.suffix == ".ipynb" and not excluded and not settings.kernel_rgx_aliases


class _Team:
    def __init__(
        self, paths: list[Path], read: Callable[[Path], str], settings: Any
    ) -> None:
        self.done = {path: threading.Event() for path in paths}
        self.dismissed = threading.Event()
        self._read, self._settings = read, settings
        self._finished = deque[CacheBundleIn]()
        self._cache = get_cache(settings.execution_cache_path)
        self._known = {record.hashkey for record in self._cache.list_cache_records()}

    def store(self) -> None:
        """Cache what is finished. Only Sphinx's thread may touch the database."""
        while self._finished:
            bundle = self._finished.popleft()
            self._cache.cache_notebook_bundle(
                bundle, check_validity=False, overwrite=True
            )

    async def work(self) -> None:
        """Go on until all are done, or the build has ended; then stop the kernels."""
        cores = asyncio.Semaphore(jobs())
        tasks = {asyncio.create_task(self._attempt(x, cores)) for x in self.done}
        sphinx = threading.main_thread()
        while tasks and sphinx.is_alive() and not self.dismissed.is_set():
            _, tasks = await asyncio.wait(tasks, timeout=0.2)
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)

    async def _attempt(self, path: Path, cores: asyncio.Semaphore) -> None:
        try:
            async with cores:
                with suppress(Exception):  # MyST-NB will meet it again, and report it
                    await self._execute(path)
        finally:
            self.done[path].set()

    async def _execute(self, path: Path) -> None:
        notebook = nbformat.reads(self._read(path), as_version=4)
        key = self._cache.create_hashed_notebook(notebook)[1]
        if key in self._known or {"mystnb", "execution"} & set(notebook.metadata):
            return  # the latter has settings of its own
        self._known.add(key)
        await NotebookClient(
            notebook,
            timeout=self._settings.execution_timeout,
            allow_errors=self._settings.execution_allow_errors,
            record_timing=False,
            resources={"metadata": {"path": str(path.parent)}},
        ).async_execute(stderr=subprocess.DEVNULL)
        self._finished.append(CacheBundleIn(notebook, str(path)))
