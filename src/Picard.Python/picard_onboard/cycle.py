"""The guidance cycle."""

from __future__ import annotations

import ctypes

import numpy as np
from numpy.typing import ArrayLike

from ._library import Handle, PicardError, c, text_of
from ._structs import Floats, blank, floats, pack, unpack
from .forces import Forces
from .records import Bounds, CycleSettings, Mission, Navigation, Telemetry

_MOST_BURNS = 16


class Cycle:
    """What a flight computer runs once a period: plan, validate, steer. One thread at a time may use it.

    A call that is refused raises PicardError, which says why.
    """

    def __init__(self, forces: Forces, settings: CycleSettings) -> None:
        """Sets all memory aside."""
        (model, _tables), chosen = forces._pack(), pack(settings, CycleSettings, c.picard_cycle_defaults)
        self._handle = Handle(c.picard_cycle_create, model.ctypes.data, chosen.ctypes.data)

    @property
    def bounds(self) -> Bounds:
        """Its memory, and the most work of one step."""
        bounds = blank(Bounds)
        self._call("bounds", bounds.ctypes.data)
        return unpack(bounds, Bounds)

    def start(self, mission: Mission, corrections: ArrayLike = ()) -> None:
        """Starts a mission in place of any other, with the corrections' times. After a refusal the other goes on."""
        asked, times = pack(mission, Mission), floats(corrections, "corrections").ravel()
        self._call("start", asked.ctypes.data, times.ctypes.data, times.size)

    def add_leg(self, leg: Mission, corrections: ArrayLike = ()) -> None:
        """Adds a leg to the mission in flight, from the last leg's time of arrival. Of its target, only the offset is read."""
        asked, times = pack(leg, Mission), floats(corrections, "corrections").ravel()
        self._call("add_leg", asked.ctypes.data, times.ctypes.data, times.size)

    def proceed(self) -> None:
        """The ground's word that opens the mission's next gate."""
        self._call("proceed")

    def burns(self) -> tuple[Floats, Floats]:
        """The times, and the changes of velocity in RIC axes, that guidance has chosen for the leg in hand and not yet flown."""
        rows, count = np.zeros((_MOST_BURNS, 4)), ctypes.c_size_t()
        self._call("burns", rows.ctypes.data, _MOST_BURNS, ctypes.byref(count))
        return rows[: count.value, 0], rows[: count.value, 1:]

    def step(self, time: float, navigation: Navigation | None = None) -> Telemetry:
        """Runs the cycle for the period that begins at `time`. There is a pulse only if `command_delta_v` is above zero."""
        known, report = None if navigation is None else pack(navigation, Navigation), blank(Telemetry)
        self._call("step", time, None if known is None else known.ctypes.data, report.ctypes.data)
        return unpack(report, Telemetry)

    def abort(self) -> None:
        """Gives up the mission. With a keep-out zone, the steps that follow fly the escape."""
        self._call("abort")

    def reconfigure(self, settings: CycleSettings) -> None:
        """Changes the limits, the engine or any other setting in flight. The nodes stay those of the start-up."""
        chosen = pack(settings, CycleSettings, c.picard_cycle_defaults)
        self._call("reconfigure", chosen.ctypes.data)

    def accept_navigation(self) -> None:
        """The ground's word that navigation which the cycle doubts is right."""
        self._call("accept_navigation")

    def save(self) -> bytes:
        """The cycle's state, with a version and a checksum."""
        state, count = ctypes.create_string_buffer(self.bounds.saved_bytes), ctypes.c_size_t()
        self._call("save", state, len(state), ctypes.byref(count))
        return state.raw[: count.value]

    def restore(self, state: bytes) -> None:
        """Carries on from a saved state, in a cycle that was made as the first was."""
        held = bytes(memoryview(state))
        self._call("restore", held, len(held))

    def _call(self, name: str, *arguments: object) -> None:
        if status := getattr(c, f"picard_cycle_{name}")(self._handle.address, *arguments):
            raise PicardError(status, text_of(c.picard_cycle_fault, self._handle.address))
