// Draws the figures that Python made. Here they only get the theme's colours and the reader's decimal mark.
import { $, breathe, el, fill } from "./dom.js";
import { library } from "./files.js";
import { t } from "./settings.js";

let webgl;

function hasWebGL() {
  if (webgl === undefined) {
    const context = el("canvas").getContext("webgl");
    webgl = Boolean(context);
    context?.getExtension("WEBGL_lose_context")?.loseContext();
  }
  return webgl;
}

const drawable = (figure) => (figure.flat && !hasWebGL() ? { ...figure.flat, key: figure.key } : figure);
const plotter = (solid) => library(solid ? "plotly-3d.js" : "plotly-2d.js", "Plotly");

function themed(figure, node, width) {
  const style = getComputedStyle(node);
  const colours = (json) =>
    json.replace(/"var\((--[\w-]+)\)"/g, (_, name) => JSON.stringify(style.getPropertyValue(name).trim()));
  const axis = (given = {}) => ({
    gridcolor: "var(--rule)",
    linecolor: "var(--muted)",
    zerolinecolor: "var(--muted)",
    automargin: true,
    exponentformat: "power",
    minexponent: 7,
    ...given,
    title: { standoff: 8, font: { size: 13 }, ...given.title },
  });
  const { scene, xaxis, yaxis, ...rest } = figure.layout;
  // The scene is scaled to its height, so a narrow one is seen from further off.
  const near = Math.max(1.55, Math.min(750 / width, 2.3));
  const ticks = { tickfont: { size: 11 }, nticks: width < 500 ? 5 : 8 };
  const frames = scene
    ? {
        scene: {
          camera: { eye: { x: near, y: -near, z: 0.55 * near }, center: { x: 0, y: 0, z: -0.22 } },
          ...scene,
          ...Object.fromEntries(["xaxis", "yaxis", "zaxis"].map((name) => [name, { ...ticks, ...axis(scene[name]) }])),
        },
      }
    : { xaxis: axis(xaxis), yaxis: axis(yaxis), dragmode: matchMedia("(pointer: fine)").matches && "zoom" };
  const layout = {
    font: { family: style.fontFamily, size: 13, color: "var(--ink)" },
    paper_bgcolor: "var(--surface)",
    plot_bgcolor: "var(--surface)",
    colorway: [1, 2, 3, 4, 5].map((n) => `var(--series-${n})`),
    margin: scene ? { l: 0, r: 0, t: 0, b: 0 } : { l: 56, r: 14, t: 10, b: 46 },
    legend: { orientation: "h", x: 0, y: 1.01, yanchor: "bottom", font: { size: 12 } },
    separators: t(". ", ", "),
    hovermode: "closest",
    hoverdistance: 30,
    uirevision: scene ? figure.key : undefined,
    ...frames,
    ...rest,
  };
  return JSON.parse(colours(JSON.stringify({ data: figure.data, layout })));
}

/** A legend takes its room from the plot, so a long one gets more. */
function heightOf(figure, width, compact = false) {
  const names = figure.data.filter((trace) => trace.showlegend).map((trace) => String(trace.name));
  const widest = 55 + 6.5 * Math.max(0, ...names.map((name) => name.length));
  const lines = Math.ceil(names.length / Math.max(1, Math.floor((width - 60) / widest)));
  if (compact) return 235 + 20 * lines;
  return (
    figure.layout.height ??
    Math.min(figure.flat ? 440 : 360, Math.max(300, 0.8 * width)) + 20 * lines + (figure.layout.sliders ? 80 : 0)
  );
}

function frame(key) {
  return el(
    "figure.card",
    { "data-chart": key },
    el("figcaption", el("h2"), el("p.help")),
    el(".plot", { role: "img" }),
  );
}

function discard(box) {
  const plot = $(".plot", box);
  plot.plotly?.purge(plot);
  box.remove();
}

async function draw(box, figure, onTap) {
  const plot = $(".plot", box);
  const plotly = await plotter(figure.flat);
  const width = plot.clientWidth || 600;
  const height = heightOf(figure, width, box.matches("#main-chart *"));
  // Redrawn at another size, a legend that needs fewer lines would slide down over the curves.
  if (plot.plotly !== plotly || plot.layout?.width !== width || plot.layout.height !== height) {
    plot.plotly?.purge(plot);
    fill(plot);
  }
  plot.plotly = plotly;
  const { data, layout } = themed(figure, plot, width);
  await plotly.react(plot, data, { ...layout, width, height }, { displayModeBar: false, scrollZoom: false });
  plot.removeAllListeners("plotly_click");
  if (figure.tap) plot.on("plotly_click", ({ points }) => onTap?.(figure.tap, points[0].x));
}

function inView(node) {
  const { top, bottom } = node.getBoundingClientRect();
  return top < innerHeight && bottom > 0;
}

export class Charts {
  #figures = [];
  #turn = 0;

  constructor(container, onTap) {
    Object.assign(this, { container, onTap });
    let width = 0;
    new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width && width && contentRect.width !== width && this.#figures.length) this.redraw();
      width = contentRect.width || width;
    }).observe(container);
  }

  /** Stops drawing, and marks every chart as out of date until it is drawn again. */
  outdate() {
    this.#turn++;
    this.#figures = [];
    for (const box of this.container.children) box.classList.add("stale");
  }

  redraw() {
    return this.#figures.length ? this.show(this.#figures) : undefined;
  }

  /** Charts in view come first; the rest wait for a pause, so that typing stays quick. True once all are drawn. */
  async show(figures) {
    const turn = ++this.#turn;
    this.#figures = figures;
    const old = new Map([...this.container.children].map((box) => [box.dataset.chart, box]));
    const jobs = figures.map(drawable).map((figure) => ({ figure, box: old.get(figure.key) ?? frame(figure.key) }));
    for (const box of old.values()) if (!jobs.some((job) => job.box === box)) discard(box);
    jobs.forEach(({ figure, box }, n) => {
      if (this.container.children[n] !== box) this.container.insertBefore(box, this.container.children[n]);
      $(".plot", box).ariaLabel = $("h2", box).textContent = figure.title;
      $("p", box).textContent = figure.caption;
    });
    for (let paused = false; jobs.length; await breathe()) {
      const next = jobs.findIndex(({ box }) => inView(box));
      if (next < 0 && !paused) paused = !(await breathe(250));
      if (turn !== this.#turn) return false;
      const [{ box, figure }] = jobs.splice(Math.max(next, 0), 1);
      await draw(box, figure, this.onTap).catch((error) => this.#failed(box, error));
      if (turn === this.#turn) box.classList.remove("stale");
    }
    return turn === this.#turn;
  }

  #failed(box, error) {
    console.warn(error);
    const plot = $(".plot", box);
    plot.plotly?.purge(plot);
    plot.plotly = undefined;
    fill(plot, el("p.help", t("This chart could not be drawn.", "Grafik ini tidak dapat digambar.")));
  }
}
