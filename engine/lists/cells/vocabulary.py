"""The usual words of lists in eight languages, each under its English name."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

from ... import RESOURCES
from .units import slug

FILE = RESOURCES / "words" / "usual_words.txt"
HEADERS, CELLS, PARTS = "headers", "cells", "parts of headers"  # its sections
GERMAN_LETTERS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
PLAIN_LETTERS = str.maketrans("ёأإآ", "еااا")
ARABIC_ARTICLE = "ال"


@cache
def usual_words(section: str, name: str) -> frozenset[str]:
    """Return an English name and its usual words, in each spelling, as `slug` writes them."""
    phrases = filter(str.strip, re.split("[|,]", _sections()[section].get(name, "")))
    return frozenset({name}.union(*(_spellings(slug(phrase)) for phrase in phrases)))


def in_english(cell: str) -> str:
    """Return the English word for that of a cell, or the cell itself if it is no usual word."""
    return _english_words().get(slug(cell), cell)


def is_chinese(word: str) -> bool:
    """Tell whether a word is of a script that puts no blanks between words."""
    return bool(re.fullmatch("[\u4e00-\u9fff]+", word))


@cache
def _english_words() -> dict[str, str]:
    return {word: name for name in _sections()[CELLS] for word in usual_words(CELLS, name)}


@cache
def _sections() -> dict[str, dict[str, str]]:
    """Return the rest of each line, by its section and its English name."""
    sections: dict[str, dict[str, str]] = {}
    section: dict[str, str] = {}
    for line in FILE.read_text(encoding="utf-8").splitlines():
        if line.startswith("["):
            section = sections.setdefault(line.strip("[]"), {})
        elif line and not line.startswith("#"):
            name, _, words = line.partition("|")
            section[name.strip()] = words
    return sections


def _spellings(phrase: str) -> set[str]:
    """Return a phrase as it is, without its accents, and with the Arabic article."""
    decomposed = unicodedata.normalize("NFD", phrase)
    without_accents = re.sub("(?<=[a-z])[\u0300-\u036f]+", "", decomposed)
    spellings = {
        phrase,
        phrase.translate(GERMAN_LETTERS),
        unicodedata.normalize("NFC", without_accents).translate(PLAIN_LETTERS),
    }
    if re.fullmatch("[\u0621-\u064a]+", phrase) and not phrase.startswith(ARABIC_ARTICLE):
        spellings |= {ARABIC_ARTICLE + spelling for spelling in spellings}
    return spellings
