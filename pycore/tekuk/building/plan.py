"""From an export's columns and the user's choices to groups, the questions that remain, and the cases."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from tekuk.building import cases
from tekuk.building.export import ModelColumn, some
from tekuk.building.inputs import BuildingInputs, GroupInputs
from tekuk.kit.declare import Model
from tekuk.kit.errors import InputError, Missing
from tekuk.kit.inputs import read_inputs
from tekuk.kit.scalars import quoted, read_option
from tekuk.kit.text import Style, T, Text, render
from tekuk.limits import BUILDING_GROUPS
from tekuk.tools.rc_column.inputs import ColumnInputs
from tekuk.tools.rc_column.member import read_member

GROUPINGS: dict[str, tuple[Text, Callable[[ModelColumn], str]]] = {
    "section": (T("Section", "Penampang"), lambda column: column.frame.section),
    "storey": (T("Storey", "Lantai"), lambda column: column.storey),
    "section_storey": (T("Section and storey", "Penampang dan lantai"), lambda c: f"{c.frame.section} {c.storey}"),
    "label": (T("Label", "Label"), lambda column: column.line),
    "all": (T("All in one", "Semua dalam satu"), lambda _: ""),
}
UNNAMED = T("Columns", "Kolom")
TOO_MANY = T("{count} groups; the limit is {limit}.", "{count} kelompok; batasnya {limit}.")
NONE_KEPT = T("No concrete column is left.", "Tidak ada kolom beton yang tersisa.")
WHICH_FRAMES = T(
    "The export does not say which frames are columns ({names}). Leave out the beams and confirm the rest, or export "
    "the connectivity and the joint coordinates too.",
    "Ekspor tidak menyebut frame mana yang berupa kolom ({names}). Abaikan baloknya lalu pastikan sisanya, atau ekspor "
    "juga konektivitas dan koordinat joint.",
)
NEEDS_Q = T(
    "Enter Q, or export the story forces and drifts of every combination. It is not known for {names}.",
    "Isi Q, atau ekspor gaya dan simpangan tingkat untuk semua kombinasi. Q belum diketahui untuk {names}.",
)
NEEDS_K = T("Enter k: these sway, with Q above 0.05: {names}.", "Isi k: yang berikut bergoyang (Q > 0,05): {names}.")
NEEDS_DEPTH = T(
    "Enter it, since the export shows no end offsets; 0 if the stations stop at the beams' faces.",
    "Isi ini, karena ekspor tidak menunjukkan end offset; 0 bila stasiun berhenti di muka balok.",
)
NEEDS_HEIGHT = T("Enter it: the export gives no length for {names}.", "Isi ini: ekspor tidak memuat panjang {names}.")
NO_LENGTH = T(
    "These have no length, or meet the next column where there is no beam: {names}. They stay incomplete until you "
    "enter the clear height.",
    "Yang berikut tanpa panjang, atau bertemu kolom berikutnya di titik tanpa balok: {names}. Pemeriksaannya belum "
    "lengkap sampai tinggi bersih diisi.",
)
OTHER_SIZE = T(
    "The model has {size} for {names}. The forces belong to that size and direction.",
    "Model memakai {size} untuk {names}. Gayanya berlaku untuk ukuran dan arah itu.",
)
LENGTHS = T(
    "Each column is taken to be held at both of its ends in the model. If one passes a floor freely, or is drawn in "
    "pieces, give it a group with its clear height.",
    "Tiap kolom dianggap tertahan di kedua ujungnya dalam model. Bila ada yang bebas melewati lantai, atau digambar "
    "terpotong, beri kelompok sendiri dan isi tinggi bersihnya.",
)
BY_STATIONS = T(
    "With no table of lengths, a column runs from its first station to its last.",
    "Tanpa tabel panjang, panjang kolom diambil dari stasiun pertama sampai terakhir.",
)
EITHER_WAY = T(
    "Where a column's angle is not in the export, or is skew, the larger Q of X and Y serves both of its axes.",
    "Bila sudut kolom tidak ada dalam ekspor, atau miring, Q terbesar dari X dan Y dipakai untuk kedua sumbunya.",
)
# Which of a group's inputs a concrete column's input comes from.
_SOURCES = {"section.cover": "cover", "ties.fyt": "fyt"} | {f"section.{key}": "size" for key in "bhD"}
Typed = Mapping[str, str | float]


@dataclass(frozen=True)
class Choices:
    grouping: str = "section"
    building: Typed = field(default_factory=dict)
    common: Typed = field(default_factory=dict)  # for every group that has no answer of its own
    groups: Mapping[str, Typed] = field(default_factory=dict)
    moved: Mapping[str, str] = field(default_factory=dict)  # by a column's name, its group; "" leaves it out
    left_out: Collection[str] = ()  # groups
    all_columns: bool = False  # the frames that are kept are columns, whatever the export leaves unsaid


def _read(
    model: type[Model], typed: Typed, style: Style, errors: list[InputError], said: dict[str, Text]
) -> Model | None:
    try:
        return read_inputs(model, typed, style, understood=said)
    except InputError as error:
        errors += [error, *error.others]
        return None


class Group:
    """`inputs` is None while its answers cannot be read. Its cases can be made once there are no `errors`."""

    def __init__(self, name: str, columns: list[ModelColumn], choices: Choices, style: Style) -> None:
        self.name, self.columns = name, columns
        self.kept = name not in choices.left_out
        # A column that is moved here takes this group's section.
        first, *others = [c.section.answers for c in [c for c in columns if c.name not in choices.moved] or columns]
        self.exported = {key: value for key, value in first.items() if all(o.get(key) == value for o in others)}
        own = {**self.exported, **choices.groups.get(name, {})}
        typed = {**choices.common, **{key: value for key, value in own.items() if str(value).strip()}}
        self.errors: list[InputError] = []
        self.cautions: list[Text] = []
        self.understood: dict[str, Text] = {}
        self.inputs = _read(GroupInputs, typed, style, self.errors, self.understood) if self.kept else None
        if self.inputs:
            self._try_section(self.inputs)
            self._look_at_lengths(self.inputs)

    def _try_section(self, inputs: GroupInputs) -> None:
        """The concrete column's own reader judges the size, the bars and the ties."""
        try:
            read_member(read_inputs(ColumnInputs, cases.group_inputs(inputs), Style()))
        except InputError as error:
            for fault in (error, *error.others):
                key = _SOURCES.get(fault.field) or fault.field.split(".")[0].replace("section", "bars")
                if not (key == "bars" and isinstance(fault, Missing)):
                    self.errors.append(InputError(key, fault.text))
        others = defaultdict(list)
        for column in self.columns:
            others[column.section.answers.get("size", inputs.size)].append(column.name)
        others.pop(inputs.size, None)
        self.cautions += [OTHER_SIZE(names=some(names), size=size) for size, names in others.items()]

    def _look_at_lengths(self, inputs: GroupInputs) -> None:
        if names := [column.name for column in self.columns if cases.unsupported_length(column, inputs) is None]:
            self.cautions.append(NO_LENGTH(names=some(names)))
        if inputs.frame in cases.MOMENT_FRAMES:
            unknown = [column for column in self.columns if cases.clear_height(column, inputs) is None]
            if names := [column.name for column in unknown if not (column.frame.length or column.span)]:
                self.errors.append(Missing("height", NEEDS_HEIGHT(names=some(names))))
            elif unknown:
                self.errors.append(Missing("beam_depth", NEEDS_DEPTH))


