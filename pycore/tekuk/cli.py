"""The `tekuk` command. Exit status: 0 done, 1 a file, the build or the server failed, 2 bad input."""

import argparse
import contextlib
import io
import json
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import tekuk
from tekuk.builder.downloads import BuildError
from tekuk.case import meta_of
from tekuk.case_file import is_project, read_json, read_project
from tekuk.kit.errors import InputError
from tekuk.kit.text import LANGUAGES, Style, joined
from tekuk.limits import CASE_FILE_BYTES
from tekuk.page.members import Member, member_of, row_of, worst_first
from tekuk.page.plain import as_list, as_text
from tekuk.page.report import Options, Report, check_size

DEFAULT_PORT = 8000


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="tekuk", description="Stability checks for steel and concrete members.")
    parser.add_argument("--version", action="version", version=tekuk.__version__)
    commands = parser.add_subparsers(dest="command", required=True)
    run = commands.add_parser("run", help="compute a case or a project")
    run.add_argument("--json", action="store_true", help="print the result as JSON; for a project, a list of them")
    report = commands.add_parser("report", help="write the report of a case or a project, as one HTML file")
    report.add_argument("-o", "--output", type=Path, required=True, metavar="FILE")
    report.add_argument("--working", action="store_true", help="add the full working as an appendix")
    report.add_argument("--paper", action="store_true", help="add the source papers' material as an appendix")
    report.add_argument("--every-member", action="store_true", help="print all of a group, and not only its worst")
    for command in (run, report):
        command.add_argument("case", help="a JSON file, or - for standard input")
        command.add_argument("--language", choices=LANGUAGES, default="en")
    serve = commands.add_parser("serve", help="serve the app on this machine")
    serve.add_argument("--port", type=int, help=f"default {DEFAULT_PORT}; 0 takes any free port")
    build = commands.add_parser("build", help="write the static site")
    build.add_argument("folder", type=Path, metavar="DIR")
    for command in (serve, build):
        command.add_argument("--pyodide", type=Path, metavar="DIR", help="take numpy and scipy from a Pyodide release")
    return parser


def _read(name: str) -> Any:
    try:
        with contextlib.nullcontext(sys.stdin.buffer) if name == "-" else open(name, "rb") as file:
            return read_json(file.read(CASE_FILE_BYTES + 1))
    except OSError as error:
        raise InputError(name, joined([error.strerror or ""])) from None


def _complain(error: InputError, style: Style, prefix: str = "") -> None:
    for fault in (error, *error.others):
        print(f"{prefix}{fault.field}: {fault.reason(style)}", file=sys.stderr)


def _show(text: str) -> None:
    with contextlib.suppress(BrokenPipeError):
        print(text, flush=True)


def _members(cases: Sequence[Any], style: Style) -> Iterator[Member]:
    for index, case in enumerate(cases):
        member = member_of(case, style)
        if member.error:
            _complain(member.error, style, f"cases[{index}].")
        yield member


def _as_dict(member: Member, style: Style) -> dict[str, Any]:
    if not member.error:
        assert member.result is not None
        return member.result.to_dict(style.language)
    error = {"field": member.error.field, "reason": member.error.reason(style)}
    return {"tool": member.tool or None, "verdict": "error", "error": error}


def _run(data: Any, as_json: bool, style: Style) -> int:
    if not is_project(data):
        result = tekuk.run(data)
        _show(json.dumps(result.to_dict(style.language), indent=1) if as_json else as_text(result, style))
        return 0
    rows, results = [], []
    for number, member in enumerate(_members(read_project(data).cases, style), 1):
        rows.append(row_of(member, number, style))
        results += [_as_dict(member, style)] if as_json else []
    _show(json.dumps(results, indent=1) if as_json else as_list(worst_first(rows)))
    return 2 if any(row.faults for row in rows) else 0


def _report(data: Any, output: Path, options: Options, style: Style) -> int:
    meta, cases = read_project(data)
    check_size([meta_of(case).get("group", "").strip() for case in cases], options)
    report, status = Report(style, options), 0
    for member in _members(cases, style):
        report.add(member)
        status = 2 if member.error else status
    output.write_text(report.document(meta, tekuk.__version__), encoding="utf-8", errors="replace")
    return status


def _serve(port: int | None, pyodide: Path | None) -> None:
    from tekuk.builder import server, site

    files = site.assemble(pyodide)
    try:
        host = server.SiteServer(files, DEFAULT_PORT if port is None else port)
    except (OSError, OverflowError) as error:
        raise BuildError(f"Cannot listen on port {port or DEFAULT_PORT} ({error}). Try --port 8001.") from error
    print(f"Tekuk is at http://127.0.0.1:{host.server_port}/  (Ctrl+C stops it)", flush=True)
    with host, contextlib.suppress(KeyboardInterrupt):
        host.serve_forever()


def _build(folder: Path, pyodide: Path | None) -> None:
    from tekuk.builder import single_file, site

    site.write(site.assemble(pyodide), folder)
    print(f"Built the site in {folder}. {folder / single_file.NAME} works alone, from a disk.")


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a legacy console has no Greek letters
    style = Style(getattr(options, "language", "en"))
    try:
        if options.command == "run":
            return _run(_read(options.case), options.json, style)
        if options.command == "report":
            chosen = Options(options.working, options.paper, options.every_member)
            return _report(_read(options.case), options.output, chosen, style)
        if options.command == "serve":
            _serve(options.port, options.pyodide)
        else:
            _build(options.folder, options.pyodide)
    except InputError as error:
        _complain(error, style)
        return 2
    except (BuildError, OSError) as error:
        print(error, file=sys.stderr)
        return 1
    return 0
