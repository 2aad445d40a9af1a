"""A job: a tool, its settings with the files that they name, and the outputs that it asks for."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from .dice import Dice, Options
from .inputs import Layer

STRONGEST = 0  # the values of COMBINE
POWER_SUM = 1
BAND_FOR_EACH = 2
COLUMN_PROBABILITY = 0.2


class Column(NamedTuple):
    """The layers whose column stands for a typed setting, and the words for an enum's numbers."""

    layers: Sequence[str]
    words: Sequence[str] = ()


class MapOf(NamedTuple):
    """An input that is an output of another job."""

    job: Job
    output: str

    def __str__(self) -> str:
        return f"{self.output} of {self.job}".replace("\n", "\n    ")


@dataclass(frozen=True)
class Job:
    tool: str
    settings: Mapping[str, Any]
    outputs: Mapping[str, str]  # the suffix of each output's file, by its id
    columns: Mapping[str, Column] = field(default_factory=dict)  # by the id of the setting

    def __str__(self) -> str:
        lines = [f"    {name} = {value}" for name, value in self.settings.items()]
        return "\n".join([f"{self.tool} -> {', '.join(self.outputs)}", *lines])

    @property
    def layers(self) -> dict[str, Layer]:
        return {name: one for name, one in self.settings.items() if isinstance(one, Layer)}

    @property
    def has_map(self) -> bool:
        return ".tif" in self.outputs.values()

    @property
    def is_fitted(self) -> bool:
        """Return whether the tool is left to choose the size of its map."""
        has_radius = "RADIUS_KM" in self.settings or self.has_column("radius_km")
        return not has_radius and "EXTENT" not in self.settings

    def but(self, **settings: Any) -> Job:
        """Return the job with these settings changed. None leaves a setting out."""
        merged = {**self.settings, **settings}
        return replace(self, settings={k: v for k, v in merged.items() if v is not None})

    def has_column(self, name: str, layer: str = "TRANSMITTERS") -> bool:
        return layer in self.layers and name in self.layers[layer].columns

    def movable(self) -> list[str]:
        """Return the typed settings that a column of the job's layers could give instead."""
        return [
            setting
            for setting, column in self.columns.items()
            if setting in self.settings
            and all(layer in self.layers for layer in column.layers)
            and not any(self.has_column(setting.lower(), layer) for layer in column.layers)
        ]

    def in_column(self, setting: str, values: Sequence[Any] = ()) -> Job:
        """Return the job with a typed setting moved to a column, or with `values` in turn there."""
        column = self.columns[setting]
        values = values or [self.settings[setting]]
        cells = [column.words[value] for value in values] if column.words else values
        changed: dict[str, Any] = {setting: None}
        for name in column.layers:
            layer = self.layers[name]
            repeated = list(cells) * len(layer.features)
            changed[name] = layer.with_column(setting.lower(), repeated)
        return self.but(**changed)

    def with_some_columns(self, dice: Dice, options: Options) -> Job:
        """Return the job with some settings in columns, where the rows differ within `options`."""
        job = self
        for setting in self.movable():
            own = dice.about(f"column {setting}")
            if own.chance(COLUMN_PROBABILITY):
                job = job.in_column(setting, own.shuffled(options.get(setting, ())))
        return job


def columns_on(
    layers: Sequence[str], settings: Sequence[str], words: Mapping[str, Sequence[str]]
) -> dict[str, Column]:
    """Return the `Column` of each of these settings, all on the same layers."""
    return {setting: Column(layers, words.get(setting, ())) for setting in settings}


def some_maps(dice: Dice, always: Sequence[str], sometimes: Sequence[str] = ()) -> dict[str, str]:
    """Return raster outputs: all of the first, and about half of the others."""
    return {**dict.fromkeys(always, ".tif"), **dice.some(0.5, dict.fromkeys(sometimes, (".tif",)))}


def some_tables(dice: Dice, *sometimes: str) -> dict[str, str]:
    """Return the table OUTPUT in some format, and about half of the other tables or reports."""
    others = {name: (".html",) if name == "REPORT" else (".gpkg",) for name in sometimes}
    table = dice.each({"OUTPUT": (".gpkg", ".gpkg", ".geojson", ".csv")})
    return {**table, **dice.some(0.5, others)}
