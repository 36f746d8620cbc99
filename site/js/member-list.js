// A project's list: each member's section, ratio, governing check and verdict.
import { $, button, declared, el, fill } from "./dom.js";
import { runJob } from "./job.js";
import { mark } from "./parts.js";
import { askEach } from "./pool.js";
import { pick, settings, t } from "./settings.js";
import { nameOf } from "./work.js";

const FIRST_SHOWN = 100;
const REDRAW_EVERY = 1500; // ms, while members are being checked
const checked = new Map(); // rows by member, for this visit only: a stored verdict could outlive its release
const deleted = new Map(); // stay in the list, with Undo, for this visit

const stamp = (member) => `${member.revision} ${member.updated} ${settings.language}`;
const rowOf = (member) => (checked.get(member.id)?.stamp === stamp(member) ? checked.get(member.id).row : undefined);
const titleOf = (member) => rowOf(member)?.name ?? (member.tool ? nameOf(member) : "…");

const markOf = (state) => mark(state === "error" ? "invalid" : state);

function worstFirst(a, b) {
  const [one, other] = [a, b].map((member) => rowOf(member)?.rank ?? [9, 0]);
  return one[0] - other[0] || one[1] - other[1];
}

export class MemberList {
  project;
  #members = [];
  #chosen = new Set();
  #showAll = false;

  constructor({ onChange, onChoice }) {
    Object.assign(this, { onChange, onChoice });
    $("#member-order").onchange = () => this.#draw();
    $("#show-all").onclick = () => {
      this.#showAll = true;
      this.#draw();
    };
  }

  get members() {
    return this.#members;
  }

  get chosen() {
    return this.#members.filter(({ id }) => this.#chosen.has(id));
  }

