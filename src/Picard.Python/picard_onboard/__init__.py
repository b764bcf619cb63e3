"""Picard.Onboard from Python: Lambert targeting, propagation and the guidance cycle, with the same bits as C#.

Units are km, s, kg and rad. A vector has 3 numbers, and a state 6: the position, then the velocity.
"""

from ._library import PicardError, version
from .cycle import Cycle
from .forces import EARTH_RATE, Field, Forces, capacity_for
from .records import *  # noqa: F403
from .solver import Solver, WarmStart, conic_lambert, conic_most_revolutions, conic_propagate

from . import records  # isort: skip

__all__ = [
    "EARTH_RATE",
    "Cycle",
    "Field",
    "Forces",
    "PicardError",
    "Solver",
    "WarmStart",
    "capacity_for",
    "conic_lambert",
    "conic_most_revolutions",
    "conic_propagate",
    "version",
]
__all__ += records.__all__
