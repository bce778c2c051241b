import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/** Answers for Java programs: the compiler judges the source, and the instrumented text runs. */
final class JavaPrograms {
    /** No name or string of a program is taken to hold this. */
    private static final String PACKAGE_PREFIX = "unit$$of$$diffsem";

    private final Compiler compiler;
    private final Support support;

    JavaPrograms(Compiler compiler) {
        this.compiler = compiler;
        support = new Support(compiler, "Bounds$$");
    }

    void answer(List<Request> batch, Replies replies) {
        List<Unit> sources = new ArrayList<>(), trusted = new ArrayList<>();
        List<Unit> suspect = new ArrayList<>();
        for (Request request : batch) {
            Unit source =
                    new Unit(PACKAGE_PREFIX + sources.size(), request.file(), request.source());
            sources.add(source);
            (request.program() != null ? trusted : suspect).add(source);
        }
        // Apart, as each error has all that passed beside it judged again.
        compiler.judge(trusted);
        compiler.judge(suspect);

        List<Request> runnable = new ArrayList<>();
        for (int i = 0; i < batch.size(); i++)
            if (sources.get(i).refusal == null && batch.get(i).program() != null)
                runnable.add(batch.get(i));
        var instrumented = support.compile(runnable, PACKAGE_PREFIX).iterator();
        for (int i = 0; i < batch.size(); i++) {
            Request request = batch.get(i);
            String verdict = refusalOf(sources.get(i));
            if (verdict == null && request.program() == null) verdict = "\"accepted\": true";
            replies.send(request, verdict != null ? verdict : run(request, instrumented.next()));
        }
    }

    /** A compiler that crashes has given no verdict; javac 17 does on (true ? null : a).f */
    private static String refusalOf(Unit unit) {
        return unit.crash == null ? unit.refusal
                : Replies.refusal(true, "the compiler crashed: " + unit.crash);
    }

    private String run(Request request, Unit unit) {
        if (unit.refusal != null)
            return refusalOf(unit).replaceFirst(": \"", ": \"once instrumented, ");
        try {
            Loader loader = support.loaderOf(Unpackager.classesOf(unit));
            Method outcome = loader.loadClass(support.qualifiedName()).getMethod("outcome",
                    ClassLoader.class, String.class, long.class, long.class);
            return Replies.outcome((String) outcome.invoke(null, loader, request.main(),
                    request.depth(), request.fuel()));
        } catch (ReflectiveOperationException | RuntimeException | Error failure) {
            return Replies.blaming("the compiled program", failure);
        }
    }
}
