// The questions about a building and its groups. Each control writes into `choices`, then calls `changed`.
// Controls are made once and then only updated, so that a reply never disturbs what is being typed.
import { $, button, el, fill } from "./dom.js";
import { t } from "./settings.js";

const QUICK = ["size", "fc", "fy", "frame", "bars", "ties"];
const COMMON = ["frame", "fc", "fy", "fyt", "cover", "beam_depth", "Mnb_x", "Mnb_y"];
const items = (texts) => texts.map((text) => el("li", text));
const option = ([value, text]) => el("option", { value }, text);
let made = 0;

/** One input. `answers` is the object that holds what is typed. */
class Answer {
  constructor({ key, label, unit, help, offered, options }, answers, changed) {
    const id = `building-answer-${made++}`;
    const menu = options.length > 0;
    const oninput = () => {
      answers[key] = this.control.value;
      changed(menu);
    };
    const shared = { id, oninput, "aria-describedby": `${id}-notes` };
    const control = menu
      ? el("select", shared, [["", "—"], ...options].map(option))
      : el("input", { ...shared, type: "text", autocomplete: "off", spellcheck: false, maxLength: 30 });
    const notes = el(".notes", { id: `${id}-notes` });
    const caption = el("label", { htmlFor: id }, unit ? `${label} (${unit})` : label);
    const node = el(".field", { "data-answer": key }, caption, control, notes);
    Object.assign(this, { key, help, offered, options, answers, control, notes, node });
  }

  /** `exported` stands until something is typed; `common` serves while it is empty. */
  update({ error, reading, exported, common }) {
    const { control, offered, options } = this;
    const value = this.answers[this.key] ?? exported ?? "";
    if (control.value !== value) control.value = value;
    if (options.length) control.options[0].text = options.find(([key]) => key === common)?.[1] ?? "—";
    else control.placeholder = common || (offered.length ? `${t("e.g.", "mis.")} ${offered.join(", ")}` : "");
    control.ariaInvalid = Boolean(error);
    fill(
      this.notes,
      error && el("p.error", error.text),
      !error && reading && el("p.reading", reading),
      !error && this.help && el("p.help", this.help),
    );
  }
}

/** Whether an input matters for this kind of frame. */
function applies(key, frame) {
  if (key.startsWith("Mnb")) return frame === "special";
  return key !== "beam_depth" || frame === "special" || frame === "intermediate";
}

class GroupCard {
  constructor(name, fields, choices, changed) {
    Object.assign(this, { name, choices, changed });
    const typed = (choices.groups[name] ??= {});
    this.answers = fields.map((field) => new Answer(field, typed, changed));
    const nodes = (quick) => this.answers.filter(({ key }) => QUICK.includes(key) === quick).map(({ node }) => node);
    const onchange = ({ target }) => {
      choices.left_out = choices.left_out.filter((other) => other !== name).concat(target.checked ? [name] : []);
      changed(true);
    };
    const leave = el("input", { type: "checkbox", checked: choices.left_out.includes(name), onchange });
    this.more = el("details", el("summary", t("More", "Lainnya")), el(".fields", nodes(false)));
    this.cautions = el("ul.warnings");
    this.gist = el("span.help");
    this.node = el(
      "details.building-group",
      { "data-group": name },
      el("summary", el("b", name), " ", this.gist),
      this.cautions,
      el(".fields", nodes(true)),
      this.more,
      el("label.tick", leave, t("Leave this group out", "Abaikan kelompok ini")),
    );
  }

  update({ kept, columns, exported, errors, cautions, understood }) {
    const { common, groups } = this.choices;
    const value = (key) => (groups[this.name][key] ?? exported[key]) || common[key];
    for (const answer of this.answers) {
      const { key } = answer;
      answer.update({ error: errors[key], reading: understood[key], exported: exported[key], common: common[key] });
      answer.node.hidden = !applies(key, value("frame")) && !errors[key];
      if (errors[key] && !QUICK.includes(key)) this.more.open = true;
    }
    const asks = this.answers.filter(({ key }) => errors[key]).map(({ node }) => $("label", node).textContent);
    const count = t(`Columns: ${columns.length}`, `${columns.length} kolom`);
    const gist = kept ? [count, value("size"), value("bars"), value("ties")] : [count, t("left out", "diabaikan")];
    const doubt = cautions.length > 0 && t("see the warning", "lihat peringatan");
    const marked = [...asks, doubt].filter(Boolean);
    fill(this.gist, gist.filter(Boolean).join(" · "), marked.length > 0 && el("span.error", marked.join("; ")));
    fill(this.cautions, items(cautions));
    this.cautions.hidden = !cautions.length;
  }
}

export class Questions {
  // Names are the user's, so they are keys of objects that inherit nothing.
  choices = {
    grouping: "section",
    building: {},
    common: {},
    groups: Object.create(null),
    moved: Object.create(null),
    left_out: [],
    all_columns: false,
  };
  #cards = new Map();
  #parts;

