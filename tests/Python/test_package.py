"""Tries the installed wheel. .ci/checks/python.sh runs it, and also compares the wheel's bits with those of C#."""

import copy
import gzip
import math
import pickle
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import pytest

np = pytest.importorskip("numpy")
picard = pytest.importorskip("picard_onboard", reason="needs the wheel that ./pack builds")

MU = 398600.4415
ORBIT = [6778, 0, 0, 0, 4.767, 6.007]
HOP = picard.Transfer(from_=[7000, 0, 0], to=[0, 6000, 4000], flight_time=1500)
GRAVITY_FILE = Path(__file__).parents[2] / "config/examples/egm96-4x4.gfc"
SETTINGS = picard.CycleSettings(period=1, nodes=512, thrust=math.inf, exhaust_speed=3, dry_mass=500)
MISSION = picard.Mission(target=[0, 4300, 5400, 0, 0, 0], departure_time=100, arrival_time=1450)
FIX = picard.Navigation(time=0, state=ORBIT, mass=1000)


@pytest.fixture(scope="module")
def forces():
    return picard.Forces(picard.Field.egm96(8))


@pytest.fixture(scope="module")
def solver(forces):
    return picard.Solver(forces, picard.SolverSettings(nodes=512, workspaces=2))


def test_a_quarter_of_a_circular_orbit_has_the_circular_speed():
    speed, quarter = math.sqrt(MU / 7000), math.pi / 2 * math.sqrt(7000**3 / MU)
    departure, arrival = picard.conic_lambert(MU, picard.Transfer(from_=[7000, 0, 0], to=[0, 7000, 0], flight_time=quarter))

    np.testing.assert_allclose([departure, arrival], [[0, speed, 0], [-speed, 0, 0]], atol=1e-12)
    np.testing.assert_allclose(picard.conic_propagate(MU, [7000, 0, 0, 0, speed, 0], quarter)[:3], [0, 7000, 0], atol=1e-8)


def test_arrays_broadcast_and_each_case_has_the_bits_of_a_single_call(solver):
    times, targets = np.array([[1400], [1500]]), np.asfortranarray([[0, 6000, 4000], [0, 6100, 4000], [100, 6000, 4000]])
    many = solver.lambert(replace(HOP, to=targets, flight_time=times))
    starts = np.concatenate([np.broadcast_to(HOP.from_, (2, 3, 3)), many.departure_velocity], axis=-1)

    assert many.sensitivity.shape == (2, 3, 3, 3)
    assert many.departure_velocity[1, 0].tobytes() == solver.lambert(HOP).departure_velocity.tobytes()
    np.testing.assert_allclose(solver.propagate(starts, times).state[..., :3], [targets, targets], rtol=0, atol=2e-6)
    assert solver.propagate(np.empty((0, 6)), 10).state.shape == (0, 6)


def test_the_transition_matrix_agrees_with_differences(solver):
    nudges = np.diag([1e-3] * 3 + [1e-6] * 3)
    slopes = (solver.propagate(ORBIT + nudges, 900).state - solver.propagate(ORBIT - nudges, 900).state).T / (2 * np.diag(nudges))

    np.testing.assert_allclose(solver.transition(ORBIT, 900)[1], slopes, rtol=1e-4, atol=1e-5)


def test_a_case_that_fails_raises_or_is_marked(solver):
    mixed = replace(HOP, revolutions=[0, 3])
    with pytest.raises(picard.PicardError, match=r"no-solution: case \[1\]") as raised:
        solver.lambert(mixed)
    solution = solver.lambert(mixed, check=False)

    assert pickle.loads(pickle.dumps(raised.value)).status == picard.Status.NO_SOLUTION
    assert list(solution.status) == [picard.Status.OK, picard.Status.NO_SOLUTION]
    assert list(np.isnan(solution.departure_velocity[:, 0])) == [False, True]
    assert np.isnan(picard.conic_lambert(MU, replace(HOP, revolutions=3), check=False)).all()
    assert solver.propagate([6778, 0, 0, 0, 1, 0], 1000, check=False).status == picard.Status.IMPACT


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"to": [1, 2]}, r"to must have a shape that ends in \(3,\)"),
        ({"to": 7000}, "to must have a shape"),
        ({"flight_time": "soon"}, "flight_time must hold real numbers"),
        ({"revolutions": 1.5}, "revolutions must be a whole number"),
        ({"revolutions": 2**32}, "revolutions must be a whole number"),
        ({"flight_time": math.nan}, "bad-input"),
    ],
)
def test_a_wrong_value_is_named(solver, change, message):
    with pytest.raises((TypeError, ValueError, picard.PicardError), match=message):
        solver.lambert(replace(HOP, **change))


def test_a_gravity_file_gives_the_built_in_field_that_it_holds(tmp_path):
    (tmp_path / "é.gz").write_bytes(gzip.compress(GRAVITY_FILE.read_bytes()))
    fields = picard.Field.egm96(4), picard.Field.load(GRAVITY_FILE), picard.Field.load(tmp_path / "é.gz")
    ends = [picard.Solver(picard.Forces(field)).propagate(ORBIT, 3000).state for field in fields]

    assert (fields[1].degree, fields[1].radius, picard.Field.load(GRAVITY_FILE, 2).degree) == (4, 6378.1363, 2)
    np.testing.assert_allclose(ends[1:], [ends[0], ends[0]], rtol=0, atol=1e-8)


