"""Satellite links: a link budget for each earth station."""

from __future__ import annotations

import dataclasses
from typing import TYPE_CHECKING, Any

from ...engine.domain import Range
from ...engine.domain import earthspace as domain
from ...engine.i18n import N_, tr
from ..core.compat import POINTS
from ..core.run import Run
from ..core.tool import EARTH_SPACE, Tool
from ..inputs.number import Number
from ..inputs.pairing import PAIR_BY
from ..outputs.destination import REPORT, Figure
from ..outputs.features import Features
from . import footprint, local, settings
from .coverage import HIGHEST_ATTENUATION, LOWEST_SNR, SNR_SCALE

if TYPE_CHECKING:
    from ...engine.arrays import FloatArray
    from ...engine.earthspace.budget import Budget
    from .pointwise import Stations

REQUIRED_XPD_DB = Number(
    "REQUIRED_XPD_DB",
    N_("Required XPD (dB)"),
    Range(N_("XPD"), 0, 60, settings.DB),
    default=20.0,
    help=N_("The column xpd_risk_percent is the chance of less during a rain fade of 3 to 8 dB."),
    advanced=True,
)
OUTPUT = Features("OUTPUT", N_("Links"), POINTS, by_default=True)
LOWEST_AVAILABILITY = Figure("LOWEST_AVAILABILITY_PERCENT", N_("Lowest availability (%)"))


class SatelliteLinks(Tool):
    NAME = "satellitelinks"
    TITLE = N_("Satellite links")
    GROUP = EARTH_SPACE
    TAGS = ("P.618", "rain fade", "link budget", "earth station", "C/N", "XPD", "VSAT")
    HELP = (
        N_("Computes a link budget for each earth station from 1 to 55 GHz, by ITU-R P.618."),
        N_(
            "The columns give look angles, the attenuation and its parts, XPD, C/N and "
            "availability. The report plots them against the percentage of time. Columns such as "
            "frequency_ghz, elevation_deg, tilt_deg, time_percent, dish_m and altitude_m give "
            "each station its own settings."
        ),
        N_(
            "Limits: below 5° of elevation there is only the rain and its XPD. XPD needs rain, "
            "4 GHz or more and an elevation of 60° or less. A result out of range is NULL."
        ),
        settings.PERCENTAGES,
        settings.COMPANIONS,
        settings.CREDIT,
    )
    PARAMETERS = (
        settings.STATIONS,
        *settings.SATELLITE_PARAMETERS,
        PAIR_BY,
        settings.ELEVATION_DEG,
        settings.FREQUENCY_GHZ,
        *footprint.EIRP_PARAMETERS,
        settings.LINK_PERCENT,
        *settings.WORST_MONTH_PARAMETERS,
        *settings.SIGNAL_PARAMETERS,
        *settings.DISH_PARAMETERS,
        *settings.RECEIVER_NUMBERS,
        settings.UPLINK,
        settings.EXTEND_XPD,
        REQUIRED_XPD_DB,
        *local.CLIMATE_PARAMETERS,
        local.RAIN_PROBABILITY_PERCENT,
        OUTPUT,
        REPORT,
        LOWEST_SNR,
        HIGHEST_ATTENUATION,
        LOWEST_AVAILABILITY,
    )

    def compute(self, run: Run) -> None:
        import numpy as np

        from ...engine.earthspace.budget import Budget
        from ...engine.earthspace.path import MEDIAN_PERCENT
        from ...engine.earthspace.values import picked
        from ..styles.vector import graduated_style
        from . import caveats, pointwise, reading
        from .links_report import write_links_report

        stations = pointwise.Stations.read(run)
        link = reading.read_link(stations.source, stations.satellite, stations.elevation_deg)
        if footprint.has_footprint(run):
            link = dataclasses.replace(link, eirp_dbw=_eirp_dbw(run, stations))
        caveats.warn_of_frequencies(run, link.signal)
        caveats.warn_of_percentages(run, link.percent, has_xpd=True)
        required_db, extend = stations.source.needed(REQUIRED_XPD_DB), run.get(settings.EXTEND_XPD)

        def budget_of(rows: slice) -> Budget:
            return Budget(picked(link, rows), stations.climate(rows))

        percent, is_field_median = reading.read_percent(stations.source)
        columns: dict[str, Any] = {
            "station": stations.names,
            "satellite": stations.satellite_names,
            "frequency_ghz": link.signal.frequency_ghz,
            "time_percent": percent,
            "field_percent": np.where(is_field_median, MEDIAN_PERCENT, percent),
            **pointwise.in_batches(
                run,
                len(stations),
                lambda rows: _results(budget_of(rows), required_db[rows], extend),
            ),
        }
        columns["availability_limit"] = _limits(columns.pop("outage_percent"))
        _warn_of_gaps(stations, columns)
        if run.wants(OUTPUT):
            style = graduated_style(POINTS, "snr_db", SNR_SCALE)
            OUTPUT.write(
                run,
                columns,
                stations.points,
                kept=stations.kept,
                types={"availability_limit": str},
                style=style,
            )
        if run.wants(REPORT):
            write_links_report(run, stations, columns, budget_of)
        LOWEST_SNR.set(run, np.fmin.reduce(columns["snr_db"]))
        HIGHEST_ATTENUATION.set(run, np.fmax.reduce(columns["total_db"]))
        LOWEST_AVAILABILITY.set(run, np.fmin.reduce(columns["availability_percent"]))


