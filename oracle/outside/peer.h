/* The conversation with one outside implementation: requests go out ahead, replies are matched in
 * order, and after a crash, a hang or a breach of protocol it is started again on the rest. */
#ifndef ORACLE_OUTSIDE_PEER_H
#define ORACLE_OUTSIDE_PEER_H

#include <poll.h>

#include "oracle/outside/command.h"
#include "oracle/outside/question.h"

enum { KEPT_ERROR_BYTES = 2000, POLLS_PER_PEER = 3 };

typedef struct {
    const char *name, *command, *attachment;
    double timeout; /* for each reply, from when it could first be worked on */

    RunningCommand process;
    Question *oldest, *newest; /* unanswered */
    Question *sending;
    size_t sent; /* of that one's line */
    uint64_t next_id;
    double deadline, last_served;
    uint64_t bytes_written; /* to this process */
    uint64_t replies;       /* from it */
    bool has_read;          /* the process has been seen to take input or give output */
    char *line;             /* output that is no whole line yet; from malloc */
    size_t line_length, line_capacity;
    char errors[KEPT_ERROR_BYTES]; /* the latest */
    size_t errors_length;
} Peer;

void peer_ask(Peer *peer, Question *question);

/* What to wait for, and then acting on it. Neither blocks for long. */
void peer_polls(Peer *peer, struct pollfd *polls);
void peer_serve(Peer *peer, const struct pollfd *polls);

/* Takes one or more bytes of its output, cut anywhere, and judges each line that they complete. */
void peer_receive(Peer *peer, const char *bytes, size_t count);

/* Ends the process; the next question starts another. */
void peer_stop(Peer *peer);

#endif
