import numpy as np
import pytest
from pytest import approx

from retrofit.analysis.band import BandFactor


@pytest.mark.parametrize(
    ("count", "width", "cases"), [(40, 7, 9), (200, 101, 2), (101, 101, 8), (200, 101, 8), (337, 101, 8)]
)
def test_substitution_equals_a_dense_solution(count, width, cases):
    rng = np.random.default_rng(count)
    lower = np.triu(np.tril(rng.normal(size=(count, count))), 1 - width) + 3 * width * np.eye(count)
    band = np.array([np.pad(lower.diagonal(-k), (0, k)) for k in range(width)], order="F")
    loads = rng.normal(size=(count, cases)) * (np.arange(count)[:, None] >= np.arange(cases) * count // cases)
    factor = BandFactor(band)
    moved = factor.backward(factor.forward(loads.copy(order="F")))
    assert moved == approx(np.linalg.solve(lower + np.tril(lower, -1).T, loads), abs=1e-14)
