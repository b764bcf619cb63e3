/*
 * Picard.Onboard from C and C++: Lambert targeting, propagation and the guidance cycle. Link with -lpicard.
 *
 * Units     km, s, kg and rad. Vectors are in an inertial frame centred on the body. Times are on the clock of picard_forces.
 * Start-up  The functions of that section allocate. No other does, and none blocks.
 * Failure   Every call returns a status, and nothing is thrown or unwound. Trust an answer only with PICARD_OK.
 * Pointers  NULL is refused, except where a comment allows it and for an array of no elements. The library keeps none of your
 *           pointers after a call. Inputs are read before outputs are written, so they may overlap, except for arrays.
 * Sizes     A struct whose first member is `size` may gain members at its end in a later release. Set `size` to the struct's
 *           sizeof before the call, in outputs too, and zero the rest: picard_transfer transfer = {.size = sizeof transfer};
 *           Later releases accept this release's sizes. The other structs never change. No struct has padding.
 * Numbers   Those of the constants never change. A later release may add statuses, phases and refusals.
 * Threads   Any thread may call. Threads may share a field and a solver; a cycle serves one at a time.
 */
#ifndef PICARD_H
#define PICARD_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Statuses and values ---- */

/* The release of this header: major * 1000000 + minor * 1000 + patch. */
#define PICARD_VERSION 1000000

typedef int32_t picard_status;
enum {
    PICARD_OK = 0,            /* The answer is finite, converged and within the tolerance. */
    PICARD_BAD_INPUT = 1,     /* A value is not finite, or is outside its range. */
    PICARD_NO_SOLUTION = 2,   /* The time is too short for that many revolutions. */
    PICARD_AMBIGUOUS = 3,     /* The plane or the sense of the motion cannot be told from what was given. */
    PICARD_NOT_CONVERGED = 4, /* The work allowed did not reach the tolerance. Another round may. */
    PICARD_IMPACT = 5,        /* The arc passes below the surface. */
    PICARD_OVER_CAPACITY = 6, /* It needs more room or work than start-up set aside, or than your buffer holds. */
    PICARD_POOL_EMPTY = 7,    /* More calls are running at once than the solver has workspaces. */
    PICARD_DIVERGED = 8,      /* The iteration moved away from a solution, so more of it would not help. */

    PICARD_NULL_POINTER = 100,
    PICARD_BAD_HANDLE = 101,    /* It was destroyed, is of another kind, or never came from this library. */
    PICARD_BAD_SIZE = 102,      /* A struct's `size` is not set, or is that of a later release. */
    PICARD_BUSY = 103,          /* Another thread is inside a call on this cycle. */
    PICARD_OUT_OF_MEMORY = 104, /* At start-up only. */
    PICARD_INTERNAL_ERROR = 105 /* A defect of the library. Do not use that handle again. */
};

/* A static string, such as "not-converged"; "unknown" for a number that is no status. */
const char *picard_status_name(picard_status status);

/* The bytes that the library has allocated on the calling thread so far. It stands still after start-up. */
int64_t picard_allocated_bytes(void);

typedef struct picard_vec3 { double x, y, z; } picard_vec3;
typedef struct picard_matrix3 { picard_vec3 x, y, z; } picard_matrix3; /* By rows. */
typedef struct picard_state { picard_vec3 position, velocity; } picard_state; /* km and km/s. */

/* Counted work. It does not depend on the machine. */
typedef struct picard_work {
    int64_t sweeps;            /* Flights of a whole arc. */
    int64_t node_passes;       /* Picard passes, each counted once for every node that it covers. */
    int64_t field_evaluations; /* Points at which the field beyond J2-J6 was evaluated. */
    int64_t field_terms;       /* Spherical-harmonic terms summed over those points. */
} picard_work;

/* ---- Start-up ---- */

/* Handles are tokens, not addresses, and none is given out twice. A failed start-up sets its handle to NULL. */
typedef struct picard_field picard_field;
typedef struct picard_solver picard_solver;
typedef struct picard_cycle picard_cycle;

/* The library's release, as PICARD_VERSION. It serves a program whose header has the same major and no later minor. */
int32_t picard_version(void);

/* Why this thread's last picard_field_* or picard_*_create call failed, for a person; empty if it did not. The text ends with a
 * zero byte. If `room` bytes do not hold it, it is cut and the status is PICARD_OVER_CAPACITY. */
picard_status picard_startup_fault(char *text, size_t room);

/* Gives up a field, a solver or a cycle, in any order. What was built on a field keeps working, and a running call finishes. */
picard_status picard_destroy(const void *handle);

