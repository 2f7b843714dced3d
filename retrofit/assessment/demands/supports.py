"""Signed loads on the foundation."""

from functools import lru_cache
from itertools import product

import numpy as np

from retrofit.analysis.response import DEAD, Floats
from retrofit.assessment.demands.cases import Situation, gravity_factors
from retrofit.assessment.earthquake import times
from retrofit.codes.interface import Combination, SeismicCode
from retrofit.members.demands import FoundationLoads


def foundation_loads(situation: Situation, code: SeismicCode) -> FoundationLoads:
    supports = situation.layout.response.supports
    labels, sway = _sway_cases(situation)

    def combine(combinations: tuple[Combination, ...]) -> tuple[Floats, list[str], list[Combination]]:
        loads, names, sources = [], [], []
        for combination in combinations:
            gravity = (supports.gravity @ gravity_factors(combination))[..., None]
            seismic = bool(combination.earthquake)
            loads.append(gravity + combination.earthquake * sway if seismic else gravity)
            names += [f"{combination.name} ({label})" for label in labels] if seismic else [combination.name]
            sources += [combination] * loads[-1].shape[2]
        return np.concatenate(loads, axis=2).transpose(0, 2, 1), names, sources

    service, service_names, service_sources = combine(code.service_combinations)
    factored, factored_names, factored_sources = combine(situation.combinations)
    return FoundationLoads(
        names=supports.names,
        points=supports.points,
        service=service,
        service_cases=service_names,
        bearing_increase=np.array([c.bearing_increase for c in service_sources]),
        factored=factored,
        factored_cases=factored_names,
        bearing_clause=code.clause("bearing"),
        service_dead=np.array([gravity_factors(c)[DEAD] for c in service_sources]),
        factored_dead=np.array([gravity_factors(c)[DEAD] for c in factored_sources]),
    )


@lru_cache(maxsize=16)
def _senses(share: float, twists: bool) -> tuple[tuple[str, ...], Floats]:
    """Each case's name, and its factors on the forces along x and y and on their torsion: (4, case)."""
    labels, rows = [], []
    others = (share, -share) if share else (0.0,)
    for lead, sense, other, twist in product((0, 1), (1.0, -1.0), others, (1.0, -1.0) if twists else (0.0,)):
        x, y = (sense, other) if lead == 0 else (other, sense)
        rows.append((x, y, twist * abs(x), twist * abs(y)))
        parts = [f"{sense:+.0f}"[0] + "xy"[lead], f"{other:+.1f}{'yx'[lead]}" * bool(other)]
        labels.append("".join(parts) + (f"{twist:+.0f}"[0] + "T") * bool(twist))
    return tuple(labels), np.array(rows).T


def _sway_cases(situation: Situation) -> tuple[list[str], Floats]:
    """Every sense of both directions and of the torsion, as (support, force, case)."""
    loading, share = situation.quake.on_foundations, situation.quake.orthogonal_share
    labels, factors = _senses(share, bool(loading.torsion.any()))
    patterns = np.hstack([loading.forces, loading.torsion]) @ factors
    whole = situation.layout.response.supports.unit
    if situation.primary is None:
        return list(labels), times(whole, patterns)
    # The primary members' supports take all of it; the others still take what the whole building gives them.
    shared = times(whole, np.concatenate([loading.forces, -loading.forces], axis=1))
    alone = times(situation.primary.supports, patterns)
    return [*labels, "+x*", "+y*", "-x*", "-y*"], np.concatenate([alone, shared], axis=2)
