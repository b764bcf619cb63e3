"""Gravity fields and force models."""

from __future__ import annotations

import ctypes
import os
import warnings
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike

from ._library import TEXT_BYTES, Handle, PicardError, c, int32
from ._structs import Structs, floats, pack
from .records import ForceSettings

EARTH_RATE = 7.292115e-5
"""The Earth's nominal spin, in rad/s."""

# The Earth's mu in km^3/s^2, and how far the published fields lie from it.
_EARTH_MU, _EARTH_MU_SPREAD = 398600.44, 1.0


def capacity_for(revolutions: int, degree: int) -> int:
    """The nodes that transfers of 1 to 500 revolutions need in the lowest orbits, in a field of that degree."""
    nodes = ctypes.c_int32()
    if status := c.picard_capacity_for(int32(revolutions, "revolutions"), int32(degree, "degree"), ctypes.byref(nodes)):
        raise PicardError(status, "the revolutions must be from 1 to 500, and the degree from 0 to 360")
    return nodes.value


class Field:
    """A gravity field. Make one with `egm96`, `load` or `from_coefficients`."""

    def __init__(self, handle: Handle) -> None:
        mu, radius, degree = ctypes.c_double(), ctypes.c_double(), ctypes.c_int32()
        c.picard_field_describe(handle.address, ctypes.byref(mu), ctypes.byref(radius), ctypes.byref(degree))
        self._handle = handle
        self.mu: float = mu.value
        """In km^3/s^2."""
        self.radius: float = radius.value
        """The reference radius, which is also the surface, in km."""
        self.degree: int = degree.value
        """The highest degree and order."""

    def __repr__(self) -> str:
        return f"Field(mu={self.mu}, radius={self.radius}, degree={self.degree})"

    @staticmethod
    def egm96(degree: int = 36) -> Field:
        """The built-in EGM96 (NASA and NIMA), to a degree from 0 to 36."""
        return Field(Handle(c.picard_field_egm96, int32(degree, "degree")))

    @staticmethod
    def load(path: str | os.PathLike[str], degree: int | None = None, *, mu: float = 0, radius: float = 0) -> Field:
        """Reads an ICGEM, GMAT .cof, STK .grv or PDS SHADR file, or a bare table, gzipped or not.

        The degree is the file's own, up to 40, unless given. Only a bare table takes `mu` and `radius`.
        """
        name, notes = os.fsencode(path), ctypes.create_string_buffer(TEXT_BYTES)
        if b"\0" in name:
            raise ValueError("the path holds a zero byte")
        if degree is not None and degree < 0:
            raise ValueError(f"the degree must not be negative: {degree}")

        wanted = -1 if degree is None else int32(degree, "degree")
        loaded = Field(Handle(c.picard_field_load, name, wanted, mu, radius, after=(notes, TEXT_BYTES)))
        for note in notes.value.decode(errors="replace").splitlines():
            warnings.warn(note, stacklevel=2)
        return loaded

    @staticmethod
    def from_coefficients(mu: float, radius: float, cosines: ArrayLike, sines: ArrayLike) -> Field:
        """From two square arrays of fully normalised coefficients, indexed by degree and then by order."""
        whole_c, whole_s = floats(cosines, "cosines"), floats(sines, "sines")
        size = len(whole_c) if whole_c.ndim else 0
        if not whole_c.shape == whole_s.shape == (size, size):
            raise ValueError(f"the coefficients must be square arrays of one shape, not {whole_c.shape} and {whole_s.shape}")

        lower_c, lower_s = whole_c[np.tril_indices(size)], whole_s[np.tril_indices(size)]
        arguments = mu, radius, size - 1, lower_c.ctypes.data, lower_s.ctypes.data, lower_c.size
        return Field(Handle(c.picard_field_create, *arguments))


@dataclass(frozen=True, eq=False)
class Forces:
    """All that pulls on a coasting vehicle. Its clock counts seconds from an instant of your choice."""

    gravity: Field
    settings: ForceSettings = field(default_factory=ForceSettings)
    """The body's rotation and the other forces. The rate is the Earth's unless set; another body must have its own."""
    tables: ArrayLike | None = None
    """All the numbers that `picard tables` writes, if the forces need an ephemeris, space weather or densities."""

    def _pack(self) -> tuple[Structs, Handle | None]:
        """The struct, and the tables' handle, which must outlive its use."""
        settings = self.settings
        if settings.rate is None and abs(self.gravity.mu - _EARTH_MU) < _EARTH_MU_SPREAD:
            settings = replace(settings, rate=EARTH_RATE)
        struct = pack(settings, ForceSettings, c.picard_forces_defaults)
        struct["gravity"] = self.gravity._handle.address
        if self.tables is None:
            return struct, None

        numbers = floats(self.tables, "tables").ravel()
        tables = Handle(c.picard_tables_create, numbers.ctypes.data, numbers.size)
        struct["tables"] = tables.address
        return struct, tables
