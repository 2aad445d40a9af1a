"""A season's schedule as the HFCC and the ITU publish it: a ZIP, or a file beside its tables.

The columns are those of the ITU's “File format for submission of HFBC requirements”.
"""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from ...common.cancelling import checkpoint
from ...common.errors import InputError, quoted, some_of
from ...common.i18n import tr
from ...domain.hf_antennas import Designation
from ..cells.times import dates_of
from ..columns.reader import Reader
from .decoding import decode
from .delimited import lines_of
from .listing import LeftOut, Listing
from .records import Cell, Record, check_row_count

SITES, ANTENNAS = "site.txt", "antenna.txt"
MOST_BYTES, MOST_MEMBERS, START_BYTES = 50_000_000, 200, 20_000
ROW = re.compile(r"(?m)^[ \d]{4}\d \d{4} \d{4} .{30} \S{3} [ \d.]{4} [ \d]{7} [-+ \d]{3} ")
SITE = re.compile(r"(\S.{2}) (.{30}) .{3} *(\d\d?)([NS])([0-5]\d) +(\d{1,3})([EW])([0-5]\d)(?!\d)")
PRESETS = {"D": "am", "T": "ssb", "N": "drm"}
LOWEST_KHZ = 100  # a smaller number is a band in MHz

# The first and last place on the line, counted from 1.
PLACES = {
    "khz": (1, 5), "start": (7, 10), "stop": (12, 15), "ciraf_zone": (17, 46), "site": (48, 50),
    "kw": (52, 55), "azimuth": (57, 63), "slew": (65, 67), "itu_antenna_id": (69, 71),
    "days": (73, 79), "first": (81, 86), "last": (88, 93), "mode": (95, 95), "design": (97, 101),
    "language": (103, 112), "administration": (114, 116), "broadcaster": (118, 120),
    "manager": (122, 124), "request_id": (126, 130), "old": (132, 132), "others": (134, 150),
    "notes": (152, 200),
}  # fmt: skip
AS_THEY_STAND = (
    "days", "site", "broadcaster", "language", "ciraf_zone", "administration", "manager",
    "request_id", "itu_antenna_id",
)  # fmt: skip


class Site(NamedTuple):
    name: str
    lat_deg: float
    lon_deg: float


def read_season(run: Reader, path: Path, data: bytes) -> Listing | None:
    """None if the file is no such schedule."""
    if data.startswith(b"PK\3\4"):
        return _from_zip(run, path, data)
    if not _is_schedule(data[:START_BYTES]):
        return None

    def beside(name: str) -> bytes | None:
        try:
            found = next((p for p in path.parent.iterdir() if p.name.lower() == name), None)
            with open(found or path.with_name(name), "rb") as file:
                return file.read(MOST_BYTES)
        except OSError:
            return None

    return _listing(run, path.name, data, beside)


def _is_schedule(start: bytes) -> bool:
    text = start.replace(b"\0", b"").decode("latin-1").lstrip("ï»¿ÿþ")
    return bool(ROW.search(text.replace("\r", "\n")))


def _from_zip(run: Reader, path: Path, data: bytes) -> Listing | None:
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        return None
    members = {PurePosixPath(m.filename).name.lower(): m for m in archive.infolist()[:MOST_MEMBERS]}

    def content(name: str, size: int = MOST_BYTES) -> bytes | None:
        if name not in members:
            return None
        try:
            if members[name].file_size > MOST_BYTES:
                raise OSError(f"> {MOST_BYTES // 10**6} MB")
            with archive.open(members[name]) as file:
                return file.read(size)
        except (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError) as error:
            text = tr("“{member}” in “{file}” cannot be read: {reason}. Fetch the ZIP again.")
            raise InputError(text.format(member=name, file=path.name, reason=error)) from None

    texts = [name for name in members if name.endswith(".txt")]
    schedules = [name for name in texts if _is_schedule(content(name, START_BYTES) or b"")]
    if len(schedules) == 1:
        return _listing(run, path.name, content(schedules[0]) or b"", content)
    if schedules or path.suffix.lower() == ".zip":
        text = tr(
            "“{file}” holds {count} schedules in the HFCC's format, not one. Unpack it, and choose "
            "the list."
        )
        raise InputError(text.format(file=path.name, count=len(schedules)))
    return None


def _listing(
    run: Reader, title: str, data: bytes, content: Callable[[str], bytes | None]
) -> Listing:
    def table(name: str) -> Iterator[str]:
        found = content(name)
        if found is None:
            text = tr(
                "“{file}” is a schedule in the HFCC's format, which needs its table {table} beside "
                "it. Choose the season's whole ZIP."
            )
            raise InputError(text.format(file=title, table=name))
        return (line for _, line in _filled(decode(run.unheard(), found)))

    sites = {found[1].strip(): _site(found) for found in map(SITE.match, table(SITES)) if found}
    antennas = {line[:3].strip(): line[4:54].strip() for line in table(ANTENNAS)}
    rows: list[tuple[int, dict[str, Cell], str]] = []
    left_out: dict[int, LeftOut] = {}
    for number, line in _filled(decode(run, data)):
        checkpoint()
        check_row_count(len(rows) + len(left_out))
        try:
            rows.append((number, _cells(line, sites, antennas), line))
        except InputError as error:
            left_out[number] = LeftOut(number, str(error), line)
    records = [Record(number, list(cells.values()), line) for number, cells, line in rows]
    listing = Listing(title, list(rows[0][1]) if rows else [], records)
    listing.left_out, listing.position_columns = left_out, ("latitude", "longitude")
    run.info(
        tr(
            "The list is read as the HFCC's. “tx_bearing_deg” is its azimuth less the slew, and in "
            "“days” 1 is Sunday."
        )
    )
    _warn_of_unknown(run, listing)
    return listing


