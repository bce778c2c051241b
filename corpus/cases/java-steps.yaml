# One program that takes every step of the machine for Java, but the cut-offs. The output is OpenJDK 17's.
- name: every-small-step
  language: java
  program: |
    public class Steps {
        static String log = "";

        static int note(String text, int value) { log += text; return value; }

        static void show(String topic) { System.out.println(topic + ": " + log); log = ""; }

        static void put(long value) { log += value + " "; }

        static void put(boolean value) { log += value + " "; }

        static void put(Throwable failure) { log += "!" + failure.getClass().getSimpleName() + " "; }

        interface Shape { int sides(); }

        static class Base implements Shape {
            final int constant = 7;
            int count = note("base-field ", 1);
            byte small = 127;
            { note("base-block ", 0); }
            Base() { this(note("argument ", 2)); note("base-done ", 0); }
            Base(int extra) { count += extra + sides(); }
            public int sides() { return 3; }
            private int secret() { return 11; }
            public String toString() { log += "text "; return "base"; }
        }

        static class Square extends Base {
            int side = note("square-field ", 4);
            public int sides() { return side + super.sides(); }
        }

        static class Parent { static int p = note("parent ", 1); }

        static class Child extends Parent {
            static final String NAME = "child";
            static int early = late() + 1, c = note("child ", 5);
            static int late() { return c; }
        }

        static class Written { static int w; static { note("written ", 0); } }

        static class Called { static { note("called ", 0); } static void call(int n) {} }

        static class Made { static { note("made ", 0); } Made(int n) {} }

        static class Broken { static int b = 1 / note("broken ", 0); }

        static class Heir extends Broken { static int h; }

        static class Fatal { static int f; static { if (f == 0) throw new Error(); } }

        static void operators() {
            int least = Integer.MIN_VALUE, one = 1, zero = 0;
            long big = Long.MIN_VALUE;
            put(least - one); put(-least); put(+one); put(~one); put(least / -one); put(least % -one);
            put(big / -one); put(big - one); put(big * 3); put(-7 * one / 2); put(-7 * one % 2);
            put(one << 33); put(1L * one << 33); put(least >> 30); put(least >>> 30); put(big >>> -one);
            put(one << 65L); put(big >> 62); put(one & 3); put(one ^ 3); put(one | 6);
            put((byte) (one + 199)); put((short) (one << 15)); put((char) -one); put((int) (big + 5));
            put(one < zero | one >= one & !(one == zero) ^ one != one);
            put(one > zero && zero <= one || one / zero == 0); put(one > 0 ? 'a' : 0); put(zero > 0 ? 1 : 2);
            try { put(one % zero); } catch (ArithmeticException e) { put(e); }
            show("operators");
        }

        static void objects() {
            Shape shape = new Square();
            Base base = (Base) shape, none = (Base) (Shape) null;
            put(shape.sides()); put(base.count); put(base.constant); put(base.secret());
            put(shape instanceof Square); put(none instanceof Base); put(base == shape);
            String text = "" + base + note("later ", 1) + 'c' + null;
            log += text + text.length() + " ";
            try { put(((Square) new Base(0)).side); } catch (ClassCastException e) { put(e); }
            try { put(none.constant); } catch (NullPointerException e) { put(e); }
            try { none.count = note("value ", 1); } catch (NullPointerException e) { put(e); }
            try { none.count += note("never ", 1); } catch (NullPointerException e) { put(e); }
            try { none.equals("" + note("argument ", 1)); } catch (NullPointerException e) { put(e); }
            try { text.charAt(99); } catch (StringIndexOutOfBoundsException e) { put(e); }
            try { throw null; } catch (ArithmeticException e) {} catch (RuntimeException e) { put(e); }
            show("objects");
        }

        static void assignments() {
            int x, i = 0;
            x = 1; x += x = 5; put(x); x = x++ + ++x; put(x);
            Base base = new Base(0);
            put(base.small++); put(base.small); put(base.small >>>= 1); put(base.small /= 300);
            char letter = 0; put(--letter);
            int[] items = {1, 2, 3};
            items[i++] = i; items[i++] *= i + 1L; put(items[--i]--); put(items[0]); put(items[1]);
            boolean flag = true; flag ^= flag; put(flag);
            Object[] texts = {base}; texts[note("index ", 0)] += "!"; log += texts[0];
            show("assignments");
        }

        static void arrays() {
            int[][] grid = new int[2][3], ragged = {{}, {4}};
            int[] none = null;
            put(grid.length); put(grid[1].length); put(ragged[1][0]);
            Object[] shapes = new Shape[1];
            Object square = new Square();
            shapes[0] = square; shapes[0] = null;
            try { shapes[0] = "text"; } catch (ArrayStoreException e) { put(e); }
            try { shapes[1] = "text"; } catch (ArrayIndexOutOfBoundsException e) { put(e); }
            try { none[0] = note("value ", 1); } catch (NullPointerException e) { put(e); }
            try { put(none[note("index ", -1)]); } catch (NullPointerException e) { put(e); }
            try { put(none.length); } catch (NullPointerException e) { put(e); }
            try { put(grid[0][-1]); } catch (ArrayIndexOutOfBoundsException e) { put(e); }
            try { grid = new int[-1][note("length ", 1)]; } catch (NegativeArraySizeException e) { put(e); }
            try { for (int item : none) ; } catch (NullPointerException e) { put(e); }
            show("arrays");
        }

        static void loops() {
            int n = 0;
            while (n < 2) put(n++);
            do { if (n++ == 2) continue; put(n); } while (n < 4);
            outer:
            for (int i = 0, j = 9; ; i++, j--)
                for (long item : new int[] {1, 2, 3}) {
                    if (item == 2) continue outer;
                    if (i == 2) break outer;
                    put(item * j);
                }
            int[] items = {1, 2};
            for (int item : items) { items[1] = 8; items = new int[2]; put(item); }
            done: { put(5); }
            show("loops");
        }

        static void switches() {
            for (int i = 0; i < 4; i++) {
                switch (i) {
                    case 0: int skipped = 1; put(skipped); break;
                    default: put(-1);
                    case 1: skipped = 2; put(skipped); continue;
                    case 2:
                }
                switch (i) { case 9: put(9); }
            }
            String text = null;
            try { switch (text) {} } catch (NullPointerException e) { put(e); }
            switch (text + "") { case "nul": put(1); case "null": put(2); }
            show("switches");
        }

        static int kept(int x) { try { return x; } finally { x = 0; } }

        static int replaced() { try { return 1; } finally { return 2; } }

        static void swallowed() { try { throw new Error(); } finally { return; } }

        static int overtaken() { try { return 1; } finally { throw new IllegalStateException(); } }

        static void jumps() {
            put(kept(3)); put(replaced()); swallowed();
            try { try { overtaken(); } finally { put(4); } } catch (IllegalStateException e) { put(e); }
            try {
                try { try { throw new Error(); } catch (Exception e) {} } finally { throw new Exception(); }
            } catch (Exception e) { put(e); }
            while (true)
                try {
                    try { throw new Error(); } catch (Error e) { break; } finally { put(5); }
                } catch (Error e) {} finally { put(6); }
            try { put(7); } catch (Error e) {} finally { put(8); }
            show("jumps");
        }

        static void classes() {
            Child none = null;
            log += none.NAME + " ";
            put(none.early); put(Child.c++);
            Written.w = note("value ", 1);
            Called.call(note("argument ", 1));
            new Made(note("argument ", 1));
            for (int i = 0; i < 2; i++) {
                try { put(Heir.h); } catch (Error e) { put(e); }
                try { Fatal.f++; } catch (Error e) { put(e); }
            }
            show("classes");
        }

        public static void main(String[] args) {
            operators(); objects(); assignments(); arrays(); loops(); switches(); jumps(); classes();
        }
    }
  expect:
    status: normal
    output: "\
      operators: 2147483647 -2147483648 1 -2 -2147483648 0 -9223372036854775808 9223372036854775807 -9223372036854775808 -3 -1 2 8589934592 -2 2 1 2 -2 1 2 7 -56 -32768 65535 5 true true 97 2 !ArithmeticException \n\
      objects: argument base-field base-block base-done square-field 7 6 7 11 true false true text later base1cnull10 base-field base-block !ClassCastException !NullPointerException value !NullPointerException !NullPointerException argument !NullPointerException !StringIndexOutOfBoundsException !NullPointerException \n\
      assignments: 6 14 base-field base-block 127 -128 -64 0 65535 6 1 5 false index text base!\n\
      arrays: 2 3 4 argument base-field base-block base-done square-field !ArrayStoreException !ArrayIndexOutOfBoundsException value !NullPointerException index !NullPointerException !NullPointerException !ArrayIndexOutOfBoundsException length !NegativeArraySizeException !NullPointerException \n\
      loops: 0 1 4 9 8 1 8 5 \n\
      switches: 1 2 -1 2 !NullPointerException 2 \n\
      jumps: 3 2 4 !IllegalStateException !Exception 5 6 7 8 \n\
      classes: child parent child 1 5 value written argument called made argument broken !ExceptionInInitializerError !Error !NoClassDefFoundError !NoClassDefFoundError \n"
