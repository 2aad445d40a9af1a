"""The area for which data are wanted, where they come from, and the layers that they make."""

from __future__ import annotations

import re
from typing import Any

from ...common.errors import InputError
from ...common.i18n import N_, tr
from ...lists.columns.kinds import Text
from ..framework.outputs import Features, Raster
from ..framework.ports import POLYGONS
from . import maps


class WebFolder(Text[str]):
    """The address of a folder on a server. The log and the metadata show it."""

    def parse(self, value: Any) -> str:
        address = str(value).strip()
        if not re.fullmatch(r"(?i)https?://[^\s/@?#]+(/[^\s?#]*)?", address):
            text = tr(
                "{setting} must be the address of a folder that starts with https:// or http://, "
                "without blanks, a password or a query."
            )
            raise InputError(text.format(setting=self.title))
        return address


EXTENT = maps.EXTENT.but(
    label=N_("Area"),
    optional=False,
    help=N_("Take in all that your maps will cover: beyond it, the ground is sea."),
)
DEM_URL = WebFolder(
    "DEM_URL",
    N_("Folder of the tiles of heights, for a mirror"),
    fallback="https://copernicus-dem-90m.s3.amazonaws.com",
    help=N_("It holds tileList.txt, and a folder for each tile. Empty: that of Copernicus."),
    needs=N_("It serves the output of heights."),
    advanced=True,
)
POPULATION_URL = WebFolder(
    "POPULATION_URL",
    N_("Folder of the tiles of people, for a mirror"),
    fallback=(
        "https://jeodpp.jrc.ec.europa.eu/ftp/jrc-opendata/GHSL/GHS_POP_GLOBE_R2023A/"
        "GHS_POP_E2025_GLOBE_R2023A_4326_30ss/V1-0/tiles"
    ),
    help=N_("It holds a ZIP for each tile. Empty: that of the European Commission."),
    needs=N_("It serves the output of people."),
    advanced=True,
)

GROUND = Features("GROUND", N_("Estimated ground"), POLYGONS, by_default=True)
REGIONS = Features("REGIONS", N_("Provinces"), POLYGONS, by_default=True)
DEM = Raster("DEM", N_("Heights (downloads)"))
POPULATION = Raster("POPULATION", N_("People (downloads)"))
