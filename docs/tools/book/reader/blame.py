"""Makes sure that a failure is the reader's before they are told so.

The book's own code is put through the same step. If that fails too, the fault lies with
the tools or with us, and these functions raise ToolError.
"""

from __future__ import annotations

from typing import Callable

from ..errors import ToolError
from ..repository import TOY, Tree
from ..running.builder import Builder, sources_in
from ..running.cache import BuildError
from ..running.failures import error_in_brief
from ..running.progress import doing
from ..running.topics import Outcome, run_topic
from .explaining import Failure


def ours_fails(builder: Builder, failure: str) -> ToolError:
    return ToolError(
        f"the book's own code fails too, with {builder.compiler.name}. "
        f"CXX can name another compiler.\n{error_in_brief(failure)}"
    )


def rule_out(builder: Builder, build_ours: Callable[[], object]) -> None:
    try:
        build_ours()
    except BuildError as error:
        raise ours_fails(builder, str(error)) from None


def rule_out_failure(builder: Builder, ours: Tree, failure: Failure, only: str) -> None:
    if isinstance(failure.result, BuildError) and not failure.topic:
        rule_out_engine(builder, ours, failure.result)
    else:
        rule_out_test(builder, ours, failure.topic, failure.result, only)


def rule_out_engine(builder: Builder, ours: Tree, error: BuildError) -> None:
    """Compiles our version of the files that `error` names, or else of them all."""
    sources = sources_in(ours, "src", TOY)
    named = [source for source in sources if source in str(error)]
    rule_out(builder, lambda: builder.check_sources(ours, named or sources))


def rule_out_test(
    builder: Builder, ours: Tree, topic: str, theirs: Outcome | BuildError, only: str
) -> None:
    """Runs the test that the reader failed, or if that is not known, those in `only`."""
    failed = list(theirs.failures) if isinstance(theirs, Outcome) else []
    if failed and failed[0] != topic:
        only = failed[0]
    try:
        with doing("trying the book's own code on the test that failed"):
            outcome = run_topic(builder, ours, topic, only)
    except BuildError as error:
        raise ours_fails(builder, str(error)) from None
    if outcome.failures:
        raise ours_fails(builder, outcome.first_failure)
