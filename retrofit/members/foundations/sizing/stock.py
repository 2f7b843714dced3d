"""The bars on hand, and the lightest arrangement of them that gives an area."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from retrofit.codes.aci318.shear import MAX_TIE_STRESS
from retrofit.members.foundations.basis import dowel_force
from retrofit.members.interfaces import BOND_STRESS, LEAST_PITCH
from survey.building import Bars, Dowels, Material, Mesh, Ties, bar_area

METRIC_BARS = (0.010, 0.012, 0.014, 0.016, 0.018, 0.020, 0.022, 0.025, 0.028, 0.032)
MESH_SPACINGS = (0.30, 0.25, 0.20, 0.175, 0.15, 0.125, 0.10)
TIE_SPACINGS = (0.30, 0.25, 0.20, 0.15, 0.125, 0.12, 0.10, 0.09, 0.075)
DOWEL_SPACINGS = (0.40, 0.30, 0.25, 0.20, 0.15, 0.10)
DOWEL_ROW = 0.12  # of joint height that a row takes
STEP = 0.05


def step_up(length: float, step: float = STEP) -> float:
    return round(math.ceil(length / step - 1e-6) * step, 6)


def step_down(length: float, step: float = STEP) -> float:
    return round(math.floor(length / step + 1e-6) * step, 6)


def few_sizes(sizes: Sequence[float], spread: float) -> dict[float, float]:
    """Each size is raised to a larger one in use, if that is no more than `spread` above it."""
    raised, kept = {}, math.inf
    for size in sorted(set(sizes), reverse=True):
        if size * (1 + spread) < kept - 1e-9:
            kept = size
        raised[size] = kept
    return raised


@dataclass(frozen=True)
class Stock:
    """Where no arrangement is enough, each method gives the heaviest, and the check then fails."""

    material: Material
    sizes: tuple[float, ...] = METRIC_BARS

    def between(self, low: float, high: float) -> list[float]:
        """The sizes in a range, or else the one nearest to it."""
        inside = [d for d in sorted(self.sizes) if low - 6e-4 <= d <= high + 6e-4]
        return inside or [min(self.sizes, key=lambda d: max(low - d, d - high))]

    def mesh(self, area: float, widest: float) -> Mesh:
        spacings = [s for s in MESH_SPACINGS if s <= widest + 1e-9] or MESH_SPACINGS[-1:]
        options = [Mesh(d, s) for d in self.between(0.012, 0.025) for s in spacings]
        return min((m for m in options if m.area_per_metre >= area), key=_mesh_weight, default=options[-1])

    def bars(self, area: float, room: float) -> Bars:
        """Stout bars let the hoops open out; `room` is the width of one layer."""
        options = []
        for d in self.between(0.018, 0.032):
            count = max(math.ceil(min(area, 1.0) / bar_area(d) - 1e-9), 2, math.ceil(room / 0.3) + 1)
            per_layer = max(int(room / (d + 0.04)) + 1, 2)
            bars = Bars.of(min(count, 3 * per_layer), d)
            penalty = (1 + 0.06 * ((count - 1) // per_layer)) * (1.1 if d < 0.0195 else 1.0)
            options.append((count > bars.count, -d if count > bars.count else bars.area * penalty, d, bars))
        return min(options)[-1]

    def ties(self, all_legs: float, outer_leg: float, widest: float, width: float) -> Ties:
        """From the Av / s of all legs together and the At / s of one."""
        spacings = tuple(s for s in TIE_SPACINGS if s <= widest + 1e-9) or (step_down(widest, 0.005),)
        options, heaviest = _tie_options(self, spacings, 2 if width <= 0.75 else 4)
        enough = (ties for leg, ties in options if leg >= max(all_legs / ties.legs_y, outer_leg))
        return next(enough, heaviest)

    def dowels(self, force: float, height: float) -> Dowels:
        """From the Avf fy that each metre of a joint `height` wide needs."""
        options, heaviest = _dowel_options(self, max(int(height / DOWEL_ROW), 1))
        return next((dowels for given, dowels in options if given >= force), heaviest)


@lru_cache(maxsize=256)
def _tie_options(
    stock: Stock, spacings: tuple[float, ...], fewest: int
) -> tuple[list[tuple[float, Ties]], Ties]:
    """Lightest first, each with one leg's A / s; and the heaviest."""
    options = [
        Ties(d, s, s, 2, legs, seismic_hooks=True)
        for d in stock.between(0.010, 0.016)
        for s in spacings
        for legs in (fewest, fewest + 2)
    ]
    in_order = sorted(
        options, key=lambda o: o.legs_y * bar_area(o.diameter) / o.spacing * (1 + 0.15 * (o.legs_y - 2))
    )
    return [(bar_area(ties.diameter) / ties.spacing, ties) for ties in in_order], options[-1]


@lru_cache(maxsize=256)
def _dowel_options(stock: Stock, most_rows: int) -> tuple[list[tuple[float, Dowels]], Dowels]:
    """Cheapest first, each with its force; and the heaviest. Holes cost more than steel."""
    options = [
        Dowels(d, s, step_up(d * min(stock.material.fy, MAX_TIE_STRESS) / (4 * BOND_STRESS)), rows)
        for d in stock.between(0.012, 0.020)
        for rows in range(1, most_rows + 1)
        for s in DOWEL_SPACINGS
        if s >= min(LEAST_PITCH * d, DOWEL_SPACINGS[0])
    ]
    in_order = sorted(options, key=lambda o: o.rows * o.embedment * o.diameter**0.5 / o.spacing)
    return [(dowel_force(dowels, stock.material.fy), dowels) for dowels in in_order], options[-1]


def _mesh_weight(mesh: Mesh) -> float:
    return mesh.area_per_metre * (1 + 0.005 / mesh.spacing)  # close bars take longer to place
