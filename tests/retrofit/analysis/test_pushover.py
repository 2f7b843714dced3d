from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from retrofit.analysis.model import build_model
from retrofit.analysis.pushover import flow
from retrofit.analysis.pushover.bilinear import idealise
from retrofit.analysis.pushover.frame import HingedFrame
from retrofit.analysis.pushover.hinges import LOADS, Action, Follower, hinges_of, joined
from retrofit.analysis.pushover.push import Ending, push, settle
from retrofit.analysis.response import FrameOptions
from survey.building import Beam, PointMass
from tests.support import V25, plain_block

FIRST_ORDER = FrameOptions(p_delta=False)
STRONG = 1e5
CLEAR_HEIGHT, CLEAR_SPAN = 2.7, 4.7  # of 3 m storeys and 5 m bays


def model_of(storeys, bays=1, options=FIRST_ORDER):
    return build_model(plain_block(range(0, 5 * bays + 1, 5), (0, 4), [3.0] * storeys), options)


def backbone(strength, a=1.0, b=1.0, c=0.0):
    fields = np.broadcast_arrays(np.asarray(strength, dtype=float), a, b, c, 0.01)
    return np.stack(fields, axis=-1)


def hinges_for(model, beams, columns, **more):
    spans, uprights = (np.arange(len(members.names)) for members in (model.spans, model.uprights))
    parts = [hinges_of(Action.SPAN_MOMENT, spans, beams, end) for end in (0, 1)]
    return joined(parts + [hinges_of(Action.MOMENT, uprights, columns, end, **more) for end in (0, 1)])


def pushed(model, hinges, forces, reach=0.3):
    frame, loads = HingedFrame(model, hinges), np.zeros(3 * len(forces))
    loads[::3] = forces
    return push(frame, settle(frame), loads, reach / 40, lambda roof, _: roof[-1] >= reach)


@pytest.mark.parametrize("sense", [1, -1])
def test_a_portal_reaches_its_collapse_load(sense):
    model = model_of(1)
    result = pushed(model, hinges_for(model, backbone(STRONG), backbone(60)), [sense])
    assert result.ending == Ending.COMPLETE
    assert result.base_shear[-1] == approx(4 * 2 * 60 / CLEAR_HEIGHT, rel=0.01)


def test_a_soft_storey_reaches_its_collapse_load():
    model = model_of(3, bays=2)
    strength = np.where(model.uprights.level == 1, 40.0, 200.0)[:, None, None]
    result = pushed(model, hinges_for(model, backbone(STRONG), backbone(strength)), [1, 2, 3])
    assert result.base_shear[-1] * 5 / 6 == approx(6 * 2 * 40 / CLEAR_HEIGHT, rel=0.01)


def test_a_beam_sway_frame_reaches_its_collapse_load():
    model = model_of(3, bays=2)
    result = pushed(model, hinges_for(model, backbone([30, 50]), backbone(150)), [1, 2, 3], reach=0.6)
    work = 6 * 150 + 12 * (30 + 50) * 5 / CLEAR_SPAN
    assert result.base_shear[-1] == approx(work / ((1 * 3 + 2 * 6 + 3 * 9) / 6), rel=0.01)


def test_weak_joints_and_shear_hinges_reach_theirs():
    model = model_of(1)
    feet = hinges_of(Action.MOMENT, range(4), backbone(60))
    joints = hinges_of(Action.JOINT, model.uprights.nodes[:, 1], backbone(30))
    assert pushed(model, joined([feet, joints]), [1]).base_shear[-1] == approx(4 * (60 + 30) / 3, rel=0.01)
    assert pushed(model, hinges_of(Action.SHEAR, range(4), backbone(20)), [1]).base_shear[-1] == approx(
        80, rel=0.01
    )


def test_p_delta_slopes_the_mechanism():
    model = model_of(1, options=FrameOptions())
    result = pushed(model, hinges_for(model, backbone(STRONG), backbone(60)), [1])
    weight = result.axial[0].sum()
    assert result.base_shear[-1] == approx(480 / CLEAR_HEIGHT - weight * result.roof[-1] / 3, rel=0.01)


