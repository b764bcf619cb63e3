"""Loads libpicard.so, and turns its statuses into exceptions and its handles into objects."""

from __future__ import annotations

import ctypes
import weakref
from collections.abc import Callable
from pathlib import Path
from typing import NoReturn

from ._layouts import SIGNATURES

_TYPES = {
    "t": ctypes.c_char_p,
    "p": ctypes.c_void_p,
    "d": ctypes.c_double,
    "i": ctypes.c_int32,
    "l": ctypes.c_int64,
    "z": ctypes.c_size_t,
}
TEXT_BYTES = 4096


def _load() -> ctypes.CDLL:
    library = ctypes.CDLL(str(Path(__file__).with_name("libpicard.so")))
    for name, signature in SIGNATURES.items():
        function = getattr(library, name)
        function.restype = _TYPES[signature[0]]
        function.argtypes = [_TYPES[letter] for letter in signature[2:]]
    return library


c = _load()


class PicardError(Exception):
    """A call was refused, or a case failed. `status` is a Status, or from 100 on one of the C interface's own."""

    def __init__(self, status: int, cause: str = "") -> None:
        super().__init__(status, cause)
        self.status, self.cause = status, cause

    def __str__(self) -> str:
        name: str = c.picard_status_name(self.status).decode()
        return f"{name}: {self.cause}" if self.cause else name


def version() -> str:
    """The library's release, such as "1.1.0"."""
    number: int = c.picard_version()
    return f"{number // 1_000_000}.{number // 1000 % 1000}.{number % 1000}"


def int32(value: int, name: str) -> int:
    """A whole number that C can take. ctypes would cut one that is too large without a word."""
    if not -(2**31) <= value < 2**31:
        raise ValueError(f"{name} is out of range: {value}")
    return value


def text_of(function: Callable[..., int], *arguments: object) -> str:
    """What a function writes to the text and the room that are its last two parameters."""
    text = ctypes.create_string_buffer(TEXT_BYTES)
    function(*arguments, text, TEXT_BYTES)
    return text.value.decode(errors="replace")


class Handle:
    """Something that the library holds for as long as this object lives."""

    def __init__(self, create: Callable[..., int], *arguments: object, after: tuple[object, ...] = ()) -> None:
        """Calls a function of start-up, with the place for the handle between `arguments` and `after`."""
        handle = ctypes.c_void_p()
        if status := create(*arguments, ctypes.byref(handle), *after):
            raise PicardError(status, text_of(c.picard_startup_fault))
        self.address = handle.value or 0
        weakref.finalize(self, c.picard_destroy, self.address)

    def __reduce__(self) -> NoReturn:
        raise TypeError("an object that the C library holds cannot be copied or pickled; make another")
