import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.tools.SimpleJavaFileObject;

/** One source file, and what the compiler made of it. */
final class Unit extends SimpleJavaFileObject {
    final String packageName, source;
    final Map<String, byte[]> classes = new LinkedHashMap<>();
    String className; // that the file is named after; if null, its first public one will do
    String refusal; // a verdict, or null
    Throwable crash; // of the compiler, if that is the refusal

    /** Units that are compiled together need packages of their own. A lone one may have "". */
    Unit(String packageName, String className, String text) {
        super(URI.create("memory:/" + packageName + "/" + URLEncoder.encode(
                className == null ? "Main" : className, UTF_8) + ".java"), Kind.SOURCE);
        this.packageName = packageName;
        this.className = className;
        source = packageName.isEmpty() ? text : "package " + packageName + "; " + text;
    }

    void refuse(String verdict) {
        if (refusal == null) refusal = verdict;
    }

    /** The package is left out, so that a message does not depend on the place in a batch. */
    void reportError(boolean atLimit, long line, String message) {
        String unqualified = packageName.isEmpty() ? message
                : message.replace(packageName + ".", "").replace(packageName, "<unnamed>");
        // A limit may be the fault of what was added to a program, unless it is compiled unchanged.
        boolean mayBeOurs = atLimit && !packageName.isEmpty();
        refuse(Replies.refusal(mayBeOurs, "line " + line + ": " + unqualified));
    }

    /** javac asks about package-info and module-info, and then about each public class. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind wanted) {
        if (className == null && !simpleName.endsWith("-info")) className = simpleName;
        return simpleName.equals(className);
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return source;
    }
}
