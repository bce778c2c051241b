import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Runs a source as `java` would, with no bound but time. Nothing stops a Java thread reliably, so a
 * program that exits or runs on ends the host too, after a reply that is marked as its last.
 */
final class UnchangedRun {
    private static final int MAX_OUTPUT_BYTES = 2 << 20;
    private static final long STACK_BYTES = 8L << 20;

    private final Request request;
    private final Replies replies;
    private final ByteArrayOutputStream output = new ByteArrayOutputStream() {
        @Override
        public synchronized void write(byte[] bytes, int start, int length) {
            if (count + length > MAX_OUTPUT_BYTES)
                replyLast(Replies.refusal(true, "it prints more than 2 MiB"));
            super.write(bytes, start, length);
        }

        @Override
        public void write(int oneByte) {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }
    };
    private volatile Throwable uncaught;

    private UnchangedRun(Request request, Replies replies) {
        this.request = request;
        this.replies = replies;
    }

    static void answer(Compiler compiler, Request request, Replies replies)
            throws InterruptedException {
        Unit unit = new Unit("", null, request.source());
        compiler.compile(List.of(unit), Map.of());
        replies.send(request,
                unit.refusal != null ? unit.refusal : new UnchangedRun(request, replies).run(unit));
    }

    private String run(Unit unit) throws InterruptedException {
        Method main = findMain(unit);
        if (main == null) return Replies.refusal(false, "it has no main method");
        ThreadGroup threads = new ThreadGroup("main");
        Thread onExit = new Thread(() -> replyLast(outcome()));
        Runtime.getRuntime().addShutdownHook(onExit);
        System.setIn(InputStream.nullInputStream());
        System.setOut(new PrintStream(output, false, UTF_8));
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));
        new Thread(threads, () -> invoke(main), "main", STACK_BYTES).start();
        if (!endInTime(threads))
            replyLast(Replies.refusal(true, "it runs for over " + request.milliseconds() + " ms"));
        if (threads.activeCount() > 0) replyLast(outcome()); // daemons would go on printing
        Runtime.getRuntime().removeShutdownHook(onExit);
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err)));
        System.setOut(System.err);
        return outcome();
    }

    /** In the class that the request names; or else in the file's own class, or the first. */
    private Method findMain(Unit unit) {
        Loader loader = new Loader(unit.classes, ClassLoader.getSystemClassLoader());
        List<String> names = new ArrayList<>(unit.classes.keySet());
        names.sort(Comparator.comparing(name -> !("." + name).endsWith("." + unit.className)));
        for (String name : request.main() != null ? List.of(request.main()) : names) {
            try {
                Method main = loader.loadClass(name).getMethod("main", String[].class);
                if (Modifier.isStatic(main.getModifiers()) && main.getReturnType() == void.class)
                    return main;
            } catch (ReflectiveOperationException | LinkageError | SecurityException none) {
                continue;
            }
        }
        return null;
    }

    private void invoke(Method main) {
        try {
            main.setAccessible(true);
            main.invoke(null, (Object) new String[0]);
        } catch (InvocationTargetException thrown) {
            uncaught = thrown.getCause();
        } catch (IllegalAccessException | Error initializing) {
            uncaught = initializing;
        }
    }

    private boolean endInTime(ThreadGroup threads) throws InterruptedException {
        long deadline = System.nanoTime() / 1_000_000 + request.milliseconds();
        for (;;) {
            Thread[] alive = new Thread[threads.activeCount() + 1];
            Thread awaited = Arrays.stream(alive, 0, threads.enumerate(alive))
                    .filter(thread -> !thread.isDaemon()).findAny().orElse(null);
            long left = deadline - System.nanoTime() / 1_000_000;
            if (awaited == null || left <= 0) return awaited == null;
            awaited.join(left);
        }
    }

    private String outcome() {
        String ending = uncaught == null ? "\"normal\""
                : "\"exception\", \"exc_class\": "
                        + Json.quoteExactly(uncaught.getClass().getName());
        return "\"outcome\": {\"status\": " + ending + ", \"output\": "
                + Json.quoteExactly(output.toString(UTF_8)) + "}";
    }

    private synchronized void replyLast(String verdict) {
        replies.send(request, verdict + ", \"last\": true");
        Runtime.getRuntime().halt(0);
    }
}
