#include "oracle/outside/peer.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/uio.h>
#include <unistd.h>

#include "oracle/process.h"

#define LONGEST_USUAL_GAP_SECONDS 0.2

enum { POLL_INPUT, POLL_OUTPUT, POLL_ERRORS };
enum { READ_BYTES = 1 << 16, LAST_WORDS_MILLISECONDS = 200 };

void peer_stop(Peer *peer)
{
    command_stop(&peer->process);
    free(peer->line);
    peer->line = NULL;
    peer->line_length = peer->line_capacity = peer->errors_length = peer->sent = 0;
    peer->sending = peer->oldest;
}

void peer_ask(Peer *peer, Question *question)
{
    question->id = ++peer->next_id;
    question->next = NULL;
    if (peer->oldest) {
        peer->newest->next = question;
    } else {
        peer->oldest = question;
        peer->last_served = seconds_now();
        peer->deadline = peer->last_served + peer->timeout;
    }
    peer->newest = question;
    peer->sending = peer->sending ? peer->sending : question;
}

/* A new process gets one request until it has replied. One that does not flush would otherwise keep
 * up, a buffer behind, and be caught only as the campaign ends. */
static bool may_send(const Peer *peer)
{
    return peer->sending && (peer->replies || peer->sending == peer->oldest);
}

void peer_polls(Peer *peer, struct pollfd *polls)
{
    if (peer->oldest && !peer->process.guard) {
        peer->process = command_start(peer->command, peer->attachment);
        peer->deadline = seconds_now() + 2 * peer->timeout; /* one share is for starting */
        peer->has_read = false;
        peer->bytes_written = peer->replies = 0;
    }
    bool running = peer->process.guard;
    polls[POLL_INPUT] =
        (struct pollfd){running && may_send(peer) ? peer->process.input : -1, POLLOUT, 0};
    polls[POLL_OUTPUT] = (struct pollfd){peer->oldest ? peer->process.output : -1, POLLIN, 0};
    polls[POLL_ERRORS] = (struct pollfd){peer->oldest ? peer->process.errors : -1, POLLIN, 0};
}

/* Returns false at the end of the stream, or when there is nothing to read for now. */
static bool read_errors(Peer *peer)
{
    char block[READ_BYTES];
    ssize_t count = read(peer->process.errors, block, sizeof block);
    if (count <= 0)
        return false;
    size_t fresh = (size_t)count < KEPT_ERROR_BYTES ? (size_t)count : KEPT_ERROR_BYTES;
    size_t old = peer->errors_length + fresh > KEPT_ERROR_BYTES ? KEPT_ERROR_BYTES - fresh
                                                                : peer->errors_length;
    memmove(peer->errors, peer->errors + peer->errors_length - old, old);
    memcpy(peer->errors + old, block + (size_t)count - fresh, fresh);
    peer->errors_length = old + fresh;
    return true;
}

/* The oldest question has its answer. Unless that was a proper reply, the process is not to be
 * trusted. */
static void conclude(Peer *peer)
{
    Question *question = peer->oldest;
    bool half_sent = peer->sending == question;
    peer->oldest = question->next;
    question->turn = ++peer->replies;
    peer->deadline = seconds_now() + peer->timeout;
    if (question->answer == ANSWER_FAILS) {
        read_errors(peer);
        question->errors =
            harmless_text(question->arena, peer->errors, peer->errors_length, KEPT_ERROR_BYTES);
    }
    if (half_sent || question->ends_process ||
        (question->answer == ANSWER_FAILS && question->failure >= CHECK_IMPL_CRASH))
        peer_stop(peer);
}

