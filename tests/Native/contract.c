/* What picard.h promises a caller who gets things wrong, or who has threads. .ci/checks/native.sh runs it. */
#define _POSIX_C_SOURCE 200809L
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>

#include "picard.h"

/* Programs are compiled against the sizes of version 1. A struct with a size may grow, and those sizes must still be accepted. */
#define FROZEN(type, bytes) _Static_assert(sizeof(type) == (bytes), #type)
FROZEN(picard_warm_start, 1024);
FROZEN(picard_transition, 288);
FROZEN(picard_work, 32);
FROZEN(picard_engine_command, 48);
enum {
    FORCES_1 = 200, SOLVER_SETTINGS_1 = 48, CYCLE_SETTINGS_1 = 184, BOUNDS_1 = 48, TRANSFER_1 = 112, SOLUTION_1 = 184,
    ARC_1 = 104, MISSION_1 = 176, NAVIGATION_1 = 344, TELEMETRY_1 = 208
};

#define MU 398600.4415
#define CHECK(holds) check(holds, __LINE__, #holds)
#define SAYS(status, call) CHECK((call) == PICARD_##status)

static int passed, failed;
static picard_field *field;
static picard_solver *solver;
static picard_cycle *cycle;
static picard_forces forces;
static picard_solver_settings solver_settings;
static picard_cycle_settings cycle_settings;

static const picard_state orbit = {{6778, 0, 0}, {0, 4.767, 6.007}};
static const picard_transfer transfer = {
    .size = sizeof transfer, .from = {7000, 0, 0}, .to = {0, 6000, 4000}, .flight_time = 1500,
};
static const picard_mission mission = {
    .size = sizeof mission, .target = {.position = {0, 4300, 5400}}, .departure_time = 100, .arrival_time = 1450,
};

static void check(int holds, int line, const char *text)
{
    *(holds ? &passed : &failed) += 1;
    if (!holds) printf("contract.c:%d: not so: %s\n", line, text);
}

static int fault_names(const char *word)
{
    char text[300];
    return picard_startup_fault(text, sizeof text) == PICARD_OK && strstr(text, word);
}

static void start_up(void)
{
    CHECK(picard_version() == PICARD_VERSION);
    SAYS(OK, picard_field_egm96(20, &field));
    SAYS(OK, picard_forces_defaults(&forces, sizeof forces));
    SAYS(OK, picard_solver_defaults(&solver_settings, sizeof solver_settings));
    SAYS(OK, picard_cycle_defaults(&cycle_settings, sizeof cycle_settings));

    /* Each thing that has no default is refused in turn. */
    SAYS(NULL_POINTER, picard_solver_create(&forces, &solver_settings, &solver));
    forces.gravity = field;
    SAYS(BAD_INPUT, picard_solver_create(&forces, &solver_settings, &solver));
    CHECK(fault_names("rate") && !solver);
    forces.rate = PICARD_EARTH_RATE, forces.moon = 1;
    SAYS(BAD_INPUT, picard_solver_create(&forces, &solver_settings, &solver));
    CHECK(fault_names("epoch"));
    forces.moon = 0;
    SAYS(BAD_INPUT, picard_solver_create(&forces, &solver_settings, &solver));
    CHECK(fault_names("Nodes"));
    solver_settings.nodes = cycle_settings.nodes = 512;
    SAYS(OK, picard_solver_create(&forces, &solver_settings, &solver));
    SAYS(BAD_INPUT, picard_cycle_create(&forces, &cycle_settings, &cycle));
    CHECK(fault_names("period"));
    cycle_settings.period = 1, cycle_settings.thrust = INFINITY, cycle_settings.exhaust_speed = 3, cycle_settings.dry_mass = 500;
    SAYS(OK, picard_cycle_create(&forces, &cycle_settings, &cycle));
}

static void defaults_are_those_of_the_header(void)
{
    const picard_solver_settings *s = &solver_settings;
    const picard_cycle_settings *c = &cycle_settings;
    CHECK(s->workspaces == 1 && s->tolerance == 1e-6 && s->max_segments == 1000000 && s->propagation_tolerance == 1e-14);
    CHECK(c->max_navigation_age == 5 && c->min_altitude == 100 && c->max_delta_v == 5 && c->max_correction == 0.1);
    CHECK(c->max_miss == 100 && c->sigmas == 3 && c->max_hold == 30 && c->steady_within == 0.001 && c->steady_cycles == 2);
    CHECK(c->braking_throttle == 0.8 && c->half_turn_cone == 0.1 && c->trims == 2 && c->tolerance == s->tolerance);
    CHECK(c->zonal_steps == s->zonal_steps && c->draft_steps == s->draft_steps && c->full_field_steps == s->full_field_steps);
}

