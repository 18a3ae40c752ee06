"""Uses the page of `tilegl run --report` in Chromium, as a reader would."""

from devtools import Tab, chromium
from harness import PROJECT, Trial, require

MARKUP = "</script><img src=x onerror='window.broken=1'><!--"
GREEN, BLUE, BLACK = [0, 255, 0], [0, 0, 255], [0, 0, 0]
#: Resolves once the viewer shows the chosen call.
SHOWN = """new Promise(function wait(done) {
    document.getElementById("browser").dataset.shown == events.chosen.index ? done() : setTimeout(wait, 10, done);
})"""


def _text(tab: Tab, selector: str) -> str:
    return str(tab.value(f"document.querySelector('{selector}').innerText"))


def _pixel(tab: Tab, x: int, y: int) -> list[int]:
    tab.value(SHOWN)
    return list(tab.value(f"[...picture.getContext('2d').getImageData({x}, {y}, 1, 1).data.slice(0, 3)]"))


def _require_quiet(tab: Tab) -> None:
    """The page has raised no error, run none of the program's text and asked for nothing outside itself."""
    errors = [event for event in tab.events if event["method"] in ("Runtime.exceptionThrown", "Log.entryAdded")]
    require(not errors, f"the page has errors: {errors}")
    requests = [it["params"]["request"]["url"] for it in tab.events if it["method"] == "Network.requestWillBeSent"]
    require(all(url.startswith("data:") for url in requests[1:]), "the page loads something")
    require(not tab.value("window.broken || document.querySelector('img[src=x]')"), "a label became markup")


def _browse(tab: Tab) -> None:
    require("void main() { missing = 1; }" in _text(tab, "#problems"), "an error lacks its source line")
    tab.click("nav a[href='#events']")
    require(_text(tab, "#list").count(MARKUP) == 2, "a framebuffer's label or a group's name is not shown as text")
    require(_pixel(tab, 10, 10) == GREEN and _pixel(tab, 100, 100) == [0, 0, 51], "the last draw's picture is wrong")
    details = _text(tab, "#details")
    for fact in "GL_DEPTH_FUNC\tGL_LESS", "vec3 tint\t1, 1, 0.2", "first_pass (unit 0)", "GL_KEEP is not a valid func":
        require(fact in details, f"the details lack {fact}:\n{details}")
    tab.click("#picture", 0.1, 0.1)
    require("changed by clear, draw 2" in _text(tab, "#readout"), _text(tab, "#readout"))

    tab.click(".row.chosen")
    tab.press("ArrowUp")
    require(_pixel(tab, 10, 10) == BLACK, "the picture before the last draw is not the cleared one")
    tab.press("Home")
    require(_pixel(tab, 1, 1) == BLUE, "the first pass does not start blue")
    tab.press("ArrowDown")
    require([_pixel(tab, 1, 1), _pixel(tab, 6, 6)] == [GREEN, BLUE], "the first draw's picture is wrong")
    tab.value("document.querySelectorAll('details').forEach(it => it.open = true)")


def _browse_many(tab: Tab) -> None:
    tab.click("nav a[href='#events']")
    require(tab.value("document.querySelectorAll('*').length") < 2000, "every draw is an element")
    tab.click("#filter")
    tab.send("Input.insertText", text="draw 2503 ")
    tab.click(".row.call")
    require("float seed\t2501" in _text(tab, "#details"), "the filter does not lead to the draw's own uniforms")
    require(_pixel(tab, 128, 62) != BLACK and _pixel(tab, 200, 30) == BLACK, "the picture is not that of the draw")


def report(trial: Trial) -> str:
    headers, libraries = trial.dist / "include/tilegl", trial.dist / "lib/tilegl"
    source = PROJECT / "crates/cli/tests/programs/reported.c"
    flags = f"-I{headers}", f"-L{libraries}/headless", f"-L{libraries}", "-lglut", "-lGL"
    trial.run(["cc", "-o", "program", source, *flags])
    with chromium(trial.folder) as tab:
        for variant, browse in ("few", _browse), ("many", _browse_many):
            trial.on_tilegl(["./program", variant], {}, "--frames", "2", "--report", f"{variant}.html")
            tab.open(trial.folder / f"{variant}.html")
            browse(tab)
            tab.screenshot(trial.folder / f"{variant}.png")
            _require_quiet(tab)
    return "the pages work"


CHECKS = {"report": report}
