"""Remove what the theme and MathJax copy into the site although no page loads it."""

from pathlib import Path

from sphinx.application import Sphinx

_UNUSED = (
    "mathjax/tex-*.js",  # the whole of MathJax once more, for each input and output
    "mathjax/mml-*.js",
    "scripts/*.js.map",
    "styles/*.css.map",
)


def trim(app: Sphinx, error: Exception | None) -> None:
    """Delete those files, which would be a fifth of the site."""
    if app.builder.format == "html" and not error:
        static = Path(app.outdir, "_static")
        for path in [x for pattern in _UNUSED for x in static.glob(pattern)]:
            if path != static / app.config.mathjax_path:
                path.unlink()
