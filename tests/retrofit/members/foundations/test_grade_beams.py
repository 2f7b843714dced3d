import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from retrofit.members.checks import Status
from retrofit.members.foundations.layout import tee_properties
from retrofit.members.foundations.seats import Seat
from retrofit.members.foundations.solution import solve_foundation
from survey.building import (
    GRAVITY,
    Bars,
    Dowels,
    Footing,
    Foundation,
    GradeBeam,
    GradeBeamSection,
    Ground,
    Material,
    Mesh,
    Raft,
    Ties,
)
from survey.inputs.errors import InputError
from tests.foundation_support import checks_of, columns_at, force, typed_loads
from tests.support import OLD

T = GRAVITY
RIGID = replace(OLD, ec=1e11)
SOIL = Ground(200.0, 20e3)
TEE = GradeBeamSection(
    "T",
    0.4,
    0.7,
    1.2,
    0.3,
    OLD,
    0.075,
    Bars.of(4, 0.02),
    Bars.of(4, 0.02),
    Ties(0.01, 0.1, 0.1),
    Mesh(0.012, 0.2),
)


def beam(length, section=TEE, **more):
    return GradeBeam("V", (0.0, 0.0), (length, 0.0), section, 1.2, **more)


def solved(beams, points, loads, ground=SOIL, footings=(), dead=0.0):
    typed = typed_loads(points, [[load] for load in loads], dead=dead)
    return solve_foundation(Foundation(footings, tuple(beams)), columns_at(points, 0.0), typed, ground)


def grid(section=TEE, xs=(0.0, 4.0, 9.0), ys=(0.0, 5.0)):
    beams = [GradeBeam(f"x{y}", (xs[0] - 1, y), (xs[-1] + 1, y), section, 1.2) for y in ys]
    beams += [GradeBeam(f"y{x}", (x, ys[0] - 1), (x, ys[-1] + 1), section, 1.2) for x in xs]
    return beams, [(x, y) for x in xs for y in ys]


@pytest.mark.parametrize(
    ("x", "side", "pressure", "moment", "shear"),
    [
        (0.0, 0, 7.8988, 0.0, 0.0),
        (0.35, 0, 7.7349, 5.7915, -15.8355),
        (1.90, 0, 7.0268, -8.8626, -3.2780),
        (3.45, 1, 6.7140, -4.8485, 8.3696),
        (5.15, 0, 6.7600, -10.5002, -0.1916),
        (6.85, 1, 7.3720, 0.1766, 12.9469),
        (7.998, 1, 7.8590, 0.0, 0.0),
    ],
)
def test_axis_a_of_condominios_quito_as_published(x, side, pressure, moment, shear):
    section = GradeBeamSection("A", 0.7, 0.7, 1.1, 0.3, Material(21e3, 420e3, 2.15e6 * T, 420e3))
    assert tee_properties(section)[1] == pytest.approx(0.0248, abs=5e-5)
    loads = [force(p * T, my=m * T) for p, m in ((18.845, 5.263), (21.087, 5.330), (22.569, 5.405))]
    points = [(0.35, 0.0), (3.45, 0.0), (6.85, 0.0)]
    bent = solved([beam(7.998, section)], points, loads, Ground(subgrade_modulus=1200 * T)).deflected[0]
    element = int(np.flatnonzero(np.isclose(bent.mesh.span[:, side], x))[0])
    at = np.full((len(bent.mesh.span), 1), float(side))
    assert bent.pressures(at, bent.mesh.sides)[element, 0, 0, 0] == pytest.approx(pressure * T, rel=0.005)
    assert bent.moment(at)[element, 0, 0] == pytest.approx(moment * T, rel=0.005, abs=1e-6)
    assert bent.shear(at)[element, 0, 0] == pytest.approx(shear * T, rel=0.005, abs=1e-6)


def test_a_long_beam_held_down_by_its_weight_is_hetenyi_s():
    solution = solved([beam(60.0)], [(30.0, 0.0)], [force(300)], dead=1.0)
    wave = (20e3 * 1.2 / (4 * OLD.ec * tee_properties(TEE)[1])) ** 0.25
    actions = solution.actions[0]
    assert actions.sagging[0] == pytest.approx(300 / (4 * wave), rel=2e-3)
    assert actions.hogging[0] == pytest.approx(300 / (4 * wave) * math.exp(-math.pi / 2), rel=5e-3)
    assert actions.net_pressure[0] == pytest.approx(300 * wave / (2 * 1.2), rel=2e-3)


def test_a_long_weightless_beam_lifts_as_weitsman_found():
    """It keeps contact for pi / (2 lambda) each side, so it is a free beam of that length."""
    wave = (20e3 * 1.2 / (4 * OLD.ec * tee_properties(TEE)[1])) ** 0.25
    actions = solved([beam(40.0)], [(20.0, 0.0)], [force(300)]).actions[0]
    assert actions.pressure[0] == pytest.approx(300 * wave / (2 * 1.2) / math.tanh(math.pi / 2), rel=3e-3)


