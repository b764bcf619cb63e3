/* A tour of the C interface: Lambert's problem, propagation, and a rendezvous in closed loop. Tour.cs and tour.py do the same.
 * Numbers are printed as their bits, and the three must agree. Compile with -ffp-contract=off, so that this file's own
 * arithmetic is not fused. */
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "picard.h"

#define MU 398600.4415

static picard_solver *solver;
static picard_cycle *cycle;
static picard_cycle_settings cycle_settings;
static picard_state chaser = {{6778, 0, 0}, {0, 4.767, 6.007}};
static picard_state station = {{6797.9, 25.3, 31.9}, {-0.046, 4.758, 5.999}};

static void need(picard_status status)
{
    char fault[200];
    if (status == PICARD_OK) return;
    picard_startup_fault(fault, sizeof fault);
    fprintf(stderr, "a call said %s. %s\n", picard_status_name(status), fault);
    exit(1);
}

static void whole(int64_t value) { printf(" %" PRId64, value); }
static void number(double value) { uint64_t bits; memcpy(&bits, &value, sizeof bits); printf(" %016" PRIx64, bits); }
static void vector(picard_vec3 v) { number(v.x), number(v.y), number(v.z); }
static void matrix(picard_matrix3 m) { vector(m.x), vector(m.y), vector(m.z); }
static void state(picard_state s) { vector(s.position), vector(s.velocity); }
static void work(picard_work w) { whole(w.sweeps), whole(w.node_passes), whole(w.field_evaluations), whole(w.field_terms); }

static void start_up(void)
{
    picard_field *field;
    need(picard_field_egm96(12, &field));

    picard_forces forces;
    need(picard_forces_defaults(&forces, sizeof forces));
    forces.gravity = field;
    forces.angle = 0.3, forces.rate = PICARD_EARTH_RATE;
    forces.polar_motion.x.z = 1e-7, forces.polar_motion.z.x = -1e-7;
    forces.ballistic_m2_per_kg = 0.01;
    forces.sun = forces.moon = 1, forces.epoch = 8.1e8;

    picard_solver_settings settings;
    need(picard_solver_defaults(&settings, sizeof settings));
    need(picard_capacity_for(2, 12, &settings.nodes));
    need(picard_solver_create(&forces, &settings, &solver));

    picard_cycle_settings *c = &cycle_settings;
    need(picard_cycle_defaults(c, sizeof *c));
    c->period = 1, c->nodes = settings.nodes, c->max_miss = 50;
    c->thrust = 20, c->exhaust_speed = 3, c->dry_mass = 700;
    c->least_impulse = 0.001, c->size_error = 0.02, c->pointing_error = 0.005;
    need(picard_cycle_create(&forces, c, &cycle));
    need(picard_destroy(field));

    picard_bounds bounds = {.size = sizeof bounds};
    need(picard_cycle_bounds(cycle, &bounds));
    printf("bounds"), whole(bounds.bytes), work(bounds.most_work), puts("");
}

/* About a point mass, in the full field, and from a warm start. */
static void solve_lambert(void)
{
    picard_transfer transfer = {
        .size = sizeof transfer, .from = chaser.position, .to = {-1500, 4100, 5300}, .flight_time = 7200, .start_time = 60,
        .revolutions = 1, .branch = PICARD_BRANCH_HIGH_ENERGY, .direction = PICARD_DIRECTION_SHORT_WAY,
    };
    picard_vec3 departure, arrival;
    int32_t most;
    need(picard_conic_lambert(MU, &transfer, &departure, &arrival));
    need(picard_conic_most_revolutions(MU, &transfer, &most));
    printf("conic"), vector(departure), vector(arrival), whole(most), puts("");

    picard_warm_start warm_start = {{0}};
    picard_solution s = {.size = sizeof s};
    for (int i = 0; i < 2; i++, transfer.flight_time += 0.5) {
        need(picard_lambert(solver, &transfer, 8, &warm_start, &s));
        printf("lambert"), vector(s.departure_velocity), vector(s.arrival_velocity), number(s.miss), number(s.lowest_radius);
        matrix(s.sensitivity), work(s.work), whole(s.rounds), puts("");
    }
}

