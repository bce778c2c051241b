#include "semantics/support/deep_stack.h"

#include <malloc.h>
#include <pthread.h>
#include <signal.h>
#include <sys/resource.h>

#include "semantics/support/arena.h"

#ifdef UNDER_ASAN
#include <sanitizer/asan_interface.h>
#endif

#define MIB ((size_t)1 << 20)
#define WANTED_STACK (1024 * MIB)
#define LEAST_STACK (128 * MIB)
#define STACK_MARGIN (1 * MIB)

typedef struct {
    int (*job)(void *);
    void *argument;
    sigset_t signal_mask;
    int result;
} Errand;

static void *run_errand(void *argument)
{
    Errand *errand = argument;
    pthread_sigmask(SIG_SETMASK, &errand->signal_mask, NULL);
    errand->result = errand->job(errand->argument);
    return NULL;
}

static int start_thread(pthread_t *thread, size_t stack_bytes, Errand *errand)
{
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stack_bytes);
    int failure = pthread_create(thread, &attributes, run_errand, errand);
    pthread_attr_destroy(&attributes);
    return failure;
}

/* The whole stack counts toward a cap on memory, used or not, and must leave room for the heap. */
static size_t affordable_stack(void)
{
    struct rlimit space = {RLIM_INFINITY, RLIM_INFINITY}, data = space;
    getrlimit(RLIMIT_AS, &space);
    getrlimit(RLIMIT_DATA, &data);
    size_t bytes = WANTED_STACK;
    while (bytes > LEAST_STACK && (bytes > space.rlim_cur / 4 || bytes > data.rlim_cur / 4))
        bytes /= 2;
    return bytes;
}

int run_on_deep_stack(int (*job)(void *), void *argument)
{
#ifdef M_ARENA_MAX
    /* glibc would reserve a heap for the thread. Under a cap that refuses it, each malloc would
     * then try again, and settle for a page of its own. */
    mallopt(M_ARENA_MAX, 1);
#endif
    Errand errand = {.job = job, .argument = argument};
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &errand.signal_mask);

    /* A system that does not overcommit may refuse even that. */
    pthread_t thread;
    for (size_t bytes = affordable_stack(); start_thread(&thread, bytes, &errand) != 0; bytes /= 2)
        if (bytes <= LEAST_STACK)
            out_of_memory();
    pthread_join(thread, NULL);
    pthread_sigmask(SIG_SETMASK, &errand.signal_mask, NULL);
    return errand.result;
}

uintptr_t stack_floor(void)
{
    /* Asking is a system call, and the answer never changes. */
    static _Thread_local uintptr_t known;
    pthread_attr_t attributes;
    if (!known && pthread_getattr_np(pthread_self(), &attributes) == 0) {
        void *lowest;
        size_t bytes;
        pthread_attr_getstack(&attributes, &lowest, &bytes);
        pthread_attr_destroy(&attributes);
        known = (uintptr_t)lowest + STACK_MARGIN;
    }
    return known;
}

void jump_back(jmp_buf to)
{
#ifdef UNDER_ASAN
    /* ASan forgets the frames that a jump leaves only if they are under 64 MiB. */
    pthread_attr_t attributes;
    void *lowest;
    size_t bytes;
    enum { OWN_FRAME_BYTES = 4096 }; /* which is left too */
    char *here = (char *)__builtin_frame_address(0) - OWN_FRAME_BYTES;
    if (pthread_getattr_np(pthread_self(), &attributes) == 0) {
        pthread_attr_getstack(&attributes, &lowest, &bytes);
        pthread_attr_destroy(&attributes);
        ASAN_UNPOISON_MEMORY_REGION(here, (size_t)((char *)lowest + bytes - here));
    }
#endif
    longjmp(to, 1);
}
