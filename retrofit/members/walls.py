"""Every check of walls. A wall's section includes the columns on its path."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from retrofit.codes import asce41
from retrofit.codes.aci318 import walls as aci
from retrofit.codes.aci318.materials import root
from retrofit.codes.aci318.shear import shear_friction
from retrofit.codes.concrete import ConcreteRules
from retrofit.members.arrays import TINY, Ints, finite, pair, worst
from retrofit.members.checks import CheckArray, Floats, Mask
from retrofit.members.collectors import collector_check
from retrofit.members.demands import Role, WallDemands
from retrofit.members.interaction import interaction_checks
from retrofit.members.limits import (
    NO_BARS,
    Limit,
    corrosion_checks,
    detailing_checks,
    enforced,
    material_limits,
    relevant,
)
from retrofit.members.section.curves import depths_at, greatest_moments
from retrofit.members.section.integrator import Strength
from retrofit.members.wall_boundaries import BoundaryNeed, boundary_check, boundary_limits, in_earthquake
from retrofit.members.wall_jackets import jacket_limits
from retrofit.members.wall_sections import (
    Ends,
    WallPlan,
    WallTable,
    wall_curves,
    wall_moments,
    wall_plans,
    wall_surface,
)

__all__ = ["WallState", "check_walls", "wall_moments"]


@dataclass(frozen=True)
class WallState:
    """What several checks share. Arrays are (wall, direction) unless said otherwise."""

    demands: WallDemands
    rules: ConcreteRules
    plans: list[WallPlan]
    index: Ints
    mirror: Floats  # (wall, axis) the signs that take the building's x and y to the plan's

    @classmethod
    def of(cls, demands: WallDemands, rules: ConcreteRules) -> "WallState":
        return cls(demands, rules, *wall_plans(demands.walls, demands.columns))

    @cached_property
    def t(self) -> WallTable:
        return WallTable.of(self.plans, self.index)

    @cached_property
    def mirrored(self) -> WallDemands:
        """The demands in each plan's own axes."""
        sx, sy = self.mirror.T[..., None, None]
        return replace(self.demands, mx=sy * self.demands.mx, my=sx * self.demands.my)

    @cached_property
    def ductile(self) -> Mask:
        return self.demands.role == Role.DUCTILE

    @cached_property
    def along(self) -> Mask:
        return self.t.length > 0

    @cached_property
    def slenderness(self) -> Floats:
        return self.demands.total_height[:, None] / np.maximum(self.t.length, TINY)

    @cached_property
    def piers(self) -> Mask:
        """ACI 318-14, 2.3. A long wall's short leg is its flange, not a pier."""
        longest = self.t.length.max(axis=1)
        pier = (self.demands.clear_height >= 2 * longest) & (longest <= 6 * self.t.thickness)
        return self.along & pier[:, None] & self.rules.wall.boundary_elements

    @cached_property
    def sway_p(self) -> Floats:
        """(wall, least and greatest)."""
        p = self.demands.p[:, in_earthquake(self.demands)]
        return pair(p.min(axis=1), p.max(axis=1))

    @cached_property
    def sway_shear(self) -> Floats:
        return self.demands.shear[:, in_earthquake(self.demands)].max(axis=1)

    def moments(self, kind: Strength) -> Floats:
        """(wall, direction, sense)."""
        return greatest_moments([wall_curves(plan, kind) for plan in self.plans], self.index, *self.sway_p.T)

    def overstrength(self, kind: Strength) -> Floats:
        """Flexural strength over Mu, at the wall's base."""
        quake = in_earthquake(self.demands)
        mu = pair(*(abs(m[:, quake]).max(axis=(1, 2)) for m in (self.demands.my, self.demands.mx)))
        return (self.moments(kind).max(axis=2) / np.maximum(mu, TINY))[self.demands.base]

    @cached_property
    def shear_at_mn(self) -> Floats:
        return np.minimum(self.sway_shear * self.overstrength("nominal"), self.demands.drift_shear)

    @cached_property
    def design_shear(self) -> Floats:
        """Vu, amplified as the standard asks, but never past the shear of a wall that stayed elastic."""
        demands, method = self.demands, self.rules.wall.shear_demand
        amplified = self.shear_at_mn if method == "flexural" else self.sway_shear
        if method == "dynamic":
            height, storeys = demands.total_height[:, None], demands.storeys[:, None]
            factor = aci.shear_amplification(self.overstrength("probable"), self.slenderness, storeys, height)
            amplified = np.minimum(factor * self.sway_shear, demands.drift_shear)
        if self.piers.any():  # ACI 318-14, 18.10.8.1(a)
            hinging = self.moments("probable").sum(axis=2) / demands.clear_height[:, None]
            pier = np.minimum(
                np.minimum(hinging, self.rules.overstrength * self.sway_shear), demands.drift_shear
            )
            amplified = np.maximum(amplified, pier * self.piers)
        return np.maximum(
            demands.shear.max(axis=1), np.where(self.along & self.ductile[:, None], amplified, 0.0)
        )

    def shear_strength(self, steel_ratio: Floats) -> Floats:
        """Vn. Across its plane a wall has the concrete's strength alone."""
        t = self.t
        stress = (steel_ratio * np.minimum(t.fyt, self.rules.max_wall_fy))[:, None]
        in_plane = aci.wall_shear(t.length * t.thickness[:, None], self.slenderness, t.fc[:, None], stress)
        return np.where(self.along, in_plane, 0.17 * root(t.fc)[:, None] * t.across)

    def phi(self, vn: Floats) -> Floats:
        """ACI 318-14, 21.2.4.1; an amplified demand already allows for the flexural strength."""
        rules = self.rules
        amplified = (rules.wall.shear_demand == "dynamic") & (self.slenderness > 1.5) & self.ductile[:, None]
        brittle = (
            self.along & ~amplified & (vn < self.shear_at_mn) & (self.demands.role != Role.SECONDARY)[:, None]
        )
        return np.where(brittle, rules.phi_brittle_shear, rules.phi_shear)

    @cached_property
    def ends(self) -> Ends:
        return Ends.of(self.plans, self.index, self.rules)

    @cached_property
    def need(self) -> BoundaryNeed:
        curves = [wall_curves(plan, "nominal") for plan in self.plans]
        c = depths_at(curves, self.index, self.sway_p[:, 1:])[:, 0]
        return BoundaryNeed.of(self.mirrored, self.t, self.ends, c, self.piers, self.rules)

    @cached_property
    def dowel_flow(self) -> Floats:
        """(wall,) the same along the floors and up the columns."""
        return (self.along * self.design_shear / np.maximum(self.t.length, TINY)).max(axis=1)


