// The tree of frames, passes, debug groups and calls, and the timeline above it. Only the rows in view are elements.

const ROW_HEIGHT = 22, INDENT = 12;

// Every row in order. One that is not a call holds the calls from `first` to `last`.
function treeRows() {
  const rows = [], open = [];
  for (const call of calls) {
    const pass = data.passes[call.pass];
    const path = [
      ...data.parts.length > 1 ? [["part", pass.part, data.parts[pass.part]]] : [],
      ["pass", call.pass, pass.title],
      ...call.groups.map(name => ["group", name, name]),
    ];
    const kept = path.findIndex(([, key], depth) => open[depth]?.key !== key);
    open.length = kept < 0 ? path.length : kept;
    for (const [kind, key, title] of path.slice(open.length)) {
      open.push({ kind, key, title, depth: open.length, parent: open.at(-1), first: call.index, microseconds: 0 });
      rows.push(open.at(-1));
    }
    for (const row of open) {
      row.last = call.index;
      row.microseconds += call.microseconds;
      row.severity ??= call.problems[0]?.severity;
    }
    const { microseconds, problems } = call, title = `${call.title} ${call.summary}`;
    call.row = { kind: "call", call, title, depth: open.length, parent: open.at(-1), microseconds, severity: problems[0]?.severity };
    rows.push(call.row);
  }
  return rows;
}

function searchText(call) {
  const programs = call.programs.map(([program]) => data.programs[program].title);
  const problems = call.problems.map(it => `${it.severity} ${it.text}`);
  return [call.row.title, data.passes[call.pass].title, ...call.groups, ...programs, ...problems].join("\n").toLowerCase();
}

const events = {
  all: treeRows(),
  shown: [],
  chosen: null,

  refresh() {
    const wanted = byId("filter").value.trim().toLowerCase();
    for (const row of this.all) row.matches = !wanted;
    for (const call of wanted ? calls : []) {
      if (!(call.searchText ??= searchText(call)).includes(wanted)) continue;
      for (let row = call.row; row && !row.matches; row = row.parent) row.matches = true;
    }
    for (const row of this.all) row.isHidden = row.parent && (row.parent.isHidden || row.parent.isClosed);
    this.shown = this.all.filter(row => row.matches && !row.isHidden);
    byId("rows").style.height = `${this.shown.length * ROW_HEIGHT}px`;
    this.paint();
  },

  paint() {
    const list = byId("list"), first = Math.floor(list.scrollTop / ROW_HEIGHT);
    const visible = this.shown.slice(first, first + Math.ceil(list.clientHeight / ROW_HEIGHT) + 2);
    byId("rows").replaceChildren(...visible.map((row, index) => this.rowElement(row, first + index)));
  },

  rowElement(row, place) {
    const arrow = element("span", "arrow", row.call ? "" : row.isClosed ? "▸" : "▾");
    const name = element("span", "name", row.title);
    if (!row.call) name.append(element("span", "time", ` ${counted(row.last - row.first + 1, "call")}`));
    const time = element("span", "time", row.call?.isFinished === false ? "never ended" : duration(row.microseconds));
    const isChosen = row === this.chosen?.row;
    const made = element("div", `row ${row.kind}${isChosen ? " chosen" : ""}`, arrow, name, time);
    if (row.severity) name.after(element("span", `dot ${row.severity}`));
    Object.assign(made, { title: row.title, role: "option", ariaSelected: isChosen });
    Object.assign(made.style, { top: `${place * ROW_HEIGHT}px`, paddingLeft: `${row.depth * INDENT}px` });
    made.onclick = event => {
      if (row.call || event.target !== arrow) return this.choose(row.call ?? calls[row.last], false);
      row.isClosed = !row.isClosed;
      this.refresh();
    };
    return made;
  },

  choose(call, reveals = true) {
    this.chosen = call;
    if (reveals) this.reveal(call.row);
    this.paint();
    timeline.paint();
    showDetails(call);
    viewer.show(call);
  },

  reveal(row) {
    if (!this.shown.includes(row)) {
      for (let above = row.parent; above; above = above.parent) above.isClosed = false;
      if (!row.matches) byId("filter").value = "";
      this.refresh();
    }
    const list = byId("list"), top = this.shown.indexOf(row) * ROW_HEIGHT;
    list.scrollTop = Math.max(Math.min(list.scrollTop, top - ROW_HEIGHT), top + 2 * ROW_HEIGHT - list.clientHeight);
  },

  // Moves by this many of the calls that the list shows.
  step(distance) {
    const listed = this.shown.filter(row => row.call).map(row => row.call);
    const next = listed.findIndex(call => call.index >= this.chosen.index), at = next < 0 ? listed.length : next;
    const from = listed[at] === this.chosen || distance < 0 ? at : at - 1;
    if (listed.length) this.choose(listed[Math.max(0, Math.min(listed.length - 1, from + distance))]);
  },
};

const timeline = {
  // Where each call ends. Even the quickest has some width.
  ends: calls.reduce((ends, call) => (ends.push((ends.at(-1) ?? 0) + call.microseconds + 1), ends), []),

  paint() {
    const canvas = byId("timeline"), context = canvas.getContext("2d"), style = getComputedStyle(canvas);
    [canvas.width, canvas.height] = [canvas.clientWidth * devicePixelRatio, canvas.clientHeight * devicePixelRatio];
    const scale = canvas.width / this.ends.at(-1), { height } = canvas;
    const bar = (call, color, top, share, least) => {
      const left = (this.ends[call.index - 1] ?? 0) * scale, width = this.ends[call.index] * scale - left;
      context.fillStyle = color;
      context.fillRect(Math.min(left, canvas.width - least), top * height, Math.max(least, width > 4 ? width - 1 : width), share * height);
    };
    for (const call of calls) bar(call, `hsl(${(210 + 47 * call.pass) % 360} 45% 58%)`, 0.25, 0.55, 1);
    for (const call of calls.filter(it => it.problems.length)) {
      bar(call, style.getPropertyValue(`--${call.problems[0].severity}`), 0.06, 0.13, 3);
    }
    bar(events.chosen, style.getPropertyValue("--ink"), 0.84, 0.16, 5);
  },

  callAt(event) {
    const time = event.offsetX / event.target.clientWidth * this.ends.at(-1);
    return calls[this.ends.findIndex(end => end > time)] ?? calls.at(-1);
  },
};
