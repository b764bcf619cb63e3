# Generated from the declarations by `dotnet run --project src/Picard.Generator`. Do not edit.
"""The library's enumerations and records. Units are km, s, kg and rad."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum, IntFlag

import numpy as np
from numpy.typing import ArrayLike, NDArray

__all__ = [
    "Arc",
    "Arrival",
    "Bounds",
    "Branch",
    "BurnKind",
    "CentralBody",
    "CycleSettings",
    "DensityModel",
    "Direction",
    "EphemerisSource",
    "ForceSettings",
    "LegKind",
    "Mission",
    "Navigation",
    "Phase",
    "Refusals",
    "RelativeMotion",
    "Solution",
    "SolverSettings",
    "Status",
    "Targeting",
    "Telemetry",
    "Transfer",
]


class Status(IntEnum):
    OK = 0
    """The answer is finite, converged and within the tolerance."""
    BAD_INPUT = 1
    """An input is not finite, or is outside its range."""
    NO_SOLUTION = 2
    """The time is too short for that many revolutions."""
    AMBIGUOUS = 3
    """The plane or the sense of the motion cannot be told from what was given."""
    NOT_CONVERGED = 4
    """The work allowed did not reach the tolerance."""
    IMPACT = 5
    """The arc passes below the body's surface."""
    OVER_CAPACITY = 6
    """The problem needs more room or work than was set aside at start-up, or than the caller's span holds."""
    POOL_EMPTY = 7
    """The pool had no workspace left to lease."""
    DIVERGED = 8
    """The iteration moved away from a solution, so more of it would not help."""


class CentralBody(IntEnum):
    EARTH = 0
    """The Earth."""
    MOON = 1
    """The Moon."""
    MARS = 2
    """Mars."""


class EphemerisSource(IntEnum):
    SERIES = 0
    """The built-in analytic series."""
    TABLE = 1
    """The Chebyshev series in the force model's tables."""


class DensityModel(IntEnum):
    STANDARD = 0
    """The standard_atmosphere, which ignores the Sun."""
    NRLMSISE00 = 1
    """NRLMSISE-00, with the description's fixed solar flux and Ap."""
    NRLMSISE00_DAILY = 2
    """NRLMSISE-00, with the daily space weather of the force model's tables."""
    TABLE = 3
    """The density by height in the force model's tables. It serves any central body."""


class Targeting(IntEnum):
    FULL_FIELD = 0
    """The guidance routine, in the whole force model."""
    CONIC = 1
    """The two-body solution, for comparison. Prediction and validation still use the whole force model."""


class Branch(IntEnum):
    LOW_ENERGY = 0
    """The smaller semi-major axis."""
    HIGH_ENERGY = 1
    """The larger semi-major axis."""


class Direction(IntEnum):
    PROGRADE = 0
    """Anticlockwise about +z."""
    RETROGRADE = 1
    """Clockwise about +z."""
    SHORT_WAY = 2
    """Under half a turn; 0 degrees when both points are on one ray."""
    LONG_WAY = 3
    """Over half a turn; 360 degrees when both points are on one ray."""


class Arrival(IntEnum):
    FLY_BY = 0
    """There is none: the vehicle flies through the aim point."""
    MATCH_TARGET = 1
    """It brings the vehicle to rest at the aim point, which moves on with the target's velocity."""
    SURFACE_VELOCITY = 2
    """It ends with surface_velocity, wherever the vehicle then is."""


class LegKind(IntEnum):
    TRANSFER = 0
    """It goes to the aim point, by burns that the caller times or that guidance chooses."""
    DRIFT = 1
    """It coasts, as along a coelliptic orbit or in a parking orbit. It has no aim."""
    HOLD = 2
    """It stays in a box about the last aim point."""
    APPROACH = 3
    """It goes straight from the last aim point to its own, inside a corridor and a speed limit, and stops there."""


class RelativeMotion(IntEnum):
    GIVEN = 0
    """With the mission's relative velocity, which is zero unless set."""
    COELLIPTIC = 1
    """On an orbit of the target's shape, at a steady height above or below it, and so drifting along the track."""
    PARKING = 2
    """With the target's period, circling its track at the offset's distance from it, so that no drift along the track brings the
    two together."""


