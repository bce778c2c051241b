import java.util.Map;

/**
 * `program` is what diffsem made for running, cut from its `support`; `source` is Java as written.
 * Which members a line has decides its kind. Those that it lacks are null here, or 0.
 */
record Request(Kind kind, String id, String program, String support, String source, String file,
        String main, long depth, long fuel, long milliseconds) {
    enum Kind { EXPORT, JAVA, UNCHANGED }

    /** How the first line of each support class begins. */
    private static final String SUPPORT_MARK = "\n// Run-time support:";

    static Request parse(String line) {
        Map<String, Object> members = Json.parseObject(line);
        String program = string(members, "java"), source = string(members, "source");
        if (!(members.get("id") instanceof Json.Literal id) || (program == null && source == null))
            throw new IllegalArgumentException("it needs a numeric id, and java or source");
        String support = null;
        if (program != null) {
            int cut = program.indexOf(SUPPORT_MARK);
            support = cut < 0 ? "" : program.substring(cut);
            program = cut < 0 ? program : program.substring(0, cut);
        }
        Kind kind = source == null ? Kind.EXPORT
                : members.containsKey("milliseconds") ? Kind.UNCHANGED : Kind.JAVA;
        return new Request(kind, id.text(), program, support, source,
                kind == Kind.EXPORT ? "Program" : string(members, "file"),
                string(members, "main"), number(members, "depth"), number(members, "fuel"),
                number(members, "milliseconds"));
    }

    private static String string(Map<String, Object> members, String key) {
        return members.get(key) instanceof String text ? text : null;
    }

    private static long number(Map<String, Object> members, String key) {
        return members.get(key) instanceof Json.Literal digits ? Long.parseLong(digits.text()) : 0;
    }
}
