import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Moves compiled classes to the unnamed package, where getName() gives the names as written. */
final class Unpackager {
    private static final int POOL_START = 10;
    private static final int UTF8 = 1, LONG = 5, DOUBLE = 6;

    /** The bytes that follow each other tag of the constant pool (JVMS 4.4). */
    private static final int[] ENTRY_BYTES =
            {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    private Unpackager() {}

    static Map<String, byte[]> classesOf(Unit unit) {
        Map<String, byte[]> classes = new HashMap<>();
        unit.classes.forEach((name, code) -> classes.put(
                name.substring(unit.packageName.length() + 1),
                without(unit.packageName + "/", code)));
        return classes;
    }

    /** Names occur only in the pool's texts, and nothing refers to those by offset. */
    private static byte[] without(String prefix, byte[] code) {
        ByteBuffer in = ByteBuffer.wrap(code).position(POOL_START);
        ByteBuffer out = ByteBuffer.allocate(code.length).put(code, 0, POOL_START);
        for (int left = in.getChar(POOL_START - 2) - 1; left > 0;) {
            byte tag = in.get();
            byte[] entry = new byte[tag == UTF8 ? in.getChar() : ENTRY_BYTES[tag]];
            in.get(entry);
            out.put(tag);
            if (tag == UTF8) {
                entry = new String(entry, ISO_8859_1).replace(prefix, "").getBytes(ISO_8859_1);
                out.putChar((char) entry.length);
            }
            out.put(entry);
            left -= tag == LONG || tag == DOUBLE ? 2 : 1;
        }
        out.put(in);
        return Arrays.copyOf(out.array(), out.position());
    }
}
