"""The tiles that a virtual raster (VRT) joins."""

from __future__ import annotations

import html
import os
import re
from typing import NamedTuple

FIRST_BAND = re.compile(r"<VRTRasterBand\b.*?</VRTRasterBand>", re.DOTALL)
SOURCE = re.compile(r"<(Simple|Complex|Averaged)Source\b.*?</\1Source>", re.DOTALL)
FILE_NAME = re.compile(r"<SourceFilename([^<>]*)>([^<]*)<")
BAND_NUMBER = re.compile(r"<SourceBand>(\d{1,5})<")
CHANGES_VALUES = re.compile(r"<(ScaleRatio|Exponent|LUT|PixelFunctionType)>")
# To open every tile on a server would take far longer than the run.
ON_A_SERVER = re.compile(r"/vsi(?!zip/|gzip/|tar/|mem/)|://")


class SourceBand(NamedTuple):
    path: str
    band: int


def sources_of(path: str) -> list[SourceBand]:
    """Return the local files whose values a VRT's first band passes on unchanged.

    Any other kind of raster has none.
    """
    if not (path.lower().endswith(".vrt") and os.path.isfile(path)):
        return []
    with open(path, encoding="utf-8", errors="replace") as file:
        band = FIRST_BAND.search(file.read())
    if band is None or CHANGES_VALUES.search(band[0]):
        return []
    sources = []
    for source in SOURCE.finditer(band[0]):
        named = FILE_NAME.search(source[0])
        if named is None or ON_A_SERVER.search(named[2]):
            continue
        name = html.unescape(named[2])
        if "1" in named[1]:  # relativeToVRT="1"
            name = os.path.join(os.path.dirname(os.path.realpath(path)), name)
        number = BAND_NUMBER.search(source[0])
        sources.append(SourceBand(name, int(number[1]) if number else 1))
    return sources