class Phase(IntEnum):
    IDLE = 0
    """There is no mission."""
    COASTING = 1
    """The next burn, or the fly-by, is not yet due."""
    BURNING = 2
    """A burn is under way, and has passed validation. No other phase comes with a pulse."""
    HOLDING = 3
    """A burn is due, and refused."""
    SETTLING = 4
    """The engine has cut off, and navigation has yet to show the result."""
    COMPLETE = 5
    """Navigation has confirmed the aim, within the limits."""
    CANCELLED = 6
    """The departure or the arrival burn was cancelled, and the mission with it."""
    ABORTED = 7
    """The mission was aborted."""
    CORRUPT = 8
    """A table is corrupt. Only a new start-up leaves this phase."""
    MISSED = 9
    """The last burn is over, but navigation shows the aim not reached within the limits, or cannot confirm it."""


class BurnKind(IntEnum):
    NONE = 0
    """No burn is left."""
    DEPARTURE = 1
    """It starts the transfer."""
    CORRECTION = 2
    """It puts the vehicle back on an arc to the target."""
    ARRIVAL = 3
    """It gives the final velocity."""
    MANOEUVRE = 4
    """Guidance chose it, and a later burn depends on it."""
    ESCAPE = 5
    """The mission is given up, and this takes the vehicle clear of the keep-out zone."""


class Refusals(IntFlag):
    NONE = 0
    """Nothing stands in the way."""
    NOT_CONVERGED = 1
    """The plan did not converge, or has no solution; plan_status says which."""
    UNSTEADY = 2
    """Too few plans in a row have agreed."""
    STALE_NAVIGATION = 4
    """There is no navigation, or it is too old."""
    BAD_NAVIGATION = 8
    """The navigation is not finite, lies in the future, or has an impossible position, mass or covariance."""
    LOW_ALTITUDE = 16
    """The planned arc passes too low."""
    DELTA_V = 32
    """This burn, or the arrival burn that it leads to, is over its cap."""
    PROPELLANT = 64
    """The propellant does not cover this burn and the arrival burn."""
    DISPERSED_MISS = 128
    """Some dispersed flight misses by too much."""
    DISPERSED_ALTITUDE = 256
    """Some dispersed flight passes too low."""
    ENGINE_FAULT = 512
    """The burn has had twice what it should need, so the engine is not delivering."""
    EXPIRED = 1024
    """The burn was held for too long, and is cancelled in this cycle."""
    CORRUPTION = 2048
    """A table, an operator or a constant fails its checksum, or both copies of the state do."""
    BAD_TIME = 4096
    """The cycle's time is not finite, is not after the last cycle's or its pulse, or leaps past a burn."""
    DOUBTFUL_NAVIGATION = 8192
    """The vehicle's last report is outside the gate, so its state is in doubt."""
    DOUBTFUL_TARGET = 16384
    """The target's last report is outside the gate."""
    STALE_TARGET = 32768
    """The target's last good report is too old, or its track is lost."""
    LOW_PERIAPSIS = 65536
    """The orbit that the last burn leaves passes too low."""
    UNFINISHED = 131072
    """The plan or its validation is not yet whole, and goes on in the next cycle."""
    ARRIVAL_MISS = 262144
    """Navigation does not show the vehicle near enough to the aim point."""
    ARRIVAL_SPEED = 524288
    """Navigation does not show it near enough to the velocity wanted."""
    KEEP_OUT = 1048576
    """The path enters the keep-out zone, outside a corridor that it is cleared for."""
    FREE_DRIFT = 2097152
    """The free drift enters it, if the next burn is missed or after the last."""
    NO_ESCAPE = 4194304
    """No escape from here has been found safe."""
    OUT_OF_BOUNDS = 8388608
    """The vehicle has left its corridor or its box."""
    OVER_SPEED = 16777216
    """It is, or would be, over its corridor's speed limit."""
    SLEWING = 33554432
    """It is still turning, or settling after a turn."""
    NO_BURN_WINDOW = 67108864
    """The pulse would fall in a window in which no burn may."""
    BURN_TOO_LONG = 134217728
    """The engine is too weak for the burns that guidance chose to be short beside a revolution."""
    WRONG_BRANCH = 268435456
    """Beside another reason: the departure is refused on the mission's branch, and would pass on the other."""


