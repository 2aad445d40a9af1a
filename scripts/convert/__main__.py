"""Run the converters that are named, or all: each is a module here with a `convert()`."""

import importlib
import pkgutil
import sys
from pathlib import Path

NAMES = [module.name for module in pkgutil.iter_modules([str(Path(__file__).parent)])]

for name in sys.argv[1:] or sorted(set(NAMES) - {"__main__", "wheels"}):
    importlib.import_module(f"{__package__}.{name}").convert()
    print(f"converted {name}")