@pytest.mark.parametrize("e", [0.5, 1.5, 2.4])
def test_a_rigid_beam_is_a_footing(e):
    found = solved([beam(6.0, replace(TEE, material=RIGID))], [(3.0, 0.0)], [force(300, my=300 * e)])
    expected = 300 / 7.2 * (1 + e) if e < 1 else 2 * 300 / (3 * 1.2 * (3 - e))
    assert found.actions[0].pressure[0] == pytest.approx(expected, rel=0.01)


def test_crossings_and_footings_under_beams_count_once():
    beams, points = grid(replace(TEE, material=RIGID), xs=(0.0, 5.0))
    area = 4 * 7 * 1.2 - 4 * 1.2**2
    assert solved(beams, points, [force(300)] * 4).actions[0].pressure[0] == pytest.approx(
        1200 / area, rel=1e-3
    )
    pads = tuple(Footing(str(p), p, 1.8, 1.8, 0.4, 1.2, OLD) for p in points)
    tied = solved(beams, points, [force(300)] * 4, footings=pads)
    assert len(tied.layout.groups) == 1
    assert tied.planes[:, 0, 0] == pytest.approx([1200 / (area + 16 * 0.3**2)] * 4, rel=1e-3)


def test_a_wall_ties_the_footings_under_its_ends():
    wall = Seat("S0", (2.0, 0.0), ((0.0, -0.1, 4.0, 0.1),), ((0.0, 0.0, 4.0, 0.0),))
    pads = Foundation(tuple(Footing(str(x), (x, 0.0), 2.0, 2.0, 0.5, 1.0, OLD) for x in (0.0, 4.0)))
    found = checks_of(pads, [wall], typed_loads([(2, 0)], [[force(800, my=600)]], dead=0.0), SOIL)
    inertia = 2 * (2**4 / 12 + 4 * 2**2)
    expected = [100 - 600 * 1 / inertia, 100 + 600 * 3 / inertia]
    assert [check.demand for check in found["footing_bearing"]] == pytest.approx(expected)
    assert found["footing_overturning"][0].ratio == pytest.approx(600 / (0.9 * 800 * 3))


def test_a_new_wall_may_not_span_between_footings():
    wall = Seat("S0", (2.0, 0.0), ((0.0, -0.1, 4.0, 0.1),), ((0.0, 0.0, 4.0, 0.0),), 0.025, 420e3)
    pads = Foundation(tuple(Footing(str(x), (x, 0.0), 1.5, 1.5, 0.4, 1.0, OLD) for x in (0.0, 4.0)))
    found = checks_of(pads, [wall], typed_loads([(2, 0)], [[force(100)]]), SOIL)
    assert (found["footing_bare_wall"][0].demand, found["footing_bare_wall"][0].status) == (2.5, Status.FAIL)
    anchorage = found["footing_anchorage"][0]
    assert anchorage.demand == pytest.approx(0.7 * 0.24 * 420 * 0.025 / math.sqrt(21))
    assert anchorage.status == Status.FAIL


def test_a_wall_spares_the_beam_under_it():
    wall = Seat("S0", (3.0, 0.0), ((1.0, -0.1, 5.0, 0.1),), ((1.0, 0.0, 5.0, 0.0),))
    foundation = Foundation(grade_beams=(beam(6.0, replace(TEE, material=RIGID)),))
    found = checks_of(foundation, [wall], typed_loads([(3, 0)], [[force(600)]], dead=0.0), SOIL)
    assert found["grade_beam_sagging"][0].demand == pytest.approx(100 * 1.0**2 / 2, rel=1e-3)


@given(
    st.lists(
        st.tuples(st.floats(-100, 600), st.floats(-150, 150), st.floats(-150, 150)), min_size=6, max_size=6
    )
)
def test_the_soil_balances_the_loads_and_x_mirrors_y(rows):
    beams, points = grid()
    loads = [force(p, mx=mx, my=my) for p, mx, my in rows]
    solution = solved(beams, points, loads, dead=1.0)
    bent = solution.deflected[0]
    assert bent.net_loads[..., 0].sum() == pytest.approx(sum(row[0] for row in rows), abs=1e-4)
    turned = [replace(b, start=b.start[::-1], end=b.end[::-1]) for b in beams]
    mirrored = solved(
        turned, [p[::-1] for p in points], [force(p, mx=my, my=mx) for p, mx, my in rows], dead=1.0
    )
    for a, b in zip(solution.actions, mirrored.actions, strict=True):
        for name in ("pressure", "sagging", "hogging", "shear", "torsion"):
            assert getattr(a, name) == pytest.approx(getattr(b, name), rel=1e-5, abs=1e-4)


