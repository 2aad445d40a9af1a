"""The host of a run in the shell: its warnings and its progress bar go to standard error."""

from __future__ import annotations

import sys

from ..common.i18n import tr
from ..standalone.host import FileHost

BAR_WIDTH = 30
BAR_LINE_WIDTH = BAR_WIDTH + len("[] 100%")


class TerminalHost(FileHost):
    def __init__(self, *, is_verbose: bool) -> None:
        super().__init__()
        self._is_verbose = is_verbose
        self._has_bar = sys.stderr.isatty()
        self._shown_percent: int | None = None

    def show(self, text: str, *, is_warning: bool) -> None:
        if is_warning or self._is_verbose:
            self.clear_bar()
            print(tr("Warning: {text}").format(text=text) if is_warning else text, file=sys.stderr)

    def show_progress(self, fraction: float) -> None:
        percent = int(100 * fraction)
        if self._has_bar and percent != self._shown_percent:
            self._shown_percent = percent
            bar = "#" * int(BAR_WIDTH * fraction)
            print(f"\r[{bar:{BAR_WIDTH}}] {percent:3}%", end="", file=sys.stderr, flush=True)

    def clear_bar(self) -> None:
        """Empty the line of the bar, so that text can take its place."""
        if self._shown_percent is not None:
            self._shown_percent = None
            print(f"\r{'':{BAR_LINE_WIDTH}}\r", end="", file=sys.stderr, flush=True)
