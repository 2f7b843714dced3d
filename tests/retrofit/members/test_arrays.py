import pickle

import numpy as np
import pytest

from retrofit.members.arrays import terms_at, worst


@pytest.mark.parametrize("shape", [(2,), (5,), (2, 3), (2, 3, 2)])
def test_the_greatest_ratio_governs_and_an_unknown_one_before_it(shape):
    demand = np.random.default_rng(0).choice([1.0, 2.0, 3.0, np.inf, np.nan], size=(200, *shape))
    rows = demand.reshape(200, -1)
    place, at = worst(demand, 2.0)
    np.testing.assert_array_equal(place, rows.argmax(axis=1))
    np.testing.assert_array_equal(at(demand), rows.max(axis=1))


def test_terms_are_read_at_the_governing_place_and_survive_a_trip_to_a_worker():
    demand = np.array([[1.0, 4.0], [3.0, 2.0]])
    terms = terms_at(worst(demand, 1.0)[1], {"V": (demand, "force"), "d": ([[0.3], [0.5]], "size")})
    for each in (terms, pickle.loads(pickle.dumps(terms))):
        read = {symbol: (values.tolist(), unit) for symbol, (values, unit) in each.items()}
        assert read == {"V": ([4.0, 3.0], "force"), "d": ([0.3, 0.5], "size")}
