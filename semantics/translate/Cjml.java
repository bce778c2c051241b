// Run-time support: the same in every exported program.
// It has no imports, as it follows the program in one file. diffsem's JVM host cuts the file at
// the line above, so as to compile this class only once.
final class Cjml {
    public enum Unit { IT }

    public static final Unit IT = Unit.IT;

    /** Guards each throw. Were it a constant, ecj 3.32 could write code that fails to verify. */
    public static boolean always = true;

    private static final long MAX_INTEGER = (1L << 53) - 1;
    private static final long STACK_BYTES = 1L << 30;

    private static long depthLeft, fuelLeft;
    private static CutOff cutOff;

    /** An Error, which no catch clause of the program can name. */
    @SuppressWarnings("serial")
    private static final class CutOff extends Error {
        CutOff(String status) { super(status, null, false, false); }
    }

    private static CutOff cutOff(String status) {
        cutOff = new CutOff(status);
        return cutOff;
    }

    /** Begins every finally block, so that none runs after a cut-off or replaces it. */
    public static void stopIfCutOff() {
        if (cutOff != null) throw cutOff;
    }

    public static void enter() {
        if (depthLeft == 0) throw cutOff("depth");
        if (fuelLeft == 0) throw cutOff("fuel");
        depthLeft--;
        fuelLeft--;
    }

    public static void leave() { depthLeft++; }

    public static long multiply(long a, long b) {
        if (a != 0 && Math.abs(b) > MAX_INTEGER / Math.abs(a)) throw cutOff("overflow");
        return a * b;
    }

    public static long inRange(long n) {
        if (Math.abs(n) > MAX_INTEGER) throw cutOff("overflow");
        return n;
    }

    // These three are called for the effects of their arguments.
    public static boolean let(Object bound) { return true; }

    public static boolean equalAcrossKinds(Object left, Object right) { return false; }

    public static void discard(Object value) {}

    /** Keeps a compiler from folding a condition. */
    public static boolean unfolded(boolean condition) { return condition; }

    // In hot code a JVM may throw one preallocated exception again and again, where the program
    // must see a fresh one. So a handler swaps what the JVM made for an object of these classes.
    @SuppressWarnings("serial")
    private static final class NullDeref extends NullPointerException {}

    @SuppressWarnings("serial")
    private static final class ClassCast extends ClassCastException {}

    public static NullPointerException newNullDeref() { return new NullDeref(); }

    public static ClassCastException newClassCast() { return new ClassCast(); }

    @SuppressWarnings("unchecked")
    public static <T extends RuntimeException> T caught(T exception) {
        if (exception.getClass() == NullPointerException.class) return (T) new NullDeref();
        if (exception.getClass() == ClassCastException.class) return (T) new ClassCast();
        return exception;
    }

    /** A program with its bounds. Only one may be running at a time. */
    public abstract static class Run implements java.util.function.Supplier<String> {
        private final long depth, fuel;
        private final java.util.Map<String, Object> store = new java.util.LinkedHashMap<>();

        protected Run(long depth, long fuel) {
            this.depth = depth;
            this.fuel = fuel;
        }

        protected abstract void main();

        protected final void show(String variable, Object value) {
            store.put(sourceName(variable), value);
        }

        /** Runs the program on the calling thread, and returns the outcome as JSON. */
        @Override
        public final String get() {
            depthLeft = depth;
            fuelLeft = fuel;
            cutOff = null;
            RuntimeException exception = null;
            try {
                main();
            } catch (RuntimeException uncaught) {
                exception = caught(uncaught);
            } catch (CutOff ending) {
                return "{\"status\": \"" + ending.getMessage() + "\"}";
            }
            return new OutcomeWriter().write(store, exception);
        }
    }

    /** Numbers objects as it meets them, which is breadth first. */
    private static final class OutcomeWriter {
        private final StringBuilder json = new StringBuilder();
        private final java.util.List<Object> reached = new java.util.ArrayList<>();
        private final java.util.Map<Object, Integer> numbers = new java.util.IdentityHashMap<>();

        String write(java.util.Map<String, Object> store, RuntimeException exception) {
            json.append("{\"status\": \"").append(exception == null ? "normal" : "exception");
            json.append("\", \"store\": ");
            writeBindings(store);
            json.append(", \"exc\": ");
            writeValue(exception);
            json.append(", \"heap\": [");
            for (int i = 0; i < reached.size(); i++) {
                json.append(i == 0 ? "" : ", ").append("{\"class\": \"");
                json.append(className(reached.get(i).getClass())).append("\", \"fields\": ");
                writeBindings(fieldsOf(reached.get(i)));
                json.append('}');
            }
            return json.append("]}").toString();
        }

        private void writeBindings(java.util.Map<String, Object> bindings) {
            String separator = "";
            json.append('{');
            for (var binding : bindings.entrySet()) {
                json.append(separator).append('"').append(binding.getKey()).append("\": ");
                writeValue(binding.getValue());
                separator = ", ";
            }
            json.append('}');
        }

        private void writeValue(Object value) {
            if (value == null || value instanceof Long || value instanceof Boolean) {
                json.append(value);
            } else if (value == IT) {
                json.append("\"it\"");
            } else {
                if (numbers.putIfAbsent(value, reached.size()) == null) reached.add(value);
                json.append("{\"ref\": ").append(numbers.get(value)).append('}');
            }
        }
    }

    /** In byte order of their names. The JDK's own fields are not the program's. */
    private static java.util.Map<String, Object> fieldsOf(Object object) {
        var fields = new java.util.TreeMap<String, Object>(
                (a, b) -> java.util.Arrays.compareUnsigned(utf8(a), utf8(b)));
        for (Class<?> c = object.getClass(); c.getClassLoader() != null; c = c.getSuperclass()) {
            for (var field : c.getDeclaredFields()) {
                field.setAccessible(true);
                try {
                    fields.put(sourceName(field.getName()), field.get(object));
                } catch (IllegalAccessException refusal) {
                    throw new IllegalStateException(refusal);
                }
            }
        }
        return fields;
    }

    private static String className(Class<?> c) {
        return c == RuntimeException.class ? "Thrwbl" : sourceName(c.getSimpleName());
    }

    /** Drops a final $, and decodes $u with four hex digits and $U with six. */
    private static String sourceName(String identifier) {
        StringBuilder name = new StringBuilder();
        for (int at = 0; at < identifier.length(); at++) {
            if (identifier.charAt(at) != '$') {
                name.append(identifier.charAt(at));
            } else if (at + 1 < identifier.length()) {
                int end = at + (identifier.charAt(at + 1) == 'u' ? 6 : 8);
                name.appendCodePoint(Integer.parseInt(identifier, at + 2, end, 16));
                at = end - 1;
            }
        }
        return name.toString();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(java.nio.charset.StandardCharsets.UTF_8);
    }

    /** Runs the program on a deep stack, and prints its outcome in UTF-8 whatever the locale. */
    public static void launch(Run program) {
        Thread thread = new Thread(null, () -> {
            System.out.writeBytes(utf8(program.get() + "\n"));
            System.out.flush();
        }, "program", STACK_BYTES);
        thread.setUncaughtExceptionHandler((ended, failure) -> {
            System.err.println("no outcome: " + failure);
            System.exit(3);
        });
        thread.start();
    }
}
