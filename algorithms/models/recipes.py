"""The steps of each shipped model."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingModelChildParameterSource as Source

from ...engine import domain
from ...engine.common.i18n import N_, tr
from ...engine.domain import Range
from ...engine.jobs.settings import (
    carrier,
    groundwave,
    hf,
    hf_station,
    lfmf_station,
    noise,
    points,
    receiver,
    satellite,
    satellite_carrier,
    service,
)
from ...engine.jobs.settings.areas import SIDE
from ...engine.jobs.settings.ground import GROUND
from ...engine.jobs.settings.maps import EXTENT, PIXEL_SIZE
from ...engine.lists.columns.numbers import Number
from .builder import Builder, Recipe, Result
from .hf_season import HF_SEASON

BELOW, BETWEEN = (list(SIDE.options).index(key) for key in ("below", "between"))
FADING_DB = 8  # the customary edge of the fading zone; P.1321 gives no figure
BROADCAST_BANDS_MHZ = (6.1, 7.3, 9.6, 11.8, 15.4, 17.7, 21.6)
LEAST_RELIABILITY_PERCENT = 10
ONE_MONTH = Number("MONTH", N_("Month"), domain.MONTH, whole=True, default=7)
PAGE_HOUR_UTC = Number(
    "PAGE_HOUR_UTC",
    N_("Hour of the report (UTC)"),
    Range(N_("Hour (UTC)"), 0, 23),
    whole=True,
    default=12,
)
REQUIRED_XPD_DB = Number(
    "REQUIRED_XPD_DB", N_("Required XPD (dB)"), Range(N_("XPD"), 0, 80, N_("dB")), default=25.0
)


def navtex_report(model: Builder) -> None:
    months = noise.MONTH.but(help=N_("Empty: the whole year."))
    given = {
        **model.ask(points.TRANSMITTERS),
        **model.preset(lfmf_station.FREQUENCY_KHZ.but(default=518.0)),
        **model.ask(carrier.POWER_KW, GROUND, receiver.MAN_MADE, months, EXTENT, PIXEL_SIZE),
    }
    coverage = model.step(
        "coverage",
        "groundwavecoverage",
        Result("FIELD", "field", tr("Field strength")),
        SERVICE=list(service.SERVICE.options).index("navtex"),
        WORST_CASE=True,
        **given,
    )
    served = _outline(
        model, "area", "service_area", tr("Service area"), coverage.output("MARGIN"), "0"
    )
    model.step(
        "report",
        "coveragereport",
        Result("OUTPUT", "page", tr("Report")),
        INPUT=coverage.output("FIELD"),
        SERVICE_AREAS=served,
        TITLE=tr("NAVTEX service area"),
    )


def mf_day_and_night(model: Builder) -> None:
    minimum = service.MIN_FIELD_DBUV_M.but(default=60.0, advanced=False, help="")
    given = {
        **model.ask(points.TRANSMITTERS, lfmf_station.FREQUENCY_KHZ, carrier.POWER_KW, GROUND),
        **model.preset(minimum),
        **model.ask(groundwave.RADIUS_KM, EXTENT, PIXEL_SIZE),
    }
    by_day = Result("FIELD", "field_by_day", tr("Field strength by day"))
    day = model.step("day", "groundwavecoverage", by_day, **given)
    at_night = Result("FIELD", "field_at_night", tr("Field strength at night"))
    night = model.step("night", "nightcoverage", at_night, **given)
    served = _outline(
        model,
        "area",
        "service_by_day",
        tr("Service area by day"),
        day.output("FIELD"),
        given[minimum.id],
    )
    ratio = night.output("RATIO")
    _outline(
        model,
        "fading",
        "fading_zone",
        tr("Fading zone"),
        ratio,
        f"-{FADING_DB},{FADING_DB}",
        SIDE=BETWEEN,
    )
    label = tr("Service area free of fading")
    _outline(model, "steady", "free_of_fading", label, ratio, str(FADING_DB), WITHIN=served)


def hf_best_frequency(model: Builder) -> None:
    frequencies = hf_station.FREQUENCY_MHZ.but(
        label=N_("Frequencies to choose from (MHz)"), default=BROADCAST_BANDS_MHZ
    )
    given = {
        **model.ask(points.TRANSMITTERS),
        **model.preset(frequencies),
        **model.ask(hf_station.POWER_KW),
        **model.preset(ONE_MONTH),
        **model.ask(hf.YEAR, hf.R12, hf.PRESET, receiver.MAN_MADE),
    }
    hour = model.preset(PAGE_HOUR_UTC)[PAGE_HOUR_UTC.id]
    coverage = model.step(
        "coverage",
        "hfcoverage",
        Result("BEST_FREQUENCY", "best_frequency", tr("Best frequency")),
        Result("BEST_RELIABILITY", "reliability", tr("Reliability of the best frequency")),
        HOUR_UTC="0-23",
        MIN_RELIABILITY_PERCENT=LEAST_RELIABILITY_PERCENT,
        USE_COLUMNS=False,  # so a schedule's own frequencies and hours do not replace these
        CRS="EPSG:4326",
        **given,
        **model.ask(EXTENT),
        **model.preset(PIXEL_SIZE.but(label=N_("Pixel size (°)"), default=1.5, help="")),
    )
    model.step(
        "report",
        "coveragereport",
        Result("OUTPUT", "page", tr("Report")),
        INPUT=coverage.output("BEST_FREQUENCY"),
        BAND=Source.fromExpression(f"{hour.expression()} + 1"),
    )


def satellite_snr_and_xpd(model: Builder) -> None:
    required_snr = receiver.REQUIRED_SNR_DB.but(label=N_("Required C/N (dB)"), default=8.0)
    given = {
        **model.preset(satellite.SATELLITE_LON_DEG.but(default=13.0)),
        **model.preset(satellite_carrier.FREQUENCY_GHZ.but(default=12.0)),
        **model.ask(
            satellite_carrier.EIRP_DBW,
            satellite_carrier.POLARISATION,
            satellite.TIME_PERCENT,
            satellite.DISH_M,
        ),
        **model.ask(satellite.NOISE_TEMPERATURE_K, satellite.BANDWIDTH_HZ),
    }
    limits = model.preset(required_snr, REQUIRED_XPD_DB)
    coverage = model.step(
        "coverage",
        "satellitecoverage",
        Result("SNR", "snr", tr("Carrier-to-noise ratio (C/N)")),
        Result("XPD", "xpd", tr("Cross-polar discrimination (XPD)")),
        EXTEND_XPD=True,
        REQUIRED_SNR_DB=limits[required_snr.id],
        **given,
        **model.ask(EXTENT, PIXEL_SIZE),
    )
    # Where it fails, not where it is met: a desert has no rain, and so no XPD.
    impure = model.step(
        "xpd",
        "servicearea",
        title=tr("Where the XPD is too low"),
        INPUT=coverage.output("XPD"),
        THRESHOLD=limits[REQUIRED_XPD_DB.id],
        SIDE=BELOW,
    ).output("OUTPUT")
    snr, label = coverage.output("SNR"), tr("Service area")
    served = _outline(
        model, "area", "service_area", label, snr, limits[required_snr.id], WITHOUT=impure
    )
    model.step(
        "report",
        "coveragereport",
        Result("OUTPUT", "page", tr("Report")),
        INPUT=snr,
        SERVICE_AREAS=served,
    )


def _outline(
    model: Builder, id: str, name: str, label: str, raster: Any, limit: Any, **more: Any
) -> Any:
    """A service area that is a result of the model."""
    result = Result("OUTPUT", name, label)
    values = {"INPUT": raster, "THRESHOLD": limit, **more}
    return model.step(id, "servicearea", result, title=label, **values).output("OUTPUT")


RECIPES = (
    Recipe(
        "navtexreport",
        N_("NAVTEX service area to report"),
        N_(
            "Maps the ground wave and outlines where it meets the limits of the NAVTEX preset in "
            "the noise of the worst month and hour. Puts both on a page."
        ),
        navtex_report,
    ),
    Recipe(
        "mfdayandnight",
        N_("MF by day and night, with the fading zone"),
        N_(
            "Maps the field by day and at night. Outlines the service area by day, the fading zone "
            "(the waves within 8 dB), and the part of the day's area that is free of fading."
        ),
        mf_day_and_night,
    ),
    Recipe(
        "hfbestfrequency",
        N_("The best HF frequency through the day"),
        N_(
            "Maps the most reliable of your frequencies, and its reliability, with a band for each "
            "hour. Makes a page of one hour. Where none reaches 10%, the map is empty."
        ),
        hf_best_frequency,
    ),
    Recipe(
        "satellitesnrandxpd",
        N_("Where a satellite link meets its C/N and its XPD"),
        N_(
            "Maps both for a percentage of time, outlines where both limits are met, and makes a "
            "page. The XPD is extended above 60° of elevation, and is met where no rain falls."
        ),
        satellite_snr_and_xpd,
    ),
    HF_SEASON,
)
