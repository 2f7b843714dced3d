"""`lru_cache` for work whose arguments are arrays, or hold more than its result depends on."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from functools import lru_cache, partial, wraps
from typing import Any, ParamSpec, TypeVar

import numpy as np

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


@dataclass(frozen=True)
class _Call:
    key: Hashable
    run: Callable[[], Any] = field(compare=False)


def remembered(
    key: Callable[..., Hashable], size: int
) -> Callable[[Callable[Arguments, Result]], Callable[Arguments, Result]]:
    """`key` takes the work's arguments, and must hold all that the result depends on.

    The arguments are kept with the result, so a key may use their `id`. Nobody may change a result.
    """

    def decorate(work: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
        cached = lru_cache(size)(lambda call: call.run())

        @wraps(work)
        def recall(*given: Arguments.args, **named: Arguments.kwargs) -> Result:
            return cached(_Call(key(*given, **named), partial(work, *given, **named)))

        return recall

    return decorate


def contents(*arrays: np.ndarray) -> tuple[Hashable, ...]:
    """Equal only for arrays with the same values."""
    return tuple((array.shape, array.T.tobytes()) for array in arrays)
