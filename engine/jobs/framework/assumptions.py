"""The settings that move an answer most, for the last line of the log."""

from __future__ import annotations

from ...common.i18n import tr
from ...lists.columns.kinds import Setting
from ...lists.columns.reader import Reader

WEIGHTY = (
    "POWER_KW", "EIRP_DBW", "TX_ANTENNA", "DISH_M", "CONDUCTIVITY_S_M", "R12", "MONTH", "MAN_MADE",
    "TIME_PERCENT", "REQUIRED_SNR_DB",
)  # fmt: skip


def assumptions(run: Reader) -> str:
    """Those that were used, and have one value for the whole job."""
    said = []
    for setting in run.declared:
        source = run.sources.get(setting.id, "")
        is_one = setting.id in run.asked and not source.startswith("column")
        if setting.id == "CONDUCTIVITY_S_M" and "GROUND" not in run.sources:  # none was read
            continue
        if setting.id in WEIGHTY and is_one and isinstance(setting, Setting):
            value = setting.value(run)
            words = source if value is None else setting.in_words(value)
            said += [f"{setting.short_label}: {words}"] * bool(words)
    return tr("It rests on: {values}.").format(values="; ".join(said)) if said else ""
