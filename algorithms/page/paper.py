"""Where the items of the standard page stand, for a map that is wide, tall or in between."""

from __future__ import annotations

from typing import NamedTuple

Box = tuple[float, float, float, float]  # left, top, width and height in mm
HEADING_MM = 5


class Paper(NamedTuple):
    size_mm: tuple[float, float]
    map: Box
    legend: Box
    legend_columns: int
    method: Box  # with its heading
    settings: Box

    def boxes(self) -> dict[str, Box]:
        """By the id of each item in the template."""
        left, top, width, height = self.map
        boxes = {
            "title": (left, 9, self.size_mm[0] - 2 * left, 9),
            "subtitle": (left, 18, self.size_mm[0] - 2 * left, 5),
            "map": self.map,
            "scale": (left + 2, top + height - 10, 50, 6.5),
            "legend": self.legend,
        }
        for name in "method", "settings":
            left, top, width, height = getattr(self, name)
            boxes[f"{name}_heading"] = left, top, width, HEADING_MM - 0.5
            boxes[name] = left, top + HEADING_MM, width, height - HEADING_MM
        return boxes


LANDSCAPE = Paper(
    (297, 210), (12, 25, 198, 175), (215, 23, 72, 76), 1, (215, 153, 72, 49), (215, 101, 72, 50)
)
WIDE = Paper(
    (297, 210), (12, 25, 273, 136.5), (12, 162, 70, 41), 1, (220, 163, 65, 40), (85, 163, 131, 41)
)
PORTRAIT = Paper(
    (210, 297), (12, 25, 186, 198), (12, 224, 56, 64), 1, (143, 226, 55, 62), (70, 226, 70, 62)
)


def paper_for(width: float, height: float) -> Paper:
    """The one that shows a map of this shape largest."""
    papers = LANDSCAPE, WIDE, PORTRAIT
    return max(papers, key=lambda paper: min(paper.map[2] / width, paper.map[3] / height))
