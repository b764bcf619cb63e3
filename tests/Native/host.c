/* What picard.h promises the process that hosts it: host PATH/libpicard.so. .ci/checks/native.sh runs it. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fenv.h>
#include <math.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "picard.h"

#define CHECK(holds) check(holds, __LINE__, #holds)
#define CALL(name) (__extension__(__typeof__(name) *) dlsym(library, #name))

static int passed, failed;
static void *library;
static sigjmp_buf recovery;

static void check(int holds, int line, const char *text)
{
    *(holds ? &passed : &failed) += 1;
    if (!holds) printf("host.c:%d: not so: %s\n", line, text);
}

static void recover(int number) { siglongjmp(recovery, number); }

/* A start-up, a refusal that throws inside the library, a solution and a cycle. The results go to the arguments. */
static void work(picard_solution *solution, picard_telemetry *report)
{
    picard_field *field, *none;
    picard_solver *solver;
    picard_cycle *cycle;
    picard_forces forces;
    picard_solver_settings for_solver;
    picard_cycle_settings for_cycle;
    static const picard_transfer transfer = {
        .size = sizeof transfer, .from = {7000, 0, 0}, .to = {0, 6000, 4000}, .flight_time = 1500,
    };
    static const picard_mission mission = {
        .size = sizeof mission, .target = {.position = {0, 4300, 5400}}, .departure_time = 100, .arrival_time = 1450,
    };
    static const picard_navigation navigation = {.size = sizeof navigation, .state = {{6778, 0, 0}, {0, 4.75, 6}}, .mass = 1000};

    CHECK(CALL(picard_field_egm96)(12, &field) == PICARD_OK && CALL(picard_field_egm96)(99, &none) == PICARD_BAD_INPUT);
    CALL(picard_forces_defaults)(&forces, sizeof forces);
    CALL(picard_solver_defaults)(&for_solver, sizeof for_solver);
    CALL(picard_cycle_defaults)(&for_cycle, sizeof for_cycle);
    forces.gravity = field, forces.rate = PICARD_EARTH_RATE, for_solver.nodes = for_cycle.nodes = 512;
    for_cycle.period = 1, for_cycle.thrust = INFINITY, for_cycle.exhaust_speed = 3, for_cycle.dry_mass = 500;
    CHECK(CALL(picard_solver_create)(&forces, &for_solver, &solver) == PICARD_OK);
    CHECK(CALL(picard_lambert)(solver, &transfer, 8, NULL, solution) == PICARD_OK);
    CHECK(CALL(picard_cycle_create)(&forces, &for_cycle, &cycle) == PICARD_OK);
    CHECK(CALL(picard_cycle_start)(cycle, &mission, NULL, 0) == PICARD_OK);
    CHECK(CALL(picard_cycle_step)(cycle, 0, &navigation, report) == PICARD_OK && report->planned);
}

/* Most arm64 processors have no traps. There this tries the rounding and the flags alone. */
static void the_floating_point_environment_is_the_hosts_and_changes_no_bit(void)
{
    picard_solution hostile = {.size = sizeof hostile}, plain = hostile;
    picard_telemetry hostile_report = {.size = sizeof hostile_report}, plain_report = hostile_report;
    fesetround(FE_UPWARD);
    feclearexcept(FE_ALL_EXCEPT);
    feenableexcept(FE_ALL_EXCEPT);
    int traps = fegetexcept();

    work(&hostile, &hostile_report);

    CHECK(fegetexcept() == traps && !fetestexcept(FE_ALL_EXCEPT));
    if (traps & FE_DIVBYZERO) {
        volatile double zero = 0;
        if (!sigsetjmp(recovery, 1)) zero = 1 / zero;
        CHECK(zero == 0);
    }
    fesetenv(FE_DFL_ENV);
    work(&plain, &plain_report);
    CHECK(memcmp(&hostile, &plain, sizeof plain) == 0 && memcmp(&hostile_report, &plain_report, sizeof plain_report) == 0);

    volatile double one = 1, tiny = 1e-30;
    fesetround(FE_UPWARD);
    CALL(picard_version)();
    CHECK(one + tiny > 1);
    fesetenv(FE_DFL_ENV);
}

/* A host that blocks a signal after start-up, to wait for it. If the runtime's thread took it, the process would end. */
static void signals_stay_with_the_host(void)
{
    struct sigaction action;
    CHECK(sigaction(SIGPIPE, NULL, &action) == 0 && action.sa_handler == SIG_DFL);

    const int numbers[] = {SIGTERM, SIGINT, SIGALRM, SIGUSR1, SIGRTMIN + 1};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        sigset_t one;
        sigemptyset(&one);
        sigaddset(&one, numbers[i]);
        pthread_sigmask(SIG_BLOCK, &one, NULL);
        kill(getpid(), numbers[i]);
        usleep(20000);
        CHECK(sigtimedwait(&one, NULL, &(struct timespec){.tv_sec = 5}) == numbers[i]);
    }
}

int main(int count, char **arguments)
{
    if (count != 2 || !(library = dlopen(arguments[1], RTLD_NOW))) return puts("usage: host PATH/libpicard.so"), 2;

    signal(SIGPIPE, SIG_DFL);
    sigaction(SIGFPE, &(struct sigaction){.sa_handler = recover}, NULL);
    the_floating_point_environment_is_the_hosts_and_changes_no_bit();
    signals_stay_with_the_host();

    /* The runtime's thread and its handlers outlive dlclose. */
    CHECK(dlclose(library) == 0);
    CHECK(sigsetjmp(recovery, 1) == SIGFPE || (raise(SIGFPE), 0));
    CHECK((library = dlopen(arguments[1], RTLD_NOW)) && CALL(picard_version)() == PICARD_VERSION && dlclose(library) == 0);

    printf("the host's contract: %d checks hold, %d do not\n", passed, failed);
    return failed != 0;
}
