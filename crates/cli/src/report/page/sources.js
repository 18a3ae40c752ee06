// Shader text with line numbers, colours, and each problem under its line.

const TOKENS = new RegExp([
  /(?<comment>\/\/.*|\/\*[^]*?\*\/)/,
  /(?<keyword>^[ \t]*#[ \t]*\w+|\b(?:if|else|for|while|do|switch|case|default|break|continue|return|discard|struct)\b)/,
  /(?<qualifier>\b(?:in|out|inout|uniform|buffer|shared|const|layout|flat|attribute|varying|precision|(?:high|medium|low)p)\b)/,
  /(?<type>\b(?:void|bool|u?int|float|double|[biud]?vec\d|d?mat\d(?:x\d)?|[iu]?(?:sampler|image)(?:\d|Cube|Buffer)\w*)\b)/,
  /(?<number>\b\d[\w.]*|\.\d\w*)/,
].map(it => it.source).join("|"), "gm");
// A longer shader is not coloured, since a browser is slow to lay out so many elements.
const MOST_COLOURED_CHARACTERS = 200_000;

const sourceTexts = [...document.querySelectorAll("#shaders pre")].map(it => it.textContent);

function listing(source) {
  const text = sourceTexts[source], lines = [element("div")];
  const add = (piece, className) => piece.split("\n").forEach((part, index) => {
    if (index > 0) lines.push(element("div"));
    if (part) lines.at(-1).append(className ? element("span", className, part) : part);
  });
  let end = 0;
  for (const token of text.length > MOST_COLOURED_CHARACTERS ? [] : text.matchAll(TOKENS)) {
    const [kind] = Object.entries(token.groups).find(([, matched]) => matched !== undefined);
    add(text.slice(end, token.index));
    add(token[0], kind === "qualifier" ? "keyword" : kind);
    end = token.index + token[0].length;
  }
  add(text.slice(end));
  const code = element("div", "code");
  for (const [index, line] of lines.entries()) {
    line.dataset.line = index + 1;
    code.append(line);
  }
  for (const problem of data.problems.filter(it => it.source === source && it.line !== null).reverse()) {
    lines[problem.line]?.classList.add("marked");
    lines[problem.line]?.after(element("div", `remark ${problem.severity}`, `${problem.severity}: ${problem.text}`));
  }
  return code;
}

function openSource(source) {
  const holder = byId(`source-${source}`);
  holder.querySelector("pre")?.replaceWith(listing(source));
  holder.open = true;
  return holder;
}

sourceTexts.forEach((_, source) => {
  byId(`source-${source}`).addEventListener("toggle", event => event.target.open && openSource(source));
});
