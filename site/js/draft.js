// A draft is a case's inputs as they stand in the form. It also keeps what was typed under options that are not
// chosen now, and in groups that are switched off. Strings are as typed, in the case's unit of force; numbers are
// always in kN.

export const OFF = "$off";
const isObject = (value) => value?.constructor === Object;
const nested = (field) => field.kind === "group" || field.kind === "rows";

function everyField(fields) {
  return fields.flatMap((field) => [field, ...(field.options ?? []).flatMap((option) => everyField(option.fields))]);
}

export const chosen = (field, value) => field.options.find((option) => option.value === value) ?? field.options[0];

/** The fields in force at one level. */
export function inForce(fields, draft) {
  if (!fields.some((field) => field.options)) return fields; // as in most long tables
  return fields.flatMap((field) => [
    field,
    ...(field.options ? inForce(chosen(field, draft?.[field.key]).fields, draft) : []),
  ]);
}

/** Every field under any option and at any depth, by its id. */
export function byId(fields, found = new Map()) {
  for (const field of everyField(fields)) byId(field.fields ?? [], found.set(field.id, field));
  return found;
}

/** The ids of the fields in force, down through groups but not into rows. */
export function idsInForce(fields, draft, found = new Set()) {
  for (const field of inForce(fields, draft)) {
    found.add(field.id);
    if (field.kind === "group" && isOn(field, draft?.[field.key])) idsInForce(field.fields, draft?.[field.key], found);
  }
  return found;
}

export const read = (draft, path) => path.reduce((level, key) => level?.[key], draft);

export function write(draft, path, value) {
  const parent = path
    .slice(0, -1)
    .reduce((level, key) => (typeof level[key] === "object" && level[key]) || (level[key] = {}), draft);
  parent[path.at(-1)] = value;
}

/** Whether inputs leave out a choice of option anywhere. Only Python knows how to infer one. */
export function leavesOptionsOpen(fields, inputs) {
  if (!isObject(inputs)) return false;
  return inForce(fields, inputs).some((field) => {
    const value = inputs[field.key];
    if (field.options) return !field.options.some((option) => option.value === value);
    return nested(field) && [value].flat().some((child) => leavesOptionsOpen(field.fields, child));
  });
}

/** Inputs as a case holds them, with their options named, to a draft. Unknown keys are kept, for Python to name. */
export function toDraft(fields, inputs) {
  // A row of one input may be its bare value.
  if (fields.length === 1 && ["number", "string"].includes(typeof inputs)) inputs = [inputs];
  const entries = Array.isArray(inputs)
    ? inputs.map((value, n) => [fields[n]?.key ?? n, value])
    : Object.entries(inputs ?? {});
  const draft = Object.fromEntries(entries.filter(([, value]) => value !== null));
  const convert = (field) => {
    const value = draft[field.key];
    if (field.options) chosen(field, value).fields.forEach(convert);
    else if (field.kind === "group" && typeof value === "object") draft[field.key] = toDraft(field.fields, value);
    else if (field.kind === "rows" && Array.isArray(value))
      draft[field.key] = value.map((row) => toDraft(field.fields, row));
    else if (field.kind === "flag" && typeof value === "string")
      draft[field.key] = value.trim().toLowerCase() === "true";
  };
  fields.forEach(convert);
  return draft;
}

export const isOn = (field, value) => !field.optional || (isObject(value) && !value[OFF]);

/** A value left by another menu of the same key gives way to the option shown; an unknown one is Python's to refuse. */
function optionToSend(fields, field, value) {
  const shown = chosen(field, value).value;
  if (value === undefined || value === shown) return shown;
  return everyField(fields).some(
    (other) => other.key === field.key && other.options && chosen(other, value).value === value,
  )
    ? shown
    : value;
}

/** What the form shows now, as inputs for Python. */
export function toInputs(fields, draft, known = new Map()) {
  if (!known.has(fields)) known.set(fields, new Set([OFF, ...everyField(fields).map(({ key }) => key)]));
  const level = isObject(draft) ? draft : {};
  const inputs = Object.fromEntries(Object.entries(level).filter(([key]) => !known.get(fields).has(key)));
  for (const field of inForce(fields, level)) {
    const { key, kind } = field;
    const value = level[key];
    if (kind === "group") {
      const group = isOn(field, value) && toInputs(field.fields, value, known);
      if (group && (value || Object.keys(group).length)) inputs[key] = group;
    } else if (kind === "rows") {
      if (Array.isArray(value) && value.length) inputs[key] = value.map((row) => toInputs(field.fields, row, known));
    } else if (kind === "variants") inputs[key] = optionToSend(fields, field, value);
    else if (value !== undefined && String(value).trim() !== "") inputs[key] = value;
    // "A number" is chosen but none is typed: that must not fall back to the default word.
    else if (value !== undefined && kind === "number" && typeof field.default === "string") inputs[key] = "…";
  }
  return inputs;
}

/** Applies an Action: objects merge, lists are replaced, and null removes. */
export function merge(fields, draft, patch) {
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) delete draft[key];
    else if (typeof value !== "object") draft[key] = value;
  }
  for (const field of inForce(fields, draft).filter(nested)) {
    const value = patch[field.key];
    if (field.kind === "group" && isObject(value)) {
      if (!isObject(draft[field.key])) draft[field.key] = toDraft(field.fields, value);
      delete draft[field.key][OFF];
      merge(field.fields, draft[field.key], value);
    } else if (value) draft[field.key] = toDraft([field], { [field.key]: value })[field.key];
  }
}

/** Each [object, key] that holds a typed force, whether in force or not. */
export function typedForces(fields, draft) {
  const relevant = everyField(fields).filter((field) => nested(field) || field.force);
  const within = (level) =>
    relevant.flatMap((field) => {
      const value = level[field.key];
      if (nested(field)) return typedForces(field.fields, value);
      return typeof value === "string" ? [[level, field.key]] : [];
    });
  return [draft].flat().filter(isObject).flatMap(within);
}

/** "loads[2].P" as ["loads", 2, "P"], and back. */
export const splitPath = (text) =>
  (text.match(/[^.[\]]+/g) ?? []).map((part) => (/^\d+$/.test(part) ? Number(part) : part));
export const joinPath = (path) =>
  path.map((key, n) => (typeof key === "number" ? `[${key}]` : n ? `.${key}` : key)).join("");

/** The labels along a path, for a message away from its field. */
export function labelsOf(fields, draft, [key, ...rest]) {
  if (key === undefined) return [];
  if (typeof key === "number")
    return [{ en: `row ${key + 1}`, id: `baris ${key + 1}` }, ...labelsOf(fields, draft?.[key], rest)];
  const field = inForce(fields, draft).find((candidate) => candidate.key === key);
  if (!field) return key === "inputs" ? [] : [{ en: key, id: key }];
  return [field.label, ...labelsOf(field.fields ?? [], draft?.[key], rest)];
}