static void start_up_refuses(void)
{
    const double c[] = {1, 0, 0, -4.84e-4, 0, 0}, s[6] = {0};
    picard_field *other = field;
    picard_cycle *no_cycle;
    picard_forces wrong = forces;
    int32_t nodes;
    char text[8] = "1234567";

    SAYS(BAD_INPUT, picard_field_egm96(37, &other));
    CHECK(!other);
    SAYS(NULL_POINTER, picard_field_egm96(2, NULL));
    SAYS(NULL_POINTER, picard_field_create(MU, 6378, 2, NULL, s, 6, &other));
    SAYS(NULL_POINTER, picard_field_create(MU, 6378, 2, c, NULL, 6, &other));
    SAYS(BAD_INPUT, picard_field_create(NAN, 6378, 2, c, s, 6, &other));
    SAYS(BAD_INPUT, picard_field_create(MU, 6378, 2, c, s, SIZE_MAX, &other));
    SAYS(BAD_INPUT, picard_field_create(MU, 6378, 2, c, s, 5, &other));
    CHECK(fault_names("fewer coefficients"));
    SAYS(OVER_CAPACITY, picard_startup_fault(text, 4));
    CHECK(memcmp(text, "The\0" "567", 8) == 0);
    SAYS(OVER_CAPACITY, picard_startup_fault(text, 0));
    SAYS(NULL_POINTER, picard_startup_fault(NULL, 8));
    SAYS(OK, picard_field_create(MU, 6378, 2, c, s, 6, &other));
    CHECK(picard_startup_fault(text, 1) == PICARD_OK && !text[0]);

    SAYS(OK, picard_destroy(other));
    SAYS(BAD_HANDLE, picard_destroy(other));
    SAYS(NULL_POINTER, picard_destroy(NULL));
    wrong.gravity = other;
    SAYS(BAD_HANDLE, picard_cycle_create(&wrong, &cycle_settings, &no_cycle));
    SAYS(NULL_POINTER, picard_cycle_create(NULL, &cycle_settings, &no_cycle));
    SAYS(NULL_POINTER, picard_cycle_create(&forces, NULL, &no_cycle));
    SAYS(NULL_POINTER, picard_cycle_create(&forces, &cycle_settings, NULL));
    SAYS(BAD_SIZE, picard_forces_defaults(&wrong, FORCES_1 - 8));
    SAYS(NULL_POINTER, picard_solver_defaults(NULL, sizeof solver_settings));
    SAYS(BAD_INPUT, picard_capacity_for(0, 20, &nodes));
    SAYS(NULL_POINTER, picard_capacity_for(1, 20, NULL));
}

/* Gives a struct its size of version 1, and spoils what lies past that. */
#define SHRINK(value, bytes) ((value).size = (bytes), memset((char *)&(value) + (bytes), 0xA5, sizeof(value) - (bytes)))
#define UNTOUCHED(value, bytes) CHECK((value).size == (bytes) && is_spoilt((char *)&(value) + (bytes), sizeof(value) - (bytes)))

static int is_spoilt(const char *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++) if ((unsigned char)bytes[i] != 0xA5) return 0;
    return 1;
}

static double x_after_an_orbit(const picard_forces *model)
{
    picard_solver *other;
    picard_arc arc = {0};
    SHRINK(arc, ARC_1);
    SAYS(OK, picard_solver_create(model, &solver_settings, &other));
    SAYS(OK, picard_propagate(other, &orbit, 0, 5500, &arc, NULL));
    SAYS(OK, picard_destroy(other));
    UNTOUCHED(arc, ARC_1);
    return arc.state.position.x;
}

