"""The shipped model that checks one broadcast of a season."""

from __future__ import annotations

from ...engine import domain
from ...engine.common.i18n import N_, tr
from ...engine.domain import Range
from ...engine.jobs.settings import hf, receiver
from ...engine.jobs.settings.hf_outputs import PROTECTION_RATIO_DB
from ...engine.jobs.settings.hf_station import BROADCAST
from ...engine.jobs.settings.maps import EXTENT, PIXEL_SIZE
from ...engine.jobs.settings.station_list import LIST_FILE
from ...engine.lists.columns.numbers import Number
from .builder import Builder, Recipe, Result

SEASON = LIST_FILE.but(label=N_("Season (the HFCC's ZIP, or any list of stations)"))
MONTH = Number("MONTH", N_("Month"), domain.MONTH, whole=True, default=7)
HOUR_UTC = Number("HOUR_UTC", N_("Hour (UTC)"), Range(N_("Hour (UTC)"), 0, 23), default=18)
RELIABILITY_PERCENT = Number(
    "RELIABILITY_PERCENT",
    N_("Reliability that counts as service (%)"),
    Range(N_("Reliability"), 1, 100, "%"),
    default=50.0,
)


def hf_season(model: Builder) -> None:
    stations = Result("OUTPUT", "season", tr("Transmitters"))
    season = model.step("season", "importtransmitters", stations, **model.ask(SEASON))
    given = {
        **model.ask(BROADCAST.but(is_required=True), hf.YEAR),
        **model.preset(MONTH, HOUR_UTC),
        **model.ask(PROTECTION_RATIO_DB, receiver.MAN_MADE),
    }
    least = model.preset(RELIABILITY_PERCENT)[RELIABILITY_PERCENT.id]
    maps = model.step(
        "interference",
        "hfinterference",
        Result("RELIABILITY", "reliability", tr("Reliability")),
        Result("SIR", "sir", tr("Signal-to-interference ratio")),
        Result("INTERFERER", "interferer", tr("Strongest interferer")),
        TRANSMITTERS=season.output("OUTPUT"),
        INTERFERERS=season.output("OUTPUT"),
        CRS="EPSG:4326",
        **given,
        **model.ask(EXTENT),
        **model.preset(PIXEL_SIZE.but(label=N_("Pixel size (°)"), default=1.0, help="")),
    )
    served = model.step(
        "area",
        "servicearea",
        Result("OUTPUT", "service_area", tr("Service area")),
        INPUT=maps.output("RELIABILITY"),
        THRESHOLD=least,
    )
    model.step(
        "report",
        "coveragereport",
        Result("OUTPUT", "page", tr("Report")),
        INPUT=maps.output("RELIABILITY"),
        SERVICE_AREAS=served.output("OUTPUT"),
        TITLE=tr("Service limited by noise and interference"),
    )


HF_SEASON = Recipe(
    "hfseason",
    N_("A broadcast in its HF season"),
    N_(
        "Reads a season, maps one broadcast against all that is on the air with it, outlines where "
        "it is reliable despite noise and interference, and makes a page."
    ),
    hf_season,
)