  show(project) {
    if (project.id !== this.project?.id) [this.#chosen, this.#showAll] = [new Set(), false];
    this.project = project;
    this.#members = project.members();
    for (const { id } of this.#members) deleted.delete(id);
    this.#draw();
  }

  /** Computes the members whose line is not current. */
  async check() {
    const { project } = this;
    const waiting = this.#members.filter((member) => !rowOf(member));
    let drawn = performance.now();
    const ask = async (python, member) => {
      const [number, before] = [this.#members.indexOf(member) + 1, stamp(member)];
      const row = await python.call("member", { case: member.titled(), number }, member.style);
      checked.set(member.id, { stamp: before, row });
    };
    const step = async (_, n) => {
      await pool.answer(n);
      // Lines must not move under a finger that is about to tap one, so the order waits for the end.
      if (performance.now() - drawn < REDRAW_EVERY || project !== this.project) return;
      this.#draw(false);
      drawn = performance.now();
    };
    if (!waiting.length) return;
    const pool = askEach(waiting, ask);
    try {
      await runJob(t("Checking", "Memeriksa"), waiting, step);
    } finally {
      pool.stop();
      if (project === this.project) this.#draw();
    }
  }

  #draw(sorted = true) {
    const own = $("#member-order").value === "own";
    const gone = [...deleted.values()].filter(({ from }) => from === this.project.id).map(({ member }) => member);
    const places = new Map(this.project.order.map((id, n) => [id, n]));
    const listed = [...this.#members, ...gone].sort((a, b) => places.get(a.id) - places.get(b.id));
    const waiting = this.#members.filter((member) => !rowOf(member)).length;
    if (!own && sorted) listed.sort(worstFirst);
    const shown = this.#showAll ? listed : listed.slice(0, FIRST_SHOWN);
    const focused = document.activeElement.closest("#case-list [data-act]");
    const empty = t("No members yet. Add one, or open a file.", "Belum ada elemen. Tambahkan, atau buka berkas.");
    fill($("#case-list"), shown.length ? shown.map((member) => this.#line(member, own)) : el("li.empty", empty));
    if (focused) this.#focus(focused.closest("li").dataset.case, focused.dataset.act);
    $("#show-all").hidden = shown.length === listed.length;
    $("#show-all").textContent = t(`Show all ${listed.length}`, `Tampilkan semua ${listed.length}`);
    $("#check-all").hidden = !waiting;
    $("#case-list").dataset.waiting = waiting;
    this.#tally(waiting);
    this.onChoice();
  }

  #focus(id, act) {
    const line = $(`[data-case="${CSS.escape(id)}"]`);
    if (line) ($(`[data-act="${act}"]:enabled`, line) ?? $("button:enabled", line)).focus();
  }

  #tally(waiting) {
    const counts = new Map();
    for (const row of this.#members.filter(rowOf).sort(worstFirst).map(rowOf))
      counts.set(row.verdict, [row.verdict_text, (counts.get(row.verdict)?.[1] ?? 0) + 1]);
    if (waiting) counts.set("waiting", [t("Not checked yet", "Belum dihitung"), waiting]);
    const count = ([state, [text, number]]) => el("span", markOf(state), ` ${text}: `, el("b", number));
    fill($("#member-tally"), [...counts].map(count));
  }

  #button(act, label, change, more = {}) {
    const onclick = () => {
      change();
      this.onChange();
    };
    const control = Object.assign(button(label, onclick), more);
    control.dataset.act = act;
    return control;
  }

  #line(member, own) {
    const { project } = this;
    const line = el("li", { "data-case": member.id });
    if (deleted.has(member.id)) {
      const undo = this.#button("undo", t("Undo", "Urungkan"), () => project.add([member]));
      line.className = "deleted";
      fill(line, el("span", t("Deleted: ", "Dihapus: "), titleOf(member)), undo);
      return line;
    }
    const row = rowOf(member);
    const kind = member.tool && pick(declared.tools[member.tool].title);
    const unsaved = member.kept === false && t("Not saved", "Tidak tersimpan");
    const about = [kind !== titleOf(member) && kind, member.meta.group, unsaved].filter(Boolean).join(" · ");
    const name = [el("b", titleOf(member)), el("span.help", about)];
    line.dataset.state = row?.verdict ?? "waiting";
    fill(
      line,
      this.#tick(member),
      member.tool ? el("a.name", { href: member.address }, name) : el(".name", name),
      el(".section", row?.section),
      el(".governing", row?.governing, el("span.help", row?.remark)),
      el(".outcome", markOf(line.dataset.state), row && [el("b", row.ratio_text), el("span", row.verdict_text)]),
      el(".buttons", own && this.#moves(member), this.#changes(member)),
    );
    return line;
  }

  #tick(member) {
    const onchange = ({ target }) => {
      this.#chosen[target.checked ? "add" : "delete"](member.id);
      this.onChoice();
    };
    const ariaLabel = `${t("Choose", "Pilih")} ${titleOf(member)}`;
    const box = { type: "checkbox", checked: this.#chosen.has(member.id), ariaLabel, onchange, "data-act": "choose" };
    return el("label.tick", el("input", box));
  }

  #moves(member) {
    const at = this.#members.indexOf(member);
    const move = (act, sign, ariaLabel, other) =>
      this.#button(act, sign, () => this.project.swap(member, other), { ariaLabel, disabled: !other });
    return [
      move("up", "↑", t("Move up", "Naikkan"), this.#members[at - 1]),
      move("down", "↓", t("Move down", "Turunkan"), this.#members[at + 1]),
    ];
  }

  #changes(member) {
    const { project } = this;
    const discard = () => {
      deleted.set(member.id, { member, from: project.id });
      project.drop(member);
    };
    const disabled = !member.tool || this.#members.length >= declared.limits.cases;
    return [
      this.#button("copy", t("Duplicate", "Gandakan"), () => project.add([member.copy()], member), { disabled }),
      this.#button("delete", t("Delete", "Hapus"), discard),
    ];
  }
}
