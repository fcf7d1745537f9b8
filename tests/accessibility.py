"""What axe-core finds against WCAG 2.1 AA on an open page, in both themes."""

from axe_playwright_python.sync_playwright import Axe

EVERY_RULE = {
    "runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"],
    "rules": {"label-content-name-mismatch": {"enabled": True}},  # off by default
}
COLOUR_RULES = {"runOnly": ["color-contrast", "link-in-text-block"]}

# Axe takes its time over every element. Nine in ten are the glyphs of a formula, which
# have its colour, or a kind of token in the code that it has seen already.
THIN_OUT = """() => {
    const all = selector => [...document.querySelectorAll(selector)], seen = new Set();
    const boxes = all('mjx-math').map(x => [x, x.getBoundingClientRect()]);
    for (const [formula, {width, height}] of boxes) {
        formula.replaceChildren();
        Object.assign(formula.style, {width: width + 'px', height: height + 'px'});
    }
    for (const copy of all('mjx-assistive-mml math')) copy.textContent += '';
    for (const token of all('.highlight pre span')) {
        const kind = [token.className, token.closest('.admonition')?.className].join();
        if (seen.has(kind)) token.replaceWith(token.textContent);
        else if (token.checkVisibility()) seen.add(kind);
    }
    document.body.normalize();
}"""


def violations(page):
    """The rules that the page breaks in either theme, each with its element.

    This alters the page, so call it after any other check.
    """
    page.add_style_tag(content="* { transition: none !important }")
    page.evaluate(THIN_OUT)
    found = []
    for theme, rules in (("light", EVERY_RULE), ("dark", COLOUR_RULES)):
        page.evaluate("x => document.documentElement.dataset.theme = x", theme)
        options = rules | {"preload": False, "resultTypes": ["violations"]}
        for rule in Axe().run(page, options=options).response["violations"]:
            found += [
                (theme, rule["id"], x["html"][:120], x["failureSummary"])
                for x in rule["nodes"]
            ]
    return found