/* The built-in field: EGM96 (NASA and NIMA), to a degree from 0 to 36. */
picard_status picard_field_egm96(int32_t degree, picard_field **field);

/* A field of a degree from 0 to 360. `mu` is in km^3/s^2, and `radius` is also the surface: 0, with degree 0, for a point mass.
 * `c` and `s` each hold `count` fully normalised coefficients; that of degree n and order m is at n (n + 1) / 2 + m. */
picard_status picard_field_create(
    double mu, double radius, int32_t degree, const double *c, const double *s, size_t count, picard_field **field);

#define PICARD_EARTH_RATE 7.292115e-5 /* rad/s */

/* All that pulls on a coasting vehicle. Its clock counts seconds from an instant of your choice. The body turns as
 * body = polar_motion Rz(angle + rate t) orientation inertial. */
typedef struct picard_forces {
    size_t size;
    const picard_field *gravity;
    double angle;                /* Where the prime meridian stands at time 0. */
    double rate;                 /* rad/s. It has no default, so that no body spins at a rate that nobody chose. */
    picard_matrix3 orientation;  /* Default: the identity. */
    picard_matrix3 polar_motion; /* Default: the identity. */
    double ballistic_m2_per_kg;  /* Cd A / m, for drag in the Earth's standard atmosphere; 0 for none. */
    double epoch;                /* The date at time 0, in seconds of TT from J2000. The Sun and the Moon need it: no default. */
    int32_t sun, moon;           /* Nonzero to add their pull. The body must be the Earth, and the frame GCRF or EME2000. */
} picard_forces;

/* Each picard_*_defaults fills a struct of `size` bytes, its `size` member included. What has no default is then refused. */
picard_status picard_forces_defaults(picard_forces *forces, size_t size);

/* The nodes that transfers of 1 to 500 revolutions need in the lowest orbits, at a millimetre, in a field of this degree. */
picard_status picard_capacity_for(int32_t revolutions, int32_t degree, int32_t *nodes);

typedef struct picard_solver_settings {
    size_t size;
    int32_t nodes;                /* The capacity: the most nodes in one transfer, from 256 to a million. No default. */
    int32_t workspaces;           /* How many calls may run at once, from 1 to 4096. Default 1. */
    double tolerance;             /* The miss allowed to picard_lambert, in km. Default 1e-6. */
    int32_t zonal_steps;          /* In each round: Newton steps under J2-J6 alone, from 1 to 32; */
    int32_t draft_steps;          /* corrections with the field's lower degrees, from 0 to 32; */
    int32_t full_field_steps;     /* and corrections with all of it, from 1 to 32. The defaults suit low orbits. */
    int32_t max_segments;         /* The most that one propagation may fly; a low orbit takes about 7. Default a million. */
    double propagation_tolerance; /* The error in one orbit, as a share of its size, from 1e-16 to 1e-4. Default 1e-14. */
} picard_solver_settings;

picard_status picard_solver_defaults(picard_solver_settings *settings, size_t size);

/* Sets aside all that picard_lambert, picard_propagate and picard_sample need. */
picard_status picard_solver_create(const picard_forces *forces, const picard_solver_settings *settings, picard_solver **solver);

enum { PICARD_TARGETING_FULL_FIELD = 0, PICARD_TARGETING_CONIC = 1 };

typedef struct picard_cycle_settings {
    size_t size;
    double period;     /* The time that one command covers, from 0.001 to 3600 s. No default. */
    int32_t nodes;     /* As in picard_solver_settings. No default. */
    int32_t targeting; /* PICARD_TARGETING_*. Conic targeting is for comparison. */

    /* The engine, as guidance believes it to be. The first three have no default, and the rest 0. */
    double thrust;         /* kN. Infinity makes every burn an impulse. */
    double exhaust_speed;  /* km/s */
    double dry_mass;       /* kg, with no usable propellant. */
    double least_impulse;  /* kN s. A smaller pulse is never commanded. */
    double size_error;     /* The error in a burn's size that validation allows for, as a share of it. */
    double pointing_error; /* The same for its direction, in rad. */

    /* What a burn must satisfy, in every cycle in which the engine fires. The defaults are in brackets. */
    double max_navigation_age; /* s [5] */
    double min_altitude;       /* km above the field's radius [100] */
    double max_delta_v;        /* km/s, for the departure burn and for the arrival burn [5] */
    double max_correction;     /* km/s, for one correction [0.1] */
    double max_miss;           /* km, under the navigation's and the engine's errors [100] */
    double sigmas;             /* How many standard deviations of the covariance are flown [3] */
    double max_hold;           /* s for which a refused burn waits before it is cancelled [30] */
    double steady_within;      /* km/s by which the velocity to be gained may move in a cycle [0.001] */
    int32_t steady_cycles;     /* How many plans in a row must agree with the one before [2] */

    /* Each cycle's round, as in picard_solver_settings. */
    int32_t zonal_steps, draft_steps, full_field_steps;
    double tolerance;

    double braking_throttle; /* The share of full thrust at which a rendezvous is braked, from 0.1 to 1 [0.8] */
    double half_turn_cone;   /* rad about a multiple of 180 degrees within which a burn keeps its plane, up to 0.5 [0.1] */
    int32_t trims;           /* How often a burn may be relit after a cut-off, up to 100 [2] */
    int32_t reserved;        /* 0 */
} picard_cycle_settings;

