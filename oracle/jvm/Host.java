// Compiles and runs exported programs in one long-lived JVM: java Host.java javac|ecj
// Requests and replies are one JSON object a line; docs/java-export.md gives the protocol.
// This is one file so that it starts from source. It reaches ecj by reflection, so that it needs
// only a JDK to compile.

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.StringWriter;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Supplier;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

public final class Host {
    private static final int MAX_BATCH = 100;
    private static final long STACK_BYTES = 1L << 30; // for deep programs and deep runs
    private static final int EXIT_BAD_INPUT = 2, EXIT_ENVIRONMENT = 3;

    /** How the first line of semantics/translate/Cjml.java begins. */
    private static final String SUPPORT_MARK = "\n// Run-time support:";
    private static final String SUPPORT_PACKAGE = "support";

    private static final Request END_OF_INPUT = new Request("", "", "");

    private final Compiler compiler;
    private final OutputStream replies = new FileOutputStream(FileDescriptor.out);
    private final BlockingQueue<Request> requests = new ArrayBlockingQueue<>(2 * MAX_BATCH);
    private String supportText;
    private Unit support;
    private Loader supportLoader;

    private Host(Compiler compiler) {
        this.compiler = compiler;
    }

    public static void main(String[] arguments) {
        if (arguments.length != 1 || !List.of("javac", "ecj").contains(arguments[0]))
            exit(EXIT_BAD_INPUT, "usage: java Host.java javac|ecj");
        InputStream input = System.in;
        System.setIn(InputStream.nullInputStream());
        System.setOut(System.err); // only replies may reach the real one
        try {
            Host host = new Host(arguments[0].equals("ecj") ? new Ecj() : new Javac());
            start("reader", 0, () -> host.read(input));
            start("server", STACK_BYTES, host::serve);
        } catch (ClassNotFoundException missing) {
            exit(EXIT_ENVIRONMENT, "ecj is not on the class path: no " + missing.getMessage());
        } catch (ReflectiveOperationException | IOException failure) {
            exit(EXIT_ENVIRONMENT, "cannot set up " + arguments[0] + ": " + rootCause(failure));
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
                exit(EXIT_ENVIRONMENT, "the " + name + " failed: " + failure);
            }
        }, name, stackBytes).start();
    }

    private static void exit(int status, String message) {
        System.err.println("JVM host: " + message);
        System.exit(status);
    }

    private static Throwable rootCause(Throwable thrown) {
        return thrown.getCause() == null ? thrown : rootCause(thrown.getCause());
    }

    private record Request(String id, String program, String support) {
        static Request parse(String line) {
            Map<String, Object> members = Json.parseObject(line);
            if (!(members.get("id") instanceof Json.Literal id)
                    || !(members.get("java") instanceof String text))
                throw new IllegalArgumentException("it needs a numeric id and a java string");
            int cut = text.indexOf(SUPPORT_MARK);
            return cut < 0 ? new Request(id.text(), text, "")
                           : new Request(id.text(), text.substring(0, cut), text.substring(cut));
        }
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
            List<Request> batch = new ArrayList<>(List.of(first));
            while (batch.size() < MAX_BATCH && canJoin(requests.peek(), first))
                batch.add(requests.take());
            useSupport(first.support());
            answer(batch);
        }
    }

    private static boolean canJoin(Request next, Request first) {
        return next != null && next != END_OF_INPUT && next.support().equals(first.support());
    }

    /** Every request carries the support, so that the host cannot be out of step with it. */
    private void useSupport(String text) {
        if (text.equals(supportText)) return;
        supportText = text;
        String source = text.isEmpty() ? "final class Cjml {}" : text;
        support = new Unit(SUPPORT_PACKAGE, "Cjml", "public " + source);
        compile(List.of(support), Map.of());
        supportLoader = new Loader(support.classes, ClassLoader.getPlatformClassLoader());
    }

    private void answer(List<Request> batch) throws IOException {
        List<Unit> units = new ArrayList<>();
        for (Request request : batch) {
            String source = "import " + SUPPORT_PACKAGE + ".Cjml; " + request.program();
            Unit unit = new Unit("program" + units.size(), "Program", source);
            unit.refusal = support.refusal;
            units.add(unit);
        }
        compile(units, support.classes);
        Map<String, byte[]> classes = new HashMap<>();
        for (Unit unit : units) classes.putAll(unit.classes);
        Loader loader = new Loader(classes, supportLoader);
        for (int i = 0; i < batch.size(); i++) {
            Unit unit = units.get(i);
            String verdict = unit.refusal != null ? unit.refusal : run(unit, loader);
            String reply = "{\"id\": " + batch.get(i).id() + ", " + verdict + "}\n";
            replies.write(reply.getBytes(UTF_8));
        }
    }

    /** Leaves each unit with its classes or a refusal, whatever the others do to the compiler. */
    private void compile(List<Unit> all, Map<String, byte[]> library) {
        List<Unit> units = all.stream().filter(unit -> unit.refusal == null).toList();
        if (units.isEmpty()) return;
        units.forEach(unit -> unit.classes.clear());
        try {
            compiler.compile(units, library);
            // After an error, a compiler may leave the other units unchecked or unwritten.
            if (units.stream().anyMatch(unit -> unit.refusal != null)) compile(units, library);
        } catch (ReflectiveOperationException | RuntimeException | Error crash) {
            if (units.size() == 1) {
                units.get(0).refuse(verdictOn("the compiler", crash));
            } else {
                compile(units.subList(0, units.size() / 2), library);
                compile(units.subList(units.size() / 2, units.size()), library);
            }
        }
    }

    private static String run(Unit unit, Loader loader) {
        try {
            var constructor = loader.loadClass(unit.mainClass()).getDeclaredConstructor();
            constructor.setAccessible(true);
            String outcome = (String) ((Supplier<?>) constructor.newInstance()).get();
            Json.parseObject(outcome); // nothing but one object on one line gets into a reply
            return "\"outcome\": " + outcome;
        } catch (ReflectiveOperationException | RuntimeException | Error failure) {
            return verdictOn("the compiled program", failure);
        }
    }

    private static String verdictOn(String culprit, Throwable failure) {
        Throwable cause = rootCause(failure);
        boolean atLimit = cause instanceof StackOverflowError || cause instanceof OutOfMemoryError;
        return refusal(atLimit, culprit + (atLimit ? " hit a limit: " : " crashed: ") + cause);
    }

    private static String refusal(boolean atLimit, String why) {
        return (atLimit ? "\"unsupported\": " : "\"rejected\": ") + Json.quote(why);
    }

    /** One source file, in a package of its own, and what the compiler made of it. */
    private static final class Unit extends SimpleJavaFileObject {
        final String packageName, className, source;
        final Map<String, byte[]> classes = new HashMap<>();
        String refusal; // a member of the reply, or null

        Unit(String packageName, String className, String text) {
            super(URI.create("memory:/" + packageName + "/" + className + ".java"), Kind.SOURCE);
            this.packageName = packageName;
            this.className = className;
            source = "package " + packageName + "; " + text;
        }

        String mainClass() {
            return packageName + "." + className;
        }

        void refuse(String verdict) {
            if (refusal == null) refusal = verdict;
        }

        /** The package is left out, so that a message does not depend on the place in a batch. */
        void reportError(boolean atLimit, long line, String message) {
            String unqualified = message.replace(packageName + ".", "");
            refuse(refusal(atLimit, "line " + line + ": " + unqualified));
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
        }
    }

    private static final class Loader extends ClassLoader {
        private final Map<String, byte[]> classes;

        Loader(Map<String, byte[]> classes, ClassLoader parent) {
            super(parent);
            this.classes = classes;
        }

        /** Looks here first: asking the parents would leave a lock in each for every name. */
        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            byte[] code = classes.get(name);
            if (code == null) return super.loadClass(name, resolve);
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, code, 0, code.length);
        }
    }

    private interface Compiler {
        /** Gives the units their classes and errors. `library` holds the support's classes. */
        void compile(List<Unit> units, Map<String, byte[]> library)
                throws ReflectiveOperationException;
    }

    private static final class Javac implements Compiler {
        private static final List<String> OPTIONS = List.of("-proc:none", "-g:none", "-nowarn",
                "-Xlint:none", "-Xmaxerrs", "100000", "--limit-modules", "java.base");

        private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        private final StandardJavaFileManager platform;

        Javac() throws IOException {
            if (javac == null) throw new IOException("this Java has no compiler; install a JDK");
            platform = javac.getStandardFileManager(null, Locale.ROOT, UTF_8);
            platform.setLocation(StandardLocation.CLASS_PATH, List.of());
        }

        @Override
        public void compile(List<Unit> units, Map<String, byte[]> library) {
            StringWriter log = new StringWriter();
            DiagnosticListener<JavaFileObject> listener = diagnostic -> {
                if (diagnostic.getKind() != Diagnostic.Kind.ERROR) return;
                String message = diagnostic.getMessage(Locale.ROOT);
                if (diagnostic.getSource() instanceof Unit unit)
                    unit.reportError(diagnostic.getCode().startsWith("compiler.err.limit."),
                            diagnostic.getLineNumber(), message);
                else
                    log.write(message);
            };
            var files = new MemoryFiles(platform, library);
            boolean compiled = javac.getTask(log, files, listener, OPTIONS, null, units).call();
            if (compiled || units.stream().anyMatch(unit -> unit.refusal != null)) return;
            // javac catches its own crashes, and only logs them.
            String report = log.toString();
            if (report.contains("java.lang.StackOverflowError")) throw new StackOverflowError();
            if (report.contains("java.lang.OutOfMemoryError")) throw new OutOfMemoryError();
            throw new IllegalStateException(report);
        }
    }

    private static final class MemoryFiles extends ForwardingJavaFileManager<JavaFileManager> {
        private final Map<String, byte[]> library;

        MemoryFiles(JavaFileManager platform, Map<String, byte[]> library) {
            super(platform);
            this.library = library;
        }

        @Override
        public Iterable<JavaFileObject> list(Location location, String packageName,
                Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
            if (location != StandardLocation.CLASS_PATH || !packageName.equals(SUPPORT_PACKAGE))
                return super.list(location, packageName, kinds, recurse);
            List<JavaFileObject> files = new ArrayList<>();
            for (String name : library.keySet()) files.add(new ClassFile(name, library));
            return files;
        }

        @Override
        public String inferBinaryName(Location location, JavaFileObject file) {
            if (file instanceof ClassFile ours) return ours.name;
            return super.inferBinaryName(location, file);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(Location location, String name,
                JavaFileObject.Kind kind, FileObject source) {
            return new ClassFile(name, ((Unit) source).classes);
        }
    }

    /** An entry of a map of classes, seen as a file. */
    private static final class ClassFile extends SimpleJavaFileObject {
        final String name;
        private final Map<String, byte[]> classes;

        ClassFile(String name, Map<String, byte[]> classes) {
            super(URI.create("memory:/" + name + ".class"), Kind.CLASS);
            this.name = name;
            this.classes = classes;
        }

        @Override
        public InputStream openInputStream() {
            return new ByteArrayInputStream(classes.get(name));
        }

        @Override
        public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
                @Override
                public void close() {
                    classes.put(name, toByteArray());
                }
            };
        }
    }

    /** Drives ecj's own interfaces, as Debian's build of it has no javax.tools front end. */
    private static final class Ecj implements Compiler {
        private static final List<String> LIMITS = List.of("BytecodeExceeds64KLimit",
                "BytecodeExceeds64KLimitForConstructor", "TooManyArgumentSlots",
                "TooManyLocalVariableSlots", "TooManyConstantsInConstantPool",
                "TooManyBytesForStringConstant", "TooManyFields", "TooManyMethods");

        private final Set<Object> limitIds = new HashSet<>();
        private final Object platform, options;

        Ecj() throws ReflectiveOperationException {
            Class<?> problems = Class.forName("org.eclipse.jdt.core.compiler.IProblem");
            for (String limit : LIMITS) limitIds.add(problems.getField(limit).get(null));
            String[] jdk = {System.getProperty("java.home") + "/lib/jrt-fs.jar"};
            platform = type("batch.FileSystem")
                    .getConstructor(String[].class, String[].class, String.class)
                    .newInstance(jdk, null, "UTF-8");
            String prefix = "org.eclipse.jdt.core.compiler.";
            options = type("impl.CompilerOptions").getConstructor(Map.class).newInstance(Map.of(
                    prefix + "compliance", "17", prefix + "source", "17",
                    prefix + "codegen.targetPlatform", "17"));
        }

        @Override
        public void compile(List<Unit> units, Map<String, byte[]> library)
                throws ReflectiveOperationException {
            Map<String, Unit> byFile = new HashMap<>();
            Object sources = Array.newInstance(type("env.ICompilationUnit"), units.size());
            for (Unit unit : units) {
                Array.set(sources, byFile.size(), type("batch.CompilationUnit")
                        .getConstructor(char[].class, String.class, String.class)
                        .newInstance(unit.source.toCharArray(), unit.getName(), "UTF-8"));
                byFile.put(unit.getName(), unit);
            }
            Object requestor = implement("ICompilerRequestor", (proxy, method, arguments) -> {
                accept(byFile.get(text(get(arguments[0], "getFileName"))), arguments[0]);
                return null;
            });
            Object ecj = type("Compiler").getConstructor(type("env.INameEnvironment"),
                    type("IErrorHandlingPolicy"), type("impl.CompilerOptions"),
                    type("ICompilerRequestor"), type("IProblemFactory"))
                    .newInstance(environment(library),
                            type("DefaultErrorHandlingPolicies")
                                    .getMethod("proceedWithAllProblems").invoke(null),
                            options, requestor,
                            type("problem.DefaultProblemFactory").getConstructor(Locale.class)
                                    .newInstance(Locale.ENGLISH));
            ecj.getClass().getMethod("compile", sources.getClass()).invoke(ecj, sources);
        }

        private void accept(Unit unit, Object result) throws ReflectiveOperationException {
            if (get(result, "getErrors") instanceof Object[] errors && errors.length > 0) {
                unit.reportError(limitIds.contains(get(errors[0], "getID")),
                        (Integer) get(errors[0], "getSourceLineNumber"),
                        (String) get(errors[0], "getMessage"));
                return;
            }
            for (Object file : (Object[]) get(result, "getClassFiles"))
                unit.classes.put(text(get(file, "fileName")).replace('/', '.'),
                        (byte[]) get(file, "getBytes"));
        }

        /** Answers findType and isPackage for the support, and leaves the rest to the JDK. */
        private Object environment(Map<String, byte[]> library) throws ClassNotFoundException {
            return implement("env.INameEnvironment", (proxy, method, arguments) -> {
                if (method.getName().equals("isPackage") && arguments[0] == null
                        && text(arguments[1]).equals(SUPPORT_PACKAGE))
                    return true;
                byte[] code = method.getName().equals("findType")
                        ? library.get(qualifiedName(arguments)) : null;
                if (code == null) return method.invoke(platform, arguments);
                Object reader = type("classfmt.ClassFileReader")
                        .getConstructor(byte[].class, char[].class)
                        .newInstance(code, qualifiedName(arguments).toCharArray());
                return type("env.NameEnvironmentAnswer")
                        .getConstructor(type("env.IBinaryType"), type("env.AccessRestriction"))
                        .newInstance(reader, null);
            });
        }

        /** findType takes the parts of a name, or the last part and then the package's. */
        private static String qualifiedName(Object[] arguments) {
            List<String> parts = new ArrayList<>();
            for (char[] part : (char[][]) arguments[arguments.length - 1]) parts.add(text(part));
            if (arguments.length == 2) parts.add(text(arguments[0]));
            return String.join(".", parts);
        }

        private static Class<?> type(String name) throws ClassNotFoundException {
            return Class.forName("org.eclipse.jdt.internal.compiler." + name);
        }

        private static Object implement(String name, InvocationHandler handler)
                throws ClassNotFoundException {
            Class<?> type = type(name);
            return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
        }

        private static Object get(Object from, String getter) throws ReflectiveOperationException {
            return from.getClass().getMethod(getter).invoke(from);
        }

        private static String text(Object characters) {
            return new String((char[]) characters);
        }
    }

    /** Enough JSON for one line. What is malformed gives an IllegalArgumentException. */
    private static final class Json {
        /** A number, true, false or null, as written. */
        record Literal(String text) {}

        private static final int MAX_QUOTED = 2000;

        private final char[] line;
        private int at;

        private Json(String text) {
            line = text.toCharArray();
        }

        static Map<String, Object> parseObject(String line) {
            Json json = new Json(line);
            Map<String, Object> members = json.object();
            json.skipBlanks();
            json.require(json.at == json.line.length);
            return members;
        }

        /** In ASCII, and cut short if long. */
        static String quote(String text) {
            StringBuilder quoted = new StringBuilder("\"");
            text.codePoints().limit(MAX_QUOTED).forEach(point -> {
                if (point == '"' || point == '\\') quoted.append('\\');
                quoted.append(point < ' ' ? ' ' : point > '~' ? '?' : (char) point);
            });
            return quoted.append('"').toString();
        }

        private Map<String, Object> object() {
            Map<String, Object> members = new HashMap<>();
            require(skip('{'));
            while (!skip('}')) {
                require(members.isEmpty() || skip(','));
                String key = string();
                require(skip(':'));
                members.put(key, value());
            }
            return members;
        }

        private Object value() {
            if (skip('[')) {
                List<Object> elements = new ArrayList<>();
                while (!skip(']')) {
                    require(elements.isEmpty() || skip(','));
                    elements.add(value());
                }
                return elements;
            }
            require(at < line.length);
            if (line[at] == '{') return object();
            if (line[at] == '"') return string();
            int start = at;
            while (at < line.length && "+-.0123456789Eaeflnrstu".indexOf(line[at]) >= 0) at++;
            require(at > start);
            return new Literal(new String(line, start, at - start));
        }

        private String string() {
            require(skip('"'));
            StringBuilder string = new StringBuilder();
            for (int plain = at;;) {
                char c = next();
                if (c != '"' && c != '\\') continue;
                string.append(line, plain, at - plain - 1);
                if (c == '"') return string.toString();
                string.append(escape());
                plain = at;
            }
        }

        private char escape() {
            int known = "\"\\/bfnrtu".indexOf(next());
            require(known >= 0);
            if (line[at - 1] != 'u') return "\"\\/\b\f\n\r\t".charAt(known);
            char[] digits = {next(), next(), next(), next()};
            return (char) Integer.parseInt(new String(digits), 16);
        }

        private char next() {
            require(at < line.length && line[at] >= ' ');
            return line[at++];
        }

        private boolean skip(char wanted) {
            skipBlanks();
            if (at == line.length || line[at] != wanted) return false;
            at++;
            return true;
        }

        private void skipBlanks() {
            while (at < line.length && (line[at] == ' ' || line[at] == '\t')) at++;
        }

        private void require(boolean condition) {
            if (!condition) throw new IllegalArgumentException("not JSON at column " + (at + 1));
        }
    }
}
