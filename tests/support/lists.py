"""Importing a station list that a test writes."""

from typing import NamedTuple

from .tools import Log, refusal, rows, run


class Imported(NamedTuple):
    layer: object
    rows: list
    log: Log
    results: dict

    @property
    def stations(self):
        """Name, kHz, kW, latitude and longitude of each."""
        places = [feature.geometry().asPoint() for feature in self.layer.getFeatures()]
        return [
            (
                row["name"],
                row.get("frequency_khz"),
                row.get("power_kw"),
                round(p.y(), 5),
                round(p.x(), 5),
            )
            for row, p in zip(self.rows, places)
        ]

    @property
    def warnings(self):
        return "\n".join(self.log.warnings)


class Importer:
    """Takes a file, or its content as text or bytes."""

    def __init__(self, folder):
        self.folder = folder

    def path(self, content):
        if not isinstance(content, (str, bytes)):
            return content
        path = self.folder / "list.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def __call__(self, content, **settings):
        log = Log()
        results = run(
            "importtransmitters", log, INPUT=self.path(content), OUTPUT="memory:", **settings
        )
        return Imported(results["OUTPUT"], rows(results["OUTPUT"]), log, results)

    def refusal(self, content, **settings):
        return refusal("importtransmitters", INPUT=self.path(content), OUTPUT="memory:", **settings)