def check_walls(demands: WallDemands, rules: ConcreteRules) -> list[CheckArray]:
    if not len(demands.names):
        return []
    state = WallState.of(demands, rules)
    names, t, ductile = demands.names, state.t, state.ductile
    checks = [*flexure_checks(state), _shear(state), _sliding(state)]
    checks.append(collector_check(demands, t.length, demands.role != Role.SECONDARY, rules))
    checks.append(boundary_check(demands, t, state.ends, state.need, ductile, rules))
    if not ductile.all():
        checks += _survival(state, ~ductile)
    limits = [
        *web_limits(state),
        *boundary_limits(demands, t, state.ends, state.need, state.design_shear, rules),
    ]
    checks += detailing_checks("wall", limits, names, ductile, ~ductile, rules)
    checks += enforced(t.interface_limits("wall", state.dowel_flow, demands.added, rules), names, True, rules)
    checks += enforced(jacket_limits(demands.columns, state.dowel_flow, rules), names, True, rules)
    return relevant(checks + corrosion_checks(names, t.corrosion))


def flexure_checks(state: WallState) -> list[CheckArray]:
    demands, rules = state.demands, state.rules
    surfaces = [wall_surface(plan, rules) for plan in state.plans]
    loads = (demands.p, demands.mx, demands.my)
    clause = rules.clause("wall_flexure")
    return interaction_checks(
        "wall", clause, demands, surfaces, state.index, demands.strength_factor, loads, mirror=state.mirror
    )


def _shear(state: WallState) -> CheckArray:
    demands, t = state.demands, state.t
    vn = state.shear_strength(t.horizontal)
    phi = state.phi(vn)
    capacity = demands.strength_factor[:, None] * phi * vn
    _, at = worst(state.design_shear, capacity)
    in_plane = np.where(at(state.along), 1.0, np.nan)
    return CheckArray(
        "wall_shear",
        state.rules.clause("wall_shear"),
        demands.names,
        at(state.design_shear),
        at(capacity),
        "force",
        "V_e <= κ φ V_n; V_n = A_cv (α_c sqrt(f'_c) + ρ_t f_y) <= 0.66 sqrt(f'_c) A_cv",
        {
            "V_u": (at(demands.shear.max(axis=1)), "force"),
            "V(M_n)": (in_plane * at(state.shear_at_mn), "force"),
            "V_n": (at(vn), "force"),
            "A_cv": (in_plane * at(t.length) * t.thickness, "area"),
            "α_c": (in_plane * at(aci.alpha_c(state.slenderness)), "ratio"),
            "ρ_t": (in_plane * t.horizontal, "percent"),
            "φ": (at(phi), "ratio"),
            "κ": (demands.strength_factor, "ratio"),
        },
        demands.cases,
        at(demands.shear.argmax(axis=1)).astype(np.intp),
        missing=NO_BARS,
    )


def _sliding(state: WallState) -> CheckArray:
    """On a roughened construction joint, with the least axial load."""
    demands, t, phi = state.demands, state.t, state.rules.phi_shear
    shear, least = state.design_shear.max(axis=1), demands.p.min(axis=1)
    return CheckArray(
        "wall_sliding",
        state.rules.clause("shear_friction"),
        demands.names,
        shear,
        demands.strength_factor * phi * shear_friction(t.bar_force, t.fc, t.area, least),
        "force",
        "V_e <= κ φ μ (A_vf f_y + N_u); μ = 1",
        {
            "A_vf f_y": (t.bar_force, "force"),
            "N_u": (least, "force"),
            "φ": (phi, "ratio"),
            "κ": (demands.strength_factor, "ratio"),
        },
        missing=NO_BARS,
    )