picard_status picard_cycle_defaults(picard_cycle_settings *settings, size_t size);

/* Sets all of a cycle's memory aside, and takes the checksums of its tables. */
picard_status picard_cycle_create(const picard_forces *forces, const picard_cycle_settings *settings, picard_cycle **cycle);

typedef struct picard_bounds {
    size_t size;
    int64_t bytes;         /* The field's tables, the operators and the workspaces. */
    picard_work most_work; /* No round of picard_lambert, or no picard_cycle_step, counts more. */
} picard_bounds;

picard_status picard_solver_bounds(const picard_solver *solver, picard_bounds *bounds);
picard_status picard_cycle_bounds(const picard_cycle *cycle, picard_bounds *bounds);

/* ---- Lambert's problem ---- */

enum { PICARD_BRANCH_LOW_ENERGY = 0, PICARD_BRANCH_HIGH_ENERGY = 1 }; /* The smaller semi-major axis, or the larger. */
enum {
    PICARD_DIRECTION_PROGRADE = 0, /* Anticlockwise about +z. */
    PICARD_DIRECTION_RETROGRADE = 1,
    PICARD_DIRECTION_SHORT_WAY = 2, /* Under half a turn. */
    PICARD_DIRECTION_LONG_WAY = 3
};

typedef struct picard_transfer {
    size_t size;
    picard_vec3 from, to;
    double flight_time;  /* Above zero. */
    double start_time;   /* The time of departure. */
    picard_vec3 normal;  /* The motion is anticlockwise about it, and it gives a half turn its plane. Zero for none. */
    int32_t revolutions; /* Whole ones on the way. */
    int32_t branch;      /* PICARD_BRANCH_*. Ignored when there is no whole revolution. */
    int32_t direction;   /* PICARD_DIRECTION_*. Ignored when there is a normal. */
    int32_t reserved;    /* 0 */
} picard_transfer;

/* About a point mass, whose `mu` is in km^3/s^2. These need no start-up. */
picard_status picard_conic_lambert(
    double mu, const picard_transfer *transfer, picard_vec3 *departure_velocity, picard_vec3 *arrival_velocity);

/* The most whole revolutions that fit in the transfer's flight time. Its own are ignored. */
picard_status picard_conic_most_revolutions(double mu, const picard_transfer *transfer, int32_t *revolutions);

typedef struct picard_solution {
    size_t size;
    picard_vec3 departure_velocity, arrival_velocity;
    double miss;                /* The solver's estimate of how far from the target the arc ends; infinite if it has none. */
    double lowest_radius;       /* The least distance from the centre along the arc. */
    picard_matrix3 sensitivity; /* The change of the arrival position with the departure velocity, at fixed time, in s. */
    picard_work work;           /* Of this call. */
    int32_t rounds;             /* That this call ran. */
    int32_t reserved;
} picard_solution;

/* What one call hands to the next. It may be copied. Zeros mean a cold start, and so do contents that fail their checksum. */
typedef struct picard_warm_start { uint64_t opaque[128]; } picard_warm_start;

/* In the full field. Runs rounds of fixed work until one says something other than PICARD_NOT_CONVERGED, at most `rounds`:
 * 1 in each cycle of a flight computer, 8 on the ground. `warm_start` is read and then replaced; NULL for a cold start. */
picard_status picard_lambert(
    const picard_solver *solver, const picard_transfer *transfer, int32_t rounds, picard_warm_start *warm_start,
    picard_solution *solution);

/* ---- Propagation. A duration may have either sign. ---- */

/* The exact conic. It needs no start-up. */
picard_status picard_conic_propagate(double mu, const picard_state *start, double duration, picard_state *end);

