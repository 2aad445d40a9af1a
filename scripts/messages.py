"""The texts that users see, and the Qt catalogues of their translations.

Qt's own extractor knows neither `N_` nor a `tr` outside a class, and the engine has no Qt.
"""

from __future__ import annotations

import ast
from collections.abc import Mapping
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
CONTEXT = "RadioReach"
LANGUAGES = ("ar", "ru")
MARKERS = ("tr", "N_")

# QGIS's own Arabic has "1%" here (3.22 to 3.40), which blanks every optional parameter's label.
MENDS_OF_QGIS = {"ar": {"%1 [optional]": "%1 [اختياري]"}}


def source_files() -> list[Path]:
    return sorted(
        path for folder in ("algorithms", "engine") for path in (ROOT / folder).rglob("*.py")
    )


def source_texts() -> dict[str, str]:
    """Each marked literal, with the first file that holds it."""
    texts: dict[str, str] = {}
    for path in source_files():
        calls = [n for n in ast.walk(ast.parse(path.read_bytes())) if isinstance(n, ast.Call)]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if getattr(call.func, "id", "") in MARKERS and isinstance(call.args[0], ast.Constant):
                texts.setdefault(str(call.args[0].value), path.relative_to(ROOT).as_posix())
    return texts


def catalogue_path(language: str) -> Path:
    return ROOT / "i18n" / f"radioreach_{language}.ts"


def read_catalogue(language: str) -> dict[str, str]:
    """The finished translations, by source text."""
    if not catalogue_path(language).exists():
        return {}
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ElementTree.parse(catalogue_path(language)).iterfind(
            f"context[name='{CONTEXT}']/message"
        )
        if message.find("translation[@type]") is None
    }


def write_catalogue(language: str, translations: Mapping[str, str]) -> int:
    """Write every source text, drop those that are gone, and count those left to translate."""
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    texts = source_texts()
    for text, file in texts.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{file}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translations.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    for text, translation in MENDS_OF_QGIS.get(language, {}).items():
        context = ElementTree.SubElement(root, "context")
        ElementTree.SubElement(context, "name").text = "QObject"
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(message, "translation").text = translation
    ElementTree.indent(root)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    body = ElementTree.tostring(root, encoding="unicode")
    catalogue_path(language).write_text(f"{head}{body}\n", encoding="utf-8")
    return sum(not translations.get(text) for text in texts)


if __name__ == "__main__":
    for code in LANGUAGES:
        print(f"{code}: {write_catalogue(code, read_catalogue(code))} texts to translate")