@dataclass(frozen=True, kw_only=True, eq=False)
class ForceSettings:
    """picard_forces of the C interface."""

    angle: float | None = None
    """Where the prime meridian stands at time 0, in rad east of the equatorial x axis."""
    rate: float | None = None
    """The spin, in rad/s."""
    orientation: ArrayLike | None = None
    """Turns inertial coordinates into equatorial ones, whose +z is the spin axis. The identity unless set."""
    polar_motion: ArrayLike | None = None
    """Turns spinning coordinates into the body's own. The identity unless set."""
    ballistic_m2_per_kg: float = 0
    """Cd A / m: the drag coefficient times the area over the mass, in m^2/kg; 0 for no drag."""
    epoch: float | None = None
    """The date at which the force model's clock reads 0, in seconds of TT from J2000. It has no default."""
    sun: bool = False
    """Whether the Sun pulls."""
    moon: bool = False
    """Whether the Moon pulls on a vehicle that orbits the Earth."""
    radiation_m2_per_kg: float = 0
    """Cr A / m: the radiation coefficient times the area over the mass, in m^2/kg; 0 for no radiation pressure."""
    density_scale: float = 1
    """Multiplies the density. It is 1 unless set."""
    f107: float = 150
    """The solar flux at 10.7 cm on the day before, in solar flux units. It is 150 unless set."""
    f107_mean: float = 150
    """The mean of that flux over the 81 days about the date. It is 150 unless set."""
    ap: float = 15
    """The daily geomagnetic index Ap. It is 15 unless set."""
    centre: CentralBody = CentralBody.EARTH
    """The body that the vehicle orbits. The gravity field must be that body's."""
    earth: bool = False
    """Whether the Earth pulls on a vehicle that orbits the Moon or Mars."""
    ephemeris: EphemerisSource = EphemerisSource.SERIES
    """Where those bodies are."""
    density: DensityModel = DensityModel.STANDARD
    """The density of the air."""


@dataclass(frozen=True, kw_only=True, eq=False)
class SolverSettings:
    """picard_solver_settings of the C interface."""

    nodes: int
    """The capacity: the most nodes in one transfer, from 256 to a million. See picard_capacity_for."""
    workspaces: int = 1
    """How many calls may run at once, from 1 to 4096."""
    tolerance: float = 1e-6
    """The miss allowed, in km."""
    zonal_steps: int = 2
    """Newton steps without the field beyond J2-J6, on a coarse mesh. Each also renews the sensitivity."""
    draft_steps: int = 2
    """Corrections with the field's lower degrees, which bring the nodes near the true arc cheaply."""
    full_field_steps: int = 1
    """Corrections with the full field, each of which samples it once along the arc."""
    max_segments: int | None = None
    """The most segments that one propagation may fly; a million unless set. A low orbit takes about 7."""
    propagation_tolerance: float | None = None
    """The error in one orbit, as a share of its size, from 1e-16 to 1e-4; 1e-14 unless set."""


