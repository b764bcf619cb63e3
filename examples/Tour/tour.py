#!/usr/bin/env python3
"""A tour of the C interface through ctypes: tour.py PATH/libpicard.so

Tour.cs and tour.c do the same. Numbers are printed as their bits, and the three must agree.
"""
import math
import struct
import sys
from ctypes import (CDLL, POINTER, Structure, c_char_p, c_double, c_int32, c_int64, c_size_t, c_uint64, c_void_p,
                    create_string_buffer, sizeof)


def record(*groups):
    """A struct of picard.h, from (type, 'its members') pairs. One that has a size gets it."""
    class Record(Structure):
        _fields_ = [(name, kind) for kind, names in groups for name in names.split()]

        def __init__(self, *values, **named):
            super().__init__(*values, **named)
            if groups[0] == SIZE:
                self.size = sizeof(self)
    return Record


SIZE = (c_size_t, 'size')
Vec3 = record((c_double, 'x y z'))
Matrix3 = record((Vec3, 'x y z'))
State = record((Vec3, 'position velocity'))
Work = record((c_int64, 'sweeps node_passes field_evaluations field_terms'))
Forces = record(SIZE, (c_void_p, 'gravity'), (c_double, 'angle rate'), (Matrix3, 'orientation polar_motion'),
                (c_double, 'ballistic_m2_per_kg epoch'), (c_int32, 'sun moon'))
SolverSettings = record(SIZE, (c_int32, 'nodes workspaces'), (c_double, 'tolerance'),
                        (c_int32, 'zonal_steps draft_steps full_field_steps max_segments'), (c_double, 'propagation_tolerance'))
CycleSettings = record(
    SIZE, (c_double, 'period'), (c_int32, 'nodes targeting'),
    (c_double, 'thrust exhaust_speed dry_mass least_impulse size_error pointing_error'),
    (c_double, 'max_navigation_age min_altitude max_delta_v max_correction max_miss sigmas max_hold steady_within'),
    (c_int32, 'steady_cycles zonal_steps draft_steps full_field_steps'), (c_double, 'tolerance braking_throttle half_turn_cone'),
    (c_int32, 'trims reserved'))
Bounds = record(SIZE, (c_int64, 'bytes'), (Work, 'most_work'))
Transfer = record(SIZE, (Vec3, 'from_ to'), (c_double, 'flight_time start_time'), (Vec3, 'normal'),
                  (c_int32, 'revolutions branch direction reserved'))
Solution = record(SIZE, (Vec3, 'departure_velocity arrival_velocity'), (c_double, 'miss lowest_radius'), (Matrix3, 'sensitivity'),
                  (Work, 'work'), (c_int32, 'rounds reserved'))
WarmStart = record((c_uint64 * 128, 'opaque'))
Arc = record(SIZE, (State, 'state'), (c_double, 'time lowest_radius'), (Work, 'work'))
Transition = record((Matrix3, 'position_by_position position_by_velocity velocity_by_position velocity_by_velocity'))
Mission = record(SIZE, (State, 'target'), (c_double, 'target_time'), (Vec3, 'offset'), (c_double, 'departure_time arrival_time'),
                 (Vec3, 'normal surface_velocity'), (c_int32, 'destination under_way revolutions branch arrival reserved'))
Navigation = record(SIZE, (c_double, 'time'), (State, 'state'), (c_double, 'mass'),
                    (Matrix3, 'position_covariance velocity_covariance velocity_by_position_covariance'), (State, 'target'),
                    (c_int32, 'has_target reserved'))
EngineCommand = record((c_double, 'start duration'), (Vec3, 'direction'), (c_double, 'delta_v'))
Telemetry = record(
    SIZE, (c_double, 'time'), (c_int32, 'phase burn burn_index cancelled_burns refusals validated planned plan_status'),
    (EngineCommand, 'command'), (Vec3, 'velocity_to_gain'),
    (c_double, 'ignition cut_off coast_miss planned_miss lowest_altitude dispersed_miss dispersed_altitude'), (Work, 'work'))
EARTH_RATE, HIGH_ENERGY, SHORT_WAY, ORBIT, MATCH_TARGET, COASTING, COMPLETE = 7.292115e-5, 1, 2, 1, 1, 1, 5

if len(sys.argv) != 2:
    sys.exit(__doc__)
lib = CDLL(sys.argv[1])
lib.picard_status_name.restype = c_char_p
lib.picard_startup_fault.argtypes = c_char_p, c_size_t


def need(status, *_):
    if status != 0:
        fault = create_string_buffer(200)
        lib.picard_startup_fault(fault, len(fault))
        raise RuntimeError(f'a call said {lib.picard_status_name(status).decode()}. {fault.value.decode()}')


P, Handle = POINTER, c_void_p
for name, arguments in {
    'destroy': [Handle],
    'field_egm96': [c_int32, P(Handle)],
    'forces_defaults': [P(Forces), c_size_t],
    'capacity_for': [c_int32, c_int32, P(c_int32)],
    'solver_defaults': [P(SolverSettings), c_size_t],
    'solver_create': [P(Forces), P(SolverSettings), P(Handle)],
    'cycle_defaults': [P(CycleSettings), c_size_t],
    'cycle_create': [P(Forces), P(CycleSettings), P(Handle)],
    'cycle_bounds': [Handle, P(Bounds)],
    'conic_lambert': [c_double, P(Transfer), P(Vec3), P(Vec3)],
    'conic_most_revolutions': [c_double, P(Transfer), P(c_int32)],
    'lambert': [Handle, P(Transfer), c_int32, P(WarmStart), P(Solution)],
    'conic_propagate': [c_double, P(State), c_double, P(State)],
    'propagate': [Handle, P(State), c_double, c_double, P(Arc), P(Transition)],
    'sample': [Handle, P(State), c_double, P(c_double), c_size_t, P(State), c_size_t, P(Arc)],
    'cycle_start': [Handle, P(Mission), P(c_double), c_size_t],
    'cycle_step': [Handle, c_double, P(Navigation), P(Telemetry)],
}.items():
    function = getattr(lib, 'picard_' + name)
    function.argtypes, function.errcheck = arguments, need


