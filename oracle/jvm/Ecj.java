// ecj is reached by reflection, so that the host needs only a JDK to compile.

import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Drives ecj's own interfaces, as Debian's build of it has no javax.tools front end. */
final class Ecj implements Compiler {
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
    public void attempt(List<Unit> units, Map<String, byte[]> library, boolean writesClasses)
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
                    && text(arguments[1]).equals(Support.PACKAGE))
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
