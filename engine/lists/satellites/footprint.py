"""A footprint as its maker drew it, and the surface of EIRP that it gives each satellite."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...common.errors import InputError, quoted, some_of
from ...common.i18n import tr
from ...domain import earthspace as domain
from ...earthspace import outlines
from ...earthspace.contours import ContourSurface, Zone
from ...earthspace.nesting import Contour, Peak, edges_of, zones_of
from ...geo.projection import WGS84, describe
from ..columns.numbers import Number
from ..columns.reader import Reader
from ..tables import Sites

SAME_SLOT_DEG = 0.5


def mixed_levels() -> str:
    return tr(
        "A footprint's levels must all be EIRP in dBW, or all be decibels below the peak, with a "
        "minus sign. Contours of G/T or of gain in dBi are not read."
    )


@dataclass
class Beam:
    name: str = ""
    satellite: str = ""  # empty: any
    polygons: list[Contour] = field(default_factory=list)
    lines: list[outlines.Line] = field(default_factory=list)
    peaks: list[Peak] = field(default_factory=list)


@dataclass
class Footprint:
    beams: Sequence[Beam]
    crs: str = WGS84
    is_relative: bool = False  # its levels are decibels from the peak EIRP, or else dBW
    is_plain: bool = False  # it only outlines where the satellite's EIRP holds; its levels are 0
    satellite_lon_deg: float = math.nan

    def with_beams(self, run: Reader, names: str | None, setting: str) -> Footprint:
        """Only those named, between semicolons; all, if none is."""
        known = list(dict.fromkeys(beam.name for beam in self.beams if beam.name))
        listed = some_of([quoted(name) for name in known], 20) or "–"
        if names:
            chosen = {name.strip().casefold() for name in names.split(";") if name.strip()}
            if chosen - {name.casefold() for name in known} or not chosen:
                text = tr("{setting} is “{value}”; it must be {expected}.")
                expected = tr("one of: {options}").format(options=listed)
                raise InputError(text.format(setting=setting, value=names[:80], expected=expected))
            self.beams = [beam for beam in self.beams if beam.name.casefold() in chosen]
        elif len(known) > 1:
            text = tr(
                "Each place takes the strongest of the beams {beams}. {setting} chooses among them."
            )
            (run.warn if self.is_relative else run.info)(text.format(beams=listed, setting=setting))
        return self

    def surfaces(
        self, run: Reader, satellites: Sites, *, eirp: Number, is_smooth: bool
    ) -> list[ContourSurface]:
        """One for each satellite."""
        offsets_db = self._offsets_db(run, satellites, eirp)
        astray = (
            np.abs((satellites.lon_deg - self.satellite_lon_deg + 180) % 360 - 180) > SAME_SLOT_DEG
        )
        if astray.any():
            text = tr(
                "The footprint was drawn for a satellite at {lon}° east, but serves {features}."
            )
            names = some_of([quoted(satellites.names[row]) for row in np.flatnonzero(astray)])
            run.warn(text.format(lon=f"{self.satellite_lon_deg:g}", features=names))
        known: dict[tuple[str, str], list[Zone]] = {}
        owners, has_lines = {b.satellite for b in self.beams}, any(b.lines for b in self.beams)
        surfaces, bare = [], []
        for row, name in enumerate(satellites.names):
            lon_deg = self.satellite_lon_deg
            if math.isnan(lon_deg) and has_lines and describe(self.crs).is_geographic:
                lon_deg = float(satellites.lon_deg[row])
            key = name if name in owners else "", str(lon_deg)
            if key not in known:
                known[key] = self._zones(run, name, lon_deg)
            if not known[key]:
                bare.append(row)
            surfaces.append(
                ContourSurface(known[key], self.crs, is_smooth=is_smooth, offset_db=offsets_db[row])
            )
        if bare:
            text = tr("The footprint has no polygon for {feature}, so it gives no signal.")
            run.warn(text.format(feature=satellites.labels(bare)))
        return surfaces

    def _offsets_db(self, run: Reader, satellites: Sites, eirp: Number) -> list[float]:
        """Return what turns the levels into each satellite's EIRP."""
        if not (self.is_relative or self.is_plain):
            return [0.0] * len(satellites)
        peaks_dbw = run.numbers(eirp.but(fallback=None), satellites, required=False)
        if self.is_plain:
            if np.isnan(peaks_dbw).any():
                text = tr(
                    "The footprint has no levels. Type {setting}, or give the footprint or the "
                    "satellites a column “eirp_dbw”."
                )
                raise InputError(text.format(setting=eirp.title))
            return list(peaks_dbw)
        if np.isnan(peaks_dbw).any():
            raise InputError(
                tr(
                    "The footprint's levels are decibels below the beam's peak. Give the peak in "
                    "{setting}."
                ).format(setting=eirp.title)
            )
        run.info(
            tr("The footprint's levels are taken from a peak of {setting}.").format(
                setting=eirp.title
            )
        )
        return list(peaks_dbw)

    def _zones(self, run: Reader, satellite: str, lon_deg: float) -> list[Zone]:
        zones: list[Zone] = []
        dips: list[str] = []
        joined: list[str] = []
        for beam in (beam for beam in self.beams if beam.satellite in ("", satellite)):
            contours, forced = outlines.closed(beam.lines, beam.peaks, lon_deg)
            contours, joined = contours + beam.polygons, joined + forced
            for contour in contours:
                if not (self.is_relative or domain.EIRP_DBW.holds(contour.level)):
                    raise InputError(f"{contour.label}: {domain.EIRP_DBW.refusal(contour.level)}")
            if self.is_plain:
                zones += [Zone(each.level, edges_of(each.rings), (), ()) for each in contours]
            elif contours:
                found, sunken = zones_of(contours, beam.peaks, first=len(zones))
                zones, dips = zones + found, dips + sunken
        if joined:
            text = tr("These contours are not closed, so their ends are joined: {features}.")
            run.warn(text.format(features=some_of(joined, 3)))
        if dips:
            text = tr(
                "Taken as dips, with less signal inside than around them: {features}. If they are "
                "other beams, name the beams in a column “beam”."
            )
            run.warn(text.format(features=some_of(dips, 3)))
        return zones
