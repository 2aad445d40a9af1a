"""The frequency and the power of each row of a list."""

from __future__ import annotations

from ... import domain
from ...common.i18n import tr
from ...lists.columns.numbers import Number
from ...lists.columns.power_headers import kind_in_header
from ...lists.columns.reader import Reader
from ...lists.files.listing import Listing
from ..settings.station_list import FREQUENCY_KHZ, POWER_KW

# What lists put where they do not know a power in numbers.
UNKNOWN = {
    "-", "--", "–", "—", "?", "n/a", "#n/a", "na", "nan", "null", "none", "unknown", "low",
    "medium", "high",
}  # fmt: skip
MODELLED_KHZ = ((10, 30_000), (1e6, 55e6))


def read_quantity(run: Reader, listing: Listing, setting: Number) -> list[float | None]:
    """As the list gives it. A row with a wrong value is left out of the listing."""
    nothing: list[float | None] = [None] * len(listing)
    run.sought[setting.id] = setting
    column = setting.column(run, listing)
    if column is None:
        return nothing
    if column.first_word is not None:
        run.warn(
            tr(
                "Column “{column}” holds words such as “{value}”, not numbers. It is kept as it is."
            ).format(column=column.name, value=column.first_word)
        )
        listing.excuse(column.name)
        return nothing
    listing.take(setting.id, column.name)
    listing.value_columns[setting.id] = column.name
    values, problems, hint = column.read()
    listing.taken.add(column.unit_column or column.name)
    texts = listing.texts(column.name)
    for row, problem in problems.items():
        if setting is not POWER_KW or texts[row].casefold() not in UNKNOWN:
            text = tr("Column “{column}”: {problem}").format(column=column.name, problem=problem)
            listing.leave_out(row, f"{text} {hint}".strip())
        else:
            listing.taken.discard(column.name)  # the word is not lost
    return values


def filled(
    run: Reader, listing: Listing, setting: Number, values: list[float | None]
) -> list[float | None]:
    """With the typed value in the gaps, which the log lists."""
    rows = listing.kept_rows()
    gaps, typed = [row for row in rows if values[row] is None], setting.typed(run)
    names = {"name": setting.id.lower(), "setting": setting.title, "lines": listing.lines(gaps)}
    if gaps and typed is not None:
        text = tr("{setting} = {value} serves for these lines: {lines}.")
        run.info(text.format(value=setting.show(typed), **names))
    elif gaps and setting.id in listing.value_columns:
        run.warn(tr("“{name}” is left empty (NULL) for these lines: {lines}.").format(**names))
    elif gaps:
        run.warn(
            tr(
                "No column of numbers gives “{name}”, so it is left empty (NULL). Type a value "
                "for {setting}, here or when mapping, or choose a column in {choice}."
            ).format(choice=setting.column_choice.title, **names)
        )
    return [typed if value is None else value for value in values]


def power_kind(listing: Listing) -> str | None:
    """What the power's header says that it is: e.m.r.p., e.i.r.p. or e.r.p."""
    if listing.is_fcc_query:
        return "transmitter"
    return kind_in_header(listing.value_columns.get(POWER_KW.id, ""))


def warn_of_ranges(
    run: Reader, listing: Listing, frequencies: list[float | None], powers: list[float | None]
) -> None:
    powers_kw = ((domain.POWER_KW.low, domain.POWER_KW.high),)
    for setting, values, spans in (
        (FREQUENCY_KHZ, frequencies, MODELLED_KHZ),
        (POWER_KW, powers, powers_kw),
    ):
        given = {row: value for row in listing.kept_rows() if (value := values[row]) is not None}
        outside = [row for row, v in given.items() if not any(a <= v <= b for a, b in spans)]
        if outside:
            run.warn(
                tr(
                    "“{name}” is outside the models' range, as with {value}, in these lines: "
                    "{lines}. They are imported; check the unit, or filter them out before mapping."
                ).format(
                    name=setting.id.lower(),
                    value=setting.range.show(given[outside[0]]),
                    lines=listing.lines(outside),
                )
            )