static void later_members_take_their_defaults(void)
{
    picard_forces whole = forces, old, recompiled = {0};
    whole.ballistic_m2_per_kg = 0.02;
    old = whole, SHRINK(old, FORCES_1);
    memcpy(&recompiled, &whole, FORCES_1);
    double expected = x_after_an_orbit(&whole);
    CHECK(expected != x_after_an_orbit(&forces) && expected == x_after_an_orbit(&old));
    CHECK(expected == x_after_an_orbit(&recompiled));

    SAYS(OK, picard_forces_defaults(&old, FORCES_1));
    UNTOUCHED(old, FORCES_1);
    SAYS(BAD_SIZE, picard_forces_defaults(&old, FORCES_1 + 8));
}

static void every_size_of_version_1_is_served(void)
{
    picard_solver_settings for_solver = solver_settings;
    picard_cycle_settings for_cycle = cycle_settings;
    picard_transfer asked = transfer;
    picard_mission flown = mission;
    picard_navigation navigation = {.state = orbit, .mass = 1000};
    picard_solution solution = {0};
    picard_telemetry report = {0};
    picard_bounds bounds = {0};
    picard_solver *old_solver;
    picard_cycle *old_cycle;
    SHRINK(for_solver, SOLVER_SETTINGS_1), SHRINK(for_cycle, CYCLE_SETTINGS_1), SHRINK(asked, TRANSFER_1);
    SHRINK(flown, MISSION_1), SHRINK(navigation, NAVIGATION_1);
    SHRINK(solution, SOLUTION_1), SHRINK(report, TELEMETRY_1), SHRINK(bounds, BOUNDS_1);

    SAYS(OK, picard_solver_create(&forces, &for_solver, &old_solver));
    SAYS(OK, picard_lambert(old_solver, &asked, 8, NULL, &solution));
    SAYS(OK, picard_cycle_create(&forces, &for_cycle, &old_cycle));
    SAYS(OK, picard_cycle_bounds(old_cycle, &bounds));
    SAYS(OK, picard_cycle_start(old_cycle, &flown, NULL, 0));
    SAYS(OK, picard_cycle_step(old_cycle, 0, &navigation, &report));
    CHECK(report.phase == PICARD_PHASE_COASTING);
    UNTOUCHED(solution, SOLUTION_1), UNTOUCHED(report, TELEMETRY_1), UNTOUCHED(bounds, BOUNDS_1);
}

static void statuses_have_names(void)
{
    const picard_status all[] = {
        PICARD_OK, PICARD_BAD_INPUT, PICARD_NO_SOLUTION, PICARD_AMBIGUOUS, PICARD_NOT_CONVERGED, PICARD_IMPACT,
        PICARD_OVER_CAPACITY, PICARD_POOL_EMPTY, PICARD_DIVERGED, PICARD_NULL_POINTER, PICARD_BAD_HANDLE, PICARD_BAD_SIZE,
        PICARD_BUSY, PICARD_OUT_OF_MEMORY, PICARD_INTERNAL_ERROR, -1,
    };
    char names[400] = "";
    for (size_t i = 0; i < sizeof all / sizeof *all; i++) strcat(strcat(names, " "), picard_status_name(all[i]));
    CHECK(strcmp(names, " ok bad-input no-solution ambiguous not-converged impact over-capacity pool-empty diverged null-pointer"
                        " bad-handle bad-size busy out-of-memory internal-error unknown") == 0);
}

