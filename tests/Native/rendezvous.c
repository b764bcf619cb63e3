/* A whole approach through the C interface: chosen burns, a hold, a gate, a corridor, a restart, and an abort with its escape. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "picard.h"

#define NEED(holds) need(holds, __LINE__, #holds)
#define OK(call) NEED((call) == PICARD_OK)

/* In km and s. */
#define ZONE 0.2
#define GO 3700

typedef struct outcome {
    picard_telemetry last;
    picard_state chaser, station;
    double closest, closest_before_go;
    int escapes;
} outcome;

static picard_forces forces;
static picard_solver *solver;
static picard_cycle_settings settings;

static void need(int holds, int line, const char *text)
{
    if (holds) return;
    printf("rendezvous.c:%d: not so: %s\n", line, text);
    exit(1);
}

static void coast(picard_state *state, double from, double to)
{
    picard_arc arc = {.size = sizeof arc};
    OK(picard_propagate(solver, state, from, to - from, &arc, NULL));
    *state = arc.state;
}

static double range(const outcome *now)
{
    picard_vec3 a = now->chaser.position, b = now->station.position;
    return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y) + (a.z - b.z) * (a.z - b.z));
}

static picard_cycle *started(picard_state station)
{
    picard_mission leg = {
        .size = sizeof leg, .target = station, .destination = PICARD_DESTINATION_ORBIT, .under_way = 1,
        .arrival = PICARD_ARRIVAL_MATCH_TARGET, .offset = {0, -0.35, 0}, .arrival_time = 3000, .auto_burns = 1,
    };
    picard_cycle *cycle;
    OK(picard_cycle_create(&forces, &settings, &cycle));
    OK(picard_cycle_start(cycle, &leg, NULL, 0));
    leg.auto_burns = 0, leg.leg = PICARD_LEG_KIND_HOLD, leg.arrival_time = 3300, leg.box = (picard_vec3){0.02, 0.02, 0.02};
    OK(picard_cycle_add_leg(cycle, &leg, NULL, 0));
    leg.leg = PICARD_LEG_KIND_APPROACH, leg.arrival_time = 5000, leg.offset.y = -0.03, leg.waits_for_go = 1;
    leg.corridor_radius = 0.005, leg.corridor_angle = 0.17, leg.speed_limit = 0.0003;
    OK(picard_cycle_add_leg(cycle, &leg, NULL, 0));
    return cycle;
}

static picard_cycle *restarted(picard_cycle *old)
{
    picard_bounds bounds = {.size = sizeof bounds};
    picard_cycle *fresh;
    size_t count;
    OK(picard_cycle_bounds(old, &bounds));
    void *bytes = malloc((size_t)bounds.saved_bytes);
    OK(picard_cycle_save(old, bytes, (size_t)bounds.saved_bytes, &count));
    OK(picard_destroy(old));
    OK(picard_cycle_create(&forces, &settings, &fresh));
    OK(picard_cycle_restore(fresh, bytes, count));
    free(bytes);
    return fresh;
}

/* From 1 km behind. Cycles are 20 s apart while no burn is near. */
static outcome fly(double restart_at, double abort_at)
{
    outcome now = {.last = {.size = sizeof now.last}, .station = {{6798, 0, 0}, {0, 4.7599, 5.9982}}, .closest = INFINITY};
    now.chaser = now.station;
    coast(&now.chaser, 0, -0.13);
    picard_cycle *cycle = started(now.station);
    for (double time = 0, next, go_at = GO;; time = next) {
        NEED(time < 6000);
        if (time >= restart_at) cycle = restarted(cycle), restart_at = INFINITY;
        if (time >= abort_at) OK(picard_cycle_abort(cycle));
        if (time >= go_at) {
            NEED(now.last.awaits_go && now.last.leg_index == 1);
            OK(picard_cycle_proceed(cycle));
            now.closest_before_go = now.closest, go_at = INFINITY;
        }

        picard_navigation fix = {
            .size = sizeof fix, .time = time, .state = now.chaser, .mass = 1000, .target = now.station, .has_target = 1,
        };
        OK(picard_cycle_step(cycle, time, &fix, &now.last));
        now.closest = fmin(now.closest, range(&now));
        if (now.last.phase >= PICARD_PHASE_COMPLETE) break;

        picard_engine_command pulse = now.last.command;
        int is_quiet = now.last.phase == PICARD_PHASE_COASTING && now.last.planned && now.last.ignition > time + 30;
        double fired = pulse.delta_v > 0 ? pulse.start : time;
        next = time + (is_quiet ? 20 : 1);
        now.escapes += pulse.delta_v > 0 && now.last.burn == PICARD_BURN_ESCAPE;
        coast(&now.chaser, time, fired);
        now.chaser.velocity.x += pulse.delta_v * pulse.direction.x;
        now.chaser.velocity.y += pulse.delta_v * pulse.direction.y;
        now.chaser.velocity.z += pulse.delta_v * pulse.direction.z;
        coast(&now.chaser, fired, next);
        coast(&now.station, time, next);
    }
    OK(picard_destroy(cycle));
    return now;
}

int main(void)
{
    picard_field *field;
    picard_solver_settings solver_settings;
    OK(picard_field_egm96(4, &field));
    OK(picard_forces_defaults(&forces, sizeof forces));
    OK(picard_solver_defaults(&solver_settings, sizeof solver_settings));
    OK(picard_cycle_defaults(&settings, sizeof settings));
    forces.gravity = field, forces.rate = PICARD_EARTH_RATE, solver_settings.nodes = settings.nodes = 512;
    settings.period = 1, settings.thrust = INFINITY, settings.exhaust_speed = 3, settings.dry_mass = 500;
    settings.least_impulse = 1e-4, settings.keep_out = ZONE, settings.free_drift = 6000;
    OK(picard_solver_create(&forces, &solver_settings, &solver));

    outcome docked = fly(4500, INFINITY);
    NEED(docked.last.phase == PICARD_PHASE_COMPLETE && docked.escapes == 0);
    NEED(docked.closest_before_go > 0.33 && fabs(range(&docked) - 0.03) < 1e-4);

    /* The abort comes inside the zone, and the restart just after it. The escape leaves the zone, and stays out. */
    outcome aborted = fly(4901, 4900);
    NEED(aborted.last.phase == PICARD_PHASE_ABORTED && aborted.escapes > 0 && range(&aborted) < ZONE);
    int has_left = 0;
    for (double time = aborted.last.time; time < 25000; time += 60) {
        NEED(range(&aborted) > (has_left ? ZONE : 0.9 * aborted.closest));
        has_left |= range(&aborted) > ZONE;
        coast(&aborted.chaser, time, time + 60);
        coast(&aborted.station, time, time + 60);
    }
    NEED(has_left);
    printf("C flies an approach to %.2f m, and escapes from %.0f m\n", 1000 * range(&docked), 1000 * aborted.closest);
    return 0;
}
