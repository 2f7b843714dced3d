"""The Cholesky factor of a banded matrix, and substitution through it of many loads at once."""

from functools import cached_property, lru_cache

import numpy as np
from scipy.linalg import blas, lapack

from retrofit.analysis.response import Floats

MANY_LOADS, WIDE_BAND = 6, 96


class BandFactor:
    """Loads are (equation, case) in Fortran order, and are overwritten.

    LAPACK takes one load at a time; in square blocks, all of them go through each product together.
    """

    def __init__(self, band: Floats) -> None:
        """`band` is the lower triangle as LAPACK stores it. `failed` counts from 1, and is 0 if none did."""
        self._band, self.failed = lapack.dpbtrf(band, lower=1, overwrite_ab=1)
        self.pivots = self._band[0]

    def forward(self, loads: Floats) -> Floats:
        if not self._in_blocks(loads):
            return self._one_by_one(loads, "N")
        size = len(self._band) - 1
        # A floor's coupling is nil below its storey, so on the way up only the first few loads have begun.
        starts = np.minimum.accumulate((loads != 0).argmax(axis=0)[::-1])[::-1]
        ends = np.arange(1, len(self._blocks) + 1) * size
        for (diagonal, below), end, begun in zip(
            self._blocks, ends.tolist(), starts.searchsorted(ends).tolist(), strict=True
        ):
            if begun:
                own = loads[end - size : end, :begun]
                own[:] = solved = blas.dtrsm(1.0, diagonal, own, lower=1)
                loads[end : end + size, :begun] -= _upper_times(below, solved, transposed=False)
        return loads

    def backward(self, loads: Floats) -> Floats:
        if not self._in_blocks(loads):
            return self._one_by_one(loads, "T")
        size, solved = len(self._band) - 1, loads[:0]
        for i, (diagonal, below) in reversed(list(enumerate(self._blocks))):
            own = loads[i * size : (i + 1) * size]
            left = own - _upper_times(below, solved, transposed=True)
            own[:] = solved = blas.dtrsm(1.0, diagonal, left, lower=1, trans_a=1, overwrite_b=1)
        return loads

    def _in_blocks(self, loads: Floats) -> bool:
        return loads.shape[1] >= MANY_LOADS and len(self._band) >= WIDE_BAND

    def _one_by_one(self, loads: Floats, transposed: str) -> Floats:
        if not loads.size:
            return loads
        return lapack.dtbtrs(self._band, loads, uplo="L", trans=transposed, overwrite_b=1)[0]

    @cached_property
    def _blocks(self) -> list[tuple[Floats, Floats]]:
        """The diagonal blocks, each with the one under it. Only a triangle of each is its own."""
        count, size, step = self._band.shape[1], len(self._band) - 1, self._band.itemsize
        # Stepping one place short from column to column lays the band out as the full matrix.
        full = np.ndarray((count, count), buffer=self._band.T, strides=(step, size * step))
        strips = (full[first:, first : first + size] for first in range(0, count, size))
        return [(np.asfortranarray(strip[:size]), strip[size : 2 * size]) for strip in strips]


def _upper_times(block: Floats, loads: Floats, transposed: bool) -> Floats | float:
    """The upper triangle of `block`, or its transpose, times `loads`, which may be overwritten."""
    if not len(block):
        return 0.0
    if len(block) == block.shape[1]:
        return blas.dtrmm(1.0, block, loads, trans_a=transposed, overwrite_b=1)
    return blas.dgemm(1.0, block * _upper_mask(*block.shape), loads, trans_a=transposed)


@lru_cache(maxsize=16)
def _upper_mask(rows: int, columns: int) -> Floats:
    return np.tri(columns, rows).T
