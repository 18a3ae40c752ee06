// The report's data, and what every part of the page needs. Text from the program only ever becomes a text node.

const data = JSON.parse(document.getElementById("data").textContent);
const byId = id => document.getElementById(id);
const shared = place => place === null ? null : data.shared[place];

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function link(target, text) {
  return Object.assign(element("a", "", text), { href: `#${target}` });
}

const counted = (count, one, many = `${one}s`) => `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
const duration = microseconds => microseconds < 1000 ? `${microseconds} µs` : `${(microseconds / 1000).toFixed(2)} ms`;

const calls = data.calls.map(([pass, what, [number, vertices, instances], measures, tables, programs], index) => {
  const [kind, name, groups] = shared(what) ?? ["call", "", []];
  const [microseconds, fragments, compiles] = measures ?? [0, 0, 0];
  const title = number !== null ? `${kind} ${number}` : kind === "transfer" ? name : kind;
  const size = vertices === null ? "" : ` ${vertices}${instances === 1 ? "" : ` × ${instances}`}`;
  return {
    index, pass, kind, groups, number, vertices, instances, microseconds, fragments, compiles, title, tables, programs,
    summary: kind === "transfer" ? "" : name + size, isFinished: measures !== null, problems: [],
  };
});
for (const [index, problem] of data.problems.entries()) {
  problem.index = index;
  for (const call of problem.calls) calls[call].problems.push(problem);
}

// The bytes of a program's uniforms, which may be kept as the words that differ from other such bytes.
function uniformBytes(place) {
  const kept = shared(place);
  if (kept === null) return null;
  if (typeof kept === "string") return new DataView(Uint8Array.from(atob(kept), it => it.charCodeAt(0)).buffer);
  const bytes = uniformBytes(kept[0]);
  for (let at = 1; at < kept.length; at += 2) bytes.setUint32(4 * kept[at], kept[at + 1], true);
  return bytes;
}