static void send_requests(Peer *peer)
{
    while (may_send(peer)) {
        const Question *question = peer->sending;
        char head[40];
        size_t head_length =
            (size_t)snprintf(head, sizeof head, "{\"id\": %" PRIu64 ", ", question->id);
        size_t of_head = peer->sent < head_length ? peer->sent : head_length;
        size_t of_rest = peer->sent - of_head;
        struct iovec parts[] = {
            {head + of_head, head_length - of_head},
            {(char *)question->request + of_rest, question->request_length - of_rest}};
        ssize_t count = writev(peer->process.input, parts, 2);
        if (count < 0 && errno != EPIPE)
            return;
        /* If it no longer listens, its output or the time-out will tell the rest. */
        peer->sent += count < 0 ? 0 : (size_t)count;
        peer->bytes_written += count < 0 ? 0 : (size_t)count;
        if (count >= 0 && peer->sent < head_length + question->request_length)
            return;
        peer->sending = question->next;
        peer->sent = 0;
    }
}

static bool refuses_as_oversized(Question *due, size_t length)
{
    if (length <= MAX_REPLY_BYTES ||
        length <= MAX_REPLY_BYTES + (due->expected ? 4 * strlen(due->expected) : 0))
        return false;
    fail_question(due, CHECK_IMPL_OVERSIZED, "replies with a line of more than %d MiB",
                  MAX_REPLY_BYTES >> 20);
    return true;
}

static void take_lines(Peer *peer, size_t from)
{
    size_t start = 0;
    for (const char *end;
         peer->oldest && (end = memchr(peer->line + from, '\n', peer->line_length - from));) {
        const char *line = peer->line + start;
        start = from = (size_t)(end - peer->line) + 1;
        if (strspn(line, " \t\r") == (size_t)(end - line))
            continue;
        if (!refuses_as_oversized(peer->oldest, (size_t)(end - line)))
            judge_reply(peer->oldest, line, (size_t)(end - line));
        conclude(peer);
        if (!peer->line) /* it was stopped */
            return;
    }
    peer->line_length -= start;
    if (start)
        memmove(peer->line, peer->line + start, peer->line_length);
}

static void note_crash(Peer *peer)
{
    struct pollfd last_words = {peer->process.errors, POLLIN, 0};
    for (int i = 0;
         i < 64 && poll(&last_words, 1, LAST_WORDS_MILLISECONDS) > 0 && read_errors(peer); i++)
        continue;
    int unread = 0;
    if (!peer->has_read && ioctl(peer->process.input, FIONREAD, &unread) == 0)
        peer->has_read = (uint64_t)unread < peer->bytes_written;
    fail_question(peer->oldest, CHECK_IMPL_CRASH, "ends without replying");
    conclude(peer);
}

void peer_receive(Peer *peer, const char *bytes, size_t count)
{
    size_t before = peer->line_length;
    if (!peer->line || peer->line_capacity < before + count) {
        peer->line_capacity = 2 * (before + count);
        char *larger = realloc(peer->line, peer->line_capacity);
        if (!larger)
            out_of_memory();
        peer->line = larger;
    }
    memcpy(peer->line + before, bytes, count);
    peer->has_read = true;
    peer->line_length += count;
    take_lines(peer,
               before <= READ_BYTES ? 0 : before); /* lines that came unasked may be waiting */
    if (peer->oldest && refuses_as_oversized(peer->oldest, peer->line_length))
        conclude(peer);
}

static void receive_replies(Peer *peer)
{
    char block[READ_BYTES];
    ssize_t count = read(peer->process.output, block, sizeof block);
    if (count == 0)
        note_crash(peer);
    else if (count > 0)
        peer_receive(peer, block, (size_t)count);
}

void peer_serve(Peer *peer, const struct pollfd *polls)
{
    if (!peer->oldest || !peer->process.guard)
        return;
    /* Time in which we were held up, or suspended, is not its fault. */
    double now = seconds_now();
    if (now - peer->last_served > LONGEST_USUAL_GAP_SECONDS)
        peer->deadline += now - peer->last_served;
    peer->last_served = now;
    if (polls[POLL_INPUT].revents)
        send_requests(peer);
    if (polls[POLL_ERRORS].revents)
        read_errors(peer);
    if (polls[POLL_OUTPUT].revents)
        receive_replies(peer);
    if (peer->oldest && peer->process.guard && seconds_now() > peer->deadline) {
        fail_question(peer->oldest, CHECK_IMPL_HANG,
                      "gives no reply in time: it may loop, or not flush its output");
        conclude(peer);
    }
}
