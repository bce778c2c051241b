#include "oracle/outside/command.h"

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

static void kill_own_group(UNUSED int signal_number)
{
    kill(0, SIGKILL);
}

static _Noreturn void execute(const char *command, const char *attachment)
{
    static const int changed[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE, SIGXFSZ};
    for (size_t i = 0; i < COUNT_OF(changed); i++)
        signal(changed[i], SIG_DFL);
    struct rlimit memory;
    if (getrlimit(RLIMIT_DATA, &memory) == 0)
        setrlimit(RLIMIT_DATA, &(struct rlimit){memory.rlim_max, memory.rlim_max});
    if (attachment && memfd_create("attachment", 0) == ATTACHMENT)
        child_write(ATTACHMENT, attachment, strlen(attachment));
    execl("/bin/sh", "sh", "-c", command, (char *)NULL);
    _exit(CANNOT_EXECUTE);
}

static _Noreturn void guard(pid_t owner, const char *command, const char *attachment)
{
    signal(SIGHUP, kill_own_group);
    signal(SIGTERM, SIG_IGN); /* from a scheduler, say; the owner decides when to stop */
    prctl(PR_SET_PDEATHSIG, SIGHUP);
    pid_t pid = getppid() == owner ? fork() : -1;
    if (pid == 0)
        execute(command, attachment);
    close(STDIN_FILENO);
    int status = 0;
    while (pid > 0 && waitpid(pid, &status, 0) < 0 && errno == EINTR)
        continue;
    if (WIFSIGNALED(status))
        dprintf(STDERR_FILENO, "[ended by SIG%s]\n", sigabbrev_np(WTERMSIG(status)));
    else
        dprintf(STDERR_FILENO, "[exit status %d]\n",
                pid > 0 ? WEXITSTATUS(status) : CANNOT_EXECUTE);
    kill(0, SIGKILL);
    _exit(0);
}

RunningCommand command_start(const char *command, const char *attachment)
{
    int input[2], output[2], errors[2];
    pid_t owner = getpid();
    fflush(NULL);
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
    kill(-command->guard, SIGKILL);
    while (waitpid(command->guard, NULL, 0) < 0 && errno == EINTR)
        continue;
    if (command->input >= 0)
        close(command->input);
    close(command->output);
    close(command->errors);
    command->guard = 0;
}
