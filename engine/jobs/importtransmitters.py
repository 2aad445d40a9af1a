"""Import transmitters: a CSV, text or spreadsheet list as a layer of points."""

from __future__ import annotations

from ..common.i18n import N_
from .framework.job import Job
from .framework.run import Run
from .settings.groups import DATA
from .settings.imports import IMPORTED, IMPORTED_COUNT, UNREAD, UNREAD_COUNT
from .settings.station_list import LIST_SETTINGS


class ImportTransmitters(Job):
    NAME = "importtransmitters"
    TITLE = N_("Import transmitters")
    NEEDS = N_("It needs a file with a position for each station.")
    GROUP = DATA
    TAGS = ("CSV", "Excel", "XLSX", "ODS", "station list", "Ofcom", "FCC", "NAVTEX", "NDB", "HFCC")
    HELP = (
        N_("Turns a CSV, text or spreadsheet list of stations into a layer of transmitters."),
        N_(
            "The points are in EPSG:4326, with the columns name, frequency_khz and power_kw. The "
            "list's other columns are kept. The separator, the header and the decimal mark are "
            "found, and positions may be written as 51.5 or 51°30'N."
        ),
        N_(
            "A unit in a header or in the values identifies a column, in any language. Without "
            "one, a column is read in the only unit that puts it in range (10 kHz to 30 MHz; up "
            "to 20 MW), and the log says so. Otherwise the tool stops and names the advanced "
            "parameter that settles the doubt."
        ),
        N_(
            "An HF season is read from the HFCC's ZIP, or from its schedule beside site.txt and "
            "antenna.txt, with each row's times, dates, antenna and mode."
        ),
        N_(
            "Rows that cannot be read are listed in the log with their line numbers. The limits "
            "are 100 000 rows and 50 MB."
        ),
    )
    PARAMETERS = (
        *LIST_SETTINGS,
        IMPORTED,
        UNREAD,
        IMPORTED_COUNT,
        UNREAD_COUNT,
    )

    def compute(self, run: Run) -> None:
        from .reading.station_lists import read_list
        from .writing.stations import write_imported

        imported = read_list(run)

        write_imported(run, imported)
