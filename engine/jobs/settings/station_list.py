"""The settings of an import."""

from __future__ import annotations

from ... import domain
from ...common.i18n import N_
from ...domain import Range, groundwave
from ...lists.columns.decimals import DECIMAL_MARK
from ...lists.columns.kinds import Choice, CrsName
from ...lists.columns.mapping import COLUMNS
from ...lists.columns.numbers import Number
from ...lists.files.decoding import ENCODING
from ...lists.files.delimited import SEPARATOR
from ...lists.files.header_row import HEADER_LINE
from ...lists.files.listing import INPUT_ID, ListColumn
from ...lists.files.opening import ENDINGS, ListFile
from ...lists.files.spreadsheet import SHEET
from . import carrier


class _ListNumber(Number):
    @property
    def column_choice(self) -> ListColumn:
        choice = super().column_choice
        return ListColumn(choice.id, choice.label)


class _ListPower(_ListNumber, carrier.Power):
    """The power of a list that is imported."""


LIST_FILE = ListFile(
    INPUT_ID,
    N_("Station list (CSV, text, spreadsheet, KML, GeoJSON, GPX or HFCC season)"),
    *ENDINGS,
    is_required=True,
)
# A list may hold stations that no model covers, so these ranges only keep out what cannot be.
FREQUENCY_KHZ = _ListNumber(
    "FREQUENCY_KHZ",
    N_("Frequency (kHz), where no column gives it"),
    Range(N_("Frequency"), 0.001, 3e9, N_("kHz")),
    usual=groundwave.FREQUENCY_KHZ,
    layer=INPUT_ID,
    aliases=carrier.FREQUENCY_ALIASES,
    unless=carrier.NOT_THE_FREQUENCY,
)
POWER_KW = _ListPower(
    "POWER_KW",
    N_("Power (kW), where no column gives it"),
    Range(N_("Power"), 0, 1e9, N_("kW")),
    usual=domain.POWER_KW,
    layer=INPUT_ID,
    aliases=carrier.POWER_KW.aliases,
    unless=carrier.POWER_KW.unless,
)
NAME_FIELD = ListColumn("NAME_FIELD", N_("Name: column"))

LATITUDE_FIELD = ListColumn("LATITUDE_FIELD", N_("Latitude (or northing): column"))
LONGITUDE_FIELD = ListColumn("LONGITUDE_FIELD", N_("Longitude (or easting): column"))
LONGITUDE_POSITIVE = Choice(
    "LONGITUDE_POSITIVE",
    N_("A positive longitude is"),
    {"auto": N_("East, unless the list says otherwise"), "east": N_("East"), "west": N_("West")},
    help=N_("Some American lists count westwards. A value with E or W is not affected."),
    advanced=True,
)
SOURCE_CRS = CrsName(
    "SOURCE_CRS",
    N_("CRS of the coordinates"),
    help=N_("Empty: latitude and longitude on WGS 84."),
    advanced=True,
)

LIST_SETTINGS = (
    LIST_FILE,
    ENCODING,
    FREQUENCY_KHZ,
    POWER_KW,
    NAME_FIELD,
    LATITUDE_FIELD,
    LONGITUDE_FIELD,
    LONGITUDE_POSITIVE,
    SOURCE_CRS,
    COLUMNS,
    DECIMAL_MARK,
    SEPARATOR,
    HEADER_LINE,
    SHEET,
)
