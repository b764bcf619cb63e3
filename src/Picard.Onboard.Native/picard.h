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
 *           The size of every earlier version is accepted, and only that much is read or written. The members of a later
 *           version take their defaults if they are missing or all zero. The other structs never change. None has padding.
 * Numbers   Those of the constants never change. A later release may add statuses, phases and refusals. In a struct of an
 *           earlier size, an older constant stands for each, and it never says that all is well.
 * Comments  Brackets give a member's unit, range and default. The parts marked "Generated" are not edited by hand.
 * Threads   Any thread may call. Threads may share a field and a solver; a cycle serves one at a time.
 * The host  On Linux, each call runs in the default floating-point environment, and puts back your traps, rounding and flags.
 *           The first call starts .NET's runtime, and with it one idle thread, which blocks your signals. SIGPIPE is left alone.
 *           The runtime cannot be unloaded: dlclose succeeds, and leaves the library and its handles in place. It cannot be used
 *           in the child of a fork. It must have handlers for SIGSEGV, SIGFPE and SIGRTMIN. They pass on what is not theirs to
 *           the handlers that you installed before the first call. It also unblocks SIGRTMIN in its own thread and in each
 *           that calls: leave that one signal to it, and use SIGRTMIN + 1 and up.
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
#define PICARD_VERSION 1001000

