// The results pane and its four views. A `result` is {view, ask}: `ask` puts further questions to the worker that
// computed it. Only the view in front is drawn, so that typing stays quick.
import { Charts } from "./charts.js";
import { $, breathe, button, el, fill, saveFile, toast } from "./dom.js";
import { reasonFor } from "./faults.js";
import { showPrinted } from "./paper.js";
import * as parts from "./parts.js";
import { t } from "./settings.js";
import { StepList } from "./steps.js";
import { summary } from "./summary.js";
import { pagedTable } from "./tables.js";

const VIEWS = ["summary", "charts", "steps", "paper"];
const PAUSE = 300; // ms without a keystroke before the search for a remedy, which holds up the worker
const nameOf = ({ dataset }) => `${dataset.chart} ${dataset.table}`;

export class Results {
  view = "summary";
  #result;
  #tool;
  #turn = 0;
  #drawing = 0;
  #before;
  #current = new Set(); // the views that show #result
  #unfolded = new Map(); // by key, once the user has chosen
  #steps = { steps: new StepList($("#working")), paper: new StepList($("#paper-working")) };

  constructor({ onAction, onTap, onField, onView }) {
    Object.assign(this, { onAction, onField, onView });
    const charts = { summary: "#main-chart", charts: "#charts", paper: "#paper-charts" };
    this.charts = Object.fromEntries(Object.entries(charts).map(([view, id]) => [view, new Charts($(id), onTap)]));
    for (const view of VIEWS) {
      $(`#tab-${view}`).onclick = () => this.turnTo(view);
      $(`#tab-${view}`).onkeydown = ({ key }) => {
        const offered = VIEWS.filter((name) => !$(`#tab-${name}`).hidden);
        const next = offered[offered.indexOf(view) + { ArrowLeft: -1, ArrowRight: 1 }[key]];
        if (next) $(`#tab-${next}`).focus();
        if (next) this.turnTo(next);
      };
    }
  }