static void lambert_refuses(void)
{
    picard_solution solution = {.size = sizeof solution}, unsized = {.miss = 7};
    picard_transfer wrong = transfer;
    picard_vec3 v;

    SAYS(NULL_POINTER, picard_conic_lambert(MU, NULL, &v, &v));
    SAYS(NULL_POINTER, picard_conic_lambert(MU, &transfer, NULL, &v));
    SAYS(NULL_POINTER, picard_conic_lambert(MU, &transfer, &v, NULL));
    SAYS(NULL_POINTER, picard_conic_most_revolutions(MU, &transfer, NULL));
    SAYS(NULL_POINTER, picard_lambert(NULL, &transfer, 8, NULL, &solution));
    SAYS(NULL_POINTER, picard_lambert(solver, NULL, 8, NULL, &solution));
    SAYS(NULL_POINTER, picard_lambert(solver, &transfer, 8, NULL, NULL));
    SAYS(BAD_HANDLE, picard_lambert((const picard_solver *)cycle, &transfer, 8, NULL, &solution));
    SAYS(BAD_HANDLE, picard_lambert((const picard_solver *)&solver, &transfer, 8, NULL, &solution));
    SAYS(BAD_SIZE, picard_lambert(solver, &transfer, 8, NULL, &unsized));
    CHECK(unsized.miss == 7);

    SAYS(OK, picard_lambert(solver, &transfer, 8, NULL, &solution));
    SAYS(BAD_INPUT, picard_lambert(solver, &transfer, 0, NULL, &solution));
    CHECK(solution.size == sizeof solution && solution.departure_velocity.y == 0 && isinf(solution.miss));

#define WITH(change, status) (wrong = transfer, wrong.change, SAYS(status, picard_lambert(solver, &wrong, 8, NULL, &solution)))
    WITH(size = TRANSFER_1 - 8, BAD_SIZE);
    WITH(size += 8, BAD_SIZE);
    WITH(reserved = 1, BAD_INPUT);
    WITH(branch = 2, BAD_INPUT);
    WITH(direction = -1, BAD_INPUT);
    WITH(from.y = NAN, BAD_INPUT);
    WITH(revolutions = 3, NO_SOLUTION);
    WITH(to = ((picard_vec3){0, 0, 7000}), AMBIGUOUS);
    WITH(direction = PICARD_DIRECTION_LONG_WAY, IMPACT);
}

static void a_warm_start_that_was_never_set_is_a_cold_start(void)
{
    struct { picard_warm_start warm_start; uint64_t after; } memory;
    picard_solution cold = {.size = sizeof cold}, solution = cold;
    memset(&memory, 0xA5, sizeof memory);

    SAYS(OK, picard_lambert(solver, &transfer, 8, NULL, &cold));
    SAYS(OK, picard_lambert(solver, &transfer, 8, &memory.warm_start, &solution));
    CHECK(memcmp(&solution, &cold, sizeof cold) == 0 && memory.after == 0xA5A5A5A5A5A5A5A5);
    SAYS(OK, picard_lambert(solver, &transfer, 8, &memory.warm_start, &solution));
    CHECK(memcmp(&solution, &cold, sizeof cold) != 0);
    memory.warm_start.opaque[30] ^= 1;
    SAYS(OK, picard_lambert(solver, &transfer, 8, &memory.warm_start, &solution));
    CHECK(memcmp(&solution, &cold, sizeof cold) == 0);
}

static void a_kept_arc_spares_the_field_until_it_is_damaged(void)
{
    static uint8_t kept[32768];
    size_t bytes = 0;
    picard_solution solution = {.size = sizeof solution};
    picard_transfer beside = transfer;
    beside.from.x += 1e-3;

    SAYS(OK, picard_kept_arc_bytes(1, &bytes));
    CHECK(bytes > 0 && bytes <= sizeof kept);
    SAYS(NULL_POINTER, picard_lambert_kept(solver, &transfer, 8, NULL, NULL, bytes, &solution));
    SAYS(OK, picard_lambert_kept(solver, &transfer, 8, NULL, kept, bytes, &solution));
    SAYS(OK, picard_lambert_kept(solver, &beside, 8, NULL, kept, bytes, &solution));
    CHECK(solution.work.field_evaluations == 0);
    kept[1000] ^= 1;
    SAYS(OK, picard_lambert_kept(solver, &beside, 8, NULL, kept, bytes, &solution));
    CHECK(solution.work.field_evaluations > 0);
}

