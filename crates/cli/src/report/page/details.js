// The pane with a call's state, resources, uniforms and shaders. Rows that differ from the last such call's are marked.

const MAX_ARRAY_ELEMENTS = 64;
// The sections that the reader has opened or closed, by title.
const sectionChoices = new Map();

// The shortest decimal that is the same 32-bit float.
function floatText(value) {
  for (let digits = 1; digits < 9; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return String(rounded);
  }
  return String(Number(value.toPrecision(9)));
}

function componentReader(type) {
  const readers = [
    [/^(u64|uint64)/, (bytes, at) => bytes.getBigUint64(at, true)],
    [/^(i64|int64)/, (bytes, at) => bytes.getBigInt64(at, true)],
    [/^d/, (bytes, at) => bytes.getFloat64(at, true)],
    [/^u/, (bytes, at) => bytes.getUint32(at, true)],
    [/^i/, (bytes, at) => bytes.getInt32(at, true)],
    [/^b/, (bytes, at) => bytes.getUint32(at, true) !== 0],
  ];
  return readers.find(([pattern]) => pattern.test(type))?.[1] ?? ((bytes, at) => floatText(bytes.getFloat32(at, true)));
}

// Components that are given column by column, as aligned rows.
function matrixText(components, rows) {
  const width = column => Math.max(...components.slice(column * rows, (column + 1) * rows).map(it => it.length));
  const row = index => components.filter((_, at) => at % rows === index).map((it, at) => it.padStart(width(at))).join("  ");
  return Array.from({ length: rows }, (_, index) => row(index)).join("\n");
}

function uniformRows([program, places]) {
  const blocks = places.map(uniformBytes), rows = [];
  for (const { name, type, data: block, offset, counts, strides } of shared(data.programs[program].uniforms) ?? []) {
    const [elements, columns, height] = counts, read = componentReader(type), bytes = blocks[block];
    for (let index = 0; index < Math.min(elements, MAX_ARRAY_ELEMENTS); index++) {
      const title = `${type} ${name.replace(/\[0\]$/, `[${index}]`)}`;
      const place = at => offset + index * strides[0] + Math.floor(at / height) * strides[1] + at % height * strides[2];
      const size = /^d|64/.test(type) ? 8 : 4;
      if (!bytes || place(columns * height - 1) + size > bytes.byteLength) {
        rows.push([title, "not available"]);
        break;
      }
      const components = Array.from({ length: columns * height }, (_, at) => String(read(bytes, place(at))));
      rows.push([title, columns > 1 ? matrixText(components, height) : components.join(", ")]);
    }
    if (elements > MAX_ARRAY_ELEMENTS) rows.push([name.replace(/\[0\]$/, ""), `and ${elements - MAX_ARRAY_ELEMENTS} more`]);
  }
  return rows;
}

function tableRows(place) {
  const spelled = ([name, value]) => [name, /^GL_\w+_MATRIX$/.test(name) ? matrixText(value.split(", "), 4) : value];
  return (shared(place) ?? []).map(shared).map(spelled);
}

function table(rows, earlierRows) {
  const earlier = earlierRows && new Map(earlierRows), made = element("table");
  for (const [name, value] of rows) {
    const className = earlier && earlier.get(name) !== value ? "changed" : "";
    const cell = element("td", "", value), isWide = value.includes("\n");
    made.append(element("tr", className, element("td", "", name), isWide ? element("td") : cell));
    if (isWide) made.append(element("tr", className, Object.assign(cell, { colSpan: 2 })));
  }
  return made;
}

// Its contents are made only when it is open.
function section(title, isOpenAtFirst, contents) {
  const summary = element("summary", "", title), made = element("details", "", summary);
  const fill = () => made.children.length === 1 && made.append(contents());
  made.open = sectionChoices.get(title) ?? isOpenAtFirst;
  if (made.open) fill();
  summary.onclick = () => {
    sectionChoices.set(title, !made.open);
    fill();
  };
  return made;
}

function showDetails(call) {
  const earlier = calls.findLast(it => it.index < call.index && it.kind === call.kind);
  const facts = [
    call.vertices !== null && counted(call.vertices, "vertex", "vertices"),
    call.instances > 1 && counted(call.instances, "instance"),
    call.kind === "draw" && call.isFinished && counted(call.fragments, "fragment"),
    call.isFinished ? duration(call.microseconds) : "the program ended during it",
    call.compiles > 0 && `${counted(call.compiles, "routine")} compiled`,
  ];
  const parts = [
    element("h3", "", `${call.title} ${call.summary}`),
    element("p", "detail", [data.passes[call.pass].title, ...call.groups].join(" › ")),
    element("p", "detail", facts.filter(Boolean).join(" · ")),
    ...call.problems.map(({ severity, index, text }) => element("p", `problem ${severity}`, link(`problem-${index}`, severity), ` ${text}`)),
  ];
  const addTable = (title, which) => {
    const rows = tableRows(call.tables[which]);
    if (rows.length) parts.push(section(title, true, () => table(rows, earlier && tableRows(earlier.tables[which]))));
  };
  for (const used of call.programs) {
    const program = data.programs[used[0]];
    parts.push(element("p", "", program.title));
    for (const [title, source] of program.shaders) {
      parts.push(section(title, call.problems.some(it => it.source === source), () => listing(source)));
    }
  }
  if (call.kind === "draw" && !call.programs.length) parts.push(element("p", "", "fixed function"));
  addTable("State", 0);
  addTable("Textures and buffers", 2);
  for (const used of call.programs.filter(([program]) => shared(data.programs[program].uniforms)?.length)) {
    const before = earlier?.programs.find(([program]) => program === used[0]);
    parts.push(section("Uniforms", true, () => table(uniformRows(used), before && uniformRows(before))));
  }
  addTable("Vertex arrays", 1);
  byId("details").replaceChildren(...parts);
}
