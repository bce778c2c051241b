// Compiles and runs programs in one long-lived JVM: java Host javac|ecj
// Requests and replies are one JSON object a line; docs/java-export.md gives the protocol.
// diffsem joins the files of this folder into one, which starts from source.

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

public final class Host {
    private static final int MAX_BATCH = 100;
    private static final long STACK_BYTES = 1L << 30; // for deep programs and deep runs
    private static final int EXIT_BAD_INPUT = 2, EXIT_ENVIRONMENT = 3;

    private static final Request END_OF_INPUT = Request.parse("{\"id\": 0, \"java\": \"\"}");

    private final Replies replies = new Replies();
    private final BlockingQueue<Request> requests = new ArrayBlockingQueue<>(2 * MAX_BATCH);
    private final Exports exports;
    private final JavaPrograms javaPrograms;
    private Compiler wholeJavac; // made on first use

    private Host(Compiler compiler) {
        exports = new Exports(compiler);
        javaPrograms = new JavaPrograms(compiler);
    }

    public static void main(String[] arguments) {
        if (arguments.length != 1 || !List.of("javac", "ecj").contains(arguments[0]))
            exit(EXIT_BAD_INPUT, "usage: java Host javac|ecj");
        InputStream input = System.in;
        System.setIn(InputStream.nullInputStream());
        System.setOut(System.err); // only replies may reach the real one
        try {
            Host host = new Host(arguments[0].equals("ecj") ? new Ecj() : new Javac(false));
            start("reader", 0, () -> host.read(input));
            start("main", STACK_BYTES, host::serve); // a failed initializer records the name
        } catch (ClassNotFoundException missing) {
            exit(EXIT_ENVIRONMENT, "ecj is not on the class path: no " + missing.getMessage());
        } catch (ReflectiveOperationException | IOException failure) {
            exit(EXIT_ENVIRONMENT, "cannot set up " + arguments[0] + ": "
                    + Replies.rootCause(failure));
        }
    }

    private interface Job {
        void run() throws IOException, InterruptedException;
    }

    /** If one thread died alone, the other would wait for ever. */
    private static void start(String name, long stackBytes, Job job) {
        new Thread(null, () -> {
            try {
                job.run();
            } catch (IOException | InterruptedException | RuntimeException | Error failure) {
                exit(EXIT_ENVIRONMENT, "thread " + name + " failed: " + failure);
            }
        }, name, stackBytes).start();
    }

    private static void exit(int status, String message) {
        System.err.println("JVM host: " + message);
        System.exit(status);
    }

    /** Reads ahead, as a pipe holds far less than a batch. */
    private void read(InputStream input) throws IOException, InterruptedException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(input, UTF_8), 1 << 16);
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            try {
                requests.put(Request.parse(line));
            } catch (IllegalArgumentException malformed) {
                exit(EXIT_BAD_INPUT, "bad request: " + malformed.getMessage());
            }
        }
        requests.put(END_OF_INPUT);
    }

    private void serve() throws IOException, InterruptedException {
        for (Request first = requests.take(); first != END_OF_INPUT; first = requests.take()) {
            switch (first.kind()) {
                case EXPORT -> exports.answer(batchFrom(first), replies);
                case JAVA -> javaPrograms.answer(batchFrom(first), replies);
                case UNCHANGED -> {
                    if (wholeJavac == null) wholeJavac = new Javac(true);
                    UnchangedRun.answer(wholeJavac, first, replies);
                }
            }
        }
    }

    /** Of the requests that have arrived, those of one kind and at most one support. */
    private List<Request> batchFrom(Request first) throws InterruptedException {
        List<Request> batch = new ArrayList<>(List.of(first));
        String support = first.support();
        while (batch.size() < MAX_BATCH) {
            Request next = requests.peek();
            if (next == null || next == END_OF_INPUT || next.kind() != first.kind()) break;
            if (support == null) support = next.support();
            if (next.support() != null && !next.support().equals(support)) break;
            batch.add(requests.take());
        }
        return batch;
    }
}
