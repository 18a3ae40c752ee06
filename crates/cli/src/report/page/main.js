// Connects the parts of the page to the reader's input, and to addresses such as #call-3 and #source-0-12.

const KEY_STEPS = { ArrowDown: 1, ArrowUp: -1, PageDown: 20, PageUp: -20, End: Infinity, Home: -Infinity };

function follow(address) {
  const [, kind, index, line] = address.match(/^#(call|source)-(\d+)(?:-(\d+))?$/) ?? [];
  if (kind === "call" && calls[index]) {
    events.choose(calls[index]);
    byId("events").scrollIntoView();
    byId("list").focus({ preventScroll: true });
  } else if (kind === "source" && index < sourceTexts.length) {
    const holder = openSource(Number(index));
    (holder.querySelector(`[data-line="${line}"]`) ?? holder).scrollIntoView({ block: line ? "center" : "start" });
  }
}

function startBrowser() {
  const picture = byId("picture");
  byId("browser").hidden = false;
  byId("filter").oninput = () => events.refresh();
  byId("list").onscroll = () => events.paint();
  byId("list").onkeydown = event => {
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    events.step(KEY_STEPS[event.key]);
  };
  byId("timeline").onpointerdown = byId("timeline").onpointermove = event => {
    if (event.buttons) events.choose(timeline.callAt(event));
  };
  byId("highlight").onchange = () => viewer.paint();
  byId("zoom").onchange = () => viewer.fit();
  picture.onpointermove = event => viewer.view && viewer.explain(viewer.pixel ?? viewer.pixelOf(event));
  picture.onpointerleave = () => viewer.view && viewer.explain(viewer.pixel);
  picture.onclick = event => viewer.explain(viewer.pixel = viewer.pixelOf(event));
  window.onresize = () => [events.paint(), timeline.paint(), viewer.fit()];
  events.refresh();
  const lastOfFrame = calls.findLast(call => data.passes[call.pass].part === 0);
  events.choose(calls[data.chosen] ?? calls.find(call => !call.isFinished) ?? lastOfFrame ?? calls.at(-1));
}

for (const image of document.querySelectorAll("figure img")) {
  image.classList.toggle("small", image.getAttribute("width") < 160);
  image.style.cursor = "zoom-in";
  image.parentNode.addEventListener("click", () => image.parentNode.classList.toggle("whole"));
}
if (calls.length) startBrowser();
// A link to the present address changes nothing, so clicks are followed as well as changes.
document.addEventListener("click", event => {
  if (event.target.closest("a")?.hash === location.hash) follow(location.hash);
});
window.onhashchange = () => follow(location.hash);
follow(location.hash);
