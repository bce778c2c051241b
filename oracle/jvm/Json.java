import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Enough JSON for one line. What is malformed gives an IllegalArgumentException. */
final class Json {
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

    /** In ASCII, with nothing lost. */
    static String quoteExactly(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (char unit : text.toCharArray()) {
            if (unit >= ' ' && unit <= '~' && unit != '"' && unit != '\\') quoted.append(unit);
            else quoted.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
        }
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