static void propagation_refuses(void)
{
    const double times[] = {100, 200, 50};
    const picard_state falling = {{6778, 0, 0}, {0, 1, 0}};
    picard_state states[3] = {orbit, orbit, orbit};
    picard_arc arc = {.size = sizeof arc, .state = orbit}, apart = arc, unsized = {0};

    SAYS(OK, picard_propagate(solver, &orbit, 0, 200, &apart, NULL));
    SAYS(OK, picard_propagate(solver, &arc.state, 0, 200, &arc, NULL));
    CHECK(memcmp(&arc, &apart, sizeof arc) == 0);

    SAYS(NULL_POINTER, picard_conic_propagate(MU, NULL, 100, states));
    SAYS(NULL_POINTER, picard_conic_propagate(MU, &orbit, 100, NULL));
    SAYS(NULL_POINTER, picard_propagate(solver, NULL, 0, 100, &arc, NULL));
    SAYS(NULL_POINTER, picard_propagate(solver, &orbit, 0, 100, NULL, NULL));
    SAYS(BAD_SIZE, picard_propagate(solver, &orbit, 0, 100, &unsized, NULL));
    SAYS(BAD_INPUT, picard_propagate(solver, &orbit, 0, INFINITY, &arc, NULL));
    SAYS(IMPACT, picard_propagate(solver, &falling, 0, 1000, &arc, NULL));

    states[0] = orbit;
    SAYS(OVER_CAPACITY, picard_sample(solver, &orbit, 0, times, 2, states, 1, &arc));
    CHECK(memcmp(&states[0], &orbit, sizeof orbit) == 0 && memcmp(&states[1], &orbit, sizeof orbit) == 0);
    SAYS(OK, picard_sample(solver, &orbit, 0, times, 2, states, SIZE_MAX, &arc));
    CHECK(memcmp(&states[2], &orbit, sizeof orbit) == 0);
    SAYS(OK, picard_sample(solver, &orbit, 0, NULL, 0, NULL, 0, &arc));
    SAYS(NULL_POINTER, picard_sample(solver, &orbit, 0, NULL, 2, states, 2, &arc));
    SAYS(NULL_POINTER, picard_sample(solver, &orbit, 0, times, 2, NULL, 2, &arc));
    SAYS(BAD_INPUT, picard_sample(solver, &orbit, 0, times, 3, states, 3, &arc));
    SAYS(BAD_INPUT, picard_sample(solver, &orbit, 0, times, (size_t)1 << 32, states, 3, &arc));
}

static void the_cycle_refuses(void)
{
    picard_navigation navigation = {.size = sizeof navigation, .state = orbit, .mass = 1000};
    picard_telemetry report = {.size = sizeof report};
    picard_bounds bounds = {.size = sizeof bounds};
    picard_mission wrong = mission;
    double corrections[PICARD_MOST_CORRECTIONS + 1];
    for (int i = 0; i <= PICARD_MOST_CORRECTIONS; i++) corrections[i] = 200 + 50 * i;

    SAYS(NULL_POINTER, picard_cycle_start(cycle, NULL, NULL, 0));
    SAYS(NULL_POINTER, picard_cycle_start(cycle, &mission, NULL, 1));
    SAYS(BAD_INPUT, picard_cycle_start(cycle, &mission, corrections, PICARD_MOST_CORRECTIONS + 1));
    wrong.destination = 2;
    SAYS(BAD_INPUT, picard_cycle_start(cycle, &wrong, NULL, 0));
    wrong.destination = PICARD_DESTINATION_POINT, wrong.offset.x = 1;
    SAYS(BAD_INPUT, picard_cycle_start(cycle, &wrong, NULL, 0));
    SAYS(OK, picard_cycle_start(cycle, &mission, corrections, PICARD_MOST_CORRECTIONS));

    char text[200];
    CHECK(picard_mission_fault(&wrong, NULL, 0, text, sizeof text) == PICARD_OK && strstr(text, "offset"));
    CHECK(picard_mission_fault(&mission, corrections, 15, text, sizeof text) == PICARD_OK && strstr(text, "at most 14"));
    CHECK(picard_mission_fault(NULL, NULL, 0, text, sizeof text) == PICARD_NULL_POINTER && !text[0]);
    CHECK(picard_mission_fault(&mission, corrections, 14, text, 1) == PICARD_OK && !text[0]);
    SAYS(OVER_CAPACITY, picard_mission_fault(&wrong, NULL, 0, text, 5));

    SAYS(OK, picard_cycle_step(cycle, 0, NULL, &report));
    CHECK(report.refusals == PICARD_REFUSAL_STALE_NAVIGATION);
    SAYS(OK, picard_cycle_step(cycle, 1, &navigation, &report));
    CHECK(report.planned && report.phase == PICARD_PHASE_COASTING && report.burn == PICARD_BURN_DEPARTURE);
    SAYS(OK, picard_cycle_step(cycle, 1, &navigation, &report));
    CHECK(report.refusals == PICARD_REFUSAL_BAD_TIME);

    report.command.delta_v = 1, navigation.size = 0;
    SAYS(BAD_SIZE, picard_cycle_step(cycle, 2, &navigation, &report));
    CHECK(report.command.delta_v == 0);
    SAYS(NULL_POINTER, picard_cycle_step(cycle, 2, NULL, NULL));
    SAYS(BAD_HANDLE, picard_cycle_abort((picard_cycle *)solver));
    SAYS(OK, picard_cycle_abort(cycle));
    CHECK(picard_cycle_step(cycle, 2, NULL, &report) == PICARD_OK && report.phase == PICARD_PHASE_ABORTED);

    wrong = mission, wrong.under_way = 1;
    SAYS(OK, picard_cycle_start(cycle, &wrong, corrections, 1));
    CHECK(picard_cycle_step(cycle, 3, NULL, &report) == PICARD_OK && report.burn == PICARD_BURN_CORRECTION);

    SAYS(NULL_POINTER, picard_cycle_bounds(cycle, NULL));
    SAYS(BAD_HANDLE, picard_solver_bounds((const picard_solver *)field, &bounds));
    CHECK(picard_solver_bounds(solver, &bounds) == PICARD_OK && bounds.bytes > 512 * 8 && bounds.most_work.field_terms > 0);
}

