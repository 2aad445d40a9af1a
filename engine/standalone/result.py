"""What a run gives back to a program."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any


class Result(Mapping[str, Any]):
    """The outputs by their ids in lower case: the names of files, rows and numbers.

    `answer` is what the toolbox ends its log with, `warnings` are its warnings, and `log` is all
    of it.
    """

    def __init__(
        self,
        outputs: Mapping[str, Any],
        *,
        answer: str,
        warnings: Sequence[str],
        log: Sequence[str],
    ) -> None:
        self._outputs = {name.lower(): value for name, value in outputs.items()}
        self.answer = answer
        self.warnings = list(warnings)
        self.log = list(log)

    def __getitem__(self, name: str) -> Any:
        try:
            return self._outputs[str(name).lower()]
        except KeyError:
            made = ", ".join(self._outputs)
            raise KeyError(f"{name}: this run made only {made}") from None

    def __iter__(self) -> Iterator[str]:
        return iter(self._outputs)

    def __len__(self) -> int:
        return len(self._outputs)

    def __repr__(self) -> str:
        return f"<Result with {', '.join(self._outputs)}: {self.answer!r}>"
