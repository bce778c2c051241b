// Run-time support: the same in every instrumented Java program.
// It follows the program in one file, so it has no imports and writes every class in full: the
// program may have a String of its own. diffsem's JVM host cuts the file at the first line above.
final class Bounds$$ {
    private static final int MAX_LENGTH = 1 << 20;
    private static final long STACK_BYTES = 1L << 30;

    private static long depthLeft, fuelLeft;

    /** Once set, every catch and finally block begins by throwing it again. */
    private static java.lang.Error cutOff;

    private Bounds$$() {}

    private static java.lang.Error cutOff(java.lang.String status) {
        cutOff = new java.lang.Error(status);
        return cutOff;
    }

    /** The result only stands in front of a constructor's arguments. */
    public static Bounds$$ enter() {
        if (depthLeft == 0) throw cutOff("depth");
        spend();
        depthLeft--;
        return null;
    }

    public static void leave() {
        depthLeft++;
    }

    public static void spend() {
        if (fuelLeft == 0) throw cutOff("fuel");
        fuelLeft--;
    }

    public static long depth() {
        return depthLeft;
    }

    /** A constructor that throws does not leave, so handlers restore the depth of their body. */
    public static void resume(long depth) {
        if (cutOff != null) throw cutOff;
        depthLeft = depth;
    }

    public static int length(int length) {
        if (length > MAX_LENGTH) throw cutOff("size");
        return length;
    }

    /** An array of the same class as `like`. A negative length comes before the bound. */
    public static java.lang.Object array(java.lang.Object like, int... lengths) {
        java.lang.Class<?> item = like.getClass();
        for (int length : lengths) {
            if (length < 0) throw new java.lang.NegativeArraySizeException("" + length);
            item = item.getComponentType();
        }
        for (int length : lengths) length(length);
        return java.lang.reflect.Array.newInstance(item, lengths);
    }

    public static java.lang.String sized(java.lang.String string) {
        if (string != null) length(string.length());
        return string;
    }

    public static java.lang.StringBuilder sized(java.lang.StringBuilder builder) {
        length(builder.length());
        return builder;
    }

    /** For += on a variable of another type. */
    public static java.lang.Object sized(java.lang.Object string) {
        return sized((java.lang.String) string);
    }

    /** Tests first, as the result could exhaust the heap. */
    public static java.lang.String repeat(java.lang.String string, int count) {
        if (string != null && (long) string.length() * count > MAX_LENGTH) throw cutOff("size");
        return string.repeat(count);
    }

    /** Runs a program, and gives its outcome as one line of JSON. */
    public static java.lang.String outcome(java.lang.ClassLoader loader, java.lang.String mainClass,
            long depth, long fuel) throws java.lang.ReflectiveOperationException {
        var output = new java.io.ByteArrayOutputStream();
        var encoding = java.nio.charset.StandardCharsets.UTF_8;
        var before = java.lang.System.out;
        java.lang.System.setOut(new java.io.PrintStream(output, false, encoding));
        depthLeft = depth;
        fuelLeft = fuel;
        cutOff = null;
        java.lang.Throwable uncaught;
        try {
            uncaught = uncaughtFrom(java.lang.Class.forName(mainClass, false, loader));
        } finally {
            java.lang.System.setOut(before);
        }
        if (cutOff != null) return "{\"status\": " + quote(cutOff.getMessage()) + "}";
        var printed = "\"output\": " + quote(output.toString(encoding));
        if (uncaught == null) return "{\"status\": \"normal\", " + printed + "}";
        return "{\"status\": \"exception\", " + printed + ", \"exc_class\": "
                + quote(uncaught.getClass().getName()) + "}";
    }

    private static java.lang.Throwable uncaughtFrom(java.lang.Class<?> type)
            throws java.lang.ReflectiveOperationException {
        var main = type.getDeclaredMethod("main", java.lang.String[].class);
        main.setAccessible(true);
        try {
            java.lang.Class.forName(type.getName(), true, type.getClassLoader());
            depthLeft++; // starting main counts toward neither bound
            fuelLeft++;
            main.invoke(null, (java.lang.Object) new java.lang.String[0]);
            return null;
        } catch (java.lang.reflect.InvocationTargetException thrown) {
            return thrown.getCause();
        } catch (java.lang.Error initializing) {
            return initializing;
        }
    }

    private static java.lang.String quote(java.lang.String text) {
        var quoted = new java.lang.StringBuilder("\"");
        for (char unit : text.toCharArray()) {
            int named = "\"\\\n\t".indexOf(unit);
            if (named >= 0) quoted.append('\\').append("\"\\nt".charAt(named));
            else if (unit >= ' ' && unit <= '~') quoted.append(unit);
            else quoted.append("\\u").append(java.lang.Integer.toHexString(0x10000 | unit), 1, 5);
        }
        return quoted.append('"').toString();
    }

    /** For a file that stands alone: prints the outcome, from a thread with room for deep calls. */
    public static void launch(java.lang.String mainClass, long depth, long fuel) {
        new java.lang.Thread(null, () -> {
            try {
                var outcome = outcome(Bounds$$.class.getClassLoader(), mainClass, depth, fuel);
                java.lang.System.out.println(outcome);
            } catch (java.lang.ReflectiveOperationException failure) {
                throw new java.lang.IllegalStateException(failure);
            }
        }, "main", STACK_BYTES).start();
    }
}