def _eirp_dbw(run: Run, stations: Stations) -> FloatArray:
    import numpy as np

    from ...engine.earthspace.nodes import Places

    eirp_dbw = np.full(len(stations), np.nan)
    for row, surface in enumerate(footprint.read_footprints(run, stations.pairs.transmitters)):
        own = stations.pairs.tx == row
        if surface and own.any():
            eirp_dbw[own] = surface.at(Places(stations.lon_deg[own], stations.lat_deg[own]))
    stations.warn_of(np.isnan(eirp_dbw), tr("Outside the footprint, with no signal: {features}."))
    return eirp_dbw


def _results(budget: Budget, required_xpd_db: FloatArray, extend: bool) -> dict[str, Any]:
    from ...engine.earthspace import ionosphere, lowangle, xpd
    from ...engine.earthspace.values import only_where

    link, look, path, loss, climate = (
        budget.link,
        budget.look,
        budget.path,
        budget.loss,
        budget.climate,
    )
    f, snr_db, clear_db = (
        link.signal.frequency_ghz,
        budget.snr_db(loss),
        budget.snr_db(path.clear_sky),
    )
    by_rain_db = path.xpd_db(link.percent, with_ice=False, extend=extend)
    fade_percent = path.rain.fade_percent(climate.rain_probability_percent)
    effects = ionosphere.effects(only_where(path.is_visible & (f < domain.IONOSPHERE_BELOW_GHZ), f))
    return {
        "annual_percent": link.percent,
        "altitude_m": 1000 * climate.altitude_km,
        "elevation_deg": look.elevation_deg,
        "apparent_deg": lowangle.apparent_elevation_deg(look.elevation_deg, climate.altitude_km),
        "azimuth_deg": look.azimuth_deg,
        "skew_deg": look.skew_deg,
        "tilt_deg": path.tilt_deg,
        "range_km": look.range_km,
        "r001_mm_h": climate.r001_mm_h,
        "rain_height_km": climate.rain_height_km,
        "rain_db": loss.rain_db,
        "gas_db": loss.gas_db,
        "cloud_db": loss.cloud_db,
        "scintillation_db": loss.scintillation_db,
        "total_db": loss.total_db,
        "any_fade_percent": only_where(path.is_visible, fade_percent),
        "xpd_db": path.xpd_db(link.percent, extend=extend),
        "xpd_risk_percent": xpd.shortfall_percent(required_xpd_db, by_rain_db, loss.rain_db),
        "eirp_dbw": budget.eirp_dbw,
        "free_space_db": only_where(path.is_visible, budget.free_space_db),
        "flux_dbw_m2": budget.flux_dbw_m2,
        "field_dbuv_m": budget.field_dbuv_m,
        "dish_gain_dbi": budget.dish_gain_dbi,
        "sky_noise_k": path.sky_noise_k(loss),
        "system_noise_k": only_where(not link.receiver.is_uplink, budget.system_noise_k(loss)),
        "clear_snr_db": clear_db,
        "degradation_db": clear_db - snr_db,
        "snr_db": snr_db,
        "spare_db": snr_db - link.receiver.required_snr_db,
        "availability_percent": budget.availability_percent,
        "outage_percent": budget.outage_percent,
        "faraday_deg": effects.faraday_deg,
        "iono_delay_ns": effects.delay_ns,
    }


def _limits(outage_percent: FloatArray) -> list[str | None]:
    from ...engine.earthspace.availability import BEST_PERCENT, WORST_PERCENT

    words = {BEST_PERCENT: "or better", WORST_PERCENT: "or worse"}  # data, so in no other language
    return [words.get(outage) for outage in outage_percent.tolist()]


def _warn_of_gaps(stations: Stations, columns: dict[str, Any]) -> None:
    import numpy as np

    elevation_deg = columns["elevation_deg"]
    stations.warn_of_horizon(elevation_deg)
    stations.warn_of(
        (elevation_deg > 0) & (elevation_deg < domain.LOWEST_ELEVATION_DEG),
        tr("Below 5° of elevation there is no total or C/N: {features}. See “Low-angle fading”."),
    )
    stations.warn_of(
        np.isnan(columns["xpd_db"]) & (elevation_deg > 0) & (columns["rain_db"] > 0),
        tr("XPD needs 4 GHz or more and an elevation of 60° or less; it is NULL for {features}."),
    )
