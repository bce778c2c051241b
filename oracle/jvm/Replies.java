import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** The host's standard output. A verdict is the members of a reply that follow its id. */
final class Replies {
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);

    void send(Request request, String verdict) {
        try {
            out.write(("{\"id\": " + request.id() + ", " + verdict + "}\n").getBytes(UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static String outcome(String json) {
        Json.parseObject(json); // nothing but one object on one line gets into a reply
        return "\"outcome\": " + json;
    }

    static String refusal(boolean atLimit, String why) {
        return (atLimit ? "\"unsupported\": " : "\"rejected\": ") + Json.quote(why);
    }

    static String blaming(String culprit, Throwable failure) {
        Throwable cause = rootCause(failure);
        boolean atLimit = cause instanceof StackOverflowError || cause instanceof OutOfMemoryError;
        return refusal(atLimit, culprit + (atLimit ? " hit a limit: " : " crashed: ") + cause);
    }

    static Throwable rootCause(Throwable thrown) {
        return thrown.getCause() == null ? thrown : rootCause(thrown.getCause());
    }
}
