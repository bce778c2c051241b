import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Answers for .cjml programs that were translated to Java. */
final class Exports {
    private final Support support;

    Exports(Compiler compiler) {
        support = new Support(compiler, "Cjml");
    }

    void answer(List<Request> batch, Replies replies) {
        List<Unit> units = support.compile(batch, "program");
        Map<String, byte[]> classes = new HashMap<>();
        for (Unit unit : units) classes.putAll(unit.classes);
        Loader loader = support.loaderOf(classes);
        for (int i = 0; i < batch.size(); i++) {
            Unit unit = units.get(i);
            replies.send(batch.get(i), unit.refusal != null ? unit.refusal : run(unit, loader));
        }
    }

    private static String run(Unit unit, Loader loader) {
        try {
            var constructor =
                    loader.loadClass(unit.packageName + ".Program").getDeclaredConstructor();
            constructor.setAccessible(true);
            return Replies.outcome((String) ((Supplier<?>) constructor.newInstance()).get());
        } catch (ReflectiveOperationException | RuntimeException | Error failure) {
            return Replies.blaming("the compiled program", failure);
        }
    }
}
