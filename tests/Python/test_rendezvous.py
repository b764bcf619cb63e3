"""A whole approach through the installed wheel: chosen burns, a hold, a gate, a corridor, a restart and an abort."""

import math
from dataclasses import replace

import pytest

np = pytest.importorskip("numpy")
picard = pytest.importorskip("picard_onboard", reason="needs the wheel that ./pack builds")

ZONE, GO = 0.2, 3700
STATION = [6798, 0, 0, 0, 4.7599, 5.9982]
FORCES = picard.Forces(picard.Field.egm96(4))
SOLVER = picard.Solver(FORCES, picard.SolverSettings(nodes=512))
ENGINE = {"thrust": math.inf, "exhaust_speed": 3, "dry_mass": 500, "least_impulse": 1e-4}
SETTINGS = picard.CycleSettings(period=1, nodes=512, keep_out=ZONE, free_drift=6000, **ENGINE)


def coast(state, start, end):
    return SOLVER.propagate(state, end - start, start_time=start).state


def started():
    cycle = picard.Cycle(FORCES, SETTINGS)
    leg = picard.Mission(target=STATION, target_is_orbit=True, offset=[0, -0.35, 0], departure_time=None, arrival_time=3000)
    leg = replace(leg, arrival=picard.Arrival.MATCH_TARGET)
    cycle.start(replace(leg, auto_burns=True))
    cycle.add_leg(replace(leg, leg=picard.LegKind.HOLD, arrival_time=3300, box=[0.02] * 3))
    leg = replace(leg, leg=picard.LegKind.APPROACH, arrival_time=5000, offset=[0, -0.03, 0], waits_for_go=True)
    cycle.add_leg(replace(leg, corridor_radius=0.005, corridor_angle=0.17, speed_limit=0.0003))
    return cycle


def fly(restart_at=math.inf, abort_at=math.inf):
    """From 1 km behind. Gives each cycle's telemetry with the range then, and both craft at the end."""
    cycle, time, go_at, log = started(), 0, GO, []
    chaser, station = coast(STATION, 0, -0.13), np.array(STATION)
    while time < 6000:
        if time >= restart_at:
            saved, cycle, restart_at = cycle.save(), picard.Cycle(FORCES, SETTINGS), math.inf
            cycle.restore(saved)
        if time >= abort_at:
            cycle.abort()
        if time >= go_at:
            cycle.proceed()
            go_at = math.inf
        report = cycle.step(time, picard.Navigation(time=time, state=chaser, mass=1000, target=station))
        log.append((report, math.dist(chaser[:3], station[:3])))
        if report.phase >= picard.Phase.COMPLETE:
            break
        kick = np.r_[0, 0, 0, report.command_delta_v * report.command_direction]
        is_quiet = report.phase == picard.Phase.COASTING and report.planned and report.ignition > time + 30
        fired, later = report.command_start if report.command_delta_v else time, time + (20 if is_quiet else 1)
        chaser = coast(coast(chaser, time, fired) + kick, fired, later)
        station, time = coast(station, time, later), later
    return log, chaser, station


def test_an_approach_waits_at_its_gate_and_ends_at_its_aim_with_or_without_a_restart():
    log, chaser, _ = fly(restart_at=4500)

    assert (log[-1][0].phase, log[-1][1]) == (picard.Phase.COMPLETE, pytest.approx(0.03, abs=1e-4))
    assert {report.awaits_go for report, _ in log if 3400 < report.time < GO} == {True}
    assert min(distance for report, distance in log if report.time < GO) > 0.33
    assert chaser.tobytes() == fly()[1].tobytes()


def test_an_abort_in_the_zone_escapes_through_a_restart_and_stays_out():
    log, chaser, station = fly(restart_at=4901, abort_at=4900)
    end, ranges = log[-1][0].time, []
    for time in np.arange(end, 25000, 60):
        ranges.append(math.dist(chaser[:3], station[:3]))
        chaser, station = coast(chaser, time, time + 60), coast(station, time, time + 60)
    outside = [distance > ZONE for distance in ranges]

    assert log[-1][0].phase == picard.Phase.ABORTED
    assert any(report.burn == picard.BurnKind.ESCAPE and report.command_delta_v for report, _ in log)
    assert (outside[0], outside[-1], outside) == (False, True, sorted(outside))
    assert min(ranges) > 0.9 * ranges[0]
