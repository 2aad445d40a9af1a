"""Finding the column that supplies a setting."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from ..cells import units
from ..cells.units import Unit, slug
from ..cells.vocabulary import CELLS, HEADERS, PARTS, is_chinese, usual_words

SHAPEFILE_NAME_BYTES = 10

# How well a header fits, best first.
EXACT, NAMED_WITH_UNIT, LIKELY, POSSIBLE = range(4)

LATITUDE_WORDS, LONGITUDE_WORDS, UNIT_WORDS, LINKING_WORDS = (
    usual_words(PARTS, name) for name in ("latitude", "longitude", "unit", "of")
)
DAY_WORDS, NIGHT_WORDS = (usual_words(CELLS, name) for name in ("day", "night"))

# A header with one of these holds no frequency or power: `Long (W)`, `power_class`.
NOT_A_VALUE = {
    *LATITUDE_WORDS, *LONGITUDE_WORDS, *UNIT_WORDS, "id", "code", "class", "kind", "type", "count",
    "factor", "tolerance",
}  # fmt: skip

# The transmitter list of the US Navy's LWPC counts longitude westwards, and does not say so.
LWPC_COLUMNS = {"xmtr_id", "lon", "headng"}

# Words that change nothing in a setting's name; and those that only a power or a gain may have.
FILLERS = {
    *LINKING_WORDS, "value", "nominal", "actual", "assigned", "operating", "carrier", "station",
    "site", "downlink", "earth",
}  # fmt: skip
POWER_FILLERS = {
    "peak", "max", "maximum", "rated", "licensed", "satellite", "sat", "beam", "saturated", "tx",
    "transmitter", "transmit", "rf", "output", *DAY_WORDS, *NIGHT_WORDS,
}  # fmt: skip
# Headers of published lists that name no unit: the HFCC's and the FAA's.
KNOWN_UNITS = {"powr": "kW", "pwr_output": "W"}
WORD_STARTS = re.compile(
    r"(?<=[a-z])(?=[A-Z][a-z]{2})"  # TxPower
    r"|(?<=[a-z]{2})(?=[A-Z]{3})"  # MaxERP
    r"|(?<=[^\W\d_]{2})(?<!dB)(?=[kMG]Hz|[kMm]W|dB)"  # FreqkHz
    r"|(?i:(?<=rp)(?=(?:[km]?w|db[kwm]+)\b))"  # ERPKW
    r"|(?i:(?:(?<=power)|(?<=pwr))(?=day|night))|(?i:(?<=day)(?=power|pwr))|(?i:(?<=night)(?=power|pwr))"
    r"|(?i:(?:(?<=tag)|(?<=nacht))(?=leistung)|(?:(?<=start)|(?<=end))(?=zeit|datum))"
)
# Chinese has no blanks: these words are parted from the rest of a header.
CHINESE_PARTS = re.compile(
    "|".join(
        word
        for words in (
            DAY_WORDS,
            NIGHT_WORDS,
            usual_words(PARTS, "time"),
            usual_words(PARTS, "date"),
        )
        for word in sorted(words)
        if is_chinese(word)
    )
)


class Match(NamedTuple):
    rank: int
    column: str
    unit: Unit | None  # as the header gives it
    is_cut: bool = False  # the setting's own name, cut short by a shapefile


def is_lwpc_list(columns: Iterable[str]) -> bool:
    return {slug(column) for column in columns} >= LWPC_COLUMNS


def words_of(header: str) -> list[str]:
    """`TxPower (kW)` is tx, power, kw."""
    return slug(WORD_STARTS.sub(" ", CHINESE_PARTS.sub(r" \g<0> ", header))).split("_")


def may_be_cut(column: str) -> bool:
    """Whether a shapefile may have shortened this name. It does not split a letter."""
    size = len(column.encode(errors="replace"))
    return size == SHAPEFILE_NAME_BYTES or (size == SHAPEFILE_NAME_BYTES - 1 > len(column))


def usual_names(*english_names: str) -> set[str]:
    """Return these names of a setting in every language."""
    return {name for english in english_names for name in usual_words(HEADERS, english)}


def matches(
    setting_id: str,
    columns: Sequence[str],
    aliases: Collection[str] = (),
    *,
    unless: Collection[str] | None = None,
    unit: Unit | None = None,
) -> list[Match]:
    """The columns that may hold a setting, best first.

    A column fits if it has the setting's name or an alias, with any unit of its kind or none,
    and any of the `FILLERS`. `unit` is that of a setting whose id names none.
    Given `unless`, a unit alone identifies it, in any language, unless it holds such a word.
    """
    stem, own_unit = units.split_id(setting_id)
    own_unit = own_unit or unit
    names = usual_names(stem, *aliases)
    found = []
    for column in columns:
        match = _by_name(setting_id.lower(), names, own_unit, column)
        match = match or _with_fillers(names, own_unit, column)
        if match is None and unless is not None and not is_ruled_out(column, unless):
            match = _by_hints(names, own_unit, column)
        if match:
            found.append(match)
    return sorted(found, key=lambda match: match.rank)


def owner_of(column: str, setting_ids: Sequence[str]) -> str | None:
    """The setting of this name, or else the first that a shapefile would cut to it."""
    name = column.upper()
    if name in setting_ids:
        return name
    return next((id for id in setting_ids if may_be_cut(column) and id.startswith(name)), None)


def is_ruled_out(column: str, unless: Collection[str]) -> bool:
    return any(word in NOT_A_VALUE or word.startswith(tuple(unless)) for word in words_of(column))


def unit_in(column: str, like: Unit | None) -> tuple[Unit | None, str]:
    """The unit that a header names, and its other words."""
    name = "_".join(words_of(column))
    unit, rest = (like and units.find_unit(name, like)) or (None, name)
    if like and name in KNOWN_UNITS and (known := units.find_unit(KNOWN_UNITS[name], like)):
        return known[0], name
    if unit == units.MEGAWATT and re.match(r"(?i)mw[ _]\w", column) and name.endswith(rest):
        return None, name  # `MW power` is that of a medium-wave station
    return unit and units.as_written(unit, column), rest


def _by_name(full_name: str, names: set[str], own_unit: Unit | None, column: str) -> Match | None:
    def joined(text: str) -> str:
        return text.replace("_", "")

    name, joined_names = joined(slug(column)), {joined(name) for name in names}
    if name == joined(full_name):
        return Match(EXACT, column, own_unit)
    unit, rest = unit_in(column, own_unit)
    if joined(rest) in joined_names:
        return Match(NAMED_WITH_UNIT if unit or not own_unit else LIKELY, column, unit)
    for unit in units.family(own_unit) if own_unit else ():  # FREQKHZ
        start = name.removesuffix(joined(unit.spellings[0]))
        if len(start) > 2 and start in joined_names:
            return Match(NAMED_WITH_UNIT, column, units.as_written(unit, column))
    return _by_cut_name(full_name, column) if may_be_cut(column) else None


def _with_fillers(names: set[str], own_unit: Unit | None, column: str) -> Match | None:
    unit, rest = unit_in(column, own_unit)
    is_power = own_unit is not None and own_unit.quantity in ("power", "voltage", "gain")
    fillers = FILLERS | POWER_FILLERS if is_power else FILLERS
    left = [word for word in rest.split("_") if word not in fillers]
    wordings = ([word for word in name.split("_") if word not in LINKING_WORDS] for name in names)
    if len("".join(left)) < 2 or sorted(left) not in map(sorted, wordings):
        return None
    return Match(LIKELY if unit or not own_unit else POSSIBLE, column, unit)


def _by_cut_name(full_name: str, column: str) -> Match | None:
    """The cut may leave enough of the unit: `field_dbuv`, `altitude_f`."""
    stem, own_unit = units.split_id(full_name)
    family = units.family(own_unit) if own_unit and len(column) > len(stem) + 1 else []
    fitting = [unit for unit in family if f"{stem}_{unit.spellings[0]}".startswith(column.lower())]
    if len(fitting) == 1:
        return Match(LIKELY, column, fitting[0], is_cut=True)
    return (
        Match(LIKELY, column, None, is_cut=True) if full_name.startswith(column.lower()) else None
    )


def _by_hints(names: set[str], own_unit: Unit | None, column: str) -> Match | None:
    """By a unit, or by the setting's name among other words."""
    unit, rest = unit_in(column, own_unit)
    words = rest.split("_")
    if own_unit and units.quantities_in(rest) - {own_unit.quantity, "ratio", "power"}:
        return None  # `MW (kHz)` is a medium-wave frequency
    is_named = any(word in names for word in words if len(word) > 1 and word not in LINKING_WORDS)
    if may_be_cut(column) and len(words[-1]) > 2:  # `In-Use EMR`
        is_named = is_named or any(name.startswith(words[-1]) for name in names)
    if unit is None:
        return Match(POSSIBLE, column, None) if is_named else None
    is_marked = re.search(r"[(\[,/]", column)
    is_one_letter = len("".join(words_of(column))) - len("".join(words)) == 1
    return Match(LIKELY, column, unit) if is_named or is_marked or not is_one_letter else None
