// Shows any surface as it was after any call, by replaying its patches on a canvas.

// A pixel's changes are found by reading each sheet back, so only the latest are looked for.
const MAX_PIXEL_CHANGES = 8;

const canvasOf = (width, height) => Object.assign(document.createElement("canvas"), { width, height });
const brush = canvas => canvas.getContext("2d", { willReadFrequently: true });

class Surface {
  constructor(described) {
    Object.assign(this, described);
    // A patch with no `last` is what the call `first` found. The others are the work of those calls and all between.
    this.patches = described.patches.map(([first, last, x, y, width, height, sheet, row]) =>
      ({ first, last, x, y, width, height, sheet, row }));
  }

  load() {
    const load = src => new Promise(resolve => {
      const image = Object.assign(new Image(), { onload: () => resolve(image), onerror: () => resolve(canvasOf(1, 1)), src });
    });
    return this.loading ??= Promise.all(this.sheets.map(load)).then(images => { this.images = images; });
  }

  draw(context, { x, y, width, height, sheet, row }) {
    context.drawImage(this.images[sheet], 0, row, width, height, x, y, width, height);
  }

  // The patches that make the picture after a call, or with `isBefore` the one before it.
  patchesUpTo(call, isBefore) {
    return this.patches.filter(it => it.first < call || it.first === call && (!isBefore || it.last === null));
  }

  // The canvas is reused, so that stepping forward draws only what is new.
  replay(patches) {
    if (!this.replayed || this.applied > patches.length) [this.replayed, this.applied] = [canvasOf(...this.canvas), 0];
    for (const patch of patches.slice(this.applied)) this.draw(brush(this.replayed), patch);
    this.applied = patches.length;
    return this.replayed;
  }

  // The latest of these patches that change a pixel, the earliest first.
  changesAt(patches, x, y) {
    const probe = brush(canvasOf(1, 1)), changes = [];
    for (const patch of patches.toReversed()) {
      const [across, down] = [x - patch.x, y - patch.y];
      if (patch.last === null || across < 0 || down < 0 || across >= patch.width || down >= patch.height) continue;
      probe.clearRect(0, 0, 1, 1);
      probe.drawImage(this.images[patch.sheet], across, patch.row + down, 1, 1, 0, 0, 1, 1);
      if (probe.getImageData(0, 0, 1, 1).data[3] && changes.unshift(patch) === MAX_PIXEL_CHANGES) break;
    }
    return changes;
  }

  get description() {
    const [width, height, layers, samples] = this.size;
    const notes = [layers > 1 && `layer 0 of ${layers}`, samples > 1 && `${samples} samples`, this.step > 1 && `shown at 1:${this.step}`];
    return [`${width}x${height} ${this.format}`, ...notes.filter(Boolean)].join(", ");
  }
}

const surfaces = data.surfaces.map(described => described && new Surface(described));

