"""One column of the model as an ordinary case of the concrete column."""

from typing import Any

import numpy as np

from tekuk.building.export import LoadRow, ModelColumn
from tekuk.building.inputs import BuildingInputs, GroupInputs
from tekuk.case import FORMAT
from tekuk.kit import units
from tekuk.standards.concrete.sni2847_2019.slenderness import sways

MOMENT_FRAMES = ("special", "intermediate")
_SAME_LENGTH = 5.0  # mm: stations are rounded


def unsupported_length(column: ModelColumn, group: GroupInputs) -> float | None:
    """For slenderness, where longer is safer: from joint to joint, if the export has that."""
    return group.height or (None if column.frame.unheld else column.frame.length or column.span)


def clear_height(column: ModelColumn, group: GroupInputs) -> float | None:
    """For the design shear, where shorter is safer. The stations stop at the beams' faces if the model has offsets."""
    length, span = column.frame.length, column.span
    if group.height:
        return group.height
    heights = [span] if span and length and span < length - _SAME_LENGTH else []
    if group.beam_depth is not None and (whole := length or span):
        heights.append(whole - group.beam_depth)
    return min(heights, default=None)


def largest_indices(column: ModelColumn, building: BuildingInputs) -> tuple[float, float] | None:
    """Q for Mux and for Muy, over all the combinations; None if it is not known for each of them."""
    typed = None if building.Q is None else (building.Q, building.Q)
    pairs = [data.about_local_axes(column.frame.angle) if data else typed for data in column.storey_data.values()]
    known = [pair for pair in pairs if pair]
    return (max(x for x, _ in known), max(y for _, y in known)) if len(known) == len(pairs) else None


def is_swaying(index: float, building: BuildingInputs) -> bool:
    return building.analysis in ("first_order", "p_delta") and bool(sways(np.array(index)))


def group_inputs(group: GroupInputs) -> dict[str, Any]:
    """What all the columns of a group have in common."""
    given = group.as_given
    return {"section": group.section(), "fc": given["fc"], "fy": given["fy"], "ties": group.tie_inputs()}


def make_case(column: ModelColumn, name: str, group: GroupInputs, building: BuildingInputs) -> dict[str, Any]:
    inputs = group_inputs(group) | {"loads": _loads(column), "seismic": _seismic(column, group)}
    inputs |= _slenderness(column, group, building)
    return {"format": FORMAT, "tool": "rc_column", "inputs": inputs, "meta": {"name": column.name, "group": name}}


def _loads(column: ModelColumn) -> list[LoadRow]:
    of_storey = {}
    for combination, data in column.storey_data.items():
        if data:
            Q_x, Q_y = data.about_local_axes(column.frame.angle)
            of_storey[combination] = {"sum_Pu": round(data.load / units.size("kN"), 3), "Q_x": Q_x, "Q_y": Q_y}
    rows = [row | of_storey.get(row.get("combination", ""), {}) for row in column.rows]
    for row in rows:
        # Beside columns in tension, one column may carry more than the whole storey.
        if row.get("sum_Pu", row["Pu"]) < row["Pu"]:
            del row["sum_Pu"]
    return rows


def _seismic(column: ModelColumn, group: GroupInputs) -> dict[str, Any]:
    seismic: dict[str, Any] = {"frame": group.frame}
    if group.frame in MOMENT_FRAMES:
        seismic["lu"] = clear_height(column, group)
    if group.frame == "special":
        beams: dict[str, Any] = {key: group.as_given[key] for key in ("Mnb_x", "Mnb_y") if key in group.as_given}
        seismic |= {"top": {"joint": "roof" if column.frame.roof else "floor", **beams}, "bottom": {"joint": "unknown"}}
    return seismic


def _slenderness(column: ModelColumn, group: GroupInputs, building: BuildingInputs) -> dict[str, Any]:
    length = unsupported_length(column, group)
    if building.analysis == "unknown" or length is None:
        return {"slenderness": "unknown"}
    inputs: dict[str, Any] = {"slenderness": "magnify", "Lu": length}
    for axis, index in zip("xy", largest_indices(column, building) or (None, None), strict=True):
        about: dict[str, Any] = {"frame": "braced", "restraint": "k", "k": 1, "Q": index, "beta_d": building.beta_d}
        if index is not None and is_swaying(index, building):
            about |= {"frame": "sway", "storey": "included" if building.analysis == "p_delta" else "Q", "k": building.k}
        # The ends of one piece of a longer column say nothing of the curvature of the whole.
        pieced = column.frame.unheld or length > (column.frame.length or column.span or length) + _SAME_LENGTH
        about |= {"span_load": True} if pieced else {}
        inputs[axis] = {key: value for key, value in about.items() if value is not None}
    return inputs