  turnTo(view) {
    this.view = view;
    for (const name of VIEWS) {
      Object.assign($(`#tab-${name}`), { ariaSelected: name === view, tabIndex: name === view ? 0 : -1 });
      $(`#view-${name}`).hidden = name !== view;
    }
    $("#calculator").dataset.view = view;
    if (view === "paper") showPrinted(this.#tool);
    this.onView();
    return this.#draw();
  }

  redraw() {
    for (const charts of Object.values(this.charts)) charts.redraw();
  }

  outdate() {
    this.#turn++;
    this.#result = this.#before = undefined;
    this.#current.clear();
    for (const charts of Object.values(this.charts)) charts.outdate();
    delete $("#outputs").dataset.drawn;
    for (const part of document.querySelectorAll(".part, #drawings")) part.classList.add("stale");
    for (const part of document.querySelectorAll(".part")) part.inert = true;
  }

  /** Empties every view, for another member. */
  reset(tool, view) {
    this.outdate();
    this.#unfolded.clear();
    [this.#drawing, this.#tool] = [0, tool];
    this.showDrawings([]);
    for (const charts of Object.values(this.charts)) charts.show([]);
    for (const part of document.querySelectorAll(".part")) fill(part);
    this.hide();
    this.turnTo(view);
  }

  hide() {
    for (const node of document.querySelectorAll(".answers")) node.hidden = true;
  }

  showDrawings(drawings) {
    const turnTo = (index) => {
      this.#drawing = index % drawings.length || 0;
      fill($("#drawings"), drawings.length > 0 && parts.drawing(drawings[this.#drawing]));
      const count = `${this.#drawing + 1}/${drawings.length}`;
      const ariaLabel = `${count}: ${t("next drawing", "gambar berikutnya")}`;
      Object.assign($("#next-drawing"), { hidden: drawings.length < 2, textContent: `${count} ›`, ariaLabel });
    };
    $("#next-drawing").onclick = () => turnTo(this.#drawing + 1);
    $("#picture").hidden = !drawings.length;
    $("#drawings").classList.remove("stale");
    turnTo(this.#drawing);
  }

  show(result) {
    this.#result = result;
    for (const node of document.querySelectorAll(".answers")) node.hidden = false;
    this.showDrawings(result.view.drawings);
    if (this.view === "paper") showPrinted(this.#tool);
    return this.#draw();
  }

  async #draw() {
    const [result, view, turn] = [this.#result, this.view, ++this.#turn];
    if (!result) return;
    delete $("#outputs").dataset.drawn;
    // A part is put in only while its inputs and its view still hold.
    const live = () => turn === this.#turn;
    const put = (part, ...children) => live() && parts.renew($(part), () => fill($(part), children));
    const page = { ...result, live, put };
    if (!this.#current.has(view)) {
      const draw = { summary: this.#summary, charts: this.#chartsAndTables, steps: this.#working, paper: this.#paper };
      await draw[view].call(this, page).catch((error) => live() && toast(reasonFor(error)));
    }
    if (!live()) return;
    this.#current.add(view);
    $("#outputs").dataset.drawn = "";
  }

  async #figures(name, { ask, live }) {
    const figures = await ask("figures", { view: name });
    return live() && this.charts[name].show(figures ?? []);
  }

  async #summary(page) {
    const { view, ask, live, put } = page;
    const shown = summary(view, { onField: this.onField, onAction: this.onAction, fold: this.#fold });
    put("#headline", shown.headline);
    put("#checks", shown.checks);
    put("#caveats", shown.caveats);
    if (!view.remedy) put("#remedy");
    await Promise.all([this.#figures("summary", page), view.remedy && breathe(PAUSE)]);
    if (!view.remedy || !live()) return;
    const remedy = await ask("remedy");
    put("#remedy", remedy && parts.remedy(remedy, this.onAction));
  }

  async #tables(part, paper, { view, ask, put }) {
    const wanted = view.tables.map((table, index) => [table, index]).filter(([table]) => table.paper === paper);
    const tables = wanted.map(([table, index]) => pagedTable(table, index, ask, this.onAction, this.#fold));
    put(part, await Promise.all(tables), !paper && this.#downloads(view, ask));
  }

  async #chartsAndTables(page) {
    await Promise.all([this.#figures("charts", page), this.#tables("#tables", false, page)]);
  }

  async #working({ view, ask, live, put }) {
    const steps = await ask("steps", { paper: false });
    if (live()) this.#steps.steps.show(steps ?? []);
    const title = el("h2", t("Assumptions", "Asumsi"));
    put("#assumptions", view.assumptions.length > 0 && el(".card", title, parts.assumptions(view)));
  }

  async #paper(page) {
    const { view, ask, live, put } = page;
    const actions = view.actions.filter((action) => action.paper);
    const notes =
      view.paperNotes.length > 0 &&
      el(
        ".card",
        view.paperNotes.map((note) => el("p.help", note)),
      );
    put("#paper-notes", parts.headline(view, true), notes, parts.actions(actions, this.onAction));
    await Promise.all([this.#figures("paper", page), this.#tables("#paper-tables", true, page)]);
    const steps = await ask("steps", { paper: true });
    if (!live()) return;
    this.#steps.paper.show(steps ?? []);
    await showPrinted(this.#tool);
    (this.#before && this.#blocks().find((block) => !this.#before.has(nameOf(block))))?.scrollIntoView();
    this.#before = undefined;
  }

  #blocks() {
    return [...document.querySelectorAll("#paper-charts > *, #paper-tables > *")];
  }

  /** The next result scrolls to the first of the paper's charts and tables that this one lacks. */
  revealWhatIsNew() {
    this.#before = new Set(this.#blocks().map(nameOf));
  }

  #downloads(view, ask) {
    const save = (download, index) =>
      ask("download", { index }).then(
        (text) => text && saveFile(download.filename, text),
        (error) => toast(reasonFor(error)),
      );
    return el(
      ".buttons",
      view.downloads.map((download, index) => button(`↓ ${download.label}`, () => save(download, index))),
    );
  }

  /** A fold that stays as the user left it, from one result to the next. */
  #fold = (key, folded, ...children) => {
    const node = el("details", { open: this.#unfolded.get(key) ?? !folded }, children);
    children[0].addEventListener("click", () => this.#unfolded.set(key, !node.open));
    return node;
  };
}
