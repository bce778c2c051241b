#include "oracle/outside/command.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "oracle/process.h"

enum { ATTACHMENT = 3, PIPE_BYTES = 1 << 20, CANNOT_EXECUTE = 127 };

static _Noreturn void execute(const char *command, const char *attachment)
{
    static const int changed[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE, SIGXFSZ};
    for (size_t i = 0; i < COUNT_OF(changed); i++)
        signal(changed[i], SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    struct rlimit memory;
    if (getrlimit(RLIMIT_DATA, &memory) == 0)
        setrlimit(RLIMIT_DATA, &(struct rlimit){memory.rlim_max, memory.rlim_max});
    if (attachment && memfd_create("attachment", 0) == ATTACHMENT)
        child_write(ATTACHMENT, attachment, strlen(attachment));
    execl("/bin/sh", "sh", "-c", command, (char *)NULL);
    _exit(CANNOT_EXECUTE);
}

/* SIGHUP tells the guard to end it all. Both are blocked from its start, so that none is lost. */
static sigset_t guard_signals(void)
{
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGHUP);
    sigaddset(&signals, SIGCHLD);
    return signals;
}

static void await_command(pid_t command)
{
    sigset_t signals = guard_signals();
    int status;
    for (pid_t ended; (ended = waitpid(-1, &status, WNOHANG)) != command;)
        if (ended < 0 || (ended == 0 && sigwaitinfo(&signals, NULL) == SIGHUP))
            return;
    if (WIFSIGNALED(status))
        dprintf(STDERR_FILENO, "[ended by SIG%s]\n", sigabbrev_np(WTERMSIG(status)));
    else
        dprintf(STDERR_FILENO, "[exit status %d]\n", WEXITSTATUS(status));
}

/* Returns whether there was one. waitid tells a child from any other process. */
static bool kill_children(void)
{
    DIR *processes = opendir("/proc");
    if (!processes)
        return false;
    bool found = false;
    for (const struct dirent *entry; (entry = readdir(processes));) {
        pid_t pid = (pid_t)strtol(entry->d_name, NULL, 10);
        siginfo_t info;
        if (pid > 0 && waitid(P_PID, (id_t)pid, &info, WEXITED | WNOHANG | WNOWAIT) == 0 &&
            kill(pid, SIGKILL) == 0)
            found = waitpid(pid, NULL, 0) == pid || found;
    }
    closedir(processes);
    return found;
}

static _Noreturn void guard(pid_t owner, const char *command, const char *attachment)
{
    signal(SIGTERM, SIG_IGN); /* from a scheduler, say; the owner decides when to stop */
    signal(SIGCHLD, SIG_DFL);
    prctl(PR_SET_PDEATHSIG, SIGHUP);
    prctl(PR_SET_CHILD_SUBREAPER, 1); /* orphans become its children, even after setsid */
    pid_t pid = getppid() == owner ? fork() : -1;
    if (pid == 0)
        execute(command, attachment);
    close(STDIN_FILENO);
    if (pid > 0)
        await_command(pid);
    else
        dprintf(STDERR_FILENO, "[exit status %d]\n", CANNOT_EXECUTE);
    while (kill_children())
        continue;
    kill(0, SIGKILL);
    _exit(0);
}

RunningCommand command_start(const char *command, const char *attachment)
{
    int input[2], output[2], errors[2];
    pid_t owner = getpid();
    fflush(NULL);
    sigset_t signals = guard_signals(), usual;
    pthread_sigmask(SIG_BLOCK, &signals, &usual);
    pid_t pid = pipe(input) == 0 && pipe(output) == 0 && pipe(errors) == 0 ? fork() : -1;
    if (pid < 0)
        no_process_to_be_had();
    setpgid(pid, 0); /* on both sides, as either may come first */
    if (pid == 0) {
        dup2(input[0], STDIN_FILENO);
        dup2(output[1], STDOUT_FILENO);
        dup2(errors[1], STDERR_FILENO);
        closefrom(STDERR_FILENO + 1);
        guard(owner, command, attachment);
    }
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
    close(input[0]);
    close(output[1]);
    close(errors[1]);
    fcntl(input[1], F_SETPIPE_SZ, PIPE_BYTES); /* so that a batching reader finds a batch */
    fcntl(input[1], F_SETFL, O_NONBLOCK);
    fcntl(output[0], F_SETFL, O_NONBLOCK);
    fcntl(errors[0], F_SETFL, O_NONBLOCK);
    return (RunningCommand){pid, input[1], output[0], errors[0]};
}

void command_dismiss(RunningCommand *command)
{
    if (!command->guard)
        return;
    close(command->input);
    command->input = -1;
    /* The guard holds the stream open to the last. */
    Child last_words = {command->guard, command->errors};
    char ignored[4096];
    for (double deadline = seconds_now() + PARTING_SECONDS; seconds_now() < deadline;)
        if (child_read(&last_words, ignored, sizeof ignored, 0.05) < 0)
            return;
}

void command_stop(RunningCommand *command)
{
    if (!command->guard)
        return;
    kill(command->guard, SIGHUP);
    kill(command->guard, SIGCONT); /* the command may have stopped its whole group */
    siginfo_t info;
    while (waitid(P_PID, (id_t)command->guard, &info, WEXITED | WSTOPPED | WNOWAIT) < 0 &&
           errno == EINTR)
        continue;
    kill(-command->guard, SIGKILL); /* in case the guard did not get so far */
    while (waitpid(command->guard, NULL, 0) < 0 && errno == EINTR)
        continue;
    if (command->input >= 0)
        close(command->input);
    close(command->output);
    close(command->errors);
    command->guard = 0;
}