def test_an_unusable_gravity_file_is_named(tmp_path):
    (tmp_path / "notes.txt").write_text("no gravity here\n")
    (tmp_path / "bare.txt").write_text("2 0 -4.84e-4 0\n2 1 0 0\n2 2 0 0\n")
    for name, cause in ("notes.txt", "not a gravity file"), ("absent.gfc", "no such file"), ("bare.txt", " mu in km"):
        with pytest.raises(picard.PicardError, match=f"{name}.*{cause}"):
            picard.Field.load(tmp_path / name)
    assert picard.Field.load(tmp_path / "bare.txt", mu=MU, radius=6378).degree == 2


def test_another_body_needs_its_own_spin():
    moon = picard.Field.from_coefficients(4902.8, 1738, [[1]], [[0]])
    with pytest.raises(picard.PicardError, match="rate"):
        picard.Solver(picard.Forces(moon))
    start = [2000, 0, 0, 0, 1.6, 0]
    flown = picard.Solver(picard.Forces(moon, picard.ForceSettings(rate=2.66e-6))).propagate(start, 500)

    np.testing.assert_allclose(flown.state, picard.conic_propagate(4902.8, start, 500), atol=1e-9)


def test_damaged_tables_are_refused(forces):
    with pytest.raises(picard.PicardError, match="tables"):
        picard.Solver(replace(forces, tables=np.ones(20)))


def test_threads_share_a_solver_and_a_handle_cannot_be_copied(solver):
    with ThreadPoolExecutor(2) as pool:
        assert len({answer.departure_velocity.tobytes() for answer in pool.map(solver.lambert, [HOP] * 50)}) == 1
    with pytest.raises(TypeError, match="cannot be copied"):
        copy.deepcopy(solver)


def test_a_restored_cycle_carries_on_alike(forces):
    first, second = picard.Cycle(forces, SETTINGS), picard.Cycle(forces, SETTINGS)
    first.start(MISSION, [700])
    first.step(0, FIX)
    second.restore(first.save())
    expected, found = first.step(1), second.step(1)

    assert (expected.planned, expected.phase) == (True, picard.Phase.COASTING)
    assert found.velocity_to_gain.tobytes() == expected.velocity_to_gain.tobytes()
    with pytest.raises(picard.PicardError, match=r"bad-input: \w"):
        second.restore(first.save()[:-1])


def test_the_cycle_names_what_it_refuses_and_takes_new_limits_in_flight(forces):
    with pytest.raises(picard.PicardError, match="max_miss"):
        picard.Cycle(forces, replace(SETTINGS, max_miss=-1))
    cycle = picard.Cycle(forces, SETTINGS)
    with pytest.raises(picard.PicardError, match="must rise"):
        cycle.start(MISSION, [2000])
    with pytest.raises(ValueError, match="state must have the shape"):
        cycle.step(0, replace(FIX, state=[ORBIT, ORBIT]))

    cycle.start(MISSION)
    cycle.accept_navigation()
    assert picard.Refusals.DELTA_V not in cycle.step(0, FIX).refusals
    cycle.reconfigure(replace(SETTINGS, max_delta_v=1e-6))
    assert picard.Refusals.DELTA_V in cycle.step(1).refusals
    cycle.abort()
    assert cycle.step(2).phase == picard.Phase.ABORTED


def test_a_mission_with_no_departure_is_under_way(forces):
    cycle = picard.Cycle(forces, SETTINGS)
    cycle.start(replace(MISSION, departure_time=None), [700])

    assert cycle.step(0, FIX).burn == picard.BurnKind.CORRECTION


def test_a_leg_with_chosen_burns_lists_them_and_takes_a_hold_after_it(forces, solver):
    ahead = solver.propagate(ORBIT, 0.7).state
    leg = picard.Mission(target=ahead, target_is_orbit=True, offset=[0, -1, 0], departure_time=None, arrival_time=4000)
    leg = replace(leg, arrival=picard.Arrival.MATCH_TARGET)
    cycle = picard.Cycle(forces, replace(SETTINGS, keep_out=0.2))
    cycle.start(replace(leg, auto_burns=True))
    cycle.add_leg(replace(leg, leg=picard.LegKind.HOLD, arrival_time=5000, box=[0.1, 0.1, 0.1]))
    cycle.proceed()
    with pytest.raises(picard.PicardError, match=r"bad-input: \w"):
        cycle.add_leg(replace(leg, auto_burns=True, arrival_time=4500))

    assert any(cycle.step(time, None if time else replace(FIX, target=ahead)).planned for time in range(5))
    times, changes = cycle.burns()
    assert (times[-1], changes.shape) == (4000, (len(times), 3))
    assert 1e-4 < np.linalg.norm(changes, axis=1).sum() < 5e-3