@dataclass(frozen=True, kw_only=True, eq=False)
class CycleSettings:
    """picard_cycle_settings of the C interface."""

    period: float
    """The time that one command covers, in s."""
    nodes: int
    """In C, the capacity: the most nodes in one transfer. See picard_capacity_for."""
    targeting: Targeting = Targeting.FULL_FIELD
    """How transfers are found."""
    thrust: float
    """In kN, which is kg km/s^2. Positive infinity makes every burn an impulse."""
    exhaust_speed: float
    """In km/s."""
    dry_mass: float
    """The vehicle's mass with no usable propellant, in kg."""
    least_impulse: float = 0
    """The smallest pulse, in kN s. A smaller one is never commanded."""
    size_error: float = 0
    """The error in a burn's size that validation allows for, as a share of it."""
    pointing_error: float = 0
    """The error in a burn's direction that validation allows for, in rad."""
    max_navigation_age: float = 5
    """The oldest navigation that is used, in s."""
    min_altitude: float = 100
    """The least height above the field's reference radius, in km."""
    max_delta_v: float = 5
    """The most that the departure burn, or the arrival burn, may spend, in km/s."""
    max_correction: float = 0.1
    """The most that one correction may spend, in km/s."""
    max_miss: float = 100
    """The worst miss allowed under the navigation's and the engine's errors, in km."""
    sigmas: float = 3
    """How many standard deviations of the navigation covariance are flown."""
    max_hold: float = 30
    """A burn is cancelled this long, and a period, after its time or its last pulse, in s."""
    steady_within: float = 0.001
    """How far the velocity to be gained may move from one cycle to the next, in km/s."""
    steady_cycles: int = 2
    """How many plans in a row must agree with the one before them."""
    zonal_steps: int = 2
    """Newton steps without the field beyond J2-J6, on a coarse mesh. Each also renews the sensitivity."""
    draft_steps: int = 2
    """Corrections with the field's lower degrees, which bring the nodes near the true arc cheaply."""
    full_field_steps: int = 1
    """Corrections with the full field, each of which samples it once along the arc."""
    tolerance: float = 1e-6
    """The miss allowed, in km."""
    braking_throttle: float = 0.8
    """The share of full thrust at which a rendezvous is braked. The rest steers the position and makes up for a weak engine."""
    half_turn_cone: float = 0.1
    """Within this angle of a multiple of 180 degrees, in rad, a burn keeps its plane and leaves the miss across that plane to a
    later correction."""
    trims: int = 2
    """How often a burn may be relit to remove what navigation shows after a cut-off."""
    slew_rate: float = 0
    """How fast the vehicle turns its engine, in rad/s; 0 for at once."""
    settling_time: float = 0
    """How long after a slew the engine may be lit, in s."""
    max_target_age: float = 3600
    """The oldest report of a tracked target that is used, in s."""
    arrival_miss: float = 0
    """A mission is complete only within this distance of the aim point, in km. With 0 it is the most miss allowed, and for a
    rendezvous no more than 0.1 km."""
    arrival_speed: float = 0
    """And only within this of the velocity wanted, in km/s. With 0 it is 0.1 m/s for a rendezvous and 1 m/s for a surface
    velocity, or what two least impulses give if that is more."""
    gate_sigmas: float = 7
    """A report more standard deviations than this from the prediction is not used."""
    persistence: float = 120
    """How long such reports must agree with one another to be taken as a real change, in s."""
    unmodelled_acceleration: float = 1e-6
    """The most that the onboard force model may leave out, in km/s^2. It sizes the gate and the process noise."""
    work_allowance: int = 0
    """The most operations of one cycle; what does not fit goes on in the next. With 0 it is sized from the capacity, to hold a
    whole plan and its validation as a rule."""
    target_epoch: float | None = None
    """The date at which the force model's clock reads 0, in seconds of TT from J2000. It has no default."""
    target_ballistic_m2_per_kg: float = 0
    """Cd A / m: the drag coefficient times the area over the mass, in m^2/kg; 0 for no drag."""
    target_radiation_m2_per_kg: float = 0
    """Cr A / m: the radiation coefficient times the area over the mass, in m^2/kg; 0 for no radiation pressure."""
    target_density_scale: float = 1
    """Multiplies the density. It is 1 unless set."""
    target_f107: float = 150
    """The solar flux at 10.7 cm on the day before, in solar flux units. It is 150 unless set."""
    target_f107_mean: float = 150
    """The mean of that flux over the 81 days about the date. It is 150 unless set."""
    target_ap: float = 15
    """The daily geomagnetic index Ap. It is 15 unless set."""
    keep_out: float = 0
    """The radius of a sphere about the target that the vehicle must not enter, in km."""
    keep_out_axes: ArrayLike | None = None
    """In its place, the semi-axes of an ellipsoid along the target's RIC axes, in km."""
    free_drift: float = 0
    """For how long it must stay out if any burn is missed, and after the last, in s. 0 asks nothing of a missed burn."""
    allow_descent: bool = False
    """Whether the orbit that the mission leaves may pass below the least altitude, as for an entry."""
    bypass_filter: bool = False
    """Whether reports come from a filter of your own. One that passes the gate then replaces the estimate and its covariance."""
    has_target_forces: bool = False
    """Whether the target_forces members are given."""
    target_sun: bool = False
    """Whether the Sun pulls."""
    target_moon: bool = False
    """Whether the Moon pulls on a vehicle that orbits the Earth."""
    target_centre: CentralBody = CentralBody.EARTH
    """The body that the vehicle orbits. The gravity field must be that body's."""
    target_earth: bool = False
    """Whether the Earth pulls on a vehicle that orbits the Moon or Mars."""
    target_ephemeris: EphemerisSource = EphemerisSource.SERIES
    """Where those bodies are."""
    target_density: DensityModel = DensityModel.STANDARD
    """The density of the air."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Bounds:
    """picard_bounds of the C interface."""

    bytes: int
    """The field's tables, the operators and the workspaces."""
    most_work_sweeps: int
    """Flights of a whole arc."""
    most_work_node_passes: int
    """Picard passes, each counted once for every node that it covers."""
    most_work_field_evaluations: int
    """Points at which the field beyond J2-J6 was evaluated."""
    most_work_field_terms: int
    """Spherical-harmonic terms summed over those points."""
    most_work_force_operations: int
    """The operations spent on the forces besides the field. A force of your own counts as 3000 a call."""
    work_allowance: int
    """Of a cycle: the most operations that a step may count."""
    least_work_allowance: int
    """Of a cycle: the least allowance with which any transfer within its capacity can be planned."""
    saved_bytes: int
    """Of a cycle: the room that picard_cycle_save needs."""
    state_bytes: int
    """Of a cycle: the bytes of its own state, besides those above."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Transfer:
    """picard_transfer of the C interface."""

    from_: ArrayLike
    """The departure position, in km."""
    to: ArrayLike
    """The arrival position, in km."""
    flight_time: ArrayLike
    """In s; above zero."""
    start_time: ArrayLike = 0
    """The time of departure on the force model's clock, in s."""
    normal: ArrayLike | None = None
    """The motion is anticlockwise about this vector, as a rule the vehicle's orbit normal. It also gives the plane where the two
    points do not. Any length; zero for none."""
    revolutions: ArrayLike = 0
    """Whole revolutions on the way."""
    branch: ArrayLike = Branch.LOW_ENERGY
    """Ignored when there is no whole revolution."""
    direction: ArrayLike = Direction.PROGRADE
    """Ignored when there is a normal."""
    guess: ArrayLike | None = None
    """A guess of the departure velocity, as a rule the vehicle's own; zero for none. The guidance routine starts from it where
    the conic is a poor start, as through a flyby."""
    allowed_miss: ArrayLike = 0
    """A miss that the guidance routine may leave beyond its tolerance, to come as near to the guess as it can; zero for none.
    Near a whole number of turns a small miss can save most of the delta-v. It needs a guess."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Solution:
    """picard_solution of the C interface."""

    status: NDArray[np.int32]
    """The Status of each case. Trust an answer only with OK."""
    departure_velocity: NDArray[np.float64]
    """The velocity needed at departure, in km/s."""
    arrival_velocity: NDArray[np.float64]
    """The velocity on arrival, in km/s."""
    miss: NDArray[np.float64]
    """The solver's estimate of how far from the target the arc ends, in km; infinite if it has none."""
    lowest_radius: NDArray[np.float64]
    """The least distance from the centre along the arc, between the nodes too, in km."""
    sensitivity: NDArray[np.float64]
    """The change of the arrival position with the departure velocity, at fixed time, in s."""
    work_sweeps: NDArray[np.int64]
    """Flights of a whole arc."""
    work_node_passes: NDArray[np.int64]
    """Picard passes, each counted once for every node that it covers."""
    work_field_evaluations: NDArray[np.int64]
    """Points at which the field beyond J2-J6 was evaluated."""
    work_field_terms: NDArray[np.int64]
    """Spherical-harmonic terms summed over those points."""
    rounds: NDArray[np.int32]
    """The rounds that the last call ran."""
    work_force_operations: NDArray[np.int64]
    """The operations spent on the forces besides the field. A force of your own counts as 3000 a call."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Arc:
    """picard_arc of the C interface."""

    status: NDArray[np.int32]
    """The Status of each case. Trust an answer only with OK."""
    state: NDArray[np.float64]
    """In the inertial frame."""
    time: NDArray[np.float64]
    """On the force model's clock, in s."""
    lowest_radius: NDArray[np.float64]
    """The least distance from the centre on the way, in km."""
    work_sweeps: NDArray[np.int64]
    """Flights of a whole arc."""
    work_node_passes: NDArray[np.int64]
    """Picard passes, each counted once for every node that it covers."""
    work_field_evaluations: NDArray[np.int64]
    """Points at which the field beyond J2-J6 was evaluated."""
    work_field_terms: NDArray[np.int64]
    """Spherical-harmonic terms summed over those points."""
    work_force_operations: NDArray[np.int64]
    """The operations spent on the forces besides the field. A force of your own counts as 3000 a call."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Mission:
    """picard_mission of the C interface."""

    target: ArrayLike | None = None
    """An orbit's state at time, or the point and the velocity wanted there."""
    target_time: float = 0
    """The time of an orbit's state, in s."""
    offset: ArrayLike | None = None
    """From the orbiting body to the aim point, in km: radial, along the track, and along the orbit normal."""
    departure_time: float | None
    """The time of the departure burn; absent if the vehicle is already on its way."""
    arrival_time: float
    """When to be there."""
    normal: ArrayLike | None = None
    """The transfer goes anticlockwise about this inertial vector, which also gives a half turn its plane. Zero for the vehicle's
    own orbit normal."""
    surface_velocity: ArrayLike | None = None
    """For surface_velocity: relative to the turning body, in km/s, east, north and up."""
    target_is_orbit: bool = False
    """Whether the target moves under the force model; if not, it is where it is at the time of arrival."""
    revolutions: int = 0
    """Whole revolutions from departure to arrival."""
    branch: Branch = Branch.LOW_ENERGY
    """Ignored when there is no whole revolution."""
    arrival: Arrival = Arrival.FLY_BY
    """What the last burn does."""
    relative_velocity: ArrayLike | None = None
    """The velocity wanted at the aim point, in km/s, in the target's turning RIC axes."""
    box: ArrayLike | None = None
    """For a hold: how far from the aim point the vehicle may be along each of the RIC axes, in km."""
    corridor_radius: float = 0
    """For an approach: the corridor's radius at the aim point, in km."""
    corridor_angle: float = 0
    """And the half-angle at which it widens from there, in rad."""
    speed_limit: float = 0
    """And the most speed relative to the target, in km/s."""
    no_burn_first_start: float | None = None
    """When it begins, in s."""
    no_burn_first_end: float | None = None
    """When it ends, in s."""
    no_burn_second_start: float | None = None
    """When it begins, in s."""
    no_burn_second_end: float | None = None
    """When it ends, in s."""
    no_burn_third_start: float | None = None
    """When it begins, in s."""
    no_burn_third_end: float | None = None
    """When it ends, in s."""
    no_burn_fourth_start: float | None = None
    """When it begins, in s."""
    no_burn_fourth_end: float | None = None
    """When it ends, in s."""
    leg: LegKind = LegKind.TRANSFER
    """What this leg does."""
    auto_burns: bool = False
    """Whether guidance chooses how many burns there are, when and how large, for the least delta-v."""
    cheapest_branch: bool = False
    """Whether the departure takes the cheaper of the two branches that can be flown, whichever is named."""
    waits_for_go: bool = False
    """Whether this leg waits for the ground's word. The hold or the drift before it goes on until then."""
    curved_offset: bool = False
    """Whether the in-track part of the offset is measured along the target's orbit, and not along its tangent."""
    motion: RelativeMotion = RelativeMotion.GIVEN
    """How the aim point moves beside the target. With a coelliptic or a parking orbit, the offset is curved."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Navigation:
    """picard_navigation of the C interface."""

    time: float
    """The instant, in s on the force model's clock; no later than the cycle that it is given to."""
    state: ArrayLike
    """The vehicle's state."""
    mass: float
    """The vehicle's mass, in kg."""
    position_covariance: ArrayLike | None = None
    """In km^2. Only the lower triangle is read."""
    velocity_covariance: ArrayLike | None = None
    """In km^2/s^2. Only the lower triangle is read."""
    velocity_by_position_covariance: ArrayLike | None = None
    """In km^2/s: a row for each velocity component, a column for each position component."""
    target: ArrayLike | None = None
    """An orbiting target's state at the same instant, if it is tracked."""
    target_position_covariance: ArrayLike | None = None
    """In km^2. Only the lower triangle is read."""
    target_velocity_covariance: ArrayLike | None = None
    """In km^2/s^2. Only the lower triangle is read."""
    target_velocity_by_position_covariance: ArrayLike | None = None
    """In km^2/s: a row for each velocity component, a column for each position component."""
    has_target_covariance: bool = False
    """Whether the target_covariance members are given."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Telemetry:
    """picard_telemetry of the C interface."""

    time: float
    """The cycle's time, in s."""
    phase: Phase
    """The state that the cycle ended in."""
    burn: BurnKind
    """What the burn in hand is for."""
    burn_index: int
    """The burn in hand, counted from 0 over all the mission's burns, modulo 256."""
    cancelled_burns: int
    """Bit n is set once burn n of this mission has been cancelled, for the first 16."""
    refusals: Refusals
    """What stands in the burn's way. Before it is due, these are warnings."""
    validated: bool
    """Whether the plan being flown passed every check, the dispersed flights too."""
    planned: bool
    """Whether this cycle finished a plan, steered by one or kept one, so that the predictions below hold."""
    plan_status: Status
    """How planning ended, if it was tried."""
    command_start: float
    """When the pulse starts, in s."""
    command_duration: float
    """How long it lasts, in s; 0 for an impulsive engine."""
    command_direction: NDArray[np.float64]
    """Which way the vehicle is pushed: a unit vector in the inertial frame."""
    command_delta_v: float
    """What the pulse gives if the engine is as the settings say, in km/s."""
    velocity_to_gain: NDArray[np.float64]
    """What the burn has still to give, before this cycle's pulse, in km/s."""
    ignition: float
    """When the rest of the burn starts, in s."""
    cut_off: float
    """When the burn is predicted to end, in s."""
    coast_miss: float
    """The miss if the engine never fired again, in km; after the time of arrival, the distance from the aim point."""
    planned_miss: float
    """The miss if the burn is flown as planned, in km."""
    lowest_altitude: float
    """The planned arc's least height above the field's reference radius, in km."""
    dispersed_miss: float
    """The worst miss of the dispersed flights, in km. They are flown only when a burn is near."""
    dispersed_altitude: float
    """The least height of the dispersed flights, in km."""
    work_sweeps: int
    """Flights of a whole arc."""
    work_node_passes: int
    """Picard passes, each counted once for every node that it covers."""
    work_field_evaluations: int
    """Points at which the field beyond J2-J6 was evaluated."""
    work_field_terms: int
    """Spherical-harmonic terms summed over those points."""
    work_force_operations: int
    """The operations spent on the forces besides the field. A force of your own counts as 3000 a call."""
    operations: int
    """All the work that this cycle did, in counted operations."""
    violations_first_value: float
    """What was found. The largest finite number stands for one that is infinite or unknown."""
    violations_first_limit: float
    """What was allowed."""
    violations_second_value: float
    """What was found. The largest finite number stands for one that is infinite or unknown."""
    violations_second_limit: float
    """What was allowed."""
    violations_third_value: float
    """What was found. The largest finite number stands for one that is infinite or unknown."""
    violations_third_limit: float
    """What was allowed."""
    violations_fourth_value: float
    """What was found. The largest finite number stands for one that is infinite or unknown."""
    violations_fourth_limit: float
    """What was allowed."""
    violations_fifth_value: float
    """What was found. The largest finite number stands for one that is infinite or unknown."""
    violations_fifth_limit: float
    """What was allowed."""
    violations_sixth_value: float
    """What was found. The largest finite number stands for one that is infinite or unknown."""
    violations_sixth_limit: float
    """What was allowed."""
    final_miss: float
    """Once the mission is over, the distance from the aim point, in km. If it ended early, the last plan's miss with no burn."""
    final_speed_error: float
    """And the error of the velocity, in km/s. If it ended early, what the last plan had still to gain."""
    pointing: NDArray[np.float64]
    """The inertial unit vector that the engine is to be turned to, from this cycle on; zero before the first plan."""
    clearance: float
    """How far the drift that the plan leads to stays from the keep-out zone, at the least, in km."""
    escape_delta_v: float
    """The size of the escape that is kept ready, in km/s."""
    planned_delta_v: float
    """The sum of the burns that guidance has chosen for the leg and not yet flown, in km/s."""
    violations_first_reason: Refusals
    """Which check failed; none in a place that is not used."""
    violations_second_reason: Refusals
    """Which check failed; none in a place that is not used."""
    violations_third_reason: Refusals
    """Which check failed; none in a place that is not used."""
    violations_fourth_reason: Refusals
    """Which check failed; none in a place that is not used."""
    violations_fifth_reason: Refusals
    """Which check failed; none in a place that is not used."""
    violations_sixth_reason: Refusals
    """Which check failed; none in a place that is not used."""
    repairs: int
    """How often since start-up a flipped bit of the cycle's state has been mended."""
    leg_index: int
    """The leg in hand, counted from 0."""
    awaits_go: bool
    """Whether the next leg waits for the ground's word, which has not come."""
