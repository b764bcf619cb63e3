"""Moves records into and out of NumPy arrays that are laid out as the structs of picard.h."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import records
from ._layouts import FLAGS, STRUCTS
from ._library import PicardError

Structs = NDArray[np.void]
Floats = NDArray[np.float64]
Record = TypeVar("Record")

_DTYPES = {name: np.dtype(members) for name, members in STRUCTS.items()}
_SCALARS: dict[str, Callable[[Any], object]] = {"float": float, "int": int, "bool": bool}


def blank(kind: type, shape: tuple[int, ...] = ()) -> Structs:
    """Structs of zeros, with their sizes set."""
    structs = np.zeros(shape, _DTYPES[kind.__name__])
    structs["size"] = structs.itemsize
    return structs


def floats(value: ArrayLike, name: str, tail: tuple[int, ...] = ()) -> Floats:
    """An array of doubles whose last axes are `tail`."""
    array = np.asarray(value)
    if array.dtype.kind not in "biuf":
        raise TypeError(f"{name} must hold real numbers, not {array.dtype}")
    if array.shape[array.ndim - len(tail) :] != tail:
        raise ValueError(f"{name} must have a shape that ends in {tail}, not {array.shape}")
    return array.astype(np.float64)


def pack(record: object, kind: type, defaults: Callable[[int, int], int] | None = None, *, many: bool = False) -> Structs:
    """A record as a struct; with `many`, as an array of them, to whose shape its values broadcast."""
    if not isinstance(record, kind):
        raise TypeError(f"expected a {kind.__name__}, not {type(record).__name__}")

    dtype = _DTYPES[kind.__name__]
    given = {name: _checked(value, name, dtype[name]) for name, value in vars(record).items() if value is not None}
    shapes = {name: value.shape[: value.ndim - dtype[name].ndim] for name, value in given.items()}
    if not many and (several := [name for name, shape in shapes.items() if shape]):
        raise ValueError(f"{several[0]} must have the shape {dtype[several[0]].shape}")

    structs = blank(kind, np.broadcast_shapes(*shapes.values()))
    if defaults:
        defaults(structs.ctypes.data, structs.itemsize)
    for name, value in given.items():
        structs[name] = value
    for (owner, name), (flag, present) in FLAGS.items():
        if owner == kind.__name__:
            structs[flag] = present if name in given else 1 - present
    return structs


def unpack(structs: Structs, kind: type[Record], **more: object) -> Record:
    """The record that a struct, or an array of them, holds."""
    values = dict(more)
    for field in dataclasses.fields(kind):
        if field.name in more:
            continue
        declared = str(field.type).removesuffix(" | None")
        convert = _SCALARS.get(declared) or getattr(records, declared, None)
        value = structs[field.name]
        flag, present = FLAGS.get((kind.__name__, field.name), ("", 0))
        is_absent = bool(flag) and np.all(structs[flag] != present)
        values[field.name] = None if is_absent else convert(value.item()) if convert else value.copy()
    return kind(**values)


def addresses(array: NDArray[Any], cases: int) -> range:
    """Where each of so many cases starts, in an array that is contiguous."""
    return range(array.ctypes.data, array.ctypes.data + array.nbytes, array.nbytes // cases) if cases else range(0)


def statuses(found: list[int], shape: tuple[int, ...], check: bool) -> NDArray[np.int32]:
    """The statuses of the cases as an array. With `check`, the first that is not OK is raised."""
    status = np.array(found, np.int32).reshape(shape)
    if check and status.any():
        first = int(np.flatnonzero(status)[0])
        place = [int(index) for index in np.unravel_index(first, shape)] if shape else []
        raise PicardError(found[first], f"case {place}; pass check=False for the status of each" if shape else "")
    return status


def _checked(value: ArrayLike, name: str, dtype: np.dtype[Any]) -> NDArray[Any]:
    numbers = floats(value, name, dtype.shape)
    if dtype.base.kind == "f":
        return numbers
    limits = np.iinfo(dtype.base)
    if not np.all((numbers == np.floor(numbers)) & (numbers >= limits.min) & (numbers < limits.max + 1)):
        raise ValueError(f"{name} must be a whole number of {limits.bits} bits")
    return np.asarray(value).astype(dtype.base)
