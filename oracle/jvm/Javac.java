import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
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

/** The JDK's own compiler, working in memory. */
final class Javac implements Compiler {
    /** After an error it goes on to analyze the other units, which would else need another try. */
    private static final List<String> OPTIONS = List.of("-proc:none", "-g:none", "-nowarn",
            "-Xlint:none", "-Xmaxerrs", "100000", "--should-stop=ifError=FLOW");

    private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager platform;
    private final List<String> options = new ArrayList<>(OPTIONS);

    /** Each try starts sooner if it sees only java.base. */
    Javac(boolean seesAllModules) throws IOException {
        if (javac == null) throw new IOException("this Java has no compiler; install a JDK");
        platform = javac.getStandardFileManager(null, Locale.ROOT, UTF_8);
        platform.setLocation(StandardLocation.CLASS_PATH, List.of());
        if (!seesAllModules) options.addAll(List.of("--limit-modules", "java.base"));
    }

    @Override
    public void attempt(List<Unit> units, Map<String, byte[]> library, boolean writesClasses)
            throws IOException {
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
        var task = (JavacTask) javac.getTask(log, files, listener, options, null, units);
        boolean succeeded;
        if (writesClasses) {
            succeeded = task.call();
        } else {
            task.analyze();
            succeeded = log.getBuffer().length() == 0;
        }
        if (succeeded || units.stream().anyMatch(unit -> unit.refusal != null)) return;
        // javac catches its own crashes, and only logs them.
        String report = log.toString();
        if (report.contains("java.lang.StackOverflowError")) throw new StackOverflowError();
        if (report.contains("java.lang.OutOfMemoryError")) throw new OutOfMemoryError();
        // The first line only asks for a bug report.
        throw new IllegalStateException(report.substring(report.indexOf('\n') + 1));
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
            if (location != StandardLocation.CLASS_PATH || !packageName.equals(Support.PACKAGE))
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
}
