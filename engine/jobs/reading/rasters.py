"""Raster layers as inputs."""

from __future__ import annotations

from ...common.errors import InputError
from ...common.i18n import tr
from ...geo import projection
from ...lists.cells.units import slug
from ...maps.dem import FOOT_M, Dem, metres_in
from ...maps.geotiff import read_info
from ...maps.raster import RasterSurface
from ..framework.layers import RasterLayer, no_crs
from ..framework.run import Run
from ..settings.coverage_raster import BAND, INPUT
from ..settings.terrain import DEM, DEM_UNIT
from .dem_tiles import with_unit_of_tiles

CREDIT_TAG = "CREDIT"  # of a band: a notice that all that is made from it must carry
NOT_PLACED = (0, 1, 0, 0, 0, 1)  # the transform that GDAL gives a plain picture


def read_raster(
    run: Run, setting: RasterLayer, band: int = 1, *, needs_place: bool = True
) -> RasterSurface:
    source = setting.source(run)
    info = read_info(source.path)
    names = {"setting": setting.title, "layer": source.title}
    if band > len(info.bands):
        raise InputError(
            tr("“{path}” has no band {band}. Choose a band from 1 to {count}.").format(
                path=source.title, band=band, count=len(info.bands)
            )
        )
    if needs_place and not source.crs:
        raise no_crs(setting, source.title)
    if needs_place and tuple(info.transform) == NOT_PLACED:
        raise InputError(
            tr("{setting}: “{layer}” has no position. Georeference it first.").format(**names)
        )
    credit = info.bands[band - 1].tags.get(CREDIT_TAG)
    if credit and credit not in run.credits:
        run.credits.append(credit)
        run.info(credit)
    return RasterSurface(
        source.path,
        info,
        source.crs,
        band=band,
        nodata=source.nodata_ranges(band),
        title=source.title,
    )


def read_coverage(run: Run, *, needs_place: bool = True) -> RasterSurface:
    return read_raster(run, INPUT, int(run.get(BAND)), needs_place=needs_place)


def read_dem(run: Run) -> Dem | None:
    """Return the elevation model of any tool, in metres; None if none was given."""
    if not DEM.is_given(run):
        return None
    surface = read_raster(run, DEM)
    run.sources[DEM.id] = surface.title
    if not run.get(DEM_UNIT):
        surface = with_unit_of_tiles(surface)
    metres_per_unit = _metres_per_unit(run, surface)
    if len(surface.info.bands) > 1:
        text = tr("The DEM “{layer}” has {count} bands; the first is read as heights.")
        run.warn(text.format(layer=surface.title, count=len(surface.info.bands)))
    return Dem(
        surface.path,
        surface.info,
        surface.crs,
        nodata=surface.nodata,
        title=surface.title,
        metres_per_unit=metres_per_unit,
    )


def _metres_per_unit(run: Run, surface: RasterSurface) -> float:
    if run.get(DEM_UNIT):
        return FOOT_M if run.key(DEM_UNIT) == "ft" else 1
    stated = _stated_height_unit(surface)
    if scale := metres_in(slug(stated)):
        if scale != 1:
            run.info(tr("DEM_UNIT: “{unit}”, as the file says.").format(unit=stated))
        return scale
    if stated:
        raise InputError(
            tr(
                "“{layer}” is in “{unit}”, which is no unit of height. Choose an elevation model "
                "as DEM, or name its unit in {setting}."
            ).format(layer=surface.title, unit=stated[:40], setting=DEM_UNIT.title)
        )
    if metres_in(slug(projection.describe(surface.crs).unit_name)) == FOOT_M:
        text = tr(
            "The CRS of “{layer}” is in feet, and its heights name no unit. They are read as feet "
            "too. If they are in metres, say so in {setting}."
        )
        run.warn(text.format(layer=surface.title, setting=DEM_UNIT.title))
        return FOOT_M
    return 1


def _stated_height_unit(surface: RasterSurface) -> str:
    """Return the band's unit, or else that of a vertical CRS, which a layer's CRS may omit."""
    systems = filter(None, (surface.crs, surface.info.crs))
    vertical = (projection.describe(crs).height_unit_name for crs in systems)
    return surface.band_info.unit.strip() or next(filter(None, vertical), "")
