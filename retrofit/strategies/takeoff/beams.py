"""Beam jackets and new beams. Bars run the whole span, and hook into the column where the work ends."""

from functools import lru_cache
from typing import NamedTuple

from retrofit.strategies.takeoff.bars import lap, run, spaces, tie_sets, ties_along
from retrofit.strategies.takeoff.repairs import clean_core
from retrofit.strategies.takeoff.site import Site, axis_of
from retrofit.strategies.takeoff.work import BEHIND_COVER, WORKING_SPACE, Tally, Work, chipping_depth
from survey.building import Beam, BeamSection, Point

SLOT = 0.075  # least width of slab opened on each side of a core, for the stirrups to pass
SHORED_WIDTH = 1.5
WALLED_SHARE = 0.5  # of the beams that are taken to have a wall under them
MASONRY_GAP = 0.30  # of that wall's top, opened below the new soffit


class End(NamedTuple):
    column: float  # its size along the beam
    old_column: float  # the part of that which bars must be drilled through
    continues: bool


def beam_work(beam: Beam, site: Site) -> Work:
    ends = (_end(beam, beam.start, site), _end(beam, beam.end, site))
    return _work(beam.section, round(beam.length, 6), ends, site.slabs[beam.level], site.fresh)


def clear_span(beam: Beam, site: Site) -> float:
    return max(beam.length - sum(_end(beam, p, site).column for p in (beam.start, beam.end)) / 2, 0.0)


def _end(beam: Beam, point: Point, site: Site) -> End:
    axis = axis_of(beam.start, beam.end)
    continues = any(
        other is not beam and site.upgraded(other) and axis_of(other.start, other.end) == axis
        for other in site.beams[beam.level, point]
    )
    column = site.columns.get((beam.level, point))
    if column is None:
        return End(0.0, 0.0, continues)
    outer, old = column.section, column.section.core or column.section
    drilled = 0.0 if column.new or site.fresh else (old.b, old.h)[axis]
    return End((outer.b, outer.h)[axis], drilled, continues)


@lru_cache(maxsize=8192)
def _work(section: BeamSection, length: float, ends: tuple[End, End], slab: float, fresh: bool) -> Work:
    core = section.core
    tally = Tally("beam_jacket" if core else "beam")
    clear = max(length - (ends[0].column + ends[1].column) / 2, 0.0)
    slab = min(slab, section.h)
    opened = section.b if fresh else max(section.b, (core.b if core else 0.0) + 2 * SLOT)
    area = section.b * section.h + (opened - section.b) * slab - (core.b * core.h if core else 0.0)
    tally.cast(section.material, area * clear)
    tally.add("formwork", (opened + 2 * (section.h - slab)) * clear)
    _long_bars(tally, section, length, ends)
    if ties := section.ties:
        count = ties_along(ties, clear, 2 * section.h)  # ACI 318-14, 18.6.4.1
        tally.reinforce(tie_sets(ties, section.b - 2 * section.cover, section.h - 2 * section.cover, count))
        if core:
            tally.bond(count * (ties.legs_y - 2), ties.diameter, core.h)
    if core:
        _prepare_core(tally, section, core, clear)
    if not fresh:
        drop = section.h - (core.h if core else slab)
        tally.add("shoring", SHORED_WIDTH * clear)
        tally.chip((opened - (core.b if core else 0.0)) * slab * clear)
        tally.demolish_masonry(WALLED_SHARE * clear * MASONRY_GAP)
        tally.demolish_masonry(WALLED_SHARE * clear * drop, rebuild=False)
        tally.finish((opened + 2 * (section.h - slab)) * clear)
        tally.relay_floor((opened + WORKING_SPACE) * clear)
    return tally.done()


def _long_bars(tally: Tally, section: BeamSection, length: float, ends: tuple[End, End]) -> None:
    """Where the next span goes on, each span takes half of a lap and half of the hole through the column."""
    hooks = sum(not end.continues for end in ends)
    for top, bars in ((True, section.top), (False, section.bottom)):
        for count, d in bars.groups if bars else ():
            splice = lap(d, section.material, top=top)
            beyond = [splice / 2 if end.continues else max(end.column / 2 - 0.05, 0.0) for end in ends]
            tally.reinforce(
                run("top" if top else "bottom", count, d, length + sum(beyond), hooks, section.material)
            )
            for end in ends:
                tally.bond(count / 2 if end.continues else count, d, end.old_column)


def _prepare_core(tally: Tally, section: BeamSection, core: BeamSection, clear: float) -> None:
    """The core's top cover comes off as well, to let the stirrups close over it."""
    girth = core.b + 2 * core.h
    area = girth * chipping_depth(core.cover, core.corrosion > 0) + core.b * (section.cover + BEHIND_COVER)
    chipped = min(area, 0.6 * core.b * core.h) * clear
    tally.chip(chipped)
    tally.cast(section.material, chipped)
    tally.add("bonding_agent", (girth + core.b) * clear)
    clean_core(tally, core.corrosion, (core.top, core.bottom), clear)
    if dowels := section.dowels:
        count = dowels.rows * spaces(clear, dowels.spacing)
        if section.h > core.h:
            tally.dowel(dowels, count, section.h - core.h - section.cover)
        if section.b > core.b:
            tally.dowel(dowels, 2 * count, (section.b - core.b) / 2 - section.cover)