class Plan:
    """`errors` are about the building's inputs, the grouping, or which frames are columns."""

    def __init__(self, columns: Sequence[ModelColumn], choices: Choices, style: Style) -> None:
        _, name_of = GROUPINGS[read_option(list(GROUPINGS), choices.grouping, "grouping")]
        members = defaultdict(list)
        for column in columns:
            name = choices.moved.get(column.name, name_of(column).strip() or render(UNNAMED, style))
            if name := name.strip()[:200]:
                members[name].append(column)
        self.errors: list[InputError] = []
        if len(members) > BUILDING_GROUPS:
            self.errors.append(InputError("grouping", TOO_MANY(count=len(members), limit=BUILDING_GROUPS)))
            members.clear()
        self.groups = [Group(name, found, choices, style) for name, found in members.items()]
        self.kept = [column for group in self.groups if group.kept for column in group.columns]
        if not self.kept and not self.errors:
            self.errors.append(InputError("grouping", NONE_KEPT))
        self.unsure = [column.name for column in self.kept if not column.certain]
        if self.unsure and not choices.all_columns:
            self.errors.append(Missing("all_columns", WHICH_FRAMES(names=some(self.unsure))))
        self.building = _read(BuildingInputs, choices.building, style, self.errors, {})
        if self.building and self.building.analysis in ("first_order", "p_delta"):
            self._ask_about_sway(self.building)

    def _ask_about_sway(self, building: BuildingInputs) -> None:
        indices = [(column.storey or column.name, cases.largest_indices(column, building)) for column in self.kept]
        unknown = list({name: None for name, pair in indices if pair is None})
        swaying = list({name: None for name, pair in indices if pair and cases.is_swaying(max(pair), building)})
        if unknown:
            self.errors.append(Missing("Q", NEEDS_Q(names=some(unknown))))
        if swaying and building.k is None:
            self.errors.append(Missing("k", NEEDS_K(names=some(swaying))))

    def notes(self) -> list[Text]:
        by_stations = any(column.span and not column.frame.length for column in self.kept)
        with_data = [column.frame.angle for column in self.kept if any(column.storey_data.values())]
        either_way = any(angle is None or angle % 90 for angle in with_data)
        return [LENGTHS] + [BY_STATIONS] * by_stations + [EITHER_WAY] * either_way

    @property
    def questions(self) -> list[InputError]:
        """Everything that stands in the way. A group's input has the path `“K1”.fc`."""
        own = [type(e)(f"{quoted(group.name)}.{e.field}", e.text) for group in self.groups for e in group.errors]
        return self.errors + own

    def cases(self) -> Iterator[dict[str, Any]]:
        if questions := self.questions:
            raise questions[0]
        for group in self.groups:
            if group.inputs and self.building:
                yield from (cases.make_case(c, group.name, group.inputs, self.building) for c in group.columns)
