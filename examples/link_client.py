#!/usr/bin/env python3
"""The other end of docs/link.md, with the standard library alone: it flies a rendezvous against a running picard-flight.

usage: link_client.py udp:HOST:PORT|serial:DEVICE
"""
import collections
import math
import os
import select
import socket
import struct
import sys
import tty

RESET, FIELD, COEFFICIENTS, CONFIGURE, MISSION, ABORT, STEP, POLL, FLIP_BIT = range(1, 10)
COASTING, COMPLETE, CORRUPT = 1, 5, 8
MARKER = bytes.fromhex("1ACFFC1D")

Counters = collections.namedtuple("Counters", "accepted refused cut damaged repeated late unknown lost")
Telemetry = collections.namedtuple(
    "Telemetry",
    "time phase burn index cancelled refusals validated planned status start duration x y z delta_v gain_x gain_y gain_z "
    "ignition cut_off coast_miss planned_miss altitude dispersed_miss dispersed_altitude sweeps passes evaluations terms")

MU, RADIUS, ANGLE, RATE = 398600.4415, 6378.1363, 0.7, 7.292115e-5
C20, C22, S22 = -4.84165e-4, 2.439e-6, -1.400e-6
THRUST, EXHAUST_SPEED = 0.5, 3.0


def crc32c(data):
    crc = 0xFFFFFFFF
    for byte in data:
        crc ^= byte
        for _ in range(8):
            crc = crc >> 1 ^ (0x82F63B78 if crc & 1 else 0)
    return struct.pack(">I", crc ^ 0xFFFFFFFF)


def is_intact(packet):
    return len(packet) >= 12 and len(packet) == struct.unpack_from(">H", packet, 4)[0] + 7 and packet[-4:] == crc32c(packet[:-4])


def require(holds, complaint):
    if not holds:
        sys.exit(f"link_client: {complaint}")


class Link:
    def __init__(self, address):
        scheme, _, place = address.partition(":")
        require(scheme in ("udp", "serial"), f"the link must be udp:HOST:PORT or serial:DEVICE, not '{address}'")
        self.marker, self.count, self.counters = MARKER if scheme == "serial" else b"", 0, None
        if self.marker:
            self.file = os.open(place, os.O_RDWR | os.O_NOCTTY)
            tty.setraw(self.file)
        else:
            host, _, port = place.rpartition(":")
            datagrams = socket.socket(type=socket.SOCK_DGRAM)
            datagrams.connect((host, int(port)))
            self.file = datagrams.detach()

    def packet(self, kind, layout="", *values):
        body = struct.pack(">" + layout, *values)
        self.count = (self.count + 1) % 0x4000
        packet = struct.pack(">3H2B", 0x10C5, 0xC000 + self.count, len(body) + 12 - 7, 1, kind) + body
        return packet + crc32c(packet)

    def send(self, packet):
        os.write(self.file, self.marker + packet)

    def ask(self, *command):
        """Returns the reply's body from offset 42. One command is out at a time, so the bytes that come are its reply."""
        self.send(self.packet(*command))
        stream = reply = b""
        while not is_intact(reply):
            require(select.select([self.file], [], [], 30)[0], "the flight computer is silent")
            stream += os.read(self.file, 2048)
            reply = stream[stream.find(self.marker) + len(self.marker):]
        answers, *counters = struct.unpack_from(">H8I", reply, 8)
        require(answers == self.count, f"the reply is to command {answers}, not to {self.count}")
        self.counters = Counters(*counters)
        return reply[42:-4]

    def order(self, *command):
        outcome = self.ask(*command)
        require(outcome == b"\0", f"a command of kind {command[0]} was refused: {outcome.hex()}")

    def step(self, time, vehicle):
        covariance = [1e-8, 0, 1e-8, 0, 0, 1e-8] + [1e-12, 0, 1e-12, 0, 0, 1e-12] + [0] * 9
        reply = self.ask(STEP, "d?d7d21d?", time, True, time, *vehicle, *covariance, False)
        return Telemetry(*struct.unpack(">d3BHI2?B16d4q", reply))


