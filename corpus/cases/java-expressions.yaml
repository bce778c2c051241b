# Java: arithmetic, conversions, assignment and arrays. The outputs are OpenJDK 17.0.15's.
- name: java-integers-wrap
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        int max = Integer.MAX_VALUE, min = Integer.MIN_VALUE, minusOne = -1; long least = Long.MIN_VALUE;
        p(max + 1); p(-min); p(max * max); p(min / minusOne); p(min % minusOne); p(least / minusOne); p(least - 1);
        p(max + 1L); p(~max); p(+(char) minusOne);
      }
    }
  expect:
    status: normal
    output: "-2147483648\n-2147483648\n1\n-2147483648\n0\n-9223372036854775808\n9223372036854775807\n2147483648\n-2147483648\n65535\n"
- name: java-division-rounds-toward-zero
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        int seven = 7, two = 2;
        p(-seven / two + " " + -seven % two + " " + seven / -two + " " + seven % -two);
        p(seven % (two - 2L));
      }
    }
  expect:
    status: exception
    exc_class: java.lang.ArithmeticException
    output: "-3 -1 -3 1\n"
- name: java-shifts-mask-their-distance
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        int one = 1, minus = -8; long far = 33; byte b = -1;
        p(one << far); p((long) one << far); p(one << -1); p(minus >> 1); p(minus >>> 28); p((long) minus >>> 60);
        b >>>= 1; p(b); p((minus & 0xf | 1) ^ 3);
      }
    }
  expect:
    status: normal
    output: "2\n8589934592\n-2147483648\n-4\n15\n15\n-1\n10\n"
- name: java-casts-keep-the-low-bits
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        long wide = 0x1_8000_80ffL;
        p((int) wide + " " + (short) wide + " " + (byte) wide + " " + (int) (char) wide + " " + (int) (char) (byte) wide);
      }
    }
  expect:
    status: normal
    output: "-2147450625 -32513 -1 33023 65535\n"
- name: java-compound-assignment-narrows
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        byte b = 100; b += 100; p(b); char c = 'a'; c += 1; c++; p(c); short s = 1; s <<= 15; p(s--); p(s);
        int i = 1; i += 1L << 32; p(i); boolean t = true; t ^= true; t |= !t; t &= true; p(t);
      }
    }
  expect:
    status: normal
    output: "-56\nc\n-32768\n32767\n1\ntrue\n"
- name: java-operands-go-left-to-right
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        int i = 1; i += i++ + ++i; p(i); i = i++; p(i);
        int[] a = {0, 1, 2}, b = a; int k = 0; a[k++] = a[k++] + k; p(a[0]);
        a[0] = (a = new int[] {7})[0] + 1; p(b[0] + " " + a[0]);
      }
    }
  expect:
    status: normal
    output: "5\n5\n3\n8 7\n"
- name: java-conditionals-have-one-type
  language: java
  program: |
    public class Main {
      static int say(int n) { p(n); return n; }
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        boolean yes = true; int i = 98; final int k = 98;
        p("" + (yes ? 'a' : 98) + (yes ? 'a' : i) + (yes ? 'a' : k) + (yes ? 1 << 31 : 0L) * 2);
        p(yes || say(1) > 0); p(yes | say(2) > 0); p(!yes && say(3) > 0); p(yes ? null : "s");
      }
    }
  expect:
    status: normal
    output: "a97a-4294967296\ntrue\n2\ntrue\nfalse\nnull\n"
- name: java-a-store-tests-after-all-its-operands
  language: java
  program: |
    public class Main {
      static int say(int n) { p(n); return n; }
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        int[] none = null; Object[] strings = new String[1];
        try { none[say(1)] = say(2); } catch (NullPointerException e) { p("null"); }
        try { none[say(3)] += say(4); } catch (NullPointerException e) { p("null"); }
        try { strings[1] = new Main(); } catch (RuntimeException e) { p(e.getClass().getSimpleName()); }
        strings[0] = null; strings[0] = new Main();
      }
    }
  expect:
    status: exception
    exc_class: java.lang.ArrayStoreException
    output: "1\n2\nnull\n3\nnull\nArrayIndexOutOfBoundsException\n"
- name: java-array-creation
  language: java
  program: |
    public class Main {
      static int say(int n) { p(n); return n; }
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        int[][][] a = new int[2][3][]; p(a.length + " " + a[1].length + " " + a[1][2] + " " + (a[0] == a[1]));
        p((new boolean[1])[0] + " " + (int) (new char[1])[0]);
        long[][] jagged = {{1, 'a'}, null, {},}; p(jagged[0][1] + " " + jagged[2].length);
        p(new int[say(0)][say(-1)][say(2)]);
      }
    }
  expect:
    status: exception
    exc_class: java.lang.NegativeArraySizeException
    output: "2 3 null false\nfalse 0\n97 0\n0\n-1\n2\n"
- name: java-arrays-are-covariant
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        Object o = new String[1][1];
        p(o instanceof Object[][]); p(o instanceof Cloneable[]); p(o instanceof String[]); p(o instanceof CharSequence[][]);
        Object ints = new int[0]; p(ints instanceof Object[]); p(ints instanceof long[]); p((String) (Object) null);
        p((long[]) ints);
      }
    }
  expect:
    status: exception
    exc_class: java.lang.ClassCastException
    output: "true\ntrue\nfalse\ntrue\nfalse\nfalse\nnull\n"
