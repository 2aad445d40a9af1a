"""HTML reports: one self-contained page. Text is escaped unless it is `Html`."""

from __future__ import annotations

import html
import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ... import VERSION
from ...common.i18n import tr
from ...domain.methods import Method
from ...lists.columns.accounting import account_for_columns
from ..framework.run import Run
from ..settings.outputs import REPORT
from .provenance import settings_of

MOST_TABLE_ROWS = 500
MOST_CHARTS = 40

CSS = """
body { font: 15px/1.45 system-ui, sans-serif; color: #1d2733; max-width: 60em; margin: 2em auto;
  padding: 0 1em; }
h1 { font-size: 1.6em; margin-bottom: 0; } h2 { font-size: 1.2em; margin-top: 1.8em; }
table { border-collapse: collapse; margin: 0.8em 0; font-size: 0.92em; }
th, td { padding: 0.25em 0.7em; border-bottom: 1px solid #d9dee4; text-align: start; }
th { background: #f1f4f7; vertical-align: bottom; }
td.number { text-align: right; font-variant-numeric: tabular-nums; direction: ltr; }
svg { max-width: 100%; height: auto; direction: ltr; break-inside: avoid; }
nav ul { columns: 20em; } summary h2 { display: inline; } details { margin-top: 0.8em; }
.wide { overflow-x: auto; } .wide th, .wide td { padding: 0.2em; font-size: 0.82em; }
.wide td:first-child { min-width: 10em; }
.source { color: #5b6773; margin-top: 0.2em; }
"""


class Html(str):
    """Markup that is safe as it stands."""


def escape(text: Any) -> str:
    return text if isinstance(text, Html) else html.escape(str(text))


def heading(text: str) -> Html:
    return Html(f"<h2>{escape(text)}</h2>")


def section(anchor: str, title: str, body: Iterable[Html], *, is_open: bool = True) -> Html:
    """A part that folds, and that `contents` links to."""
    start = f'<details id="{escape(anchor)}"{" open" * is_open}>'
    return Html(f"{start}<summary>{heading(title)}</summary>{''.join(map(escape, body))}</details>")


def link(anchor: str, text: str) -> Html:
    return Html(f'<a href="#{escape(anchor)}">{escape(text)}</a>')


def contents(links: Iterable[Html]) -> Html:
    return Html(f"<nav>{heading(tr('Contents'))}{bullets(links)}</nav>")


def paragraph(text: str) -> Html:
    return Html(f"<p>{escape(text)}</p>")


def bullets(items: Iterable[str]) -> Html:
    return Html("<ul>" + "".join(f"<li>{escape(item)}</li>" for item in items) + "</ul>")


def table(
    headers: Sequence[str], rows: Iterable[Sequence[Any]], formats: Sequence[str] = ()
) -> Html:
    """`formats` gives each column's format for real numbers (default `.1f`); NaN is a dash."""
    rows = list(rows)
    formats = [*formats, *[""] * len(headers)]
    head = "".join(f"<th>{escape(header)}</th>" for header in headers)
    body = "".join(
        "<tr>" + "".join(map(_cell, row, formats)) + "</tr>\n" for row in rows[:MOST_TABLE_ROWS]
    )
    rest = only_first(MOST_TABLE_ROWS, len(rows))
    return Html(f"<table><thead><tr>{head}</tr></thead>\n<tbody>{body}</tbody></table>{rest}")


def only_first(shown: int, count: int) -> Html:
    """A note that a long list was cut short, if it was."""
    if count <= shown:
        return Html()
    text = tr("Only the first {shown} of {count} are shown here; the output layer has them all.")
    return paragraph(text.format(shown=shown, count=count))


def _cell(value: Any, spec: str) -> str:
    value = value.item() if hasattr(value, "item") else value
    if value is None or (isinstance(value, float) and not math.isfinite(value)):
        return '<td class="number">–</td>'
    if isinstance(value, float):
        return f'<td class="number">{value:{spec or ".1f"}}</td>'
    if isinstance(value, int):
        return f'<td class="number">{value}</td>'
    return f'<td dir="auto">{escape(value)}</td>'


def write_report(run: Run, method: Method, body: Iterable[Html]) -> None:
    """Write the REPORT output: `body`, then the warnings and the settings."""
    run.end_of_reading()
    account_for_columns(run)
    title = tr(run.title)
    labels = {parameter.id: tr(parameter.label) for parameter in run.declared}
    settings = [(labels[name], name, value) for name, value in settings_of(run).items() if value]
    notes = [*(tr(note) for note in method.notes), *run.warnings]
    parts = [
        '<!DOCTYPE html>\n<html><head><meta charset="utf-8">',
        f'<title>{escape(title)}</title><style>{CSS}</style></head><body dir="auto">',
        f"<h1>{escape(title)}</h1>",
        f'<p class="source">{escape(method.recommendation)} · RadioReach {VERSION}</p>',
        *map(escape, body),
        *([heading(tr("Notes")), bullets(notes)] if notes else []),
        '<a id="settings"></a>',
        heading(tr("Settings")),
        table([tr("Setting"), tr("Id"), tr("Value")], settings),
        "</body></html>\n",
    ]
    REPORT.write_text(run, "\n".join(parts))


def table_of(headers: Mapping[str, tuple[str, str]], columns: Mapping[str, Any]) -> Html:
    """`headers` gives a title and a format for each column; one that is absent is left out."""
    names = [name for name in headers if name in columns]
    titles, formats = zip(*(headers[name] for name in names))
    return table(titles, zip(*(columns[name] for name in names)), formats)
