"""Array work that every kind of member shares."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from retrofit.members.checks import Floats, Unit

Ints = NDArray[np.intp]
Terms = Mapping[str, tuple[ArrayLike, Unit]]
Item = TypeVar("Item")

TINY = 1e-9  # keeps a ratio with no capacity finite while the governing case is sought


def gathered(rows: Sequence[dict[str, float]], index: Ints) -> dict[str, Any]:
    """One row of numbers for each different section, as one array over the members for each name."""
    table = np.array([list(row.values()) for row in rows], dtype=float).T.take(index, axis=1)
    return dict(zip(rows[0], table, strict=True))


def worst(demand: Floats, capacity: ArrayLike) -> tuple[Ints, Callable[[ArrayLike], Floats]]:
    """Where demand over capacity peaks for each member, and a function that reads any array there.

    The first axis is the members; the place is a flat index into the others. An unknown ratio governs.
    """
    ratio = demand / np.maximum(capacity, TINY)
    count, shape = len(ratio), ratio.shape
    if shape[1:] == (2,):  # the commonest case, and `argmax` is slow over short rows
        first, second = ratio.T
        place = (~((first >= second) | np.isnan(first))).astype(np.intp)
    else:
        place = ratio.reshape(count, -1).argmax(axis=1)
    at: tuple[Ints, ...]
    if ratio.ndim == 3:  # `unravel_index` is slow
        outer = place // shape[2]
        at = (np.arange(count), outer, place - outer * shape[2])
    else:
        at = (np.arange(count), *(np.unravel_index(place, shape[1:]) if ratio.ndim > 3 else (place,)))

    def read(values: ArrayLike) -> Floats:
        array = np.asarray(values)
        if array.shape == shape:
            return array[at]
        if array.ndim == 0:
            return np.full(count, array)
        if array.ndim != len(shape) or len(array) != count:
            return np.broadcast_to(array, shape)[at]
        if array.size == count:
            return array.reshape(count)
        return array[at[0], *[i if size > 1 else 0 for i, size in zip(at[1:], array.shape[1:], strict=True)]]

    return place, read


class Deferred(Mapping[str, tuple[ArrayLike, Unit]]):
    """A check's terms, worked out when first asked for: a search prints none."""

    def __init__(self, work: Callable[[], Terms]):
        self._work = work

    @cached_property
    def _terms(self) -> Terms:
        return self._work()

    def __getitem__(self, symbol: str) -> tuple[ArrayLike, Unit]:
        return self._terms[symbol]

    def __iter__(self) -> Iterator[str]:
        return iter(self._terms)

    def __len__(self) -> int:
        return len(self._terms)

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (list(self.items()),)


class DeferredList(Sequence[Item]):
    """Likewise a check's remarks."""

    def __init__(self, work: Callable[[], Sequence[Item]]):
        self._work = work

    @cached_property
    def _items(self) -> Sequence[Item]:
        return self._work()

    def __getitem__(self, index: Any) -> Any:
        return self._items[index]

    def __len__(self) -> int:
        return len(self._items)

    def __reduce__(self) -> tuple[Any, ...]:
        return list, (list(self._items),)


def terms_at(read: Callable[[ArrayLike], Floats], terms: Terms) -> Deferred:
    """Each at its member's governing place."""
    return Deferred(lambda: {symbol: (read(values), unit) for symbol, (values, unit) in terms.items()})


def finite(values: Floats) -> Floats:
    """For a check's terms: a bound that is infinite is left off the sheet."""
    return np.where(np.isinf(values), np.nan, values)


def pair(x: ArrayLike, y: ArrayLike) -> Floats:
    """Two arrays along a new last axis."""
    if type(x) is type(y) is np.ndarray and x.shape == y.shape:
        return np.array((x.T, y.T), dtype=float).T
    both = np.empty((*np.broadcast(x, y).shape, 2), order="F")
    both[..., 0], both[..., 1] = x, y
    return both


def chosen(options: Sequence[Item], index: ArrayLike) -> list[Item]:
    """`options[i]` for each i."""
    held = np.empty(len(options), dtype=object)
    held[:] = options
    return held[np.asarray(index, dtype=np.intp)].tolist()
