/*
 * The outermost layer of libpicard.so on Linux. It keeps the .NET runtime and the host process out of each other's way. It is C
 * because it must act before any managed code runs: the first call starts the runtime.
 */
#define _GNU_SOURCE
#include <pthread.h>
#include <signal.h>

#include "../picard.h"

/* Each call runs in the default floating-point environment: traps masked, rounding to nearest, subnormals kept. The caller's own,
 * with its sticky flags, is put back afterwards. These registers cost a few cycles, where fegetenv takes a hundred. */
#if defined(__x86_64__)
typedef unsigned environment;

static environment enter(void)
{
    const unsigned flags = 0x3F, all_masked = 0x1F80;
    unsigned host = __builtin_ia32_stmxcsr();
    if ((host & ~flags) != all_masked) __builtin_ia32_ldmxcsr(all_masked);
    return host;
}

static void leave(environment host)
{
    if (__builtin_ia32_stmxcsr() != host) __builtin_ia32_ldmxcsr(host);
}
#elif defined(__aarch64__)
typedef struct { uint64_t control, status; } environment;

static environment enter(void)
{
    environment host;
    __asm__ volatile("mrs %0, fpcr\n\tmrs %1, fpsr" : "=r"(host.control), "=r"(host.status) : : "memory");
    if (host.control != 0) __asm__ volatile("msr fpcr, xzr" : : : "memory");
    return host;
}

static void leave(environment host)
{
    if (host.control != 0) __asm__ volatile("msr fpcr, %0" : : "r"(host.control) : "memory");
    __asm__ volatile("msr fpsr, %0" : : "r"(host.status) : "memory");
}
#else
#include <fenv.h>
typedef fenv_t environment;

static environment enter(void)
{
    environment host;
    fegetenv(&host);
    fesetenv(FE_DFL_ENV);
    return host;
}

static void leave(environment host) { fesetenv(&host); }
#endif

#define EXPORT(result, name, parameters, arguments) \
    extern __typeof__(name) managed_##name;         \
    result name parameters                          \
    {                                               \
        environment host = enter();                 \
        result answer = managed_##name arguments;   \
        leave(host);                                \
        return answer;                              \
    }
#include "exports.g.h"

/* The linker's --wrap sends the runtime's calls of the next two functions here. The host's own calls are not touched. */
typedef void (*handler)(int);
handler __real_signal(int number, handler action);
int __real_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *argument);

/* The runtime would ignore SIGPIPE for the whole process. The library writes to no pipe or socket. */
handler __wrap_signal(int number, handler action) { return number == SIGPIPE ? SIG_DFL : __real_signal(number, action); }

/* A thread inherits its creator's mask. So the runtime's threads start with all blocked but their own faults, and take no signal
 * that is meant for the host. The runtime unblocks SIGRTMIN itself, to pause threads for its collector. */
int __wrap_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *argument)
{
    sigset_t blocked, host;
    sigfillset(&blocked);
    sigdelset(&blocked, SIGSEGV);
    sigdelset(&blocked, SIGFPE);
    pthread_sigmask(SIG_BLOCK, &blocked, &host);
    int error = __real_pthread_create(thread, attributes, run, argument);
    pthread_sigmask(SIG_SETMASK, &host, NULL);
    return error;
}
