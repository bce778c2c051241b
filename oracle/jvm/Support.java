import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The class that programs call at run time, compiled once. Every request carries its text, so that
 * the host cannot be out of step with it.
 */
final class Support {
    static final String PACKAGE = "support";

    private final Compiler compiler;
    private final String className;
    private String text;
    private Unit unit;
    private Loader loader;

    Support(Compiler compiler, String className) {
        this.compiler = compiler;
        this.className = className;
    }

    /** One unit for each request, which all have the same support. */
    List<Unit> compile(List<Request> requests, String packagePrefix) {
        List<Unit> units = new ArrayList<>();
        for (Request request : requests) {
            use(request.support());
            Unit program = new Unit(packagePrefix + units.size(), request.file(),
                    "import " + qualifiedName() + "; " + request.program());
            program.refusal = unit.refusal;
            units.add(program);
        }
        if (!units.isEmpty()) compiler.compile(units, unit.classes);
        return units;
    }

    Loader loaderOf(Map<String, byte[]> classes) {
        return new Loader(classes, loader);
    }

    String qualifiedName() {
        return PACKAGE + "." + className;
    }

    private void use(String wanted) {
        if (wanted.equals(text)) return;
        text = wanted;
        unit = new Unit(PACKAGE, className,
                "public " + (text.isEmpty() ? "final class " + className + " {}" : text));
        compiler.compile(List.of(unit), Map.of());
        loader = new Loader(unit.classes, ClassLoader.getPlatformClassLoader());
    }
}