def on_a_rigid_beam(section, load, **more):
    foundation = Foundation(grade_beams=(beam(6.0, replace(section, material=RIGID), **more),))
    found = checks_of(
        foundation, columns_at([(3.0, 0.0)], 0.4), typed_loads([(3, 0)], [[load]], dead=0.0), SOIL
    )
    return {kind.removeprefix("grade_beam_"): checks[0] for kind, checks in found.items()}


def test_web_and_flange_by_hand():
    found = on_a_rigid_beam(TEE, force(720))  # 100 kPa, 120 kN/m
    d, tension = 0.7 - 0.075 - 0.01 - 0.01, 4 * 3.1416e-4 * 420e3
    expected = {
        "sagging": (120 * 2.8**2 / 2, 0.9 * tension * (d - tension / (1.7 * 21e3 * 0.4))),
        "shear": (120 * 2.8, 0.75 * d * (170 * math.sqrt(21) * 0.4 + 2 * 0.7854e-4 / 0.1 * 420e3)),
        "flange_flexure": (100 * 0.4**2 / 2, 0.9 * 237.5 * (0.219 - 237.5 / (1.7 * 21e3))),
        "flange_shear": (100 * (0.4 - 0.219), 0.75 * 170 * math.sqrt(21) * 0.219),
    }
    for kind, sides in expected.items():
        assert (found[kind].demand, found[kind].capacity) == pytest.approx(sides, rel=2e-3)
    assert found["sagging"].status == Status.FAIL


def test_a_moment_across_a_lone_beam_twists_it():
    found = on_a_rigid_beam(TEE, force(720, mx=100))
    assert found["torsion"].demand == pytest.approx(50, rel=1e-3)
    assert found["shear"].capacity < on_a_rigid_beam(TEE, force(720))["shear"].capacity
    assert on_a_rigid_beam(TEE, force(720, mx=440))["overturning"].status == Status.FAIL


def test_new_work_is_held_to_its_detailing_and_dowels():
    loose = replace(TEE, ties=Ties(0.01, 0.25, 0.25), top=Bars.of(2, 0.014))
    found = on_a_rigid_beam(loose, force(100), new=True)
    assert (found["ties"].status, found["min_steel"].status) == (Status.FAIL, Status.FAIL)
    assert "ties" not in on_a_rigid_beam(loose, force(100))
    wider = GradeBeamSection("W", 0.4, 0.7, 2.0, 0.3, OLD, flange_bars=Mesh(0.012, 0.2), core=TEE)
    assert on_a_rigid_beam(wider, force(600))["dowels"].status == Status.FAIL
    dowels = on_a_rigid_beam(replace(wider, dowels=Dowels(0.012, 0.3, 0.2)), force(600))["dowels"]
    assert (dowels.demand, dowels.status) == (pytest.approx(50 * 0.4, rel=1e-3), Status.PASS)


def test_a_skew_beam_is_refused():
    with pytest.raises(InputError, match="does not run along x or y"):
        solved([replace(beam(6.0), end=(6.0, 1.0))], [(0.0, 0.0)], [force(1)])


class TestRaft:
    points = tuple((x, y) for x in (3.0, 9.0, 15.0) for y in (3.0, 9.0, 15.0))
    raft = Raft("R", ((0.0, 0.0), (18.0, 18.0)), 0.6, 1.2, RIGID, Mesh(0.02, 0.2), Mesh(0.02, 0.2))

    def found(self, raft, seats=None):
        loads = typed_loads(self.points, [[force(1800)]] * 9, dead=0.0)  # 50 kPa
        return checks_of(Foundation(raft=raft), seats or columns_at(self.points, 0.5), loads, SOIL)

    def test_each_direction_carries_the_whole_load(self):
        found = self.found(self.raft)
        assert found["raft_bearing"][0].demand == pytest.approx(50, rel=0.01)
        mean = 50 * 2.75**2 / 2  # of the overhang, across the whole width
        assert mean < found["raft_sagging"][0].demand < 1.8 * mean

    def test_punching_by_hand(self):
        side = 0.5 + 0.505
        expected = (1800 - 50 * side**2) / (4 * side * 0.505)
        assert [c.demand for c in self.found(self.raft)["raft_punching"]] == pytest.approx(
            [expected] * 9, rel=1e-3
        )

    def test_a_new_raft_is_dowelled_to_old_columns(self):
        seats = [seat._replace(old_perimeter=2.0) for seat in columns_at(self.points, 0.5)]
        dowels = self.found(replace(self.raft, new=True), seats)["raft_dowels"]
        assert {(check.demand, check.status) for check in dowels} == {(900.0, Status.FAIL)}
