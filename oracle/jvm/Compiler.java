import java.io.IOException;
import java.util.List;
import java.util.Map;

interface Compiler {
    /** Gives the units their errors, or their classes. `library` holds the support's classes. */
    void attempt(List<Unit> units, Map<String, byte[]> library, boolean writesClasses)
            throws ReflectiveOperationException, IOException;

    /** Leaves each unit with its classes or a refusal, whatever the others do to the compiler. */
    default void compile(List<Unit> units, Map<String, byte[]> library) {
        settle(units, library, true);
    }

    /** The same, but it only gives refusals. */
    default void judge(List<Unit> units) {
        settle(units, Map.of(), false);
    }

    private void settle(List<Unit> all, Map<String, byte[]> library, boolean writesClasses) {
        List<Unit> units = all.stream().filter(unit -> unit.refusal == null).toList();
        if (units.isEmpty()) return;
        units.forEach(unit -> unit.classes.clear());
        try {
            attempt(units, library, writesClasses);
            // After an error, a compiler may leave the other units unchecked or unwritten.
            if (units.stream().anyMatch(unit -> unit.refusal != null))
                settle(units, library, writesClasses);
        } catch (ReflectiveOperationException | IOException | RuntimeException | Error crash) {
            if (units.size() == 1) {
                units.get(0).refuse(Replies.blaming("the compiler", crash));
                units.get(0).crash = Replies.rootCause(crash);
            } else {
                settle(units.subList(0, units.size() / 2), library, writesClasses);
                settle(units.subList(units.size() / 2, units.size()), library, writesClasses);
            }
        }
    }
}
