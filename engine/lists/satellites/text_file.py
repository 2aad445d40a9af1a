"""An optional text file as a setting."""

from __future__ import annotations

from ...common.errors import InputError
from ...common.i18n import tr
from ...storage.text import marked_encoding, unmarked_utf16
from ..columns.given import Given
from ..files.opening import MOST_MEGABYTES, ListFile


class TextFile(ListFile):
    """For formats whose keys and numbers are ASCII, so that a code page can only spoil a name."""

    def check(self, run: Given) -> None:
        if self.typed(run) is not None:
            super().check(run)

    def text(self, run: Given) -> str:
        data = self.start(run, MOST_MEGABYTES * 10**6 + 1)
        if len(data) > MOST_MEGABYTES * 10**6:
            raise InputError(
                tr("{setting}: “{path}” is larger than {most} MB, the limit. Split it.").format(
                    setting=self.title, path=self.typed(run), most=MOST_MEGABYTES
                )
            )
        text = data.decode(marked_encoding(data) or unmarked_utf16(data) or "utf-8", "replace")
        return text.replace("\ufeff", "").replace("\xa0", " ").replace("−", "-").rstrip("\0\x1a")

    def problem(self, run: Given, problem: object) -> InputError:
        return InputError(f"{self.title}, “{self.recorded(run)}”: {problem}")
