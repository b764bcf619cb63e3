"""Lambert's problem and propagation, for one case or for arrays of them."""

from __future__ import annotations

import ctypes

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._library import Handle, c, int32
from ._structs import Floats, addresses, blank, floats, pack, statuses, unpack
from .forces import Forces, capacity_for
from .records import Arc, Bounds, Solution, SolverSettings, Transfer

_USUAL_REVOLUTIONS = 24
# Enough for every start that the guidance routine has, as on the command line.
_ALL_ROUNDS = 64


def conic_lambert(mu: float, transfer: Transfer, *, check: bool = True) -> tuple[Floats, Floats]:
    """The departure and arrival velocities about a point mass. Without `check`, a case that fails gives NaN."""
    asked = pack(transfer, Transfer, many=True)
    departure, arrival = np.zeros((*asked.shape, 3)), np.zeros((*asked.shape, 3))
    places = (addresses(array, asked.size) for array in (asked, departure, arrival))
    failed = statuses([c.picard_conic_lambert(mu, *case) for case in zip(*places, strict=True)], asked.shape, check) != 0
    departure[failed] = arrival[failed] = np.nan
    return departure, arrival


def conic_most_revolutions(mu: float, transfer: Transfer) -> NDArray[np.int32]:
    """The most whole revolutions that fit in each transfer's flight time."""
    asked = pack(transfer, Transfer, many=True)
    most = np.zeros(asked.shape, np.int32)
    cases = zip(addresses(asked, asked.size), addresses(most, asked.size), strict=True)
    statuses([c.picard_conic_most_revolutions(mu, *case) for case in cases], asked.shape, check=True)
    return most


def conic_propagate(mu: float, state: ArrayLike, duration: ArrayLike, *, check: bool = True) -> Floats:
    """The states on the exact conics, after durations of either sign. Without `check`, a case that fails gives NaN."""
    starts, _, durations = _cases(state, 0, duration)
    ends = np.zeros(starts.shape)
    cases = zip(addresses(starts, durations.size), durations.flat, addresses(ends, durations.size), strict=True)
    ends[statuses([c.picard_conic_propagate(mu, *case) for case in cases], durations.shape, check) != 0] = np.nan
    return ends


class WarmStart:
    """What one Lambert solution hands to the next. A new one is a cold start."""

    def __init__(self) -> None:
        self._opaque = (ctypes.c_uint64 * 128)()


class Solver:
    """Solves and propagates in a whole force model. As many threads may use it at once as its settings have workspaces.

    With `check`, which is the default, the first case that fails raises PicardError. Without it, look at each `status`.
    """

    def __init__(self, forces: Forces, settings: SolverSettings | None = None) -> None:
        """Sets all memory aside: for transfers of up to 24 revolutions, unless there are settings."""
        settings = settings or SolverSettings(nodes=capacity_for(_USUAL_REVOLUTIONS, forces.gravity.degree))
        (model, _tables), chosen = forces._pack(), pack(settings, SolverSettings, c.picard_solver_defaults)
        self._handle = Handle(c.picard_solver_create, model.ctypes.data, chosen.ctypes.data)

    @property
    def bounds(self) -> Bounds:
        """Its memory, and the most work of one round."""
        bounds = blank(Bounds)
        c.picard_solver_bounds(self._handle.address, bounds.ctypes.data)
        return unpack(bounds, Bounds)

    def lambert(
        self, transfer: Transfer, *, rounds: int = _ALL_ROUNDS, warm_start: WarmStart | None = None, check: bool = True
    ) -> Solution:
        """Solves each transfer in at most so many rounds. The velocities of one that fails are NaN.

        Each case starts cold, unless there is a warm start: that is carried from each case to the next, and on to later calls.
        """
        asked = pack(transfer, Transfer, many=True)
        answers, warm, rounds = blank(Solution, asked.shape), warm_start and warm_start._opaque, int32(rounds, "rounds")
        cases = zip(addresses(asked, asked.size), addresses(answers, asked.size), strict=True)
        found = [c.picard_lambert(self._handle.address, case, rounds, warm, answer) for case, answer in cases]
        solution = unpack(answers, Solution, status=statuses(found, asked.shape, check))
        solution.departure_velocity[solution.status != 0] = solution.arrival_velocity[solution.status != 0] = np.nan
        return solution

    def propagate(self, state: ArrayLike, duration: ArrayLike, *, start_time: ArrayLike = 0, check: bool = True) -> Arc:
        """Flies each state for a duration of either sign. An arc that fails ends where it did, as at the surface."""
        return self._fly(*_cases(state, start_time, duration), None, check)

    def transition(
        self, state: ArrayLike, duration: ArrayLike, *, start_time: ArrayLike = 0, check: bool = True
    ) -> tuple[Arc, Floats]:
        """The same as `propagate`, with the 6 x 6 state transition matrices."""
        starts, times, durations = _cases(state, start_time, duration)
        blocks = np.zeros((*durations.shape, 2, 2, 3, 3))
        arc = self._fly(starts, times, durations, blocks, check)
        return arc, blocks.swapaxes(-2, -3).reshape((*durations.shape, 6, 6))

    def sample(self, state: ArrayLike, times: ArrayLike, *, start_time: float = 0) -> Floats:
        """One arc's states at times that lead away from its start."""
        start, wanted, end = floats(state, "state", (6,)), floats(times, "times"), blank(Arc)
        if start.ndim != 1 or wanted.ndim != 1:
            raise ValueError("sample takes one state and a list of times")

        states = np.zeros((wanted.size, 6))
        status = c.picard_sample(
            self._handle.address, start.ctypes.data, start_time, wanted.ctypes.data, wanted.size, states.ctypes.data,
            wanted.size, end.ctypes.data,
        )  # fmt: skip
        statuses([status], (), check=True)
        return states

    def _fly(self, starts: Floats, times: Floats, durations: Floats, matrices: Floats | None, check: bool) -> Arc:
        count, ends = durations.size, blank(Arc, durations.shape)
        outputs = [None] * count if matrices is None else addresses(matrices, count)
        cases = zip(addresses(starts, count), times.flat, durations.flat, addresses(ends, count), outputs, strict=True)
        found = [c.picard_propagate(self._handle.address, *case) for case in cases]
        return unpack(ends, Arc, status=statuses(found, durations.shape, check))


def _cases(state: ArrayLike, start_time: ArrayLike, duration: ArrayLike) -> tuple[Floats, Floats, Floats]:
    """The three broadcast to one shape of cases, with the states contiguous."""
    starts, times, durations = floats(state, "state", (6,)), floats(start_time, "start_time"), floats(duration, "duration")
    shape = np.broadcast_shapes(starts.shape[:-1], times.shape, durations.shape)
    return np.broadcast_to(starts, (*shape, 6)).copy(), np.broadcast_to(times, shape), np.broadcast_to(durations, shape)
