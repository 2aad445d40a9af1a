"""Every example with shapely 1.7, and with numpy less what came after 1.20.

numpy 1.20 itself needs Python 3.9; `scripts/test-debian11` runs the engine's tests on that.
"""

from __future__ import annotations

import functools
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import numpy.typing
import shapely
from qgis.core import QgsProcessingException

from .examples import example_values
from .headless import start_plugin, start_qgis

NEWER_NAMES = {numpy.typing: ["NDArray"], np: ["from_dlpack", "exceptions", "dtypes"]}
NEWER_KEYWORDS = {
    **dict.fromkeys(("quantile", "percentile", "nanquantile", "nanpercentile"), ("method",)),
    **dict.fromkeys(("argmin", "argmax", "nanargmin", "nanargmax"), ("keepdims",)),
    **dict.fromkeys(("nanmin", "nanmax", "nansum", "nanprod"), ("initial", "where")),
    **dict.fromkeys(("nanmean", "nanstd", "nanvar"), ("where",)),
    **dict.fromkeys(("stack", "hstack", "vstack"), ("dtype", "casting")),
    **dict.fromkeys(("isin", "in1d"), ("kind",)),
    "unique": ("equal_nan",),
    "unwrap": ("period",),
    "loadtxt": ("quotechar",),
}
ENDINGS = {"rasterDestination": "tif", "sink": "gpkg"}


def age_numpy() -> None:
    def without(function: Callable[..., Any], keywords: tuple[str, ...]) -> Callable[..., Any]:
        @functools.wraps(function)
        def older(*args: Any, **kwargs: Any) -> Any:
            is_ours = sys._getframe(1).f_globals["__name__"].startswith("radioreach")
            if is_ours and set(keywords) & set(kwargs):
                raise TypeError(f"numpy 1.20's {function.__name__} takes none of {keywords}")
            return function(*args, **kwargs)

        return older

    for module, names in NEWER_NAMES.items():
        for name in names:
            vars(module).pop(name, None)
    for name, keywords in NEWER_KEYWORDS.items():
        if hasattr(np, name):
            setattr(np, name, without(getattr(np, name), keywords))


def run_example(tool: Any, values: dict[str, Any]) -> int:
    """Return the number of files written. An output that needs further inputs is left out."""
    import processing

    paths = {
        d.name(): os.path.abspath(
            f"{tool.name()}_{number}.{ENDINGS.get(d.type(), d.defaultFileExtension())}"
        )
        for number, d in enumerate(tool.destinationParameterDefinitions())
    }
    while True:
        try:
            processing.run(tool.id(), {**values, **paths})
            return sum(map(os.path.exists, paths.values()))
        except QgsProcessingException as error:
            is_refusal = "Traceback" not in str(error) and "Python package" not in str(error)
            if not is_refusal or len(paths) < 2:
                raise
            named = [name for name in paths if f"({name})" in str(error)]
            del paths[(named or list(paths))[-1]]


def main(names: list[str]) -> int:
    if not shapely.__version__.startswith("1.7."):
        sys.exit("Run scripts/test-old-stack, which puts shapely 1.7 first on the path.")
    age_numpy()
    start_plugin()
    tools = start_qgis().processingRegistry().providerById("radioreach").algorithms()
    tools = [tool for tool in tools if not names or tool.name() in names]
    examples, failed = example_values(Path.cwd()), 0
    for tool in tools:
        try:
            outcome = f"{run_example(tool, examples[tool.name()])} files"
        except (QgsProcessingException, KeyError) as error:
            outcome, failed = f"FAILED: {error!r}".replace("\\n", "\n"), failed + 1
        print(f"{tool.name():<22} {outcome}", flush=True)
    print(f"old-stack: {len(tools) - failed} passed, {failed} failed", flush=True)
    return int(failed > 0 or not tools)


if __name__ == "__main__":
    os._exit(main(sys.argv[1:]))  # QGIS can crash while Python takes it apart
