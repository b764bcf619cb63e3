"""The tour of Tour.cs through the Python package. Numbers are printed as their bits, and the two must agree."""

import math
from dataclasses import replace

import numpy as np
import picard_onboard as picard
from numpy.typing import ArrayLike

MU, THRUST, EXHAUST_SPEED = 398600.4415, 20, 3


def show(name: str, *values: ArrayLike) -> None:
    arrays = [np.ravel(value) for value in values]
    print(name, *(f"{x.view(np.uint64):016x}" if array.dtype.kind == "f" else int(x) for array in arrays for x in array))


def work(record: picard.Solution | picard.Arc | picard.Telemetry) -> ArrayLike:
    return np.array([record.work_sweeps, record.work_node_passes, record.work_field_evaluations, record.work_field_terms])


chaser = np.array([6778, 0, 0, 0, 4.767, 6.007])
station = np.array([6797.9, 25.3, 31.9, -0.046, 4.758, 5.999])

# Start-up.
wobble = np.array([[1, 0, 1e-7], [0, 1, 0], [-1e-7, 0, 1]])
forces = picard.Forces(
    picard.Field.egm96(12),
    picard.ForceSettings(angle=0.3, polar_motion=wobble, ballistic_m2_per_kg=0.01, epoch=8.1e8, sun=True, moon=True),
)
nodes = picard.capacity_for(revolutions=2, degree=12)
solver = picard.Solver(forces, picard.SolverSettings(nodes=nodes))
ideal = picard.CycleSettings(period=1, nodes=nodes, thrust=THRUST, exhaust_speed=EXHAUST_SPEED, dry_mass=700, max_miss=50)
cycle = picard.Cycle(forces, replace(ideal, least_impulse=0.001, size_error=0.02, pointing_error=0.005))
b = cycle.bounds
show("bounds", b.bytes, b.most_work_sweeps, b.most_work_node_passes, b.most_work_field_evaluations, b.most_work_field_terms)

# Lambert's problem: about a point mass, in the full field, and from a warm start.
transfer = picard.Transfer(
    from_=chaser[:3],
    to=[-1500, 4100, 5300],
    flight_time=7200,
    start_time=60,
    revolutions=1,
    branch=picard.Branch.HIGH_ENERGY,
    direction=picard.Direction.SHORT_WAY,
)
show("conic", *picard.conic_lambert(MU, transfer), picard.conic_most_revolutions(MU, transfer))
warm_start = picard.WarmStart()
for flight_time in 7200, 7200.5:
    s = solver.lambert(replace(transfer, flight_time=flight_time), warm_start=warm_start)
    show("lambert", s.departure_velocity, s.arrival_velocity, s.miss, s.lowest_radius, s.sensitivity, work(s), s.rounds)

# Propagation.
show("kepler", picard.conic_propagate(MU, chaser, -5000))
arc, stm = solver.transition(chaser, 5000, start_time=60)
show("arc", arc.state, arc.time, arc.lowest_radius, work(arc))
show("transition", stm[:3, :3], stm[:3, 3:], stm[3:, :3], stm[3:, 3:])
show("samples", solver.sample(chaser, [100, 900], start_time=60))

# The guidance cycle. The vehicle takes each pulse as an impulse.
mission = picard.Mission(target=station, target_is_orbit=True, offset=[0, -0.2, 0], departure_time=100, arrival_time=2300)
cycle.start(replace(mission, arrival=picard.Arrival.MATCH_TARGET), [1200, 2150])
time, mass, phase = 0.0, 1000.0, picard.Phase.IDLE
while phase != picard.Phase.COMPLETE:
    navigation = picard.Navigation(
        time=time,
        state=chaser,
        mass=mass,
        position_covariance=1e-6 * np.eye(3),
        velocity_covariance=1e-12 * np.eye(3),
        velocity_by_position_covariance=1e-10 * np.eye(3),
        target=station,
    )
    r = cycle.step(time, navigation)
    show(
        "step", r.time, r.phase, r.burn, r.burn_index, r.cancelled_burns, r.refusals, r.validated, r.planned, r.plan_status,
        r.command_start, r.command_duration, r.command_direction, r.command_delta_v, r.velocity_to_gain, r.ignition, r.cut_off,
        r.coast_miss, r.planned_miss, r.lowest_altitude, r.dispersed_miss, r.dispersed_altitude, work(r),
    )  # fmt: skip
    if (phase := r.phase) > picard.Phase.COMPLETE:
        raise SystemExit(f"The mission is {phase!r}: {r.refusals!r}.")

    following = max(time + 1, math.floor(r.ignition) - 4) if phase == picard.Phase.COASTING else time + 1
    middle = r.command_start + r.command_duration / 2 if r.command_delta_v > 0 else time
    chaser = solver.propagate(chaser, middle - time, start_time=time).state
    chaser[3:] += r.command_delta_v * r.command_direction
    chaser = solver.propagate(chaser, following - middle, start_time=middle).state
    station = solver.propagate(station, following - time, start_time=time).state
    time, mass = following, mass - r.command_duration * THRUST / EXHAUST_SPEED

print(f"at rest {1000 * math.dist(chaser[:3], station[:3]):.1f} m from the station")
