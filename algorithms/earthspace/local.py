"""The user's own climate: values, columns and maps that replace the ITU's."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterFile

from ...engine.domain import Range
from ...engine.domain import earthspace as domain
from ...engine.i18n import N_, tr
from ..inputs.mapgrid import DASK_SCHEDULER
from ..inputs.number import Number
from ..inputs.raster_layer import RasterLayer
from ..inputs.settings import Text

if TYPE_CHECKING:
    from ...engine.earthspace.climate import Local
    from ...engine.earthspace.surfaces import RasterSurface
    from ...engine.maps.grid import Grid
    from ..core.run import Run
    from ..inputs.tables import Rows

IN_PLACE_OF_MAP = N_("Empty: from the ITU's maps.")


class OwnRaster(RasterLayer):
    def __init__(self, id: str, label: str, allowed: Range, **more: Any) -> None:
        super().__init__(id, label, **{"optional": True, "advanced": True, **more})
        self.allowed = allowed

    def surface(self, run: Run, grid: Grid | None, band: int = 1) -> RasterSurface | None:
        """`grid` is that of the map that it will serve, if any."""
        from ...engine.earthspace.surfaces import RasterSurface

        if not self.is_given(run):
            return None
        read = self.read(run, band)
        run.sources[self.id] = self.layer(run).name()
        found = RasterSurface(read.path, self.allowed, band=band, crs=read.crs, nodata=read.nodata)
        return found.held_for(grid) if grid and run.optional(DASK_SCHEDULER) else found


class Folder(Text[str]):
    def definitions(self) -> Iterator[QgsProcessingParameterDefinition]:
        behaviour = QgsProcessingParameterFile.Behavior.Folder
        yield QgsProcessingParameterFile(self.id, tr(self.label), behaviour, optional=True)


def _own(id: str, label: str, range: Range, **more: Any) -> Number:
    """Its id, in lower case, is a field of `Local`."""
    return Number(id, label, range, **{"help": IN_PLACE_OF_MAP, "advanced": True, **more})


ALTITUDE_M = _own(
    "ALTITUDE_M",
    N_("Station's height above sea level (m)"),
    domain.ALTITUDE_M,
    aliases=("hs", "elevation", "alt"),
)
R001_MM_H = _own(
    "R001_MM_H",
    N_("Rain rate exceeded for 0.01% of the year (mm/h)"),
    domain.R001_MM_H,
    aliases=("r001", "rain_rate_mm_h"),
)
RAIN_HEIGHT_KM = _own(
    "RAIN_HEIGHT_KM", N_("Rain height (km)"), Range(N_("Rain height"), 0, 10, N_("km"))
)
RAIN_PROBABILITY_PERCENT = _own(
    "RAIN_PROBABILITY_PERCENT",
    N_("Probability of rain (%)"),
    Range(N_("Probability of rain"), 0, 70, "%"),
    aliases=("p0",),
)
TEMPERATURE_C = _own(
    "TEMPERATURE_C", N_("Mean surface temperature (°C)"), Range(N_("Temperature"), -70, 50, "°C")
)
HUMIDITY_PERCENT = _own(
    "HUMIDITY_PERCENT",
    N_("Mean relative humidity (%), for the scintillation"),
    Range(N_("Humidity"), 0, 100, "%"),
    aliases=("relative_humidity",),
)
PRESSURE_HPA = _own(
    "PRESSURE_HPA",
    N_("Surface pressure (hPa)"),
    Range(N_("Pressure"), 250, 1100, N_("hPa")),
    help=N_("Empty: the standard atmosphere at the station's height."),
)
NWET = _own("NWET", N_("Wet refractivity (N-units)"), Range(N_("Wet refractivity"), 0, 300))
VAPOUR_G_M3 = _own(
    "VAPOUR_G_M3",
    N_("Surface water-vapour density (g/m³)"),
    Range(N_("Water vapour"), 0, 60, N_("g/m³")),
    aliases=("rho_g_m3",),
)
VAPOUR_KG_M2 = _own(
    "VAPOUR_KG_M2",
    N_("Columnar water vapour (kg/m²)"),
    Range(N_("Water vapour"), 0, 150, N_("kg/m²")),
    aliases=("v_kg_m2",),
)
CLOUD_KG_M2 = _own(
    "CLOUD_KG_M2",
    N_("Cloud liquid water, reduced to 0 °C (kg/m²)"),
    domain.CLOUD_KG_M2,
    aliases=("lred_kg_m2",),
)

OUTSIDE = N_("Where it has no value, the ITU's map serves.")
DEM = OwnRaster("DEM", N_("Terrain heights (a raster, m)"), domain.TERRAIN_M, help=OUTSIDE)
RAIN_RATE = OwnRaster(
    "RAIN_RATE", N_("Rain rate for 0.01% (a raster, mm/h)"), domain.R001_MM_H, help=OUTSIDE
)
CLOUD_RASTER = OwnRaster(
    "CLOUD_RASTER",
    N_("P.840-9 cloud maps (a raster, kg/m²)"),
    domain.CLOUD_KG_M2,
    help=N_("A band for each of 1, 2, 3, 5, 10, 20, 30 and 50%."),
)
CLOUD_FOLDER = Folder(
    "CLOUD_FOLDER",
    N_("P.840-9 cloud maps (a folder of the ITU's files)"),
    help=N_("Your own copy of the annual maps: L_1.TXT to L_50.TXT."),
    advanced=True,
)

RAIN_PARAMETERS = (ALTITUDE_M, DEM, R001_MM_H, RAIN_RATE, RAIN_HEIGHT_KM)
AIR_PARAMETERS = (TEMPERATURE_C, HUMIDITY_PERCENT, PRESSURE_HPA, NWET)
CLIMATE_PARAMETERS = (
    *RAIN_PARAMETERS,
    *AIR_PARAMETERS,
    VAPOUR_G_M3,
    VAPOUR_KG_M2,
    CLOUD_KG_M2,
    CLOUD_RASTER,
    CLOUD_FOLDER,
)


def read_local(run: Run, stations: Rows | None, grid: Grid | None = None) -> Local:
    """Those of the settings above that the tool has: for each station, or else as typed."""
    from ...engine.earthspace.climate import Local
    from .reading import Source

    source, declared = Source(run, stations), set(run.tool.PARAMETERS)
    numbers = [s for s in (*CLIMATE_PARAMETERS, RAIN_PROBABILITY_PERCENT) if isinstance(s, Number)]
    return Local(
        **{s.id.lower(): source.optional(s) for s in numbers if s in declared},
        terrain_m=DEM.surface(run, grid),
        rain_rate_mm_h=RAIN_RATE.surface(run, grid),
        p840_9_kg_m2=_cloud_maps(run, grid),
    )


def has_own_clouds(run: Run) -> bool:
    return CLOUD_RASTER.is_given(run) or run.optional(CLOUD_FOLDER) is not None


def _cloud_maps(run: Run, grid: Grid | None) -> list[Any]:
    from ...engine.earthspace.surfaces import cloud_bands, cloud_files

    if CLOUD_RASTER.is_given(run):
        bands = cloud_bands(CLOUD_RASTER.layer(run).source())
        return [CLOUD_RASTER.surface(run, grid, band) for band in bands]
    folder = run.optional(CLOUD_FOLDER)
    return cloud_files(folder) if folder else []
