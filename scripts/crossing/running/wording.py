"""The texts of a run: the forms of its closing answer, and what differs between equal runs."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date
from itertools import takewhile
from pathlib import Path

PLUGIN = Path(__file__).parents[3]
NUMBER = r"-?\d[\d\u202f]*(?:\.\d+)?(?:e[-+]\d+)?"

SPAN = re.compile(rf"(?P<title>.+): from about (?P<low>{NUMBER}) to (?P<high>{NUMBER}).*")
AREA = re.compile(
    rf"(?P<title>.+): (?P<limit>{NUMBER}) .*or (?:more|(?P<below>less)) "
    rf"over about (?P<area>{NUMBER}) km²\."
    rf"(?: It reaches (?:about|up to|(?P<least>{NUMBER}) to) (?P<most>{NUMBER}) km)?.*"
)
UNDER = re.compile(
    rf"(?P<title>.+): (?:under|(?P<below>over)) (?P<limit>{NUMBER}) "
    r".*on all of the map, or nearly\..*"
)
EMPTY = re.compile(r"(?P<title>.+): no values\.")
ROWS = re.compile(
    rf"Rows: (?P<count>\d+)\. The ground wave is from (?P<low>{NUMBER}) to (?P<high>{NUMBER}) .*"
)
SERVED = re.compile(rf"Served on this map: (?P<area>{NUMBER}) km², of (?P<whole>{NUMBER}) km².*")
OUTLINE = re.compile(rf"(?P<label>.+): (?P<area>{NUMBER}) km²(?:, (?P<people>\d+) people)?\.")
STATIONS = re.compile(
    r"Limit of service: (?P<limit>.+)\. Stations that meet it: (?P<served>\d+)\. "
    r"Stations that fail: (?P<failing>\d+).*"
)
PROVINCES = re.compile(r"Provinces: (?P<count>\d+)\.")
ESTIMATE = re.compile(
    rf"Estimated ground: (?P<count>\d+) polygons, with land from {NUMBER} to (?P<high>{NUMBER}) .*"
)
NO_LAND = re.compile(r"There is no land of which to estimate the conductivity\.")
FIRST_ONLY = re.compile(r"These are the first \d+ of \d+ transmitters.*")
FIGURE = re.compile(rf"(?P<label>.+): (?P<value>{NUMBER})")
ASSUMPTIONS = re.compile(r"It rests on: .*")
FORMS = (
    SPAN, AREA, UNDER, EMPTY, ROWS, SERVED, OUTLINE, STATIONS, PROVINCES, ESTIMATE, NO_LAND,
    FIRST_ONLY, FIGURE, ASSUMPTIONS,
)  # fmt: skip


def closing_answer(log: Sequence[str]) -> list[str]:
    """Return the last lines of a log that have a form of the answer, which nothing else marks."""
    last = takewhile(lambda line: any(form.fullmatch(line) for form in FORMS), reversed(log))
    return list(last)[::-1]


def number_in(text: str) -> float:
    return float("".join(text.split()))


def scrubbed(text: str, folder: Path) -> str:
    """Return the text without the run's folder, the plugin's folder and version, and the date."""
    for path, name in ((folder, "<folder>"), (PLUGIN, "<plugin>")):
        text = text.replace(str(path), name).replace(str(path.resolve()), name)
    text = re.sub(r"RadioReach \d+\.\d+\.\d+", "RadioReach <version>", text)
    return text.replace(date.today().isoformat(), "<date>")
