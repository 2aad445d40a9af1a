"""Translation of everything a user reads. English until the plugin installs a translator."""

from __future__ import annotations

from collections.abc import Callable

_translate: Callable[[str], str] = str


def install_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str) -> str:
    """Translate a literal, or a text marked with `N_`. Fill it in with `.format(name=…)`."""
    return _translate(text) if text else text


def N_(text: str) -> str:
    """Mark a literal in a constant for translation; pass it through `tr` when it is shown."""
    return text