def test_strength_follows_the_axial_load():
    model = model_of(1)
    resting = pushed(model, hinges_for(model, backbone(STRONG), backbone(60)), [1]).axial[0, 0]
    change = np.linspace(-50, 50, LOADS)
    tent = backbone(60 - 0.5 * np.abs(change)[:, None])
    hinges = hinges_for(model, backbone(STRONG), tent, upright=np.arange(4), loads=resting + change)
    # The beam's shear is the change of load: twice the moment at the joint's centre, over the bay.
    moment = 60 / (1 + 0.5 * 2 * (1 + 2 * 0.3 / CLEAR_HEIGHT) / 5)
    assert pushed(model, hinges, [1]).base_shear[-1] == approx(8 * moment / CLEAR_HEIGHT, rel=0.01)


def test_strength_falls_to_the_residual_and_then_away():
    model = model_of(1)
    result = pushed(model, hinges_for(model, backbone(STRONG), backbone(60, 0.02, 0.07, 0.4)), [1])
    assert result.ending == Ending.STRENGTH_LOST
    assert np.interp(0.15, result.roof, result.base_shear) == approx(0.4 * 480 / CLEAR_HEIGHT, rel=0.02)
    assert (np.diff(result.roof) > 0).all()


def test_a_cantilever_that_gravity_breaks_is_not_pushed():
    block = plain_block((0, 5), (0, 4), [3.0])
    level = replace(block.levels[0], masses=(PointMass("load", (7.0, 0.0), 100.0),))
    block = replace(
        block, levels=(level,), beams=(*block.beams, Beam("tip", "L1", (5.0, 0.0), (7.0, 0.0), V25))
    )
    model = build_model(block, FIRST_ORDER)
    result = pushed(model, hinges_for(model, backbone(50), backbone(STRONG)), [1])
    assert (result.ending, len(result.roof)) == (Ending.FALLS, 1)


def test_a_step_that_finds_no_equilibrium_ends_the_curve(monkeypatch):
    monkeypatch.setattr(flow, "MOST_PIVOTS", 0)
    model = model_of(1)
    assert (
        pushed(model, hinges_for(model, backbone(STRONG), backbone(60)), [1]).ending == Ending.NOT_CONVERGED
    )


def test_a_bilinear_curve_is_its_own_idealisation():
    lines = idealise(np.array([0, 0.02, 0.12, 0.2]), np.array([0, 100.0, 120, 40]), 0.3)
    assert (lines.stiffness, lines.yield_shear, lines.end) == approx((5000, 100, 0.12), rel=1e-3)
    assert lines.falling_slope == approx(-0.2, rel=1e-3)


def test_the_idealisation_has_equal_areas_and_its_secant_at_three_fifths():
    roof = np.linspace(0, 0.2, 200)
    shear = 100 * np.tanh(roof / 0.03)
    lines = idealise(roof, shear, 0.15)
    area = (lines.yield_shear * 0.15 + lines.end_shear * (0.15 - lines.yield_roof)) / 2
    assert area == approx(3 * np.log(np.cosh(5)), rel=2e-3)
    assert 0.6 * lines.yield_roof == approx(0.03 * np.arctanh(0.006 * lines.yield_shear), rel=2e-3)


def test_a_follower_interpolates_each_table_as_the_loads_wander():
    rng = np.random.default_rng(0)
    loads, table = rng.uniform(1, 50, (3, LOADS)).cumsum(axis=1) - 100, rng.uniform(size=(3, LOADS, 2, 5))
    follower = Follower(hinges_of(Action.MOMENT, range(3), table, upright=[2, 0, 1], loads=loads))
    for axial in 250 + 400 * np.sin(np.arange(200)[:, None] * (0.03, 0.1, 0.7)):
        expected = [
            np.interp(p, x, y[:, 1, 3]) for p, x, y in zip(axial[[2, 0, 1]], loads, table, strict=True)
        ]
        assert follower.at(axial)[:, 1, 3] == approx(expected)
