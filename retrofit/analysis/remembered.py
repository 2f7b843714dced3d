"""`lru_cache` for work whose arguments are arrays, or hold more than its result depends on."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import ParamSpec, TypeVar

import numpy as np

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def remembered(
    key: Callable[..., Hashable], size: int
) -> Callable[[Callable[Arguments, Result]], Callable[Arguments, Result]]:
    """`key` takes the work's arguments, and must hold all that the result depends on.

    Callers share a result, so none may change it.
    """

    def decorate(work: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
        known: dict[Hashable, tuple[Result]] = {}  # the latest last

        @wraps(work)
        def recall(*given: Arguments.args, **named: Arguments.kwargs) -> Result:
            wanted = key(*given, **named)
            if (found := known.pop(wanted, None)) is None:
                # The oldest goes first, so that the new result can take its memory.
                for oldest in list(known)[: max(len(known) + 1 - size, 0)]:
                    known.pop(oldest, None)
                found = (work(*given, **named),)
            known[wanted] = found
            return found[0]

        return recall

    return decorate


def contents(*arrays: np.ndarray) -> tuple[Hashable, ...]:
    """Equal only for arrays with the same values."""
    return tuple((array.shape, array.T.tobytes()) for array in arrays)
