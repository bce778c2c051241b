/* gcov writes its counts in exit(), which forked workers never reach: they call _exit, or their
 * parent kills them. scripts/coverage links this in, with --wrap for both ways out. */
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "oracle/process.h"

void write_counts(void) __asm__("__gcov_dump");
_Noreturn void real_exit(int status) __asm__("__real__exit");
_Noreturn void counted_exit(int status) __asm__("__wrap__exit");
const char *real_end(Arena *arena, Child *child, bool kill_first) __asm__("__real_child_end");
const char *counted_end(Arena *arena, Child *child, bool kill_first) __asm__("__wrap_child_end");

static volatile sig_atomic_t exit_status;

static void exit_without_counts(UNUSED int signal_number)
{
    real_exit(exit_status);
}

void counted_exit(int status)
{
    /* gcov crashes if the process is out of memory. */
    exit_status = status;
    sigaction(SIGSEGV, &(struct sigaction){.sa_handler = exit_without_counts}, NULL);
    signal(SIGUSR2, SIG_IGN); /* writing is not reentrant */
    write_counts();
    real_exit(status);
}

static void write_counts_and_die(UNUSED int signal_number)
{
    enum { PATIENCE_SECONDS = 20 };
    signal(SIGALRM, SIG_DFL);
    alarm(PATIENCE_SECONDS); /* in case the signal came while a lock was held */
    write_counts();
    raise(SIGKILL);
}

__attribute__((constructor)) static void listen_for_the_end(void)
{
    sigaction(SIGUSR2, &(struct sigaction){.sa_handler = write_counts_and_die}, NULL);
}

const char *counted_end(Arena *arena, Child *child, bool kill_first)
{
    siginfo_t info;
    if (kill_first && kill(child->pid, SIGUSR2) == 0)
        waitid(P_PID, (id_t)child->pid, &info, WEXITED | WSTOPPED | WNOWAIT);
    return real_end(arena, child, kill_first);
}