static int cycle_fault_names(const char *word)
{
    char text[300];
    return picard_cycle_fault(cycle, text, sizeof text) == PICARD_OK && (*word ? strstr(text, word) != NULL : !*text);
}

static void the_cycle_is_changed_saved_and_restored_in_flight(void)
{
    static unsigned char state[1 << 18];
    size_t bytes;
    picard_navigation navigation = {.size = sizeof navigation, .time = 10, .state = orbit, .mass = 1000};
    picard_telemetry first = {.size = sizeof first}, again = first;
    picard_cycle_settings changed = cycle_settings;
    picard_mission past = mission;
    picard_bounds bounds = {.size = sizeof bounds};

    SAYS(OK, picard_cycle_start(cycle, &mission, NULL, 0));
    SAYS(OK, picard_cycle_accept_navigation(cycle));
    SAYS(OVER_CAPACITY, picard_cycle_save(cycle, state, 100, &bytes));
    SAYS(NULL_POINTER, picard_cycle_save(cycle, NULL, 100, &bytes));
    SAYS(OK, picard_cycle_save(cycle, state, sizeof state, &bytes));
    SAYS(OK, picard_cycle_step(cycle, 10, &navigation, &first));
    SAYS(OK, picard_cycle_abort(cycle));
    SAYS(OK, picard_cycle_restore(cycle, state, bytes));
    SAYS(OK, picard_cycle_step(cycle, 10, &navigation, &again));
    CHECK(first.planned && memcmp(&first, &again, sizeof first) == 0);
    CHECK(picard_cycle_bounds(cycle, &bounds) == PICARD_OK && first.operations > 0 && first.operations <= bounds.work_allowance);

    state[bytes / 2] ^= 1;
    SAYS(BAD_INPUT, picard_cycle_restore(cycle, state, bytes));
    CHECK(cycle_fault_names("checksum"));
    past.departure_time = -2000, past.arrival_time = -1000;
    SAYS(BAD_INPUT, picard_cycle_start(cycle, &past, NULL, 0));
    CHECK(cycle_fault_names("past"));

    changed.max_delta_v = -1;
    SAYS(BAD_INPUT, picard_cycle_reconfigure(cycle, &changed));
    CHECK(cycle_fault_names("max_delta_v"));
    changed.max_delta_v = 1e-6;
    SAYS(OK, picard_cycle_reconfigure(cycle, &changed));
    CHECK(cycle_fault_names(""));
    SAYS(OK, picard_cycle_step(cycle, 11, NULL, &again));
    CHECK(!(first.refusals & PICARD_REFUSAL_DELTA_V) && (again.refusals & PICARD_REFUSAL_DELTA_V));
}