def bits(value):
    if isinstance(value, Structure):
        return ' '.join(bits(getattr(value, name)) for name, _ in value._fields_ if name not in ('size', 'reserved'))
    return struct.pack('>d', value).hex() if isinstance(value, float) else str(value)


def show(name, *values): print(name, *map(bits, values))
def diagonal(value): return Matrix3((value, 0, 0), (0, value, 0), (0, 0, value))
def xyz(v): return v.x, v.y, v.z


def coast(state, start, end):
    arc = Arc()
    lib.picard_propagate(solver, state, start, end - start, arc, None)
    return arc.state


MU = 398600.4415
chaser = State((6778, 0, 0), (0, 4.767, 6.007))
station = State((6797.9, 25.3, 31.9), (-0.046, 4.758, 5.999))

# Start-up.
field, solver, cycle, nodes = Handle(), Handle(), Handle(), c_int32()
forces, settings, c, bounds = Forces(), SolverSettings(), CycleSettings(), Bounds()
lib.picard_field_egm96(12, field)
lib.picard_forces_defaults(forces, sizeof(forces))
forces.gravity, forces.angle, forces.rate = field, 0.3, EARTH_RATE
forces.polar_motion.x.z, forces.polar_motion.z.x = 1e-7, -1e-7
forces.ballistic_m2_per_kg, forces.sun, forces.moon, forces.epoch = 0.01, 1, 1, 8.1e8
lib.picard_capacity_for(2, 12, nodes)
lib.picard_solver_defaults(settings, sizeof(settings))
settings.nodes = nodes
lib.picard_solver_create(forces, settings, solver)
lib.picard_cycle_defaults(c, sizeof(c))
c.period, c.nodes, c.max_miss, c.thrust, c.exhaust_speed, c.dry_mass = 1, nodes, 50, 20, 3, 700
c.least_impulse, c.size_error, c.pointing_error = 0.001, 0.02, 0.005
lib.picard_cycle_create(forces, c, cycle)
lib.picard_cycle_bounds(cycle, bounds)
show('bounds', bounds)

# Lambert's problem: about a point mass, in the full field, and from a warm start.
transfer = Transfer(from_=chaser.position, to=(-1500, 4100, 5300), flight_time=7200, start_time=60,
                    revolutions=1, branch=HIGH_ENERGY, direction=SHORT_WAY)
departure, arrival, most = Vec3(), Vec3(), c_int32()
lib.picard_conic_lambert(MU, transfer, departure, arrival)
lib.picard_conic_most_revolutions(MU, transfer, most)
show('conic', departure, arrival, most.value)

warm_start, solution = WarmStart(), Solution()
for transfer.flight_time in 7200, 7200.5:
    lib.picard_lambert(solver, transfer, 8, warm_start, solution)
    show('lambert', solution)

# Propagation.
before, arc, transition, states = State(), Arc(), Transition(), (State * 2)()
lib.picard_conic_propagate(MU, chaser, -5000, before)
show('kepler', before)
lib.picard_propagate(solver, chaser, 60, 5000, arc, transition)
show('arc', arc)
show('transition', transition)
lib.picard_sample(solver, chaser, 60, (c_double * 2)(100, 900), 2, states, len(states), arc)
show('samples', *states)

# The guidance cycle. The vehicle takes each pulse as an impulse.
mission = Mission(destination=ORBIT, target=station, offset=(0, -0.2, 0), departure_time=100, arrival_time=2300,
                  arrival=MATCH_TARGET)
lib.picard_cycle_start(cycle, mission, (c_double * 2)(1200, 2150), 2)
navigation = Navigation(mass=1000, has_target=1, position_covariance=diagonal(1e-6), velocity_covariance=diagonal(1e-12),
                        velocity_by_position_covariance=diagonal(1e-10))
report, time = Telemetry(), 0
while report.phase != COMPLETE:
    navigation.time, navigation.state, navigation.target = time, chaser, station
    lib.picard_cycle_step(cycle, time, navigation, report)
    show('step', report)
    if report.phase > COMPLETE:
        sys.exit('the mission ended early')

    pulse = report.command
    later = max(time + 1, math.floor(report.ignition) - 4) if report.phase == COASTING else time + 1
    middle = pulse.start + pulse.duration / 2 if pulse.delta_v > 0 else time
    chaser = coast(chaser, time, middle)
    chaser.velocity = Vec3(*(v + pulse.delta_v * d for v, d in zip(xyz(chaser.velocity), xyz(pulse.direction))))
    chaser, station, time = coast(chaser, middle, later), coast(station, time, later), later
    navigation.mass -= pulse.duration * c.thrust / c.exhaust_speed

print(f'at rest {1000 * math.dist(xyz(chaser.position), xyz(station.position)):.1f} m from the station')
for handle in cycle, solver, field:
    lib.picard_destroy(handle)
