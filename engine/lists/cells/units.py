"""Units as people write them in headers and values."""

from __future__ import annotations

import math
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple


class Unit(NamedTuple):
    symbol: str
    quantity: str
    factor: float  # to the quantity's base unit
    spellings: tuple[str, ...]  # as `slug` writes them; the first ends a parameter's id
    is_decibel: bool = False
    offset: float = 0.0
    is_usual: bool = True  # whether a column without a unit might be in it
    is_reciprocal: bool = False  # as a resistivity is of a conductivity

    def convert(self, value: float, target: Unit) -> float:
        if self == target:
            return value
        linear = 10 ** (min(value, 3000) / 10) if self.is_decibel else value
        if self.is_reciprocal:
            linear = 1 / linear if linear else math.inf
        linear = (linear * self.factor + self.offset - target.offset) / target.factor
        if target.is_reciprocal:
            linear = 1 / linear if linear else math.inf
        if target.is_decibel:
            linear = 10 * math.log10(linear) if linear > 0 else -math.inf
        return float(f"{linear:.13g}")


def _unit(symbol: str, quantity: str, factor: float, spellings: str, **more: float) -> Unit:
    return Unit(symbol, quantity, factor, tuple(spellings.split()), **more)  # type: ignore[arg-type]


MEGAWATT = _unit(
    "MW", "power", 1e6, "mw megawatt megawatts мвт ميغاواط ميجاوات ميغا_واط ميجا_وات 兆瓦"
)
MILLIWATT = _unit("mW", "power", 1e-3, "milliwatt milliwatts ملي_واط ميلي_واط", is_usual=False)

FRACTION = _unit("0–1", "fraction", 1, "fraction 0_1")
UNITS = (
    _unit("Hz", "frequency", 1, "hz hertz гц هرتز"),
    _unit("kHz", "frequency", 1e3, "khz kilohertz kc kc_s кгц كيلوهرتز كيلو_هرتز ك_هرتز 千赫"),
    _unit(
        "MHz", "frequency", 1e6, "mhz megahertz mc_s мгц ميغاهرتز ميجاهرتز ميغا_هرتز ميجا_هرتز 兆赫"
    ),
    _unit("GHz", "frequency", 1e9, "ghz gigahertz ггц غيغاهرتز جيجاهرتز غيغا_هرتز جيجا_هرتز 吉赫"),
    _unit("W", "power", 1, "w watt watts вт ватт واط وات 瓦"),
    _unit("kW", "power", 1e3, "kw kilowatt kilowatts квт كيلوواط كيلووات كيلو_واط كيلو_وات 千瓦"),
    MEGAWATT,
    MILLIWATT,
    _unit("dBW", "power", 1, "dbw db_w дбвт дб_вт", is_decibel=True, is_usual=False),
    _unit("dBm", "power", 1e-3, "dbm db_mw дбм", is_decibel=True, is_usual=False),
    _unit(
        "dB(kW)",
        "power",
        1e3,
        "dbkw db_kw dbk db_1_kw db_1kw дбквт дб_квт",
        is_decibel=True,
        is_usual=False,
    ),
    _unit("µW", "power", 1e-6, "uw μw мквт", is_usual=False),
    _unit("S/m", "conductivity", 1, "s_m s_per_m sm mho_m см_м"),
    _unit("mS/m", "conductivity", 1e-3, "ms_m ms_per_m msm mmho_m мсм_м"),
    _unit("m", "length", 1, "m metre metres meter meters м متر"),
    _unit("km", "length", 1e3, "km kilometres kilometers км كم"),
    _unit("cm", "length", 0.01, "cm", is_usual=False),
    _unit("ft", "length", 0.3048, "ft feet foot", is_usual=False),
    _unit("NM", "length", 1852, "nm nmi", is_usual=False),
    _unit("mi", "length", 1609.344, "mi miles", is_usual=False),
    _unit("°", "angle", 1, "deg degree degrees град"),
    _unit("rad", "angle", 180 / math.pi, "rad radians", is_usual=False),
    _unit("K", "temperature", 1, "k kelvin"),
    _unit("°C", "temperature", 1, "c deg_c degc celsius", offset=273.15),
    _unit(
        "dB(µV/m)",
        "field",
        1,
        "dbuv_m dbuv_per_m dbuvm dbu db_uv_m dbμv_m db_μv_m дбмкв_м",
        is_decibel=True,
    ),
    _unit("mV/m", "field", 1e3, "mv_m mv_per_m мв_м"),
    _unit("µV/m", "field", 1, "uv_m uv_per_m μv_m мкв_м"),
    _unit("dB", "ratio", 1, "db дб"),
    _unit("dB/K", "merit", 1, "db_k db_per_k дб_к"),
    _unit("%", "share", 1, "percent pct"),
    _unit("V", "voltage", 1, "v volts"),
    # Saved models keep a unit's place among those of its quantity, so new ones go below.
    _unit("kV", "voltage", 1e3, "kv", is_usual=False),
    _unit("Ω·m", "conductivity", 1, "ohm_m ohmm ω_m ωm ом_м", is_usual=False, is_reciprocal=True),
    _unit(
        "dB(mV/m)", "field", 1e3, "dbmv_m dbmv db_mv_m dbmv_per_m", is_decibel=True, is_usual=False
    ),
    _unit("dB(V/m)", "field", 1e6, "dbv_m db_v_m dbv_per_m", is_decibel=True, is_usual=False),
    _unit("V/m", "field", 1e6, "v_m v_per_m в_м", is_usual=False),
    _unit("mm", "length", 1e-3, "mm", is_usual=False),
    _unit("dBi", "gain", 1, "dbi дби"),
    _unit("dBd", "gain", 1, "dbd", offset=2.15, is_usual=False),
    FRACTION,
    _unit("%", "fraction", 0.01, "percent pct", is_usual=False),
)