static void propagate(void)
{
    picard_state before, states[2];
    need(picard_conic_propagate(MU, &chaser, -5000, &before));
    printf("kepler"), state(before), puts("");

    picard_arc arc = {.size = sizeof arc};
    picard_transition t;
    need(picard_propagate(solver, &chaser, 60, 5000, &arc, &t));
    printf("arc"), state(arc.state), number(arc.time), number(arc.lowest_radius), work(arc.work), puts("");
    printf("transition"), matrix(t.position_by_position), matrix(t.position_by_velocity);
    matrix(t.velocity_by_position), matrix(t.velocity_by_velocity), puts("");

    const double times[] = {100, 900};
    need(picard_sample(solver, &chaser, 60, times, 2, states, 2, &arc));
    printf("samples"), state(states[0]), state(states[1]), puts("");
}

static void coast(picard_state *vehicle, double from, double to)
{
    picard_arc arc = {.size = sizeof arc};
    need(picard_propagate(solver, vehicle, from, to - from, &arc, NULL));
    *vehicle = arc.state;
}

static void show(const picard_telemetry *r)
{
    printf("step"), number(r->time), whole(r->phase), whole(r->burn), whole(r->burn_index), whole(r->cancelled_burns);
    whole(r->refusals), whole(r->validated), whole(r->planned), whole(r->plan_status);
    number(r->command.start), number(r->command.duration), vector(r->command.direction), number(r->command.delta_v);
    vector(r->velocity_to_gain), number(r->ignition), number(r->cut_off), number(r->coast_miss), number(r->planned_miss);
    number(r->lowest_altitude), number(r->dispersed_miss), number(r->dispersed_altitude), work(r->work), puts("");
}

static picard_matrix3 diagonal(double value) { return (picard_matrix3){{value, 0, 0}, {0, value, 0}, {0, 0, value}}; }

/* The vehicle takes each pulse as an impulse. */
static void fly(void)
{
    picard_mission mission = {
        .size = sizeof mission, .destination = PICARD_DESTINATION_ORBIT, .target = station, .offset = {0, -0.2, 0},
        .departure_time = 100, .arrival_time = 2300, .arrival = PICARD_ARRIVAL_MATCH_TARGET,
    };
    const double corrections[] = {1200, 2150};
    need(picard_cycle_start(cycle, &mission, corrections, 2));

    picard_navigation navigation = {
        .size = sizeof navigation, .mass = 1000, .has_target = 1, .position_covariance = diagonal(1e-6),
        .velocity_covariance = diagonal(1e-12), .velocity_by_position_covariance = diagonal(1e-10),
    };
    picard_telemetry report = {.size = sizeof report};
    for (double time = 0, next; report.phase != PICARD_PHASE_COMPLETE; time = next) {
        navigation.time = time, navigation.state = chaser, navigation.target = station;
        need(picard_cycle_step(cycle, time, &navigation, &report));
        show(&report);
        if (report.phase > PICARD_PHASE_COMPLETE) exit(1);

        picard_engine_command pulse = report.command;
        next = report.phase == PICARD_PHASE_COASTING ? fmax(time + 1, floor(report.ignition) - 4) : time + 1;
        double middle = pulse.delta_v > 0 ? pulse.start + pulse.duration / 2 : time;
        coast(&chaser, time, middle);
        chaser.velocity.x += pulse.delta_v * pulse.direction.x;
        chaser.velocity.y += pulse.delta_v * pulse.direction.y;
        chaser.velocity.z += pulse.delta_v * pulse.direction.z;
        coast(&chaser, middle, next);
        coast(&station, time, next);
        navigation.mass -= pulse.duration * cycle_settings.thrust / cycle_settings.exhaust_speed;
    }

    picard_vec3 a = chaser.position, b = station.position;
    printf("at rest %.1f m from the station\n", 1000 * hypot(hypot(a.x - b.x, a.y - b.y), a.z - b.z));
}

int main(void)
{
    start_up();
    int64_t allocated = picard_allocated_bytes();
    solve_lambert();
    propagate();
    fly();
    allocated = picard_allocated_bytes() - allocated;
    fprintf(stderr, "%" PRId64 " bytes allocated after start-up\n", allocated);

    need(picard_destroy(cycle));
    need(picard_destroy(solver));
    return allocated != 0;
}
