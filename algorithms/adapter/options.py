"""Settings with a default in Settings ▸ Options ▸ Processing ▸ Providers."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from qgis.core import QgsSettings

from ...engine.common.errors import InputError
from ...engine.common.i18n import tr
from ...engine.lists.columns.kinds import Setting

PREFIX = "RADIOREACH_"
_OFFERED: set[str] = set()


def offer(provider: Any, settings: Sequence[Setting[Any]]) -> None:
    _OFFERED.update(setting.id for setting in settings)
    with suppress(ImportError):  # a script may run tools without Processing's own plugin
        from processing.core import ProcessingConfig as config

        config.ProcessingConfig.settingIcons[provider.name()] = provider.icon()
        for setting in settings:
            option = config.Setting(provider.name(), PREFIX + setting.id, tr(setting.label), "")
            config.ProcessingConfig.addSetting(option)
            option.read()


def withdraw() -> None:
    with suppress(ImportError):
        from processing.core.ProcessingConfig import ProcessingConfig

        for name in _OFFERED:
            ProcessingConfig.settings.pop(PREFIX + name, None)


def option_for(setting: Setting[Any]) -> Any:
    """Its value in the options, if it has one."""
    if setting.id not in _OFFERED:
        return None
    text = str(QgsSettings().value(f"Processing/Configuration/{PREFIX}{setting.id}") or "").strip()
    try:
        return setting.parse(text) if text else None
    except InputError as error:
        remedy = tr("Correct it in Settings ▸ Options ▸ Processing ▸ Providers ▸ RadioReach.")
        raise InputError(f"{error} {remedy}") from None
