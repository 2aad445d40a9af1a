"""Get data for an area: estimated ground, provinces, heights and people."""

from __future__ import annotations

from ..common.i18n import N_
from ..domain.groundwave import ESTIMATE_DOUBT, ESTIMATED_LAND
from .framework.job import Job
from .framework.run import Run
from .settings.area_data import DEM, DEM_URL, EXTENT, GROUND, POPULATION, POPULATION_URL, REGIONS
from .settings.groups import DATA


class GetData(Job):
    NAME = "getdata"
    TITLE = N_("Get data for an area")
    NEEDS = N_("It needs an extent. Only the heights and the people need a network.")
    GROUP = DATA
    TAGS = ("download", "conductivity", "DEM", "Copernicus", "population", "GHS-POP", "provinces")
    HELP = (
        N_("Gives the ground, the provinces, the heights and the people of an area."),
        ESTIMATED_LAND,
        ESTIMATE_DOUBT,
        N_(
            "Heights (Copernicus DEM, 90 m) and people (GHS-POP, 1 km) are downloaded only if you "
            "ask for those outputs. The limit is 2 GB. Tiles are kept, so a second run fetches "
            "only what is missing."
        ),
    )
    PARAMETERS = (EXTENT, DEM_URL, POPULATION_URL, GROUND, REGIONS, DEM, POPULATION)

    def compute(self, run: Run) -> None:
        from .reading.area_data import read_area, read_orders
        from .writing.area_data import write_downloads, write_estimated_ground, write_provinces

        window = read_area(run)
        orders = read_orders(run, window)

        share = 0.2 if orders else 1.0
        if run.wants(REGIONS):
            write_provinces(run, window)
        if run.wants(GROUND):
            write_estimated_ground(run.for_stage(0, share), window)
        write_downloads(run.for_stage(share, 1), orders)
