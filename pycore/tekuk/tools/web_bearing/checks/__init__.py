"""The standard's checks at one force, and the cures where they fail."""

from dataclasses import replace

from tekuk.kit.errors import InputError
from tekuk.kit.parts import Action, Remedy, passes
from tekuk.kit.result import Result
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import T, joined
from tekuk.tools.steel.grade import check_grade
from tekuk.tools.web_bearing.checks import beside, limit_states, plate, stiffeners
from tekuk.tools.web_bearing.checks.cautions import say_blanks, say_cautions
from tekuk.tools.web_bearing.checks.cure import Cure
from tekuk.tools.web_bearing.inputs import WebBearing
from tekuk.tools.web_bearing.member import LoadedWeb, read_solid_model

_PASSES = T("{change}, and it passes.", "{change} agar memenuhi.")
_LIGHTER = T("{change}: they are lighter, and pass too.", "{change}: lebih ringan, dan tetap memenuhi.")
_STILL_FAILS = T("{change}. Still fails: {checks}", "{change}. Tetap tidak memenuhi: {checks}")
_USE = T("Use", "Pakai")


def check_bearing(sheet: Sheet, web: LoadedWeb, inputs: WebBearing) -> float:
    """Returns the available strength."""
    strength = _check(sheet, web, inputs)
    cures = [plate.longer(web, inputs.plate)] if sheet.result().verdict == "failed" else []
    if not (stiffeners.are_as_detailing_needs(web) and passes((web.R_u or 0.0) / strength)):
        cures.append(stiffeners.suggest(sheet, web))
    if offered := [cure for cure in cures if cure]:
        _offer(sheet, offered, inputs)
    elif web.stiffeners:
        sheet.remedy(lambda: _lighter_stiffeners(web, inputs))
    say_cautions(sheet, web)
    say_blanks(sheet, web, inputs)
    return strength


def _check(sheet: Sheet, web: LoadedWeb, inputs: WebBearing) -> float:
    _check_grades(sheet, web, inputs)
    strength = limit_states.check(sheet, web)
    beside.check(sheet, web, inputs)
    plate.check(sheet, web, inputs.plate)
    return strength


def _after(cure: Cure, inputs: WebBearing) -> Result:
    sheet = Sheet()
    _check(sheet, cure.web, inputs)
    return sheet.result()


def _passes(cure: Cure, inputs: WebBearing) -> bool:
    try:
        read_solid_model(inputs, cure.web.bearing)
    except InputError:
        return False
    return _after(cure, inputs).verdict == "passed"


def _button(cure: Cure, inputs: WebBearing) -> Action:
    """It names the checks that would still fail."""
    failed = [check.label for check in _after(cure, inputs).checks if check.status == "failed"]
    label = _STILL_FAILS(change=cure.action.label, checks=joined(failed, "; ")) if failed else cure.action.label
    return replace(cure.action, label=label)


def _offer(sheet: Sheet, cures: list[Cure], inputs: WebBearing) -> None:
    """The first that passes every check is the remedy. The others, which at least mend the web, are buttons."""
    best = next((cure for cure in cures if _passes(cure, inputs)), None)
    if best:
        remedy = Remedy(_PASSES(change=best.action.label), replace(best.action, label=_USE))
        sheet.remedy(lambda: remedy)
    for cure in cures:
        if cure is not best:
            sheet.action(_button(cure, inputs))


def _lighter_stiffeners(web: LoadedWeb, inputs: WebBearing) -> Remedy | None:
    cure = stiffeners.lighter(web)
    if cure and _passes(cure, inputs):
        return Remedy(_LIGHTER(change=cure.action.label), replace(cure.action, label=_USE))
    return None


def _check_grades(sheet: Sheet, web: LoadedWeb, inputs: WebBearing) -> None:
    check_grade(sheet, web.code, {"fy": inputs.fy}, plates=web.bearing.section.welded)
    plates = {"stiffener.fy": inputs.stiffener, "plate.fy": inputs.plate}
    stresses = {path: given.fy for path, given in plates.items() if given and given.fy}
    check_grade(sheet, web.code, stresses, plates=True, key="plate_grade")