def rates(time, state, push):
    """Of position, velocity and mass, under gravity to degree 2 and, if there is a direction to push in, full thrust."""
    cos, sin = math.cos(ANGLE + RATE * time), math.sin(ANGLE + RATE * time)
    x, y, z = cos * state[0] + sin * state[1], cos * state[1] - sin * state[0], state[2]
    r, a, b, c = math.hypot(x, y, z), math.sqrt(5) / 2 * C20, math.sqrt(15) / 2 * C22, math.sqrt(15) * S22
    form, scale = a * (2 * z * z - x * x - y * y) + b * (x * x - y * y) + c * x * y, MU * RADIUS**2 / r**5
    slope, inward = (2 * (b - a) * x + c * y, c * x - 2 * (a + b) * y, 4 * a * z), MU / r**3 + 5 * scale * form / r**2
    gx, gy, gz = (scale * s - inward * p for s, p in zip(slope, (x, y, z)))
    gravity = cos * gx - sin * gy, sin * gx + cos * gy, gz
    if not push:
        return [*state[3:6], *gravity, 0]
    return [*state[3:6], *(g + THRUST / state[6] * p for g, p in zip(gravity, push)), -THRUST / EXHAUST_SPEED]


def fly(state, start, end, push=None):
    steps = math.ceil(abs(end - start) / 2) or 1
    h = (end - start) / steps
    for i in range(steps):
        k = [rates(start + i * h, state, push)]
        for share in 0.5, 0.5, 1:
            k.append(rates(start + (i + share) * h, [s + share * h * d for s, d in zip(state, k[-1])], push))
        state = [s + h / 6 * (a + 2 * b + 2 * c + d) for s, a, b, c, d in zip(state, *k)]
    return state


def start_up(link, target):
    identity = 1, 0, 0, 0, 1, 0, 0, 0, 1
    link.order(RESET, "I", 0)
    link.order(FIELD, "2dH", MU, RADIUS, 2)
    link.order(COEFFICIENTS, "IB12d", 0, 12, 1, 0, 0, 0, 0, 0, C20, 0, 0, 0, C22, S22)
    link.order(CONFIGURE, "d" "6d" "7dHd" "Bd3B" "B2d" "2d9d9d" "?",
               1,
               THRUST, EXHAUST_SPEED, 700, 0.001, 0.02, 0.01,
               5, 100, 5, 0.1, 100, 3, 0.001, 2, 30,
               0, 1e-6, 2, 2, 1,
               2, 0.8, 0.1,
               ANGLE, RATE, *identity, *identity,
               True)
    link.order(MISSION, "?6dd3d" "?2dHB3d" "B3d" "B1d",
               True, *target[:6], 0, 0, -0.1, 0,
               True, 100, 2300, 0, 0, 0, 0, 0,
               1, 0, 0, 0,
               1, 1500)


def rendezvous(link):
    vehicle, target, time = [6778, 0, 0, 0, 4.767, 6.007, 1000], [6797.9, 25.3, 31.9, -0.046, 4.758, 5.999, 1], 0
    start_up(link, target)
    while (report := link.step(time, vehicle)).phase < COMPLETE:
        following = max(time + 1, math.floor(report.ignition) - 5 if report.phase == COASTING else 0)
        if report.delta_v > 0:
            vehicle = fly(vehicle, time, report.start)
            time = report.start + report.duration
            vehicle = fly(vehicle, report.start, time, (report.x, report.y, report.z))
        vehicle, time = fly(vehicle, time, following), following

    distance = 1000 * math.dist(vehicle[:3], fly(target, 0, time)[:3])
    print(f"{distance:.2f} m behind the target at {time} s, for {1000 - vehicle[6]:.2f} kg")
    require((report.phase, report.cancelled) == (COMPLETE, 0) and abs(distance - 100) < 0.5, f"the rendezvous failed: {report}")
    return time, vehicle


def faults(link, time, vehicle):
    """One of each kind of bad packet, and then a flipped bit in a table."""
    late, repeated = link.packet(POLL), link.packet(ABORT)
    link.count -= 1
    link.order(ABORT)
    for packet in late, repeated, repeated[:9], repeated[:-1] + bytes([repeated[-1] ^ 1]), link.packet(77):
        link.send(packet)
    allocated, held, *_ = struct.unpack(">6q", link.ask(POLL))
    print(f"{link.counters}, {allocated} bytes allocated, {held} held")
    require(link.counters[1:] == (0, 1, 1, 1, 1, 1, 2) and allocated == 0, "those counts are wrong")

    link.order(FLIP_BIT, "I", 12345)
    require([link.step(time + i, vehicle) for i in range(1, 9)][-1].phase == CORRUPT, "a flipped bit went unnoticed")


if __name__ == "__main__":
    require(len(sys.argv) == 2, __doc__.splitlines()[-1])
    try:
        flight = Link(sys.argv[1])
        faults(flight, *rendezvous(flight))
    except (OSError, ValueError) as error:
        sys.exit(f"link_client: {sys.argv[1]}: {error}")
