#include "oracle/process.h"

#include <errno.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { CHILD_OUTPUT = 3, OUT_OF_MEMORY_STATUS = 3, UNFINISHED_STATUS = 4 };

/* The deep stack counts toward this. Past it an allocation fails, and the machine lives on. */
#define CHILD_MEMORY_BYTES ((rlim_t)4 << 30)

/* A signal handler can reach nothing else. */
static volatile sig_atomic_t interrupt_seen;

static void note_interrupt(UNUSED int signal_number)
{
    interrupt_seen = 1;
}

void catch_interrupts(void)
{
    struct sigaction action = {.sa_handler = note_interrupt, .sa_flags = SA_RESTART};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
}

bool interrupted(void)
{
    return interrupt_seen;
}

double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

unsigned available_cores(void)
{
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? (unsigned)CPU_COUNT(&cores) : 1;
}

/* A rule that calls exit(0) has not done its job either. */
static void leave_unfinished(void)
{
    _exit(UNFINISHED_STATUS);
}

static void become_child(pid_t parent, int output)
{
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != parent)
        _exit(0);
    signal(SIGINT, SIG_IGN);
    signal(SIGTERM, SIG_IGN);
    dup2(output, CHILD_OUTPUT);
    closefrom(CHILD_OUTPUT + 1);
    atexit(leave_unfinished);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
#ifndef UNDER_ASAN
    struct rlimit memory;
    if (getrlimit(RLIMIT_DATA, &memory) == 0 && memory.rlim_cur > CHILD_MEMORY_BYTES)
        setrlimit(RLIMIT_DATA, &(struct rlimit){CHILD_MEMORY_BYTES, memory.rlim_max});
#endif
}

void no_process_to_be_had(void)
{
    fprintf(stderr, "diffsem: error: cannot start a process: %s\n", strerror(errno));
    _exit(3);
}

Child child_start(void (*job)(void *argument, int output), void *argument)
{
    fflush(NULL);
    int ends[2];
    pid_t parent = getpid();
    pid_t pid = pipe(ends) == 0 ? fork() : -1;
    if (pid < 0)
        no_process_to_be_had();
    if (pid == 0) {
        become_child(parent, ends[1]);
        job(argument, CHILD_OUTPUT);
        _exit(0);
    }
    close(ends[1]);
    return (Child){pid, ends[0]};
}

void child_write(int output, const void *bytes, size_t length)
{
    for (size_t done = 0; done < length;) {
        ssize_t written = write(output, (const char *)bytes + done, length - done);
        if (written < 0 && errno != EINTR)
            _exit(0);
        done += written > 0 ? (size_t)written : 0;
    }
}

ssize_t child_read(const Child *child, void *bytes, size_t room, double seconds)
{
    struct pollfd wanted = {.fd = child->output, .events = POLLIN};
    if (poll(&wanted, 1, (int)(seconds * 1000)) <= 0)
        return 0;
    ssize_t count = read(child->output, bytes, room);
    return count > 0 ? count : -1;
}

const char *child_end(Arena *arena, Child *child, bool kill_first)
{
    if (kill_first)
        kill(child->pid, SIGKILL);
    int status = 0;
    while (waitpid(child->pid, &status, 0) < 0 && errno == EINTR)
        continue;
    close(child->output);
    child->pid = 0;
    if (WIFSIGNALED(status))
        return arena_printf(arena, "SIG%s", sigabbrev_np(WTERMSIG(status)));
    if (WEXITSTATUS(status) == OUT_OF_MEMORY_STATUS)
        return "out-of-memory";
    return WEXITSTATUS(status) ? "exit" : NULL;
}

Isolated run_isolated(Arena *arena, void (*job)(void *argument, int output), void *argument,
                      double seconds)
{
    Isolated result = {.output = {.arena = arena}};
    Child child = child_start(job, argument);
    double deadline = seconds_now() + seconds;
    char block[4096];
    for (ssize_t count; (count = child_read(&child, block, sizeof block, 0.1)) >= 0;) {
        text_add_bytes(&result.output, block, (size_t)count);
        if (interrupted() || seconds_now() > deadline) {
            child_end(arena, &child, true);
            result.death = interrupted() ? "interrupted" : "hang";
            return result;
        }
    }
    result.death = child_end(arena, &child, false);
    return result;
}