const viewer = {
  call: null,
  // What the call writes and then what it reads, each with a title and a surface.
  views: [],
  view: null,
  pixel: null,

  async show(call) {
    const targets = data.passes[call.pass].targets.map(([title, surface]) => ({ title, surface: surfaces[surface] }));
    const read = (shared(call.tables[2]) ?? []).map(shared).filter(row => (row[2] ?? null) !== null);
    const views = [...targets, ...read.map(([title, , surface]) => ({ title, surface: surfaces[surface], isInput: true }))];
    this.wanted = call;
    await Promise.all(views.map(view => view.surface.load()));
    if (this.wanted !== call) return;
    const view = views.find(it => it.surface === this.view?.surface && it.isInput === this.view.isInput) ?? views[0];
    if (view?.surface !== this.view?.surface) this.pixel = null;
    Object.assign(this, { call, views, view });
    this.paint();
  },

  patches(view) {
    return view.surface.patchesUpTo(this.call.index, view.isInput);
  },

  thumbnail(view) {
    const picture = view.surface.replay(this.patches(view)), scale = 128 / Math.max(picture.width, picture.height);
    const small = canvasOf(Math.ceil(picture.width * scale), Math.ceil(picture.height * scale));
    brush(small).imageSmoothingEnabled = scale < 1;
    brush(small).drawImage(picture, 0, 0, small.width, small.height);
    const title = `${view.isInput ? "reads " : ""}${view.title}`;
    const button = element("button", view === this.view ? "thumb chosen" : "thumb", small, element("div", "", title));
    return Object.assign(button, { title, onclick: () => Object.assign(this, { view, pixel: null }).paint() });
  },

  paint() {
    const { view, call } = this, canvas = byId("picture");
    byId("targets").replaceChildren(...this.views.map(it => this.thumbnail(it)));
    byId("caption").textContent = view ? `${view.title} · ${view.surface.description}` : "The call writes no picture.";
    canvas.hidden = !view;
    byId("browser").dataset.shown = call.index;
    if (!view) return byId("readout").replaceChildren();
    const patches = this.patches(view), context = brush(canvas);
    [canvas.width, canvas.height] = view.surface.canvas;
    context.drawImage(view.surface.replay(patches), 0, 0);
    this.colors = context.getImageData(0, 0, canvas.width, canvas.height);
    if (byId("highlight").checked && !view.isInput) {
      const changed = canvasOf(canvas.width, canvas.height);
      patches.filter(it => it.last !== null && it.last >= call.index).forEach(it => view.surface.draw(brush(changed), it));
      Object.assign(brush(changed), { globalCompositeOperation: "source-atop", fillStyle: "#f0f5" });
      brush(changed).fillRect(0, 0, canvas.width, canvas.height);
      context.fillStyle = "#000b";
      context.fillRect(0, 0, canvas.width, canvas.height);
      context.drawImage(changed, 0, 0);
    }
    this.fit();
    this.explain(this.pixel);
  },

  fit() {
    const canvas = byId("picture"), stage = byId("stage");
    const fitting = Math.min((stage.offsetWidth - 8) / canvas.width, (stage.offsetHeight - 8) / canvas.height);
    const scale = Number(byId("zoom").value) || (fitting > 2 ? Math.floor(fitting) : fitting);
    canvas.style.width = `${Math.max(1, Math.floor(canvas.width * scale))}px`;
    canvas.style.height = `${Math.max(1, Math.floor(canvas.height * scale))}px`;
    canvas.style.imageRendering = scale >= 2 ? "pixelated" : "auto";
  },

  pixelOf(event) {
    const canvas = byId("picture"), box = canvas.getBoundingClientRect();
    const along = (offset, shown, side) => Math.max(0, Math.min(side - 1, Math.floor(offset / shown * side)));
    return [along(event.clientX - box.left, box.width, canvas.width), along(event.clientY - box.top, box.height, canvas.height)];
  },

  // The notes under the picture, with the colour of a pixel and, if it was clicked, the calls that changed it.
  explain(pixel) {
    const { view: { surface, isInput }, call } = this, patches = this.patches(this.view), lines = [];
    const last = patches.at(-1)?.last;
    if (surface.unpictured !== null && call.index >= surface.unpictured) {
      lines.push(["The frame has too many pictures, and this one is out of date."]);
    } else if (last > call.index) {
      const advice = call.kind === "draw" ? [" ", element("code", "", `--draw ${call.number}`), " keeps this one."] : [];
      lines.push(["To bound the page's size, this is the picture after ", link(`call-${last}`, calls[last].title), ".", ...advice]);
    } else if (!call.isFinished) {
      lines.push(["The call never finished, so this is the picture before it."]);
    }
    if (pixel) {
      const at = 4 * (pixel[1] * this.colors.width + pixel[0]), position = pixel.map(it => it * surface.step).join(",");
      const line = [`Pixel ${position} is shown as (${this.colors.data.slice(at, at + 3).join(", ")})`];
      for (const [index, patch] of (pixel === this.pixel ? surface.changesAt(patches, ...pixel) : []).entries()) {
        const title = patch.first === patch.last ? calls[patch.last].title : `${calls[patch.first].title} to ${calls[patch.last].title}`;
        line.push(index ? ", " : ", changed by ", link(`call-${patch.last}`, title));
      }
      lines.push(line);
      if (pixel === this.pixel && call.kind === "draw" && !isInput) {
        lines.push([element("code", "", `tilegl run --draw ${call.number} --pixel ${position} --trace`)]);
      }
    } else {
      lines.push([surface.legend ? `Depth: ${surface.legend}.` : "Click a pixel for the calls that changed it."]);
    }
    byId("readout").replaceChildren(...lines.map(line => element("div", "", ...line)));
  },
};
