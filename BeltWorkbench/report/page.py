"""The report's page: its sections in order, and the file."""

from __future__ import annotations

import datetime
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from ..catalog.records import Source
from ..errors import BeltError
from ..sizing.drive import Drive
from ..text import tr
from ..units import shown
from . import results, workings
from .markup import Html, bullets, escape, join, section, tag
from .words import word

_NO_OTHER_FILE = "default-src 'none'; style-src 'unsafe-inline'"


def write_report(
    drive: Drive,
    path: str | os.PathLike[str],
    *,
    title: str | None = None,
    labels: Iterable[str] = (),
    parts: Iterable[str] = (),
    sources: Iterable[Source] = (),
    notes: Iterable[str] = (),
    tooth_options: Mapping[str, Any] | None = None,
) -> Path:
    """Write the report of `drive` to the HTML file `path`, and return that path.

    `labels` name the pulleys and `parts` describe them in the parts list, one text for each. `sources` and `notes`
    are added to the drive's own. `tooth_options` are keywords of `drive_tooth_loads`.
    """
    if not isinstance(drive, Drive):
        raise BeltError(tr("A report needs a calculated drive, not {value}.").format(value=shown(drive)))
    target = report_path(path)
    names = [
        join([str(index), tag("span", label, style="label") if label else None], "\u2002")
        for index, label in enumerate(_per_pulley(drive, labels, "labels"), start=1)
    ]
    long_names = [join([tr("Pulley"), name], " ") for name in names]
    teeth, tooth_sources = (
        workings.tooth_loads(drive, long_names, tooth_options or {}) if drive.family == "timing" else (None, [])
    )
    cited = [*drive.sources, *sources]
    remarks = bullets([*drive.notes, *([notes] if isinstance(notes, str) else notes)])
    heading = title or tr("Belt drive calculation")
    byline = f"{word(drive.family)} {drive.designation} · Belt Workbench · {datetime.date.today().isoformat()}"
    body = [
        tag("header", tag("h1", heading), tag("p", byline, style="quiet")),
        results.verdict(drive, any(source.unconfirmed for source in cited)),
        results.inputs(drive),
        results.results(drive),
        results.layout(drive, names),
        results.checks(drive),
        remarks and section(tr("Notes"), remarks),
        results.parts_list(drive, long_names, _per_pulley(drive, parts, "parts")),
        results.fitting(drive),
        results.shaft_loads(drive, names),
        workings.plots(drive),
        teeth,
        workings.calculation(drive),
        workings.data_sources(cited + tooth_sources),
    ]
    try:
        target.write_bytes(_page(heading, join(body)).encode("utf-8"))
    except (OSError, ValueError) as error:
        message = tr("The report cannot be written to {path}: {cause}. Choose another place.")
        raise BeltError(message.format(path=target, cause=getattr(error, "strerror", None) or error)) from None
    return target


def report_path(path: Any) -> Path:
    """Refuse other endings, so that a slip of the hand cannot overwrite a model."""
    text = os.fspath(path) if isinstance(path, os.PathLike) else path
    if not isinstance(text, str) or not text.lower().endswith((".html", ".htm")):
        raise BeltError(tr("The report's file name must end in .html, unlike {path}.").format(path=shown(text)))
    return Path(os.path.expanduser(text))


def _per_pulley(drive: Drive, texts: Iterable[str], name: str) -> list[str]:
    listed = [texts] if isinstance(texts, str) else list(texts or ())
    if listed and len(listed) != len(drive.pulleys):
        message = tr("{name} takes one text for each of the {count} pulleys, not {given}.")
        raise BeltError(message.format(name=name, count=len(drive.pulleys), given=len(listed)))
    return [str(text or "") for text in listed] or [""] * len(drive.pulleys)


def _page(title: str, body: Html) -> str:
    style = Path(__file__).with_name("style.css").read_text(encoding="utf-8")
    return (
        '<!DOCTYPE html>\n<html>\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_NO_OTHER_FILE}">\n'
        f"<title>{escape(title)}</title>\n<style>\n{style}</style>\n</head>\n<body>\n{body}</body>\n</html>\n"
    )
