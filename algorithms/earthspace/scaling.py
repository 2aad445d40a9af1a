"""Scaling rain attenuation and XPD to another frequency."""

from __future__ import annotations

from typing import Any

from ...engine.domain import Range
from ...engine.domain import earthspace as domain
from ...engine.errors import InputError
from ...engine.i18n import N_, tr
from ..core.compat import POINTS, TABLE
from ..core.run import Run
from ..core.tool import EARTH_SPACE, Tool
from ..inputs.layers import Layer, features_of
from ..inputs.number import Number
from ..inputs.pairing import PAIR_BY
from ..inputs.tables import Table
from ..outputs.destination import Figure
from ..outputs.features import Features, Kept
from ..styles import scales
from . import local, settings

INPUT = Layer(
    "INPUT",
    N_("Measurements (a table)"),
    TABLE,
    optional=True,
    help=N_("With a column rain_db or xpd_db. Without a table, the typed values are scaled."),
)
RAIN_DB = Number(
    "RAIN_DB",
    N_("Measured rain attenuation (dB)"),
    Range(N_("Attenuation"), 0, 100, settings.DB),
    aliases=("attenuation", "fade"),
)
XPD_DB = Number("XPD_DB", N_("Measured XPD (dB)"), Range(N_("XPD"), -20, 100, settings.DB))
FREQUENCY_GHZ = settings.FREQUENCY_GHZ.but(label=N_("Frequency of the measurement (GHz)"), help="")
TARGET_FREQUENCY_GHZ = Number(
    "TARGET_FREQUENCY_GHZ", N_("Frequency to scale to (GHz)"), domain.FREQUENCY_GHZ
)
TILT_DEG = settings.TILT_DEG.but(
    label=N_("Tilt of the measurement (°)"), default=45.0, advanced=False
)
TARGET_TILT_DEG = TILT_DEG.but(
    id="TARGET_TILT_DEG", label=N_("Tilt to scale to (°; empty: the same)"), default=None
)
SCALED = Features("OUTPUT", N_("Scaled measurements"), TABLE, by_default=True)
SCALED_RAIN = Figure("SCALED_RAIN_DB", N_("Scaled attenuation of the first row (dB)"))
SCALED_XPD = Figure("SCALED_XPD_DB", N_("Scaled XPD of the first row (dB)"))

CURRENT_RAIN_DB = RAIN_DB.but(range=Range(N_("Attenuation"), 0.01, 100, settings.DB))
MARGIN_DB = settings.MARGIN_DB.but(
    label=N_("Rain margin at the higher frequency (dB)"),
    help=N_("The column exceeded_percent is the chance that the fade exceeds it."),
    advanced=False,
)
CONDITIONAL = Features("OUTPUT", N_("Fades at the higher frequency"), POINTS, by_default=True)


class ScaleMeasurements(Tool):
    NAME = "scalemeasurements"
    TITLE = N_("Scale measured attenuation and XPD")
    GROUP = EARTH_SPACE
    TAGS = ("P.618", "frequency scaling", "beacon", "rain fade", "XPD")
    HELP = (
        N_("Scales long-term rain attenuation and XPD to another frequency, by ITU-R P.618."),
        N_(
            "A scaled value holds for the same path and percentage of time as the measured one. "
            "XPD is also scaled in tilt. The output keeps the table's columns, and adds "
            "scaled_rain_db and scaled_xpd_db."
        ),
        N_("Limits: attenuation 7 to 55 GHz; XPD 4 to 30 GHz."),
    )
    PARAMETERS = (
        INPUT,
        RAIN_DB,
        XPD_DB,
        FREQUENCY_GHZ,
        TARGET_FREQUENCY_GHZ,
        TILT_DEG,
        TARGET_TILT_DEG,
        settings.USE_COLUMNS,
        SCALED,
        SCALED_RAIN,
        SCALED_XPD,
    )

    def compute(self, run: Run) -> None:
        import numpy as np

        from ...engine.earthspace.scaling import scaled_rain_db
        from ...engine.earthspace.values import given_or
        from ...engine.earthspace.xpd import scaled_xpd_db
        from .reading import Source

        table = _read_table(run) if INPUT.is_given(run) else None
        source = Source(run, table)
        rain_db, xpd_db, from_ghz, to_ghz, tilt_deg, target_deg = np.atleast_1d(
            source.optional(RAIN_DB),
            source.optional(XPD_DB),
            source.needed(FREQUENCY_GHZ),
            source.needed(TARGET_FREQUENCY_GHZ),
            source.needed(TILT_DEG),
            source.optional(TARGET_TILT_DEG),
        )
        if np.isnan([rain_db, xpd_db]).all():
            raise InputError(
                tr(
                    "There is nothing to scale. Give {first} or {second}, typed or as a column."
                ).format(first=RAIN_DB.title, second=XPD_DB.title)
            )
        target_deg = given_or(target_deg, lambda: tilt_deg)
        columns, refusals = {"target_frequency_ghz": to_ghz}, []
        for setting, allowed, scale, values in (
            (RAIN_DB, domain.RAIN_SCALING_GHZ, scaled_rain_db, (rain_db, from_ghz, to_ghz)),
            (
                XPD_DB,
                domain.XPD_SCALING_GHZ,
                scaled_xpd_db,
                (xpd_db, from_ghz, to_ghz, tilt_deg, target_deg),
            ),
        ):
            is_covered = allowed.holds(from_ghz) & allowed.holds(to_ghz)
            scaled = columns[f"scaled_{setting.id.lower()}"] = np.full(from_ghz.shape, np.nan)
            scaled[is_covered] = scale(*(array[is_covered] for array in values))
            for row in np.flatnonzero(~is_covered & ~np.isnan(values[0]))[:1]:
                refusals.append(_out_of_range(setting, allowed, from_ghz[row], to_ghz[row]))
        if np.isnan([columns["scaled_rain_db"], columns["scaled_xpd_db"]]).all():
            raise InputError(" ".join(refusals))
        for refusal in refusals:
            run.warn(refusal)
        if table is None:
            columns = {"frequency_ghz": from_ghz, "rain_db": rain_db, "xpd_db": xpd_db, **columns}
        SCALED.write(run, columns, kept=Kept(table, range(len(table)), "in_") if table else None)
        SCALED_RAIN.set(run, columns["scaled_rain_db"][0])
        SCALED_XPD.set(run, columns["scaled_xpd_db"][0])


