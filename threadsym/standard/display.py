"""Show a standard part as a table, in a notebook or in the book."""

from html import escape


class Tabulated:
    """Shows a part's `_rows` as a table, with its `str` as the heading."""

    def _rows(self) -> dict[str, str]:
        raise NotImplementedError

    def _repr_markdown_(self) -> str:
        rows = (f"| {name} | {value} |" for name, value in self._rows().items())
        return "\n".join([f"| {self} | |", "|:--|--:|", *rows])

    def _repr_html_(self) -> str:
        rows = self._rows()
        head = f'<thead><tr><th colspan="2">{escape(str(self))}</th></tr></thead>'
        body = "".join(f"<tr><td>{k}</td><td>{v}</td></tr>" for k, v in rows.items())
        return f'<table class="table">{head}<tbody>{body}</tbody></table>'