static void a_rendezvous_has_legs_gates_and_chosen_burns(void)
{
    const picard_state ahead = {{6778, 3, 4}, {-0.0057, 4.767, 6.007}};
    picard_navigation navigation = {.size = sizeof navigation, .state = orbit, .mass = 1000, .target = ahead, .has_target = 1};
    picard_mission first = {
        .size = sizeof first, .target = ahead, .destination = PICARD_DESTINATION_ORBIT, .offset = {0, -1, 0}, .under_way = 1,
        .arrival_time = 4000, .arrival = PICARD_ARRIVAL_MATCH_TARGET, .auto_burns = 1,
    };
    picard_mission hold = first;
    picard_telemetry report = {.size = sizeof report};
    picard_planned_burn burns[16];
    picard_cycle *kept = cycle;
    size_t count;
    hold.auto_burns = 0, hold.leg = PICARD_LEG_KIND_HOLD, hold.arrival_time = 5000, hold.box = (picard_vec3){0.1, 0.1, 0.1};

    SAYS(OK, picard_cycle_create(&forces, &cycle_settings, &cycle));
    SAYS(BAD_INPUT, picard_cycle_add_leg(cycle, &hold, NULL, 0));
    CHECK(cycle_fault_names("mission in flight"));
    SAYS(OK, picard_cycle_start(cycle, &first, NULL, 0));
    SAYS(OK, picard_cycle_add_leg(cycle, &hold, NULL, 0));
    SAYS(NULL_POINTER, picard_cycle_add_leg(cycle, NULL, NULL, 0));
    SAYS(OK, picard_cycle_proceed(cycle));
    SAYS(OK, picard_cycle_step(cycle, 0, &navigation, &report));
    for (int time = 1; time < 5 && !report.planned; time++) picard_cycle_step(cycle, time, NULL, &report);

    CHECK(picard_cycle_burns(cycle, NULL, 0, &count) == PICARD_OVER_CAPACITY && count >= 2);
    CHECK(picard_cycle_burns(cycle, burns, 16, &count) == PICARD_OK && count >= 2 && burns[count - 1].time == 4000);
    SAYS(NULL_POINTER, picard_cycle_burns(cycle, burns, 16, NULL));
    SAYS(OK, picard_destroy(cycle));
    cycle = kept;
}

/* Shares the one workspace and the one cycle with others. Returns NULL if every call was served rightly or turned away. */
static void *share(void *expected)
{
    int64_t allocated = picard_allocated_bytes();
    for (int i = 0; i < 100; i++) {
        picard_solution solution = {.size = sizeof solution};
        picard_telemetry report = {.size = sizeof report};
        picard_status status = picard_lambert(solver, &transfer, 8, NULL, &solution);
        int right = status == PICARD_OK ? memcmp(&solution, expected, sizeof solution) == 0 : status == PICARD_POOL_EMPTY;
        if (!right) return expected;
        status = picard_cycle_step(cycle, 3 + 0.01 * i, NULL, &report);
        if (status != PICARD_OK && status != PICARD_BUSY) return expected;
    }
    return picard_allocated_bytes() == allocated ? NULL : expected;
}

static void threads_with_small_stacks_may_share(void)
{
    picard_solution expected = {.size = sizeof expected};
    pthread_t threads[4];
    pthread_attr_t small;
    SAYS(OK, picard_lambert(solver, &transfer, 8, NULL, &expected));
    CHECK(pthread_attr_init(&small) == 0 && pthread_attr_setstacksize(&small, 128 * 1024) == 0);
    for (int i = 0; i < 4; i++) CHECK(pthread_create(&threads[i], &small, share, &expected) == 0);
    for (int i = 0; i < 4; i++) {
        void *fault;
        CHECK(pthread_join(threads[i], &fault) == 0 && !fault);
    }
}

int main(void)
{
    start_up();
    defaults_are_those_of_the_header();
    start_up_refuses();
    later_members_take_their_defaults();
    every_size_of_version_1_is_served();
    a_rendezvous_has_legs_gates_and_chosen_burns();

    int64_t allocated = picard_allocated_bytes();
    statuses_have_names();
    lambert_refuses();
    a_warm_start_that_was_never_set_is_a_cold_start();
    a_kept_arc_spares_the_field_until_it_is_damaged();
    propagation_refuses();
    the_cycle_refuses();
    the_cycle_is_changed_saved_and_restored_in_flight();
    CHECK(allocated > 0 && picard_allocated_bytes() == allocated);
    threads_with_small_stacks_may_share();

    SAYS(OK, picard_destroy(cycle));
    SAYS(BAD_HANDLE, picard_cycle_abort(cycle));
    printf("the C contract: %d checks hold, %d do not\n", passed, failed);
    return failed != 0;
}
