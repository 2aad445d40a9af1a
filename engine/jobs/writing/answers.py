"""The last lines of a map's log: how strong, how far and how large."""

from __future__ import annotations

from collections.abc import Mapping

from ...common.arrays import FloatArray
from ...common.i18n import tr
from ...common.wording import rounded
from ...geo.projection import describe
from ...lists.tables import Sites
from ...maps.bands import Content, band_limit
from ...maps.grid import Grid
from ...maps.limits import Side
from ...maps.overview import Overview
from ...maps.runner import Summary
from ..framework.outputs import Raster
from ..framework.run import Run

MOST_MAPS = 3
MOST_TRANSMITTERS = 10  # that get a line each

Masts = tuple[FloatArray, FloatArray]  # their longitudes, and their latitudes


def log_size(run: Run, grid: Grid) -> None:
    text = tr("The map has {columns} × {rows} pixels of {size} ({unit}).")
    size, unit = f"{grid.pixel_size:.6g}", describe(grid.crs).unit_name
    run.info(text.format(columns=grid.width, rows=grid.height, size=size, unit=unit))


def answered_bands(content: Content, transmitters: Sites | None) -> range:
    """Return the indices of the bands that the answer sums up: each transmitter's first."""
    if transmitters is None or not content.is_by_transmitter:
        return range(1)
    count = len(content.bands)
    return range(0, count, count // len(transmitters))[:MOST_TRANSMITTERS]


def answer_for_maps(
    run: Run,
    contents: Mapping[Raster, Content],
    summary: Summary,
    transmitters: Sites | None,
    *,
    has_reach: bool,
) -> None:
    """Sum up the first maps. With `has_reach`, say how far from its transmitters each reaches."""
    maps = [(output, content) for output, content in contents.items() if not content.scale.names]
    is_cut_short = False
    for output, content in maps[:MOST_MAPS]:
        for row, (band, overview) in enumerate(summary.band_overviews[output.id].items()):
            masts = None
            if transmitters and has_reach:
                own = [row] if content.is_by_transmitter else slice(None)
                masts = transmitters.lon_deg[own], transmitters.lat_deg[own]
            run.answer(_line(overview, content, band, masts))
        is_cut_short |= content.is_by_transmitter
    if is_cut_short and transmitters and len(transmitters) > MOST_TRANSMITTERS:
        text = tr("These are the first {shown} of {count} transmitters; the map has them all.")
        run.answer(text.format(shown=MOST_TRANSMITTERS, count=len(transmitters)))


def _line(overview: Overview, content: Content, index: int, masts: Masts | None) -> str:
    band = content.bands[index]
    names = {"title": band.description, "unit": tr(band.unit)}
    span = overview.span()
    if span is None:
        return tr("{title}: no values.").format(**names)
    low, high = (rounded(value, 4 if band.unit == "%" else 3) for value in span)
    spread = tr("{title}: from about {low} to {high} {unit}.").format(low=low, high=high, **names)

    if limit := band_limit(content.bands, index, content.limit):
        coverage = _coverage(overview, limit.value, limit.side, names, masts)
        if coverage:
            return f"{coverage} {tr('That is the limit of service.')}"
        text = tr("All of it meets the limit of service, {limit}.")
        return f"{spread} {text.format(limit=limit.in_words())}"

    scale = content.scale
    if scale.hides_lowest and not scale.hides_highest:
        coverage = _coverage(overview, scale.breaks[0], Side.ABOVE, names, masts)
        if coverage:
            remark = tr("That is the lowest class drawn: the map has no single limit of service.")
            return f"{coverage} {remark}"
    return spread


def _coverage(
    overview: Overview, threshold: float, side: Side, names: Mapping[str, str], masts: Masts | None
) -> str:
    """Return the words for the area on one side of a threshold; none if that is the whole map."""
    names = {**names, "threshold": f"{threshold:g}"}
    nowhere = tr("{title}: under {threshold} {unit} on all of the map, or nearly.")
    somewhere = tr("{title}: {threshold} {unit} or more over about {area} km².")
    if side == Side.BELOW:
        nowhere = tr("{title}: over {threshold} {unit} on all of the map, or nearly.")
        somewhere = tr("{title}: {threshold} {unit} or less over about {area} km².")
        overview = overview.negated()
        threshold = -threshold
    if not (overview.values < threshold).any():
        return ""
    if not (overview.values >= threshold).any():
        return nowhere.format(**names)
    said = [somewhere.format(area=rounded(overview.area_km2(threshold), 2), **names)]
    if masts:
        *least, most = map(rounded, overview.reach_km(threshold, *masts))
        if least == [most]:
            text = tr("It reaches about {most} km in every direction.")
        elif least:
            text = tr("It reaches {least} to {most} km, by direction.")
        else:
            text = tr("It reaches up to {most} km from a transmitter.")
        said.append(text.format(least="".join(least), most=most))
        if overview.is_cut(threshold):
            said.append(tr("It goes on where the map ends."))
    return " ".join(said)