typedef int32_t picard_status;
/* Generated: picard_status */
enum {
    PICARD_OK = 0,            /* The answer is finite, converged and within the tolerance. */
    PICARD_BAD_INPUT = 1,     /* An input is not finite, or is outside its range. */
    PICARD_NO_SOLUTION = 2,   /* The time is too short for that many revolutions. */
    PICARD_AMBIGUOUS = 3,     /* The plane or the sense of the motion cannot be told from what was given. */
    PICARD_NOT_CONVERGED = 4, /* The work allowed did not reach the tolerance. */
    PICARD_IMPACT = 5,        /* The arc passes below the body's surface. */
    PICARD_OVER_CAPACITY = 6, /* The problem needs more room or work than was set aside at start-up, or than the caller's span
                               * holds. */
    PICARD_POOL_EMPTY = 7,    /* The pool had no workspace left to lease. */
    PICARD_DIVERGED = 8,      /* The iteration moved away from a solution, so more of it would not help. */
};
/* End */
enum {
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
typedef struct picard_tables picard_tables;
typedef struct picard_solver picard_solver;
typedef struct picard_cycle picard_cycle;

/* The library's release, as PICARD_VERSION. It serves a program whose header has the same major and no later minor. */
int32_t picard_version(void);

/* Why this thread's last picard_field_* or picard_*_create call failed, for a person; empty if it did not. The text ends with a
 * zero byte. If `room` bytes do not hold it, it is cut and the status is PICARD_OVER_CAPACITY. */
picard_status picard_startup_fault(char *text, size_t room);

/* Gives up any handle, in any order. What was built on a field or on tables keeps working, and a running call finishes. */
picard_status picard_destroy(const void *handle);

/* The built-in field: EGM96 (NASA and NIMA), to a degree from 0 to 36. */
picard_status picard_field_egm96(int32_t degree, picard_field **field);

/* A field of a degree from 0 to 360. `mu` is in km^3/s^2, and `radius` is also the surface: 0, with degree 0, for a point mass.
 * `c` and `s` each hold `count` fully normalised coefficients; that of degree n and order m is at n (n + 1) / 2 + m. */
picard_status picard_field_create(
    double mu, double radius, int32_t degree, const double *c, const double *s, size_t count, picard_field **field);

/* A field from an ICGEM, .cof, .grv or SHADR file or a table, gzipped or not. A `degree` of -1 takes the file's own, up to 40.
 * `mu` and `radius` are for a bare table, and 0 otherwise. `warnings` may be NULL; it gets a line for each doubt. */
picard_status picard_field_load(
    const char *path, int32_t degree, double mu, double radius, picard_field **field, char *warnings, size_t room);

picard_status picard_field_describe(const picard_field *field, double *mu, double *radius, int32_t *degree);

/* Force tables, from all the numbers that `picard tables` writes. They carry their own version and checksum. */
picard_status picard_tables_create(const double *numbers, size_t count, picard_tables **tables);

#define PICARD_EARTH_RATE 7.292115e-5 /* rad/s */

/* All that pulls on a coasting vehicle. Its clock counts seconds from an instant of your choice. The body turns as
 * body = polar_motion Rz(angle + rate t) orientation inertial. */
/* Generated: picard_forces */
enum {
    PICARD_CENTRAL_BODY_EARTH = 0, /* The Earth. */
    PICARD_CENTRAL_BODY_MOON = 1,  /* The Moon. */
    PICARD_CENTRAL_BODY_MARS = 2,  /* Mars. */
};
enum {
    PICARD_EPHEMERIS_SOURCE_SERIES = 0, /* The built-in analytic series. */
    PICARD_EPHEMERIS_SOURCE_TABLE = 1,  /* The Chebyshev series in the force model's tables. */
};
enum {
    PICARD_DENSITY_MODEL_STANDARD = 0,         /* The `standard_atmosphere`, which ignores the Sun. */
    PICARD_DENSITY_MODEL_NRLMSISE00 = 1,       /* NRLMSISE-00, with the description's fixed solar flux and Ap. */
    PICARD_DENSITY_MODEL_NRLMSISE00_DAILY = 2, /* NRLMSISE-00, with the daily space weather of the force model's tables. */
    PICARD_DENSITY_MODEL_TABLE = 3,            /* The density by height in the force model's tables. It serves any central
                                                * body. */
};
typedef struct picard_forces {
    size_t size;
    const picard_field *gravity; /* The central body's field. */
    double angle;                /* Where the prime meridian stands at time 0, in rad east of the equatorial x axis. */
    double rate;                 /* The spin, in rad/s. */
    picard_matrix3 orientation;  /* Turns inertial coordinates into equatorial ones, whose +z is the spin axis. The identity
                                  * unless set. */
    picard_matrix3 polar_motion; /* Turns spinning coordinates into the body's own. The identity unless set. */
    double ballistic_m2_per_kg;  /* Cd A / m: the drag coefficient times the area over the mass, in m^2/kg; 0 for no drag. */
    double epoch;                /* The date at which the force model's clock reads 0, in seconds of TT from J2000. It has no
                                  * default. */
    int32_t sun;                 /* Whether the Sun pulls. */
    int32_t moon;                /* Whether the Moon pulls on a vehicle that orbits the Earth. */

    /* Version 2; the size before it is 200. */
    double radiation_m2_per_kg;  /* Cr A / m: the radiation coefficient times the area over the mass, in m^2/kg; 0 for no
                                  * radiation pressure. */
    double density_scale;        /* Multiplies the density. It is 1 unless set. */
    double f107;                 /* The solar flux at 10.7 cm on the day before, in solar flux units. It is 150 unless set.
                                  * [sfu] */
    double f107_mean;            /* The mean of that flux over the 81 days about the date. It is 150 unless set. [sfu] */
    double ap;                   /* The daily geomagnetic index Ap. It is 15 unless set. */
    const picard_tables *tables; /* The ephemeris, the space weather or the density table, if the forces need any; NULL for
                                  * none. */
    int32_t centre;              /* The body that the vehicle orbits. The gravity field must be that body's.
                                  * [PICARD_CENTRAL_BODY_*] */
    int32_t earth;               /* Whether the Earth pulls on a vehicle that orbits the Moon or Mars. */
    int32_t ephemeris;           /* Where those bodies are. [PICARD_EPHEMERIS_SOURCE_*] */
    int32_t density;             /* The density of the air. [PICARD_DENSITY_MODEL_*] */
    int32_t filled_2;            /* Leave it as the defaults set it. */
    int32_t reserved_2;          /* 0 */
} picard_forces;
/* End */

/* Each picard_*_defaults fills a struct of `size` bytes, its `size` member included. What has no default is then refused. */
picard_status picard_forces_defaults(picard_forces *forces, size_t size);

/* The nodes that transfers of 1 to 500 revolutions need in the lowest orbits, at a millimetre, in a field of this degree. */
picard_status picard_capacity_for(int32_t revolutions, int32_t degree, int32_t *nodes);

/* Generated: picard_solver_settings */
typedef struct picard_solver_settings {
    size_t size;
    int32_t nodes;                /* The capacity: the most nodes in one transfer, from 256 to a million. See
                                   * picard_capacity_for. */
    int32_t workspaces;           /* How many calls may run at once, from 1 to 4096. [default 1] */
    double tolerance;             /* The miss allowed, in km. [above 0; default 1e-6] */
    int32_t zonal_steps;          /* Newton steps without the field beyond J2-J6, on a coarse mesh. Each also renews the
                                   * sensitivity. [from 1 to 32; default 2] */
    int32_t draft_steps;          /* Corrections with the field's lower degrees, which bring the nodes near the true arc cheaply.
                                   * [from 0 to 32; default 2] */
    int32_t full_field_steps;     /* Corrections with the full field, each of which samples it once along the arc. [from 1 to 32;
                                   * default 1] */
    int32_t max_segments;         /* The most segments that one propagation may fly; a million unless set. A low orbit takes about
                                   * 7. */
    double propagation_tolerance; /* The error in one orbit, as a share of its size, from 1e-16 to 1e-4; 1e-14 unless set. */
} picard_solver_settings;
/* End */

picard_status picard_solver_defaults(picard_solver_settings *settings, size_t size);

/* Sets aside all that picard_lambert, picard_propagate and picard_sample need. */
picard_status picard_solver_create(const picard_forces *forces, const picard_solver_settings *settings, picard_solver **solver);

/* Generated: picard_cycle_settings */
enum {
    PICARD_TARGETING_FULL_FIELD = 0, /* The guidance routine, in the whole force model. */
    PICARD_TARGETING_CONIC = 1,      /* The two-body solution, for comparison. Prediction and validation still use the whole force
                                      * model. */
};
typedef struct picard_cycle_settings {
    size_t size;
    double period;             /* The time that one command covers, in s. [from 0.001 to 3600] */
    int32_t nodes;             /* In C, the capacity: the most nodes in one transfer. See picard_capacity_for. */
    int32_t targeting;         /* How transfers are found. [PICARD_TARGETING_*] */
    double thrust;             /* In kN, which is kg km/s^2. Positive infinity makes every burn an impulse. [above 0] */
    double exhaust_speed;      /* In km/s. [above 0] */
    double dry_mass;           /* The vehicle's mass with no usable propellant, in kg. [above 0] */
    double least_impulse;      /* The smallest pulse, in kN s. A smaller one is never commanded. [at least 0] */
    double size_error;         /* The error in a burn's size that validation allows for, as a share of it. [from 0 to under 1] */
    double pointing_error;     /* The error in a burn's direction that validation allows for, in rad. [from 0 to 1] */
    double max_navigation_age; /* The oldest navigation that is used, in s. [at least 0; default 5] */
    double min_altitude;       /* The least height above the field's reference radius, in km. [at least 0; default 100] */
    double max_delta_v;        /* The most that the departure burn, or the arrival burn, may spend, in km/s. [above 0; default
                                * 5] */
    double max_correction;     /* The most that one correction may spend, in km/s. [above 0; default 0.1] */
    double max_miss;           /* The worst miss allowed under the navigation's and the engine's errors, in km. [above 0; default
                                * 100] */
    double sigmas;             /* How many standard deviations of the navigation covariance are flown. [at least 0; default 3] */
    double max_hold;           /* A burn is cancelled this long, and a period, after its time or its last pulse, in s. [at least
                                * 0; default 30] */
    double steady_within;      /* How far the velocity to be gained may move from one cycle to the next, in km/s. [above 0;
                                * default 0.001] */
    int32_t steady_cycles;     /* How many plans in a row must agree with the one before them. [from 0 to 1000; default 2] */
    int32_t zonal_steps;       /* Newton steps without the field beyond J2-J6, on a coarse mesh. Each also renews the sensitivity.
                                * [from 1 to 32; default 2] */
    int32_t draft_steps;       /* Corrections with the field's lower degrees, which bring the nodes near the true arc cheaply.
                                * [from 0 to 32; default 2] */
    int32_t full_field_steps;  /* Corrections with the full field, each of which samples it once along the arc. [from 1 to 32;
                                * default 1] */
    double tolerance;          /* The miss allowed, in km. [above 0; default 1e-6] */
    double braking_throttle;   /* The share of full thrust at which a rendezvous is braked. The rest steers the position and makes
                                * up for a weak engine. [from 0.1 to 1; default 0.8] */
    double half_turn_cone;     /* Within this angle of a multiple of 180 degrees, in rad, a burn keeps its plane and leaves the
                                * miss across that plane to a later correction. [from 0 to 0.5; default 0.1] */
    int32_t trims;             /* How often a burn may be relit to remove what navigation shows after a cut-off. [from 0 to 100;
                                * default 2] */
    int32_t reserved;          /* 0 */

    /* Version 2; the size before it is 184. */
    double slew_rate;                  /* How fast the vehicle turns its engine, in rad/s; 0 for at once. [at least 0] */
    double settling_time;              /* How long after a slew the engine may be lit, in s. [from 0 to 3600] */
    double max_target_age;             /* The oldest report of a tracked target that is used, in s. [at least 0; default 3600] */
    double arrival_miss;               /* A mission is complete only within this distance of the aim point, in km. With 0 it is
                                        * the most miss allowed, and for a rendezvous no more than 0.1 km. [at least 0] */
    double arrival_speed;              /* And only within this of the velocity wanted, in km/s. With 0 it is 0.1 m/s for a
                                        * rendezvous and 1 m/s for a surface velocity, or what two least impulses give if that is
                                        * more. [at least 0] */
    double gate_sigmas;                /* A report more standard deviations than this from the prediction is not used. [from 5 to
                                        * 1000000; default 7] */
    double persistence;                /* How long such reports must agree with one another to be taken as a real change, in s.
                                        * [at least 0; default 120] */
    double unmodelled_acceleration;    /* The most that the onboard force model may leave out, in km/s^2. It sizes the gate and
                                        * the process noise. [from 1e-15 to 0.001; default 1e-6] */
    int64_t work_allowance;            /* The most operations of one cycle; what does not fit goes on in the next. With 0 it is
                                        * sized from the capacity, to hold a whole plan and its validation as a rule. [from 0 to
                                        * 1000000000000000] */
    double target_epoch;               /* The date at which the force model's clock reads 0, in seconds of TT from J2000. It has
                                        * no default. */
    double target_ballistic_m2_per_kg; /* Cd A / m: the drag coefficient times the area over the mass, in m^2/kg; 0 for no
                                        * drag. */
    double target_radiation_m2_per_kg; /* Cr A / m: the radiation coefficient times the area over the mass, in m^2/kg; 0 for no
                                        * radiation pressure. */
    double target_density_scale;       /* Multiplies the density. It is 1 unless set. */
    double target_f107;                /* The solar flux at 10.7 cm on the day before, in solar flux units. It is 150 unless set.
                                        * [sfu] */
    double target_f107_mean;           /* The mean of that flux over the 81 days about the date. It is 150 unless set. [sfu] */
    double target_ap;                  /* The daily geomagnetic index Ap. It is 15 unless set. */
    double keep_out;                   /* The radius of a sphere about the target that the vehicle must not enter, in km. [at
                                        * least 0] */
    picard_vec3 keep_out_axes;         /* In its place, the semi-axes of an ellipsoid along the target's RIC axes, in km. */
    double free_drift;                 /* For how long it must stay out if any burn is missed, and after the last, in s. 0 asks
                                        * nothing of a missed burn. [from 0 to 2592000] */
    int32_t allow_descent;             /* Whether the orbit that the mission leaves may pass below the least altitude, as for an
                                        * entry. */
    int32_t bypass_filter;             /* Whether reports come from a filter of your own. One that passes the gate then replaces
                                        * the estimate and its covariance. */
    int32_t has_target_forces;         /* Nonzero if the target_forces members are given. */
    int32_t target_sun;                /* Whether the Sun pulls. */
    int32_t target_moon;               /* Whether the Moon pulls on a vehicle that orbits the Earth. */
    int32_t target_centre;             /* The body that the vehicle orbits. The gravity field must be that body's.
                                        * [PICARD_CENTRAL_BODY_*] */
    int32_t target_earth;              /* Whether the Earth pulls on a vehicle that orbits the Moon or Mars. */
    int32_t target_ephemeris;          /* Where those bodies are. [PICARD_EPHEMERIS_SOURCE_*] */
    int32_t target_density;            /* The density of the air. [PICARD_DENSITY_MODEL_*] */
    int32_t filled_2;                  /* Leave it as the defaults set it. */
} picard_cycle_settings;
/* End */

picard_status picard_cycle_defaults(picard_cycle_settings *settings, size_t size);

/* Sets all of a cycle's memory aside, and takes the checksums of its tables. */
picard_status picard_cycle_create(const picard_forces *forces, const picard_cycle_settings *settings, picard_cycle **cycle);

/* Generated: picard_bounds */
typedef struct picard_bounds {
    size_t size;
    int64_t bytes;         /* The field's tables, the operators and the workspaces. */
    picard_work most_work; /* No round of picard_lambert, or no picard_cycle_step, counts more. */

    /* Version 2; the size before it is 48. */
    int64_t most_work_force_operations; /* The operations spent on the forces besides the field. A force of your own counts as
                                         * 3000 a call. */
    int64_t work_allowance;             /* Of a cycle: the most operations that a step may count. */
    int64_t least_work_allowance;       /* Of a cycle: the least allowance with which any transfer within its capacity can be
                                         * planned. */
    int64_t saved_bytes;                /* Of a cycle: the room that picard_cycle_save needs. */
    int64_t state_bytes;                /* Of a cycle: the bytes of its own state, besides those above. */
} picard_bounds;
/* End */

picard_status picard_solver_bounds(const picard_solver *solver, picard_bounds *bounds);
picard_status picard_cycle_bounds(const picard_cycle *cycle, picard_bounds *bounds);

/* ---- Lambert's problem ---- */

/* Generated: picard_transfer */
enum {
    PICARD_BRANCH_LOW_ENERGY = 0,  /* The smaller semi-major axis. */
    PICARD_BRANCH_HIGH_ENERGY = 1, /* The larger semi-major axis. */
};
enum {
    PICARD_DIRECTION_PROGRADE = 0,   /* Anticlockwise about +z. */
    PICARD_DIRECTION_RETROGRADE = 1, /* Clockwise about +z. */
    PICARD_DIRECTION_SHORT_WAY = 2,  /* Under half a turn; 0 degrees when both points are on one ray. */
    PICARD_DIRECTION_LONG_WAY = 3,   /* Over half a turn; 360 degrees when both points are on one ray. */
};
typedef struct picard_transfer {
    size_t size;
    picard_vec3 from;    /* The departure position, in km. */
    picard_vec3 to;      /* The arrival position, in km. */
    double flight_time;  /* In s; above zero. */
    double start_time;   /* The time of departure on the force model's clock, in s. */
    picard_vec3 normal;  /* The motion is anticlockwise about this vector, as a rule the vehicle's orbit normal. It also gives the
                          * plane where the two points do not. Any length; zero for none. */
    int32_t revolutions; /* Whole revolutions on the way. */
    int32_t branch;      /* Ignored when there is no whole revolution. [PICARD_BRANCH_*] */
    int32_t direction;   /* Ignored when there is a `normal`. [PICARD_DIRECTION_*] */
    int32_t reserved;    /* 0 */

    /* Version 2; the size before it is 112. */
    picard_vec3 guess;   /* A guess of the departure velocity, as a rule the vehicle's own; zero for none. The guidance routine
                          * starts from it where the conic is a poor start, as through a flyby. [km/s] */
    double allowed_miss; /* A miss that the guidance routine may leave beyond its tolerance, to come as near to the guess as it
                          * can; zero for none. Near a whole number of turns a small miss can save most of the delta-v. It needs a
                          * guess. [km] */
} picard_transfer;
/* End */

/* About a point mass, whose `mu` is in km^3/s^2. These need no start-up. */
picard_status picard_conic_lambert(
    double mu, const picard_transfer *transfer, picard_vec3 *departure_velocity, picard_vec3 *arrival_velocity);

/* The most whole revolutions that fit in the transfer's flight time. Its own are ignored. */
picard_status picard_conic_most_revolutions(double mu, const picard_transfer *transfer, int32_t *revolutions);

/* Generated: picard_solution */
typedef struct picard_solution {
    size_t size;
    picard_vec3 departure_velocity; /* The velocity needed at departure, in km/s. */
    picard_vec3 arrival_velocity;   /* The velocity on arrival, in km/s. */
    double miss;                    /* The solver's estimate of how far from the target the arc ends, in km; infinite if it has
                                     * none. */
    double lowest_radius;           /* The least distance from the centre along the arc, between the nodes too, in km. */
    picard_matrix3 sensitivity;     /* The change of the arrival position with the departure velocity, at fixed time, in s. */
    picard_work work;               /* The work of the last call. */
    int32_t rounds;                 /* The rounds that the last call ran. */
    int32_t reserved;               /* 0 */

    /* Version 2; the size before it is 184. */
    int64_t work_force_operations; /* The operations spent on the forces besides the field. A force of your own counts as 3000 a
                                    * call. */
} picard_solution;
/* End */

/* What one call hands to the next. It may be copied. Zeros mean a cold start, and so do contents that fail their checksum. */
typedef struct picard_warm_start { uint64_t opaque[128]; } picard_warm_start;

/* In the full field. Runs rounds of fixed work until one says something other than PICARD_NOT_CONVERGED, at most `rounds`:
 * 1 in each cycle of a flight computer, 8 on the ground. `warm_start` is read and then replaced; NULL for a cold start. */
picard_status picard_lambert(
    const picard_solver *solver, const picard_transfer *transfer, int32_t rounds, picard_warm_start *warm_start,
    picard_solution *solution);

/* The bytes to set aside for an arc of so many revolutions. */
picard_status picard_kept_arc_bytes(int32_t revolutions, size_t *bytes);

/* The same as picard_lambert, with the last solved arc kept in `kept_bytes` bytes of the caller's. While the transfer stays
 * within metres of that arc, a round is several times faster. Zeros hold no arc, and nor do bytes that fail their checksum. */
picard_status picard_lambert_kept(
    const picard_solver *solver, const picard_transfer *transfer, int32_t rounds, picard_warm_start *warm_start,
    uint8_t *kept_arc, size_t kept_bytes, picard_solution *solution);

/* ---- Propagation. A duration may have either sign. ---- */

/* The exact conic. It needs no start-up. */
picard_status picard_conic_propagate(double mu, const picard_state *start, double duration, picard_state *end);

/* Where a propagation ended: at the time asked for, at the surface (PICARD_IMPACT), or where it failed. */
/* Generated: picard_arc */
typedef struct picard_arc {
    size_t size;
    picard_state state;   /* In the inertial frame. */
    double time;          /* On the force model's clock, in s. */
    double lowest_radius; /* The least distance from the centre on the way, in km. */
    picard_work work;     /* What it took. */

    /* Version 2; the size before it is 104. */
    int64_t work_force_operations; /* The operations spent on the forces besides the field. A force of your own counts as 3000 a
                                    * call. */
} picard_arc;
/* End */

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

/* A burn's time is that of the equal impulse, so a finite burn starts before it. */
/* Generated: picard_mission */
enum {
    PICARD_ARRIVAL_FLY_BY = 0,           /* There is none: the vehicle flies through the aim point. */
    PICARD_ARRIVAL_MATCH_TARGET = 1,     /* It brings the vehicle to rest at the aim point, which moves on with the target's
                                          * velocity. */
    PICARD_ARRIVAL_SURFACE_VELOCITY = 2, /* It ends with `surface_velocity`, wherever the vehicle then is. */
};
enum {
    PICARD_LEG_KIND_TRANSFER = 0, /* It goes to the aim point, by burns that the caller times or that guidance chooses. */
    PICARD_LEG_KIND_DRIFT = 1,    /* It coasts, as along a coelliptic orbit or in a parking orbit. It has no aim. */
    PICARD_LEG_KIND_HOLD = 2,     /* It stays in a box about the last aim point. */
    PICARD_LEG_KIND_APPROACH = 3, /* It goes straight from the last aim point to its own, inside a corridor and a speed limit, and
                                   * stops there. */
};
enum {
    PICARD_RELATIVE_MOTION_GIVEN = 0,      /* With the mission's relative velocity, which is zero unless set. */
    PICARD_RELATIVE_MOTION_COELLIPTIC = 1, /* On an orbit of the target's shape, at a steady height above or below it, and so
                                            * drifting along the track. */
    PICARD_RELATIVE_MOTION_PARKING = 2,    /* With the target's period, circling its track at the offset's distance from it, so
                                            * that no drift along the track brings the two together. */
};
typedef struct picard_mission {
    size_t size;
    picard_state target;          /* An orbit's state at `time`, or the point and the velocity wanted there. */
    double target_time;           /* The time of an orbit's state, in s. */
    picard_vec3 offset;           /* From the orbiting body to the aim point, in km: radial, along the track, and along the orbit
                                   * normal. */
    double departure_time;        /* The time of the departure burn; absent if the vehicle is already on its way. [s] */
    double arrival_time;          /* When to be there. [s] */
    picard_vec3 normal;           /* The transfer goes anticlockwise about this inertial vector, which also gives a half turn its
                                   * plane. Zero for the vehicle's own orbit normal. */
    picard_vec3 surface_velocity; /* For `surface_velocity`: relative to the turning body, in km/s, east, north and up. */
    int32_t destination;          /* Whether the target moves under the force model; if not, it is where it is at the time of
                                   * arrival. */
    int32_t under_way;            /* Nonzero if `departure_time` is absent. */
    int32_t revolutions;          /* Whole revolutions from departure to arrival. [from 0 to 500] */
    int32_t branch;               /* Ignored when there is no whole revolution. [PICARD_BRANCH_*] */
    int32_t arrival;              /* What the last burn does. [PICARD_ARRIVAL_*] */
    int32_t reserved;             /* 0 */

    /* Version 2; the size before it is 176. */
    picard_vec3 relative_velocity; /* The velocity wanted at the aim point, in km/s, in the target's turning RIC axes. */
    picard_vec3 box;               /* For a hold: how far from the aim point the vehicle may be along each of the RIC axes, in
                                    * km. */
    double corridor_radius;        /* For an approach: the corridor's radius at the aim point, in km. [at least 0] */
    double corridor_angle;         /* And the half-angle at which it widens from there, in rad. [from 0 to 1] */
    double speed_limit;            /* And the most speed relative to the target, in km/s. [at least 0] */
    double no_burn_first_start;    /* When it begins, in s. */
    double no_burn_first_end;      /* When it ends, in s. */
    double no_burn_second_start;   /* When it begins, in s. */
    double no_burn_second_end;     /* When it ends, in s. */
    double no_burn_third_start;    /* When it begins, in s. */
    double no_burn_third_end;      /* When it ends, in s. */
    double no_burn_fourth_start;   /* When it begins, in s. */
    double no_burn_fourth_end;     /* When it ends, in s. */
    int32_t leg;                   /* What this leg does. [PICARD_LEG_KIND_*] */
    int32_t auto_burns;            /* Whether guidance chooses how many burns there are, when and how large, for the least
                                    * delta-v. */
    int32_t cheapest_branch;       /* Whether the departure takes the cheaper of the two branches that can be flown, whichever is
                                    * named. */
    int32_t waits_for_go;          /* Whether this leg waits for the ground's word. The hold or the drift before it goes on until
                                    * then. */
    int32_t curved_offset;         /* Whether the in-track part of the offset is measured along the target's orbit, and not along
                                    * its tangent. */
    int32_t motion;                /* How the aim point moves beside the target. With a coelliptic or a parking orbit, the offset
                                    * is curved. [PICARD_RELATIVE_MOTION_*] */
} picard_mission;
/* End */

#define PICARD_MOST_CORRECTIONS 14

/* Starts a mission in place of any other; after a refusal the other goes on. The corrections' `count` times must rise, between
 * departure and arrival. */
picard_status picard_cycle_start(picard_cycle *cycle, const picard_mission *mission, const double *corrections, size_t count);

/* What is wrong with a mission whatever the cycle, for a person; empty if nothing is. The text and the status are as for
 * picard_startup_fault. */
picard_status picard_mission_fault(
    const picard_mission *mission, const double *corrections, size_t count, char *text, size_t room);

#define PICARD_MOST_LEGS 8

/* Adds a leg to the mission in flight. It begins at the last leg's time of arrival. Of its target, only `offset` is read. */
picard_status picard_cycle_add_leg(picard_cycle *cycle, const picard_mission *leg, const double *corrections, size_t count);

/* The ground's word that opens the mission's next gate. It may come before the vehicle is there. */
picard_status picard_cycle_proceed(picard_cycle *cycle);

/* A burn as an impulse, along the vehicle's radial, in-track and cross-track axes. */
typedef struct picard_planned_burn { double time; picard_vec3 delta_v; } picard_planned_burn;

/* The burns that guidance has chosen for the leg in hand, and not yet flown. `count` gets how many there are, at most 16. If
 * `room` is less, that many are written and the status is PICARD_OVER_CAPACITY. */
picard_status picard_cycle_burns(picard_cycle *cycle, picard_planned_burn *burns, size_t room, size_t *count);

/* Gives up the mission. With a keep-out zone, go on stepping: the cycles that follow fly the escape. A pulse already commanded is
 * yours to cut short. */
picard_status picard_cycle_abort(picard_cycle *cycle);

/* What navigation knew at one instant, no later than the cycle's. It does not include a pulse that starts at that instant. */
/* Generated: picard_navigation */
typedef struct picard_navigation {
    size_t size;
    double time;                                    /* The instant, in s on the force model's clock; no later than the cycle that
                                                     * it is given to. */
    picard_state state;                             /* The vehicle's state. */
    double mass;                                    /* The vehicle's mass, in kg. */
    picard_matrix3 position_covariance;             /* In km^2. Only the lower triangle is read. */
    picard_matrix3 velocity_covariance;             /* In km^2/s^2. Only the lower triangle is read. */
    picard_matrix3 velocity_by_position_covariance; /* In km^2/s: a row for each velocity component, a column for each position
                                                     * component. */
    picard_state target;                            /* An orbiting target's state at the same instant, if it is tracked. */
    int32_t has_target;                             /* Nonzero if `target` is given. */
    int32_t reserved;                               /* 0 */

    /* Version 2; the size before it is 344. */
    picard_matrix3 target_position_covariance;             /* In km^2. Only the lower triangle is read. */
    picard_matrix3 target_velocity_covariance;             /* In km^2/s^2. Only the lower triangle is read. */
    picard_matrix3 target_velocity_by_position_covariance; /* In km^2/s: a row for each velocity component, a column for each
                                                            * position component. */
    int32_t has_target_covariance;                         /* Nonzero if the target_covariance members are given. */
    int32_t reserved_2;                                    /* 0 */
} picard_navigation;
/* End */

/* One pulse at full thrust, which ends within its own period. The engine is off unless `delta_v` is above zero. */
typedef struct picard_engine_command {
    double start;
    double duration;       /* 0 for an impulsive engine. */
    picard_vec3 direction; /* Which way the vehicle is pushed: a unit vector. */
    double delta_v;        /* What the pulse gives if the engine is as the settings say. */
} picard_engine_command;

/* What one cycle commands, and why. Every number is finite; one that the cycle did not work out is 0. */
/* Generated: picard_telemetry */
enum {
    PICARD_PHASE_IDLE = 0,      /* There is no mission. */
    PICARD_PHASE_COASTING = 1,  /* The next burn, or the fly-by, is not yet due. */
    PICARD_PHASE_BURNING = 2,   /* A burn is under way, and has passed validation. No other phase comes with a pulse. */
    PICARD_PHASE_HOLDING = 3,   /* A burn is due, and refused. */
    PICARD_PHASE_SETTLING = 4,  /* The engine has cut off, and navigation has yet to show the result. */
    PICARD_PHASE_COMPLETE = 5,  /* Navigation has confirmed the aim, within the limits. */
    PICARD_PHASE_CANCELLED = 6, /* The departure or the arrival burn was cancelled, and the mission with it. */
    PICARD_PHASE_ABORTED = 7,   /* The mission was aborted. */
    PICARD_PHASE_CORRUPT = 8,   /* A table is corrupt. Only a new start-up leaves this phase. */
    PICARD_PHASE_MISSED = 9,    /* The last burn is over, but navigation shows the aim not reached within the limits, or cannot
                                 * confirm it. Since version 2. */
};
enum {
    PICARD_BURN_NONE = 0,       /* No burn is left. */
    PICARD_BURN_DEPARTURE = 1,  /* It starts the transfer. */
    PICARD_BURN_CORRECTION = 2, /* It puts the vehicle back on an arc to the target. */
    PICARD_BURN_ARRIVAL = 3,    /* It gives the final velocity. */
    PICARD_BURN_MANOEUVRE = 4,  /* Guidance chose it, and a later burn depends on it. Since version 2. */
    PICARD_BURN_ESCAPE = 5,     /* The mission is given up, and this takes the vehicle clear of the keep-out zone. Since version
                                 * 2. */
};
enum {
    PICARD_REFUSAL_NOT_CONVERGED = 1 << 0,        /* The plan did not converge, or has no solution; `plan_status` says which. */
    PICARD_REFUSAL_UNSTEADY = 1 << 1,             /* Too few plans in a row have agreed. */
    PICARD_REFUSAL_STALE_NAVIGATION = 1 << 2,     /* There is no navigation, or it is too old. */
    PICARD_REFUSAL_BAD_NAVIGATION = 1 << 3,       /* The navigation is not finite, lies in the future, or has an impossible
                                                   * position, mass or covariance. */
    PICARD_REFUSAL_LOW_ALTITUDE = 1 << 4,         /* The planned arc passes too low. */
    PICARD_REFUSAL_DELTA_V = 1 << 5,              /* This burn, or the arrival burn that it leads to, is over its cap. */
    PICARD_REFUSAL_PROPELLANT = 1 << 6,           /* The propellant does not cover this burn and the arrival burn. */
    PICARD_REFUSAL_DISPERSED_MISS = 1 << 7,       /* Some dispersed flight misses by too much. */
    PICARD_REFUSAL_DISPERSED_ALTITUDE = 1 << 8,   /* Some dispersed flight passes too low. */
    PICARD_REFUSAL_ENGINE_FAULT = 1 << 9,         /* The burn has had twice what it should need, so the engine is not
                                                   * delivering. */
    PICARD_REFUSAL_EXPIRED = 1 << 10,             /* The burn was held for too long, and is cancelled in this cycle. */
    PICARD_REFUSAL_CORRUPTION = 1 << 11,          /* A table, an operator or a constant fails its checksum, or both copies of the
                                                   * state do. */
    PICARD_REFUSAL_BAD_TIME = 1 << 12,            /* The cycle's time is not finite, is not after the last cycle's or its pulse,
                                                   * or leaps past a burn. */
    PICARD_REFUSAL_DOUBTFUL_NAVIGATION = 1 << 13, /* The vehicle's last report is outside the gate, so its state is in doubt.
                                                   * Since version 2. */
    PICARD_REFUSAL_DOUBTFUL_TARGET = 1 << 14,     /* The target's last report is outside the gate. Since version 2. */
    PICARD_REFUSAL_STALE_TARGET = 1 << 15,        /* The target's last good report is too old, or its track is lost. Since version
                                                   * 2. */
    PICARD_REFUSAL_LOW_PERIAPSIS = 1 << 16,       /* The orbit that the last burn leaves passes too low. Since version 2. */
    PICARD_REFUSAL_UNFINISHED = 1 << 17,          /* The plan or its validation is not yet whole, and goes on in the next cycle.
                                                   * Since version 2. */
    PICARD_REFUSAL_ARRIVAL_MISS = 1 << 18,        /* Navigation does not show the vehicle near enough to the aim point. Since
                                                   * version 2. */
    PICARD_REFUSAL_ARRIVAL_SPEED = 1 << 19,       /* Navigation does not show it near enough to the velocity wanted. Since version
                                                   * 2. */
    PICARD_REFUSAL_KEEP_OUT = 1 << 20,            /* The path enters the keep-out zone, outside a corridor that it is cleared for.
                                                   * Since version 2. */
    PICARD_REFUSAL_FREE_DRIFT = 1 << 21,          /* The free drift enters it, if the next burn is missed or after the last. Since
                                                   * version 2. */
    PICARD_REFUSAL_NO_ESCAPE = 1 << 22,           /* No escape from here has been found safe. Since version 2. */
    PICARD_REFUSAL_OUT_OF_BOUNDS = 1 << 23,       /* The vehicle has left its corridor or its box. Since version 2. */
    PICARD_REFUSAL_OVER_SPEED = 1 << 24,          /* It is, or would be, over its corridor's speed limit. Since version 2. */
    PICARD_REFUSAL_SLEWING = 1 << 25,             /* It is still turning, or settling after a turn. Since version 2. */
    PICARD_REFUSAL_NO_BURN_WINDOW = 1 << 26,      /* The pulse would fall in a window in which no burn may. Since version 2. */
    PICARD_REFUSAL_BURN_TOO_LONG = 1 << 27,       /* The engine is too weak for the burns that guidance chose to be short beside a
                                                   * revolution. Since version 2. */
    PICARD_REFUSAL_WRONG_BRANCH = 1 << 28,        /* Beside another reason: the departure is refused on the mission's branch, and
                                                   * would pass on the other. Since version 2. */
};
typedef struct picard_telemetry {
    size_t size;
    double time;                   /* The cycle's time, in s. */
    int32_t phase;                 /* The state that the cycle ended in. [PICARD_PHASE_*] */
    int32_t burn;                  /* What the burn in hand is for. [PICARD_BURN_*] */
    int32_t burn_index;            /* The burn in hand, counted from 0 over all the mission's burns, modulo 256. */
    int32_t cancelled_burns;       /* Bit n is set once burn n of this mission has been cancelled, for the first 16. */
    int32_t refusals;              /* What stands in the burn's way. Before it is due, these are warnings. [PICARD_REFUSAL_*] */
    int32_t validated;             /* Whether the plan being flown passed every check, the dispersed flights too. */
    int32_t planned;               /* Whether this cycle finished a plan, steered by one or kept one, so that the predictions
                                    * below hold. */
    picard_status plan_status;     /* How planning ended, if it was tried. */
    picard_engine_command command; /* What the engine is to do. */
    picard_vec3 velocity_to_gain;  /* What the burn has still to give, before this cycle's pulse, in km/s. */
    double ignition;               /* When the rest of the burn starts, in s. */
    double cut_off;                /* When the burn is predicted to end, in s. */
    double coast_miss;             /* The miss if the engine never fired again, in km; after the time of arrival, the distance
                                    * from the aim point. */
    double planned_miss;           /* The miss if the burn is flown as planned, in km. */
    double lowest_altitude;        /* The planned arc's least height above the field's reference radius, in km. */
    double dispersed_miss;         /* The worst miss of the dispersed flights, in km. They are flown only when a burn is near. */
    double dispersed_altitude;     /* The least height of the dispersed flights, in km. */
    picard_work work;              /* The solvers' part of this cycle's work. */

    /* Version 2; the size before it is 208. */
    int64_t work_force_operations;    /* The operations spent on the forces besides the field. A force of your own counts as 3000
                                       * a call. */
    int64_t operations;               /* All the work that this cycle did, in counted operations. */
    double violations_first_value;    /* What was found. The largest finite number stands for one that is infinite or unknown. */
    double violations_first_limit;    /* What was allowed. */
    double violations_second_value;   /* What was found. The largest finite number stands for one that is infinite or unknown. */
    double violations_second_limit;   /* What was allowed. */
    double violations_third_value;    /* What was found. The largest finite number stands for one that is infinite or unknown. */
    double violations_third_limit;    /* What was allowed. */
    double violations_fourth_value;   /* What was found. The largest finite number stands for one that is infinite or unknown. */
    double violations_fourth_limit;   /* What was allowed. */
    double violations_fifth_value;    /* What was found. The largest finite number stands for one that is infinite or unknown. */
    double violations_fifth_limit;    /* What was allowed. */
    double violations_sixth_value;    /* What was found. The largest finite number stands for one that is infinite or unknown. */
    double violations_sixth_limit;    /* What was allowed. */
    double final_miss;                /* Once the mission is over, the distance from the aim point, in km. If it ended early, the
                                       * last plan's miss with no burn. */
    double final_speed_error;         /* And the error of the velocity, in km/s. If it ended early, what the last plan had still
                                       * to gain. */
    picard_vec3 pointing;             /* The inertial unit vector that the engine is to be turned to, from this cycle on; zero
                                       * before the first plan. */
    double clearance;                 /* How far the drift that the plan leads to stays from the keep-out zone, at the least, in
                                       * km. */
    double escape_delta_v;            /* The size of the escape that is kept ready, in km/s. */
    double planned_delta_v;           /* The sum of the burns that guidance has chosen for the leg and not yet flown, in km/s. */
    int32_t violations_first_reason;  /* Which check failed; none in a place that is not used. [PICARD_REFUSAL_*] */
    int32_t violations_second_reason; /* Which check failed; none in a place that is not used. [PICARD_REFUSAL_*] */
    int32_t violations_third_reason;  /* Which check failed; none in a place that is not used. [PICARD_REFUSAL_*] */
    int32_t violations_fourth_reason; /* Which check failed; none in a place that is not used. [PICARD_REFUSAL_*] */
    int32_t violations_fifth_reason;  /* Which check failed; none in a place that is not used. [PICARD_REFUSAL_*] */
    int32_t violations_sixth_reason;  /* Which check failed; none in a place that is not used. [PICARD_REFUSAL_*] */
    int32_t repairs;                  /* How often since start-up a flipped bit of the cycle's state has been mended. */
    int32_t leg_index;                /* The leg in hand, counted from 0. */
    int32_t awaits_go;                /* Whether the next leg waits for the ground's word, which has not come. */
    int32_t reserved_2;               /* 0 */
} picard_telemetry;
/* End */

/* Runs one cycle, for the period that begins at `time`. `navigation` is NULL if nothing new has come. PICARD_OK says that the
 * cycle ran, and `refusals` why it would not fire. With any other status the telemetry commands nothing. */
picard_status picard_cycle_step(
    picard_cycle *cycle, double time, const picard_navigation *navigation, picard_telemetry *telemetry);

/* Why the last call on this cycle was refused, for a person; empty if it was not, or if its status says all. It names the field
 * at fault. The text and the status are as for picard_startup_fault. */
picard_status picard_cycle_fault(const picard_cycle *cycle, char *text, size_t room);

/* Changes the limits, the engine or any other setting in flight; `nodes` is ignored. The mission and the estimate stay. After a
 * refusal nothing has changed. */
picard_status picard_cycle_reconfigure(picard_cycle *cycle, const picard_cycle_settings *settings);

/* The ground's word that the next navigation is right: it is taken up at once, even if it is outside the gate. */
picard_status picard_cycle_accept_navigation(picard_cycle *cycle);

/* Saves the mission, the burns, the estimate and the work in progress, with a version and a checksum. `room` must be
 * at least the `saved_bytes` of its bounds, and `count` gets how many were written. */
picard_status picard_cycle_save(picard_cycle *cycle, void *bytes, size_t room, size_t *count);

/* Carries on from a saved state, under this cycle's own settings and forces. After a refusal nothing has changed. */
picard_status picard_cycle_restore(picard_cycle *cycle, const void *bytes, size_t count);

#ifdef __cplusplus
}
#endif
#endif
