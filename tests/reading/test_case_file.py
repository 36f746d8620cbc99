import json

import pytest

from tekuk import InputError, limits
from tekuk.case_file import read_for_page, read_json

INPUTS = {"section": {"name": "WF 400x200x8x13"}, "fy": 240, "N": 65, "distance_from_end": 1000}
CASE = {"format": 1, "tool": "web_bearing", "inputs": INPUTS, "meta": {"name": "Balok é"}}


def encoded(data):
    return json.dumps(data).encode()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_any_encoding_gives_the_same_case(encoding):
    text = json.dumps(CASE, ensure_ascii=False, indent=1).replace("\n", "\r\n")
    assert read_json(text.encode(encoding)) == CASE


def test_one_stray_byte_does_not_spoil_the_rest_of_a_utf8_file():
    assert read_json('["WF 400×200", "Ø10-150", "'.encode() + b'\xe9"]') == ["WF 400×200", "Ø10-150", "é"]
    # In Windows-1252, these two bytes happen to be one letter of UTF-8.
    assert read_json('["Ø°", "é"]'.encode("cp1252")) == ["Ø°", "é"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b" \n", "empty"),
        (encoded(CASE)[:50], "cut off"),
        (b'{"fy": 240,5}', "decimal comma"),
        (b'{"fy": 240, "fy": 410}', "twice"),
        (b"[" * 100_000, "nested"),
        (b"[" * 20 + b"]" * 20, "nested"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file"),
        (b"\xef\xbb\xbf\xff", "marked as UTF-8"),
        (b" " * (limits.CASE_FILE_BYTES + 1), "60 MB"),
        (encoded([CASE]), "must be an object"),
        (encoded({**CASE, "format": 2}), "newer"),
        (encoded({**CASE, "format": True}), "not known"),
        (encoded({"tool": "beam"}), "format: Required"),
        (encoded({**CASE, "input": {}}), "inputs?"),
        (encoded({**CASE, "tool": "slab"}), "stepped_column, rc_column"),
        (encoded({**CASE, "inputs": {**INPUTS, "Fy": 1}}), "fy?"),
        (encoded({"format": 1, "cases": [CASE] * (limits.CASES_IN_A_FILE + 1)}), "2000"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_with_its_cause(content, cause):
    with pytest.raises(InputError) as caught:
        read_for_page(content)
    assert cause in str(caught.value)


def test_one_broken_case_does_not_stop_the_rest_of_a_backup():
    slab = {**CASE, "tool": "slab"}
    broken, whole = read_for_page(encoded({"format": 1, "cases": [slab, CASE]}))["cases"]
    assert (broken, whole["tool"]) == ({"unread": slab}, "web_bearing")


def test_unfinished_work_opens_as_it_was_typed():
    unfinished = {**CASE, "inputs": {**INPUTS, "fy": "dua", "N": -1}}
    whole, opened = read_for_page(encoded({"format": 1, "cases": [CASE, unfinished]}))["cases"]
    options = {"code": "SNI 1729:2020", "force": "compression", "bracing": "unknown"}
    section = {**INPUTS["section"], "source": "table"}
    assert opened == {**unfinished, "inputs": {**unfinished["inputs"], **options, "section": section}}
    assert (whole["inputs"]["fy"], whole["meta"]) == (240, CASE["meta"])
