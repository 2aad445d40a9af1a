"""Import ground: a raster, or the FCC's map, as a ground layer."""

from __future__ import annotations

from ..common.i18n import N_
from .framework.job import Job
from .framework.run import Run
from .settings import ground_import
from .settings.ground import CLASSES
from .settings.groups import DATA


class ImportGround(Job):
    NAME = "importground"
    TITLE = N_("Import ground")
    NEEDS = N_("It needs a raster of conductivity, or the FCC's file m3.seq.")
    GROUP = DATA
    TAGS = ("conductivity", "FCC", "M3", "m3.seq", "raster", "land cover", "P.832")
    HELP = (
        N_("Turns a conductivity raster, or the FCC's map M3, into a ground layer."),
        N_(
            "A raster may be in any CRS, and in S/m, mS/m or log₁₀ S/m; if it does not name its "
            "unit, the tool asks. Continuous values are rounded to ten classes in each decade. "
            "For a raster of land cover, fill in the table of classes."
        ),
        N_(
            "The FCC offers m3.seq (USA and Canada) and m3hw.seq (Hawaii) on its page about the M3 "
            "map of ground conductivity. Its r2.seq cannot be read."
        ),
        N_(
            "The polygons have the columns conductivity_s_m and permittivity. Cells without a "
            "value get no polygon. The limits are 100 million cells, 30 000 patches and 500 000 "
            "corners."
        ),
    )
    PARAMETERS = (
        ground_import.INPUT,
        ground_import.UNIT,
        ground_import.CELL_DEG,
        ground_import.BAND,
        ground_import.PERMITTIVITY_BAND,
        ground_import.PERMITTIVITY,
        CLASSES,
        ground_import.OTHER_CLASSES_S_M,
        ground_import.IMPORTED_GROUND,
    )

    def compute(self, run: Run) -> None:
        from ..ground.patches import patches_of
        from .reading.ground_import import read_ground_grid
        from .writing.imported_ground import write_imported_ground

        grid = read_ground_grid(run)

        patches = patches_of(grid, run.stage(0.3, 0.7))

        write_imported_ground(run, patches, grid.crs)