/* Where a propagation ended: at the time asked for, at the surface (PICARD_IMPACT), or where it failed. */
typedef struct picard_arc {
    size_t size;
    picard_state state;
    double time;
    double lowest_radius; /* The least distance from the centre on the way. */
    picard_work work;
} picard_arc;

/* The state transition matrix: how the last state changes with the first, at fixed times. */
typedef struct picard_transition {
    picard_matrix3 position_by_position, position_by_velocity, velocity_by_position, velocity_by_velocity;
} picard_transition;

/* In the full field. `transition` may be NULL, which saves most of the work. */
picard_status picard_propagate(
    const picard_solver *solver, const picard_state *start, double start_time, double duration, picard_arc *end,
    picard_transition *transition);

/* Flies to the last of `count` times, which lead away from `start_time`, and writes the state at each; zeros for those past
 * where the arc ended. If `room` is less than `count`, no state is written and the status is PICARD_OVER_CAPACITY. */
picard_status picard_sample(
    const picard_solver *solver, const picard_state *start, double start_time, const double *times, size_t count,
    picard_state *states, size_t room, picard_arc *end);

/* ---- The guidance cycle ---- */

enum { PICARD_DESTINATION_POINT = 0, PICARD_DESTINATION_ORBIT = 1 };
enum {
    PICARD_ARRIVAL_FLY_BY = 0,          /* There is no last burn. */
    PICARD_ARRIVAL_MATCH_TARGET = 1,    /* It brings the vehicle to rest at the aim point. */
    PICARD_ARRIVAL_SURFACE_VELOCITY = 2 /* It ends with `surface_velocity`, wherever the vehicle then is. */
};

/* A burn's time is that of the equal impulse, so a finite burn starts before it. */
typedef struct picard_mission {
    size_t size;
    picard_state target;          /* An orbit's state at `target_time`; or a point, and the velocity wanted there. */
    double target_time;           /* For an orbit. */
    picard_vec3 offset;           /* From an orbiting target to the aim point: radial, along the track, along the normal. */
    double departure_time;        /* Ignored with `under_way`. */
    double arrival_time;
    picard_vec3 normal;           /* As in picard_transfer; zero for the vehicle's own orbit normal. */
    picard_vec3 surface_velocity; /* Relative to the turning body: east, north and up. */
    int32_t destination;          /* PICARD_DESTINATION_* */
    int32_t under_way;            /* Nonzero if there is no departure burn, as after a restart. */
    int32_t revolutions;          /* From 0 to 500. */
    int32_t branch;               /* PICARD_BRANCH_* */
    int32_t arrival;              /* PICARD_ARRIVAL_* */
    int32_t reserved;             /* 0 */
} picard_mission;

#define PICARD_MOST_CORRECTIONS 14

/* Starts a mission in place of any other; after a refusal the other goes on. The corrections' `count` times must rise, between
 * departure and arrival. */
picard_status picard_cycle_start(picard_cycle *cycle, const picard_mission *mission, const double *corrections, size_t count);

/* Why picard_cycle_start would say PICARD_BAD_INPUT of these, for a person; empty if it would not. The text and the status are as
 * for picard_startup_fault. */
picard_status picard_mission_fault(
    const picard_mission *mission, const double *corrections, size_t count, char *text, size_t room);

/* Gives up the mission. A pulse already commanded is yours to cut short. */
picard_status picard_cycle_abort(picard_cycle *cycle);

/* What navigation knew at one instant, no later than the cycle's. It does not include a pulse that starts at that instant. */
typedef struct picard_navigation {
    size_t size;
    double time;
    picard_state state;
    double mass;
    picard_matrix3 position_covariance;             /* km^2. Only the lower triangle is read. */
    picard_matrix3 velocity_covariance;             /* km^2/s^2. The same. */
    picard_matrix3 velocity_by_position_covariance; /* km^2/s: a row for each component of the velocity. */
    picard_state target;                            /* An orbiting target at the same instant. It replaces the mission's. */
    int32_t has_target;                             /* Nonzero if `target` is given. */
    int32_t reserved;                               /* 0 */
} picard_navigation;