def convert(value: float, source: Unit, target: Unit) -> float:
    if source.quantity != "field" or source == target:
        return source.convert(value, target)
    # A field is an amplitude: twenty decibels to the decade.
    linear = 10 ** (min(value, 3000) / 20) if source.is_decibel else value
    linear *= source.factor / target.factor
    if not target.is_decibel:
        return linear
    return 20 * math.log10(linear) if linear > 0 else -math.inf


@lru_cache(maxsize=4096)
def slug(text: str) -> str:
    """Lower-case words joined by underscores: `Freq. (kHz)` is `freq_khz`."""
    text = unicodedata.normalize("NFKC", text).replace("%", " percent ").replace("°", " deg ")
    text = re.sub(r"[\u064b-\u0652\u0640\u200b-\u200f\ufeff]", "", text)  # vowels; invisible marks
    text = re.sub(r"(?<=[\u3040-\u9fff])(?=[A-Za-z])", " ", text)  # 频率kHz
    text = re.sub(r"\b(?:[^\W\d]\.){2,}[^\W\d]?\b\.?", lambda m: m[0].replace(".", ""), text)
    return "_".join(re.findall(r"[^\W_]+", text.casefold()))


def family(unit: Unit) -> list[Unit]:
    return [other for other in UNITS if other.quantity == unit.quantity]


def split_id(setting_id: str) -> tuple[str, Unit | None]:
    """`FREQUENCY_KHZ` is `frequency` in kHz."""
    name = setting_id.lower()
    endings = [unit for unit in UNITS if name.endswith(f"_{unit.spellings[0]}")]
    if not endings:
        return name, None
    unit = max(endings, key=lambda unit: len(unit.spellings[0]))
    return name[: -len(unit.spellings[0]) - 1], unit


@lru_cache(maxsize=4096)
def find_unit(text: str, like: Unit) -> tuple[Unit, str] | None:
    """The unit of the same quantity that a header or value names, and the words left over."""
    words = f"_{slug(text)}_"
    spellings = [(spelling, unit) for unit in family(like) for spelling in unit.spellings]
    for spelling, unit in sorted(spellings, key=lambda pair: -len(pair[0])):
        before, found, after = words.rpartition(f"_{spelling}_")
        if found:
            return as_written(unit, text), f"{before}_{after}".strip("_")
    return None


def as_written(unit: Unit, text: str) -> Unit:
    """Only the letter case tells mW from MW."""
    return MILLIWATT if unit == MEGAWATT and re.search(r"(mW|мВт)(?![^\W_])", text) else unit


def is_unit(text: str) -> bool:
    return any(slug(text) in unit.spellings for unit in UNITS)


def quantities_in(text: str) -> set[str]:
    """What the units in a header measure. Single letters are too common to count."""
    words = set(slug(text).split("_"))
    return {u.quantity for u in UNITS if any(len(s) > 1 and s in words for s in u.spellings)}


def is_unclear_megawatt(text: str) -> bool:
    """`mw` in lower case: a database may have folded either MW or mW to it."""
    return bool(re.search(r"(mw|мвт)(?![^\W_])", text))
