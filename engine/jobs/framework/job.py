"""A job's declaration, and the steps that every front takes to carry one out."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, ClassVar, NamedTuple

from ...common.cancelling import cancel_when, checkpoint
from ...common.errors import RadioReachError
from ...common.i18n import tr
from ...common.wording import rounded
from ...lists.columns.accounting import account_for_columns, account_for_settings
from ...lists.columns.parameter import Parameter, with_companions
from .assumptions import assumptions
from .outputs import Figure, reserve_outputs
from .ports import Host
from .run import Run
from .topics import Topic, by_topic


class Group(NamedTuple):
    id: str  # also the name of its icon
    label: str
    page: str  # of the manual
    topics: Sequence[Topic]


class Job:
    """A job declares the attributes below and implements `compute`."""

    NAME: ClassVar[str]
    TITLE: ClassVar[str]
    NEEDS: ClassVar[str]  # the help says it right after the summary
    GROUP: ClassVar[Group]
    HELP: ClassVar[Sequence[str]]  # paragraphs of plain text; the first is the summary
    TAGS: ClassVar[Sequence[str]] = ()
    PARAMETERS: ClassVar[Sequence[Parameter]]

    def compute(self, run: Run) -> None:
        """Read the settings, call the models and write the outputs, which fill `run.results`."""
        raise NotImplementedError

    def declared(self) -> list[Parameter]:
        """Return its settings and outputs, with those that come with them."""
        return with_companions(self.PARAMETERS)

    def by_topic(self) -> list[tuple[Topic | None, Parameter]]:
        """Return the same in the order of the dialog, each with its section."""
        return by_topic(self.declared(), self.GROUP.topics)

    def paragraphs(self) -> list[str]:
        """Return its help: the summary, what it needs, and then the rest."""
        return [tr(paragraph) for paragraph in (self.HELP[0], self.NEEDS, *self.HELP[1:])]

    def new_run(self, parameters: Mapping[str, Any], host: Host) -> Run:
        """Return a run of this job with these values, by id."""
        return Run(parameters, self.PARAMETERS, host, name=self.NAME, title=self.TITLE)

    def carry_out(self, run: Run) -> None:
        """Check the settings, compute, publish all outputs or none, and end the log."""
        try:
            with cancel_when(run.host.is_cancelled), run.staging:
                run.check()
                reserve_outputs(run)
                self.compute(run)
                account_for_columns(run)
                with run.only_looking():
                    account_for_settings(run)
                checkpoint()
        except MemoryError:
            text = tr("There is not enough memory. Use fewer features, bands or pixels.")
            raise RadioReachError(text) from None
        run.host.finish(run)
        run.log_defaults()
        _conclude(run)


def answer_with_figures(run: Run) -> None:
    """Add a line to the answer for each numeric output that has a value."""
    for figure in run.declared:
        value = run.results.get(figure.id)
        if isinstance(figure, Figure) and value is not None:
            run.answer(f"{tr(figure.label)}: {rounded(value, 5)}")


def _conclude(run: Run) -> None:
    """End the log with the answer. A job that gave none in words has its figures for one."""
    if not run.answers:
        answer_with_figures(run)
    if run.answers:
        run.answer(assumptions(run))
    for line in run.answers:
        run.say(line, is_warning=False)