def _filled(text: str) -> Iterator[tuple[int, str]]:
    numbered = enumerate(lines_of(text), start=1)
    return ((n, line) for n, line in numbered if line.strip() and not line.startswith(";"))


def _site(found: re.Match[str]) -> Site:
    lat_deg, lon_deg = (
        (int(found[n]) + int(found[n + 2]) / 60) * (-1 if found[n + 1] in "SW" else 1)
        for n in (3, 6)
    )
    return Site(found[2].strip(), lat_deg, lon_deg)


def _cells(line: str, sites: Mapping[str, Site], antennas: Mapping[str, str]) -> dict[str, Cell]:
    texts = {name: line[first - 1 : last].strip() for name, (first, last) in PLACES.items()}

    def wrong(name: str) -> InputError:
        first, last = PLACES[name]
        text = tr(
            "Places {first} to {last} hold “{value}”, which the HFCC's format does not allow."
        )
        return InputError(text.format(first=first, last=last, value=line[first - 1 : last + 1]))

    def number(name: str, low: float, high: float) -> float:
        """A blank is 0."""
        text = texts[name] or "0"
        if not (
            re.fullmatch(r"[-+]?[0-9]+(\.[0-9]*)?|\.[0-9]+", text) and low <= float(text) <= high
        ):
            raise wrong(name)
        return float(text)

    def clock(name: str) -> str:
        if not re.fullmatch("([01][0-9]|2[0-3])[0-5][0-9]|2400", texts[name]):
            raise wrong(name)
        return f"{texts[name][:2]}:{texts[name][2:]}"

    def date(name: str) -> str:
        found = dates_of(texts[name], is_compact=True)
        if texts[name] and not (found and len(texts[name]) == 6):
            raise wrong(name)
        return found[0].isoformat() if found else ""

    for item, (_, last) in list(PLACES.items())[:14]:  # a row that has slipped would be misread
        if line[last : last + 1].strip():
            raise wrong(item)
    khz, mode = number("khz", 1, 99_999), texts["mode"].upper() or "D"
    if khz < LOWEST_KHZ:
        raise InputError(
            tr("It names a band, {band} MHz, and no frequency.").format(band=f"{khz:g}")
        )
    if texts["site"] not in sites:
        text = tr("{table} has no position for the site “{site}”.")
        raise InputError(text.format(table=SITES, site=texts["site"]))
    if mode not in PRESETS:
        raise wrong("mode")
    site, antenna = sites[texts["site"]], antennas.get(texts["itu_antenna_id"], "")
    azimuth_deg, slew_deg = number("azimuth", 0, 360), number("slew", -45, 45)
    name, design_khz = Designation.of(antenna), number("design", 0, 30_000)
    if 0 < design_khz < 2000:
        raise wrong("design")
    if not (name and name.is_array):  # only an array is slewed
        slew_deg = 0.0
    remarks = texts["notes"], texts["others"] and f"ALT {texts['others']}", texts["old"] and "OLD"
    return {
        "name": site.name,
        "frequency_khz": khz,
        "power_kw": number("kw", 0.001, 9999),
        "latitude": site.lat_deg,
        "longitude": site.lon_deg,
        "start_utc": clock("start"),
        "stop_utc": clock("stop"),
        "start_date": date("first"),
        "stop_date": date("last"),
        "preset": PRESETS[mode],
        "tx_antenna": antenna if name and not name.problem else "ND",
        "tx_bearing_deg": (azimuth_deg - slew_deg) % 360,
        "tx_slew_deg": slew_deg,
        "tx_design_mhz": design_khz / 1e3 or "",
        "azimuth_deg": azimuth_deg,
        **{column: texts[column] for column in AS_THEY_STAND},
        "notes": " ".join(" ".join(remarks).split()),
    }


def _warn_of_unknown(run: Reader, listing: Listing) -> None:
    rows = [row for row, name in enumerate(listing.columns.get("tx_antenna", ())) if name == "ND"]
    if rows:
        codes = sorted({str(listing.columns["itu_antenna_id"][row]) for row in rows})
        text = tr(
            "{table} does not define the antennas {codes}. An isotropic one (ND) stands in for "
            "them in these lines: {lines}."
        )
        named = some_of([quoted(code) for code in codes])
        run.warn(text.format(table=ANTENNAS, codes=named, lines=listing.lines(rows)))