def web_limits(state: WallState) -> list[Limit]:
    t, rules, wall = state.t, state.rules, state.rules.wall
    concrete = root(t.fc)[:, None] * t.thickness[:, None] * t.length
    two_curtains = (state.along & ((state.design_shear > 0.17 * concrete) | (state.slenderness >= 2))).any(
        axis=1
    )
    squat, pier = (state.along & (state.slenderness <= 2)).any(axis=1), state.piers.any(axis=1)
    thickness = np.maximum(state.demands.clear_height / 25, wall.min_thickness)
    return [
        *material_limits("wall", t.fc, t.fy, rules.max_wall_fy, rules),
        Limit(
            "wall_thickness", "wall_thickness", thickness, t.thickness, "size", "t >= max(h_u / 25, t_min)"
        ),
        Limit(
            "wall_min_steel",
            "wall_steel",
            wall.min_steel,
            np.minimum(t.vertical, t.horizontal),
            "percent",
            "min(ρ_l, ρ_t) >= ρ_min",
        ),
        Limit(
            "wall_squat_steel",
            "wall_shear",
            t.horizontal,
            t.vertical,
            "percent",
            "h_w / l_w <= 2: ρ_t <= ρ_l",
            squat,
        ),
        Limit(
            "wall_bar_spacing",
            "wall_steel",
            np.maximum(t.vertical_spacing, t.horizontal_spacing),
            np.minimum(3 * t.thickness, wall.max_spacing),
            "size",
            f"s <= min(3 t, {1000 * wall.max_spacing:g} mm)",
        ),
        Limit(
            "wall_curtains",
            "wall_steel",
            2.0,
            t.curtains,
            "count",
            "V_u > 0.17 sqrt(f'_c) A_cv | h_w / l_w >= 2: n = 2",
            (two_curtains & wall.boundary_elements) | (t.thickness > 0.25),
        ),
        Limit("wall_pier_hoops", "wall_pier", t.horizontal_spacing, 0.15, "size", "s <= 150 mm", pier),
        Limit(
            "wall_pier_shape",
            "wall_pier",
            2.5 * t.thickness,
            t.length.max(axis=1),
            "size",
            "l_w >= 2.5 t",
            pier,
        ),
    ]


def _survival(state: WallState, where: Mask) -> list[CheckArray]:
    """The shear at flexural strength comes from a load spread evenly up the wall (ASCE 41-17, 10.7.2.4)."""
    demands, t, base = state.demands, state.t, state.demands.base
    factor = demands.strength_factor[:, None]
    plastic = (2 * state.moments("expected").max(axis=2) / demands.total_height[:, None])[base]
    ductility = np.maximum(demands.drift_shear[base] / np.maximum(plastic, TINY), 1.0)
    # With no bound on the elastic shear, the wall is taken to yield.
    bounded = np.isfinite(ductility)
    shear = state.along * np.divide(
        demands.drift_shear, ductility, out=plastic.copy(), where=bounded | np.isnan(plastic)
    )
    vn = factor * state.shear_strength(t.horizontal)
    _, at = worst(shear, vn)
    strength = CheckArray(
        "wall_drift_shear",
        "ASCE 41-17 10.7.2.3",
        demands.names,
        at(shear),
        at(vn),
        "force",
        "V_δ / μ <= κ V_n; μ = max(V_δ,0 h_w / (2 M_CE), 1)",
        {"V_δ": (finite(at(demands.drift_shear)), "force"), "μ": (finite(at(ductility)), "ratio")},
        applies=where,
        missing=NO_BARS,
    )
    web = np.maximum(t.length, TINY) * t.thickness[:, None]
    axial = state.along * state.sway_p[:, 1:] / (web * t.expected_fc[:, None])
    confined = (state.ends.hoops <= 1).all(axis=2)
    limit = (
        factor
        * asce41.wall_hinge(axial, asce41.shear_stress(shear, web, t.expected_fc[:, None]), confined).ls
    )
    rotation = state.along * demands.roof_drift * (1 - 1 / ductility)
    _, at = worst(rotation, limit)
    return [
        strength,
        CheckArray(
            "wall_rotation",
            "ASCE 41-17 10.7.2.4",
            demands.names,
            at(rotation),
            at(limit),
            "rotation",
            "θ_p = (δ_u / h_w) (1 - 1 / μ) <= κ θ_LS",
            {
                "δ_u / h_w": (at(demands.roof_drift), "rotation"),
                "μ": (finite(at(ductility)), "ratio"),
                "P / (t l_w f'_cE)": (at(axial), "ratio"),
            },
            applies=where & (base == np.arange(len(base))),
            missing=NO_BARS,
        ),
    ]
