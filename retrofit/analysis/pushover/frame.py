"""The elastic frame as its hinges see it. One factorisation serves every step of every push."""

import numpy as np
from scipy import sparse

from retrofit.analysis.elements import (
    AXIAL,
    MX_END,
    MX_START,
    MY_END,
    MY_START,
    RX,
    RY,
    SPAN_START,
)
from retrofit.analysis.model import SUSTAINED, Model
from retrofit.analysis.pushover.hinges import Action, Hinges
from retrofit.analysis.response import Floats, Ints
from retrofit.analysis.solver import Stiffness


class HingedFrame:
    """Plastic deformations act on the elastic frame as loads do, so their effects add.

    An `effect` is one vector: the hinges' forces, the uprights' axial loads, then the floors' displacements.
    """

    def __init__(self, model: Model, hinges: Hinges) -> None:
        self.model, self.hinges, self.stiffness = model, hinges, Stiffness(model)
        solver = self.stiffness
        gravity, self._unit = solver.gravity @ SUSTAINED, solver.unit_loads()
        self.buckles = model.options.p_delta and not solver.lean()
        count, uprights = len(hinges), len(model.uprights.names)
        self.forces, self.axial = slice(count), slice(count, count + uprights)
        self.floors = slice(count + uprights, None)

        basic = _blocks([elements.stiffness for elements in model.elements])
        to_forces = basic @ _transform(solver)
        picks, offsets = _picks(model, hinges, basic.shape[0])
        on_hinges = picks @ to_forces
        on_floors = sparse.csr_array(self._unit.T)
        self._read = sparse.vstack([on_hinges, to_forces[6 * np.arange(uprights) + AXIAL], on_floors]).tocsr()
        self._load, self._own = on_hinges.T.tocsr(), (picks @ basic @ picks.T).tocsr()
        self.own_stiffness = self._own.diagonal()
        self.gravity = self._read @ solver.solve(gravity[:, None])[:, 0]
        self.gravity[self.forces] += offsets - picks @ (basic @ _span_rotations(model, basic.shape[0]))
        self._place = np.full(count, -1)
        self._known, self._mutual = np.empty(0, dtype=np.intp), np.empty((0, 0))

    def of_floor_loads(self, loads: Floats) -> Floats:
        return self._read @ self.stiffness.solve((self._unit @ loads)[:, None])[:, 0]

    def of_plastic(self, deformations: Floats) -> Floats:
        effect = self._read @ self.stiffness.solve((self._load @ deformations)[:, None])[:, 0]
        effect[self.forces] -= self._own @ deformations
        return effect

    def relief(self, rows: Ints, columns: Ints) -> Floats:
        """The force that hinges `rows` lose to a unit deformation of hinges `columns`; see `prepare`."""
        return self._mutual.take(self._place[rows], axis=0).take(self._place[columns], axis=1)

    def prepare(self, needed: Ints, likely: np.ndarray) -> None:
        """Work out the relief of `needed` hinges, and while at it that of the `likely` ones."""
        if (self._place[needed] >= 0).all():
            return
        fresh = np.union1d(needed, np.flatnonzero(likely))
        fresh = fresh[self._place[fresh] < 0]
        old = len(self._known)
        self._known = np.concatenate([self._known, fresh])
        self._place[fresh] = np.arange(old, len(self._known))
        moved = self.stiffness.solve(self._load[:, fresh].toarray())
        added = self._own[self._known][:, fresh].toarray() - self._read[self._known] @ moved
        if len(self._known) > len(self._mutual):
            self._mutual = np.pad(
                self._mutual, (0, min(2 * len(self._known), len(self._place)) - len(self._mutual))
            )
        self._mutual[: len(self._known), old : len(self._known)] = added
        self._mutual[old : len(self._known), :old] = added[:old].T


def _blocks(stacks: list[Floats]) -> sparse.csr_array:
    parts = [
        sparse.bsr_array((s, np.arange(len(s)), np.arange(len(s) + 1)), shape=(len(s) * s.shape[1],) * 2)
        for s in stacks
        if len(s)
    ]
    return sparse.block_diag(parts, format="csr")


def _transform(solver: Stiffness) -> sparse.csr_array:
    """From the displacement vector to all basic deformations."""
    parts = []
    for elements, equations in zip(solver.model.elements, solver.numbering.of_element, strict=True):
        n, basic, width = elements.transform.shape
        places = (np.repeat(np.arange(n * basic), width), np.repeat(equations, basic, axis=0).ravel())
        parts.append(
            sparse.csr_array((elements.transform.ravel(), places), (n * basic, solver.numbering.size + 1))
        )
    return sparse.vstack(parts, format="csr")


def _span_rotations(model: Model, count: int) -> Floats:
    rotations, first = np.zeros(count), 6 * len(model.uprights.names)
    rows = first + 3 * np.arange(len(model.spans.names))[:, None] + SPAN_START + np.arange(2)
    rotations[rows] = model.span_loads.rotation @ SUSTAINED
    return rotations


def _picks(model: Model, hinges: Hinges, count: int) -> tuple[sparse.csr_array, Floats]:
    """Each hinge's force as a sum of basic forces, and what the spans' own loads add to it."""
    first_span = 6 * len(model.uprights.names)
    first_strut = first_span + 3 * len(model.spans.names)
    member, end, (x, y) = hinges.member, hinges.end, hinges.heading.T
    clear = model.uprights.clear[np.where(hinges.action == Action.SHEAR, member, 0)]
    ones = np.ones(len(hinges))
    terms = [
        (Action.SPAN_MOMENT, first_span + 3 * member + SPAN_START + end, ones),
        (Action.MOMENT, 6 * member + MY_START + end, x),
        (Action.MOMENT, 6 * member + MX_START + end, y),
        (Action.SHEAR, 6 * member + MY_END, x / clear),
        (Action.SHEAR, 6 * member + MY_START, -x / clear),
        (Action.SHEAR, 6 * member + MX_END, y / clear),
        (Action.SHEAR, 6 * member + MX_START, -y / clear),
        (Action.STRUT, first_strut + member, ones),
    ]
    entries = [(rows, c[rows], v[rows]) for a, c, v in terms for rows in [np.flatnonzero(hinges.action == a)]]

    joints = np.flatnonzero(hinges.action == Action.JOINT)
    meeting = sparse.csr_array(
        (np.ones(model.spans.nodes.size), (model.spans.nodes.ravel(), np.arange(model.spans.nodes.size))),
        shape=(len(model.points), model.spans.nodes.size),
    )[member[joints]].tocoo()
    rows, (span, side) = joints[meeting.row], np.divmod(meeting.col, 2)
    for basic in range(3):
        about_x, about_y = (model.elements[1].transform[span, basic, 3 * side + i] for i in (1, 2))
        entries.append((rows, first_span + 3 * span + basic, x[rows] * about_y - y[rows] * about_x))
    # An overhang's moment comes from the floor too, and offsets that of the span behind it.
    carried = (model.span_reactions + model.nodal_loads)[member[joints]] @ SUSTAINED
    offsets = np.zeros(len(hinges))
    offsets[joints] = y[joints] * carried[:, RX] - x[joints] * carried[:, RY]
    rows, columns, values = (np.concatenate(part) for part in zip(*entries, strict=True))
    return sparse.csr_array((values, (rows, columns)), shape=(len(hinges), count)), offsets
