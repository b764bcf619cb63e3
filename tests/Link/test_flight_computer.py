"""Tries the shipped picard-flight from outside, by docs/link.md and with Python's own HMAC. .ci/checks/link.sh runs it."""

import contextlib
import hmac
import os
import re
import select
import socket
import struct
import subprocess
import termios
import time
from pathlib import Path

import pytest

PROGRAM = os.environ.get("PICARD_FLIGHT", "")
SMALL = ["--max-degree", "2", "--revolutions", "1"]
KEY = bytes(range(32))
RESET, FIELD, POLL, HELLO, WELCOME = 1, 2, 8, 10, 132
COUNTERS = ["accepted", "refused", "cut", "damaged", "repeated", "late", "unknown", "lost", "not_signed", "forged", "replayed"]

pytestmark = pytest.mark.skipif(not PROGRAM, reason="PICARD_FLIGHT must name a built picard-flight")


def with_crc(data):
    crc = 0xFFFFFFFF
    for bit in (byte >> i & 1 for byte in data for i in range(8)):
        crc = crc >> 1 ^ (0x82F63B78 * ((crc ^ bit) & 1))
    return data + struct.pack(">I", crc ^ 0xFFFFFFFF)


def packet(kind, count, body=b"", stamp=None, key=KEY):
    extra, version = (40, 0x82) if stamp else (0, 2)
    data = struct.pack(">3H2B", 0x10C5, 0xC000 + count, len(body) + extra + 5, version, kind) + body
    if stamp:
        data += struct.pack(">3q", *stamp)
        data += hmac.digest(key, data, "sha256")[:16]
    return with_crc(data)


class Ground:
    """The ground's end, which keeps every command that it sends."""

    def __init__(self, port):
        self.socket = socket.socket(type=socket.SOCK_DGRAM)
        self.socket.settimeout(30)
        self.socket.connect(("127.0.0.1", port))
        self.sent, self.counter = [], 0
        welcome = self.exchange(packet(HELLO, 0, stamp=(0, 0, 77)))
        self.boot, self.session, challenge = struct.unpack(">3q", welcome[8:32])
        assert (welcome[7], challenge) == (WELCOME, 77)

    def exchange(self, command):
        self.socket.send(command)
        reply = self.socket.recv(2048)
        assert reply[-20:-4] == hmac.digest(KEY, reply[:-20], "sha256")[:16]
        return reply

    def ask(self, kind, body=b""):
        self.counter += 1
        self.sent.append(packet(kind, self.counter, body, (self.boot, self.session, self.counter)))
        reply = self.exchange(self.sent[-1])
        assert struct.unpack(">3q", reply[-44:-20]) == (self.boot, self.session, self.counter)
        return reply

    def counters(self):
        """Those that are not zero. The flight computer must have allocated nothing."""
        *counts, allocated = struct.unpack_from(">11Iq", self.ask(POLL), 10)
        assert allocated == 0
        return {name: count for name, count in zip(COUNTERS, counts, strict=True) if count}


@pytest.fixture
def launch():
    started = []

    def start(*arguments, **options):
        started.append(subprocess.Popen([PROGRAM, *SMALL, *arguments], **options))
        return started[-1]

    yield start
    for process in started:
        process.kill()
        process.wait()


@pytest.fixture
def keyed(launch, tmp_path):
    (tmp_path / "key").write_text(KEY.hex() + "\n")

    def start():
        process = launch("--link", "udp:127.0.0.1:0", "--key", tmp_path / "key", stderr=subprocess.PIPE, text=True)
        port = int(re.search(r":(\d+),", process.stderr.readline())[1])
        assert "only commands signed" in process.stderr.readline()
        return Ground(port)

    return start


def test_forged_replayed_and_unsigned_commands_are_counted_and_change_nothing(keyed):
    ground = keyed()
    ground.ask(RESET, bytes(4))
    ground.ask(FIELD, struct.pack(">2dH", 398600, 6378, 2))

    # Any of these Resets would clear the counters if it were obeyed.
    ground.socket.send(packet(RESET, 3, bytes(4)))
    ground.socket.send(packet(RESET, 3, bytes(4), (ground.boot, ground.session, 3), key=bytes(32)))
    ground.socket.send(ground.sent[0])

    assert ground.counters() == {"accepted": 3, "not_signed": 1, "forged": 1, "replayed": 1}


def test_a_recorded_command_is_not_obeyed_after_a_restart(keyed):
    before, after = keyed(), keyed()
    before.ask(RESET, bytes(4))
    after.socket.send(before.sent[0])

    assert before.boot != after.boot
    assert after.counters() == {"accepted": 1, "replayed": 1}


def test_without_a_key_it_gives_its_address_and_then_says_that_the_link_is_open(launch):
    log = launch("--link", "udp:127.0.0.1:0", stderr=subprocess.PIPE, text=True).stderr
    assert "listening on udp:127.0.0.1:" in log.readline()
    assert "the link is open" in log.readline()


def test_the_self_test_prices_an_allowance_that_covers_its_busiest_cycle():
    lines = subprocess.run([PROGRAM, *SMALL, "--self-test"], capture_output=True, text=True, check=True).stdout.splitlines()
    found = dict(line.split(": ") for line in lines)

    assert found["allocated_bytes"] == "0"
    assert 0 < float(found["busiest_cycle_ms"]) <= float(found["work_allowance_ms"])
    refused = subprocess.run([PROGRAM, *SMALL, "--self-test", "--work-allowance", "1"], capture_output=True, text=True)
    assert (refused.returncode, "too small" in refused.stderr) == (2, True)


def full_pipe():
    reading, writing = os.pipe2(os.O_NONBLOCK)
    with contextlib.suppress(BlockingIOError):
        while True:
            os.write(writing, bytes(4096))
    os.set_blocking(writing, True)
    return reading, writing


@pytest.mark.parametrize("trouble", ["full disk", "full pipe", "broken pipe", "closed"])
def test_it_flies_whatever_is_wrong_with_its_standard_error(launch, trouble):
    reading, writing = full_pipe()
    if trouble == "broken pipe":
        os.close(reading)
    cable, line = os.openpty()
    with Path("/dev/full").open("wb") as disk:
        launch(
            "--link",
            f"serial:{os.ttyname(line)}",
            stderr=disk if trouble == "full disk" else writing,
            preexec_fn=(lambda: os.close(2)) if trouble == "closed" else None,
        )

    # The line echoes until the program has made it raw. After that, the first bytes to come must be a reply.
    for _ in range(600):
        if not termios.tcgetattr(line)[3] & termios.ECHO:
            break
        time.sleep(0.05)
    os.write(cable, bytes.fromhex("1ACFFC1D") + packet(RESET, 0, bytes(4)))
    assert select.select([cable], [], [], 30)[0]
    assert os.read(cable, 6) == bytes.fromhex("1ACFFC1D00C5")