def _read_table(run: Run) -> Table:
    source = INPUT.source(run)
    features = list(features_of(source))
    if not features:
        raise INPUT.no_features(source)
    return INPUT.table(source, features, Table)


def _out_of_range(measured: Number, allowed: Range, from_ghz: float, to_ghz: float) -> str:
    setting, value = (
        (TARGET_FREQUENCY_GHZ, to_ghz) if allowed.holds(from_ghz) else (FREQUENCY_GHZ, from_ghz)
    )
    return tr("{measured} cannot be scaled: {problem}").format(
        measured=measured.title, problem=allowed.refusal(value, setting.title)
    )


class ConditionalFade(Tool):
    NAME = "conditionalfade"
    TITLE = N_("Rain fade at a higher frequency")
    GROUP = EARTH_SPACE
    TAGS = ("P.618", "frequency scaling", "uplink power control", "beacon", "rain fade")
    HELP = (
        N_(
            "Predicts the rain fade at a higher frequency while a given fade is measured at a "
            "lower one, by ITU-R P.618-14."
        ),
        N_(
            "This serves uplink power control from a beacon. For each earth station the columns "
            "give the median fade in dB, its deciles, and the chance that it exceeds a margin."
        ),
        N_("Limits: 7 to 55 GHz, where it rains for more than 0.02% of the year."),
        settings.CREDIT,
    )
    PARAMETERS = (
        settings.STATIONS,
        *settings.SATELLITE_PARAMETERS,
        PAIR_BY,
        settings.ELEVATION_DEG,
        FREQUENCY_GHZ.but(range=domain.RAIN_SCALING_GHZ),
        CURRENT_RAIN_DB,
        TARGET_FREQUENCY_GHZ.but(range=domain.RAIN_SCALING_GHZ),
        MARGIN_DB,
        settings.POLARISATION,
        settings.TILT_DEG,
        settings.SKEW_OFFSET_DEG,
        settings.USE_COLUMNS,
        *local.RAIN_PARAMETERS,
        local.RAIN_PROBABILITY_PERCENT,
        CONDITIONAL,
    )

    def compute(self, run: Run) -> None:
        import numpy as np

        from ...engine.earthspace import normal
        from ...engine.earthspace.scaling import conditional_fade
        from ...engine.earthspace.values import only_where
        from ..styles.vector import graduated_style
        from . import pointwise, reading

        stations = pointwise.Stations.read(run)
        source = stations.source
        from_ghz = source.needed(FREQUENCY_GHZ.but(range=domain.RAIN_SCALING_GHZ))
        to_ghz = source.needed(TARGET_FREQUENCY_GHZ.but(range=domain.RAIN_SCALING_GHZ))
        if (to_ghz <= from_ghz).any():
            raise InputError(
                tr("{second} must be higher than {first}: {features}.").format(
                    second=TARGET_FREQUENCY_GHZ.title,
                    first=FREQUENCY_GHZ.title,
                    features=stations.labels(np.flatnonzero(to_ghz <= from_ghz)),
                )
            )
        signal, margin_db = reading.read_signal(source), source.optional(MARGIN_DB)
        rain_db = source.needed(CURRENT_RAIN_DB)

        def results(rows: slice) -> dict[str, Any]:
            _, path = stations.path(rows, signal)
            fade = conditional_fade(
                path.rain,
                path.rain_at(to_ghz[rows]),
                path.climate.rain_probability_percent,
                frequency_ratio=to_ghz[rows] / from_ghz[rows],
                rain_db=only_where(path.is_visible, rain_db[rows]),
            )
            return {
                "elevation_deg": path.elevation_deg,
                "median_db": fade.exceeded_db(50),
                "lower_decile_db": fade.exceeded_db(90),
                "upper_decile_db": fade.exceeded_db(10),
                "exceeded_percent": 100 * normal.tail(fade.deviate(margin_db[rows])),
            }

        found = pointwise.in_batches(run, len(stations), results)
        stations.warn_of_horizon(found["elevation_deg"])
        stations.warn_of(
            np.isnan(found["median_db"]) & (found["elevation_deg"] > 0),
            tr("Outside the range of the method, with a NULL fade: {features}."),
        )
        CONDITIONAL.write(
            run,
            {"station": stations.names, "satellite": stations.satellite_names, **found},
            stations.points,
            kept=stations.kept,
            style=graduated_style(POINTS, "median_db", scales.ATTENUATION),
        )
