import re
from pathlib import Path

import pytest

MANUAL = Path(__file__).parents[2] / "book/problems.md"


@pytest.fixture
def own_file(tmp_path):
    """The manual's example of a lecturer's file."""
    path = tmp_path / "mine.py"
    code = re.search(r"```python\n(.*?)```", MANUAL.read_text("utf-8"), re.DOTALL)
    path.write_text(code[1], "utf-8")
    return path