enum {
    PICARD_PHASE_IDLE = 0,      /* There is no mission. */
    PICARD_PHASE_COASTING = 1,  /* The next burn, or the fly-by, is not yet due. */
    PICARD_PHASE_BURNING = 2,   /* A burn passed validation in this cycle. No other phase comes with a pulse. */
    PICARD_PHASE_HOLDING = 3,   /* A burn is due, and refused. */
    PICARD_PHASE_SETTLING = 4,  /* The engine has cut off, and navigation has yet to show the result. */
    PICARD_PHASE_COMPLETE = 5,
    PICARD_PHASE_CANCELLED = 6, /* The departure or the arrival burn was cancelled, and the mission with it. */
    PICARD_PHASE_ABORTED = 7,
    PICARD_PHASE_CORRUPT = 8    /* A table or setting failed its checksum. Only a new field and a new cycle help. */
};
enum { PICARD_BURN_NONE = 0, PICARD_BURN_DEPARTURE = 1, PICARD_BURN_CORRECTION = 2, PICARD_BURN_ARRIVAL = 3 };
enum {
    PICARD_REFUSAL_NOT_CONVERGED = 1 << 0,      /* There is no plan; `plan_status` says why. */
    PICARD_REFUSAL_UNSTEADY = 1 << 1,           /* Too few plans in a row have agreed. */
    PICARD_REFUSAL_STALE_NAVIGATION = 1 << 2,   /* There is none, or it is too old. */
    PICARD_REFUSAL_BAD_NAVIGATION = 1 << 3,     /* It is not finite, lies in the future, or is impossible. */
    PICARD_REFUSAL_LOW_ALTITUDE = 1 << 4,       /* The planned arc passes too low. */
    PICARD_REFUSAL_DELTA_V = 1 << 5,            /* This burn, or the arrival burn, is over its cap. */
    PICARD_REFUSAL_PROPELLANT = 1 << 6,         /* It does not cover this burn and the arrival burn. */
    PICARD_REFUSAL_DISPERSED_MISS = 1 << 7,     /* Some dispersed flight misses by too much. */
    PICARD_REFUSAL_DISPERSED_ALTITUDE = 1 << 8, /* Some dispersed flight passes too low. */
    PICARD_REFUSAL_ENGINE_FAULT = 1 << 9,       /* The burn has had twice what it should need. */
    PICARD_REFUSAL_EXPIRED = 1 << 10,           /* The burn was held for too long, and is cancelled in this cycle. */
    PICARD_REFUSAL_CORRUPTION = 1 << 11,        /* A table or a setting does not match its checksum. */
    PICARD_REFUSAL_BAD_TIME = 1 << 12           /* The time is not finite, not after the last, or inside the last pulse. */
};

/* One pulse at full thrust, which ends within its own period. The engine is off unless `delta_v` is above zero. */
typedef struct picard_engine_command {
    double start;
    double duration;       /* 0 for an impulsive engine. */
    picard_vec3 direction; /* Which way the vehicle is pushed: a unit vector. */
    double delta_v;        /* What the pulse gives if the engine is as the settings say. */
} picard_engine_command;

/* What one cycle commands, and why. Every number is finite; one that the cycle did not work out is 0. */
typedef struct picard_telemetry {
    size_t size;
    double time;
    int32_t phase;             /* PICARD_PHASE_*: the one that the cycle ended in. */
    int32_t burn;              /* PICARD_BURN_*: what the burn in hand is for. */
    int32_t burn_index;        /* Counted from 0 over the departure, the corrections and the arrival. */
    int32_t cancelled_burns;   /* Bit n is set once burn n has been cancelled. */
    int32_t refusals;          /* PICARD_REFUSAL_* bits. Before a burn is due, they are warnings. */
    int32_t validated;         /* 1 if every check ran in this cycle, and passed. */
    int32_t planned;           /* 1 if this cycle made a plan, so that the predictions below hold. */
    picard_status plan_status; /* How planning ended, if it was tried. */
    picard_engine_command command;
    picard_vec3 velocity_to_gain; /* What the burn has still to give, before this cycle's pulse. */
    double ignition, cut_off;     /* When the rest of the burn starts and ends. */
    double coast_miss;            /* If the engine never fired again. */
    double planned_miss;          /* If the burn is flown as planned. */
    double lowest_altitude;       /* Of the planned arc, above the field's radius. */
    double dispersed_miss;        /* The worst of the dispersed flights, which are flown only while a burn is due. */
    double dispersed_altitude;    /* The least of theirs. */
    picard_work work;
} picard_telemetry;

/* Runs one cycle, for the period that begins at `time`. `navigation` is NULL if nothing new has come. PICARD_OK says that the
 * cycle ran, and `refusals` why it would not fire. With any other status the telemetry commands nothing. */
picard_status picard_cycle_step(
    picard_cycle *cycle, double time, const picard_navigation *navigation, picard_telemetry *telemetry);

#ifdef __cplusplus
}
#endif
#endif