  constructor(box, changed) {
    Object.assign(this, { box, changed });
  }

  show(plan) {
    this.box.hidden = !plan.groups;
    if (!plan.groups) return;
    const parts = (this.#parts ??= this.#build(plan));
    const { analysis } = this.choices.building;
    for (const answer of parts.building) {
      const { key } = answer;
      answer.update({ error: plan.errors[key] });
      const wanted = key === "analysis" || (key === "beta_d" && analysis && analysis !== "unknown");
      // Once it has been asked, it stays in view.
      if (wanted || plan.errors[key]) answer.node.hidden = false;
    }
    for (const answer of parts.common) {
      const { key } = answer;
      const lacking = plan.groups.some(({ exported }) => !exported[key]);
      const error = plan.groups.length > 0 && plan.groups.every(({ errors }) => errors[key]);
      answer.update({ error: error && plan.groups[0].errors[key] });
      answer.node.hidden = !lacking || !applies(key, this.choices.common.frame);
    }
    parts.confirm.hidden = !plan.unsure;
    const problems = [plan.errors.grouping, plan.errors.all_columns].filter(Boolean);
    fill(
      parts.problems,
      problems.map(({ text }) => el("p.error", text)),
    );
    fill(parts.notes, items(plan.notes));
    this.#showGroups(plan);
  }

  #showGroups({ groups, groupFields }) {
    const cards = groups.map((group) => {
      if (!this.#cards.has(group.name)) {
        const card = new GroupCard(group.name, groupFields, this.choices, this.changed);
        card.node.open = groups.length === 1;
        this.#cards.set(group.name, card);
      }
      this.#cards.get(group.name).update(group);
      return this.#cards.get(group.name).node;
    });
    const { list, column, targets } = this.#parts;
    if (cards.length !== list.children.length || cards.some((card, n) => card !== list.children[n])) fill(list, cards);
    const placed = JSON.stringify(groups.map(({ name, columns }) => [name, columns]));
    if (placed === this.placed) return;
    this.placed = placed;
    const out = Object.keys(this.choices.moved).filter((name) => !this.choices.moved[name].trim());
    const sets = [...groups, ...(out.length ? [{ name: t("Left out", "Diabaikan"), columns: out }] : [])];
    const named = (names) => names.map((name) => option([name, name]));
    fill(
      column,
      sets.map(({ name, columns }) => el("optgroup", { label: name }, named(columns))),
    );
    fill(targets, named(groups.map(({ name }) => name)));
  }

  #build({ buildingFields, groupFields, groupings }) {
    const { choices, changed } = this;
    const building = buildingFields.map((field) => new Answer(field, choices.building, changed));
    for (const { node } of building) node.hidden = true;
    building[0].node.classList.add("wide");
    const fields = COMMON.map((key) => groupFields.find((field) => field.key === key));
    const common = fields.map((field) => new Answer(field, choices.common, changed));
    const set = (key, property) => (event) => {
      choices[key] = event.target[property];
      changed(true);
    };
    const grouping = el(
      "select",
      { id: "building-grouping", onchange: set("grouping", "value") },
      groupings.map(option),
    );
    const sure = el("input", { type: "checkbox", id: "all-columns", onchange: set("all_columns", "checked") });
    const parts = {
      building,
      common,
      confirm: el("label.tick", sure, t("All that is kept are columns", "Semua yang tersisa adalah kolom")),
      problems: el("", { role: "alert" }),
      notes: el("ul.help"),
      list: el(""),
      column: el("select", { id: "moved-column" }),
      targets: el("datalist", { id: "building-targets" }),
    };
    const nodes = (answers) => answers.map(({ node }) => node);
    fill(
      this.box,
      el("h3", t("The whole building", "Seluruh gedung")),
      el(".fields", { id: "building-common" }, nodes(building), nodes(common)),
      el("h3", t("Groups", "Kelompok")),
      el(".field", el("label", { htmlFor: grouping.id }, t("Group by", "Kelompokkan menurut")), grouping),
      parts.list,
      this.#mover(parts),
      parts.problems,
      parts.confirm,
      parts.notes,
    );
    return parts;
  }

  #mover({ column, targets }) {
    const target = el("input", { type: "text", id: "moved-to", maxLength: 200, autocomplete: "off" });
    target.setAttribute("list", targets.id);
    const move = (name) => {
      this.choices.moved[column.value] = name;
      this.changed(true);
    };
    const field = (control, label) => el(".field", el("label", { htmlFor: control.id }, label), control);
    return el(
      "details",
      { id: "building-mover" },
      el("summary", t("Move a column", "Pindahkan kolom")),
      el(".fields", field(column, t("Column", "Kolom")), field(target, t("To the group", "Ke kelompok")), targets),
      el(
        ".buttons",
        button(t("Move", "Pindahkan"), () => (target.value.trim() ? move(target.value) : target.focus())),
        button(t("Leave it out", "Abaikan kolom ini"), () => move("")),
      ),
    );
  }
}
