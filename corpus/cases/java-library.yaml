# Java: Object, Class, throwables and the static helpers. The outputs are OpenJDK 17.0.15's.
- name: java-class-objects-and-their-names
  language: java
  program: |
    public class Main {
      static class Inner { static class Most { } }
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        p(new Inner.Most().getClass().getName()); p(new Inner.Most().getClass().getSimpleName());
        p(new Inner[0][0].getClass().getName()); p(new Inner[0][0].getClass().getSimpleName());
        p(new long[0].getClass()); p("".getClass()); p(System.out.getClass().getName());
        p(new Inner().getClass() == new Inner().getClass()); p(args.getClass().getSuperclass());
        p(new Error().getClass().getSuperclass().isInstance(new Exception())); p(args.getClass().isArray());
        p(new Object().getClass().getSuperclass());
      }
    }
  expect:
    status: normal
    output: "Main$Inner$Most\nMost\n[[LMain$Inner;\nInner[][]\nclass [J\nclass java.lang.String\njava.io.PrintStream\ntrue\nclass java.lang.Object\ntrue\ntrue\nnull\n"
- name: java-to-string-calls-hash-code
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        p(new Point()); Object o = new Object();
        p(o.hashCode() == System.identityHashCode(o)); p(o.equals(o)); p(o.equals(new Object()));
        p(o.toString().equals("java.lang.Object@" + Integer.toHexString(o.hashCode())));
      }
    }
    class Point { public int hashCode() { return -255; } }
  expect:
    status: normal
    output: "Point@ffffff01\ntrue\ntrue\nfalse\ntrue\n"
- name: java-clone-is-shallow-and-needs-cloneable
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) throws Exception {
        Box a = new Box(), b = a.clone(); b.n++; b.shared[0]++; p(a.n + " " + a.shared[0]);
        int[][] rows = {{1}}, copy = rows.clone(); p((copy == rows) + " " + (copy[0] == rows[0]));
        Object[] names = new String[1]; p(names.clone().getClass().getSimpleName()); p(names instanceof Cloneable);
        new Main().clone();
      }
    }
    class Box implements Cloneable {
      int n = 1; int[] shared = {1};
      public Box clone() throws CloneNotSupportedException { return (Box) super.clone(); }
    }
  expect:
    status: exception
    exc_class: java.lang.CloneNotSupportedException
    output: "1 2\nfalse true\nString[]\ntrue\n"
- name: java-messages-and-causes
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        Throwable cause = new Error("inner");
        p(new Exception()); p(new Exception("")); p(new Exception(cause)); p(new Exception("outer", cause).getCause());
        p(new RuntimeException((Throwable) null).getMessage()); p(new AssertionError(cause).getCause() == cause);
        p(new AssertionError('c')); p(new ArrayIndexOutOfBoundsException(3));
        Throwable t = new IllegalStateException("t");
        try { t.initCause(t); } catch (IllegalArgumentException e) { p(e); }
        p(t.initCause(null) == t);
        try { t.initCause(cause); } catch (IllegalStateException e) { p(e); p(e.getCause() == t); }
      }
    }
  expect:
    status: normal
    output: |
      java.lang.Exception
      java.lang.Exception: 
      java.lang.Exception: java.lang.Error: inner
      java.lang.Error: inner
      null
      true
      java.lang.AssertionError: c
      java.lang.ArrayIndexOutOfBoundsException: Array index out of range: 3
      java.lang.IllegalArgumentException: Self-causation not permitted
      true
      java.lang.IllegalStateException: Can't overwrite cause with java.lang.Error: inner
      true
- name: java-throwables-call-their-overridden-methods
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        p(new Loud()); new Error("outer", new Loud()).printStackTrace();
      }
    }
    class Loud extends Exception {
      public Throwable fillInStackTrace() { Main.p("fill"); return this; }
      public String getMessage() { Main.p("message"); return "mine"; }
    }
  expect:
    status: normal
    output: "fill\nmessage\nLoud: mine\nfill\nmessage\n"
- name: java-the-jvms-own-messages
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        int zero = 0; Object[] strings = new String[1];
        try { p(1 / zero); } catch (ArithmeticException e) { p(e); }
        try { p(strings[-1]); } catch (IndexOutOfBoundsException e) { p(e); }
        try { p(new int[1][zero - 2]); } catch (NegativeArraySizeException e) { p(e); }
        try { strings[0] = new int[0]; } catch (ArrayStoreException e) { p(e); }
        try { p((String) new Object()); } catch (ClassCastException e) { p(e); }
        try { p((Main) (Object) strings); } catch (ClassCastException e) { p(e); }
      }
    }
  expect:
    status: normal
    output: |
      java.lang.ArithmeticException: / by zero
      java.lang.ArrayIndexOutOfBoundsException: Index -1 out of bounds for length 1
      java.lang.NegativeArraySizeException: -2
      java.lang.ArrayStoreException: [I
      java.lang.ClassCastException: class java.lang.Object cannot be cast to class java.lang.String (java.lang.Object and java.lang.String are in module java.base of loader 'bootstrap')
      java.lang.ClassCastException: class [Ljava.lang.String; cannot be cast to class Main ([Ljava.lang.String; is in module java.base of loader 'bootstrap'; Main is in unnamed module of loader 'app')
- name: java-arraycopy
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        int[] a = {1, 2, 3, 4};
        System.arraycopy(a, 0, a, 1, 3); p("" + a[0] + a[1] + a[2] + a[3]);
        System.arraycopy(a, 2, a, 1, 2); p("" + a[0] + a[1] + a[2] + a[3]);
        String[] into = new String[3];
        try { System.arraycopy(new Object[] {"a", a, "c"}, 0, into, 0, 3); } catch (ArrayStoreException e) { p(e); }
        p(into[0] + into[1] + into[2]);
        try { System.arraycopy(a, 0, new long[4], 0, 0); } catch (ArrayStoreException e) { p(e); }
        try { System.arraycopy(a, 2, a, 0, 3); } catch (IndexOutOfBoundsException e) { p(e); }
        System.arraycopy("", 0, null, 0, 0);
      }
    }
  expect:
    status: exception
    exc_class: java.lang.NullPointerException
    output: |
      1123
      1233
      java.lang.ArrayStoreException: arraycopy: element type mismatch: can not cast one of the elements of java.lang.Object[] to the type of the destination array, java.lang.String
      anullnull
      java.lang.ArrayStoreException: arraycopy: type mismatch: can not copy int[] into long[]
      java.lang.ArrayIndexOutOfBoundsException: arraycopy: last source index 5 out of bounds for int[4]
- name: java-numbers-as-text
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        p(Integer.parseInt("-2147483648") + " " + Integer.parseInt("+fF", 16) + " " + Long.parseLong("9223372036854775807"));
        p(Integer.toHexString(-1) + " " + Integer.toBinaryString(5) + " " + Long.toHexString(-1) + " " + Integer.toString(-35, 36));
        for (String s : new String[] {"2147483648", "", "-", " 1", null})
          try { p(Integer.parseInt(s)); } catch (NumberFormatException e) { p(e.getMessage()); }
      }
    }
  expect:
    status: normal
    output: |
      -2147483648 255 9223372036854775807
      ffffffff 101 ffffffffffffffff -z
      For input string: "2147483648"
      For input string: ""
      For input string: "-"
      For input string: " 1"
      Cannot parse null string
- name: java-static-helpers
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        p(Math.abs(Integer.MIN_VALUE) + " " + Math.abs(-1L << 40) + " " + Math.max('a', 1) + " " + Math.min(1, -2L));
        p(Math.floorDiv(-7, 2) + " " + Math.floorMod(-7, 2) + " " + Math.floorMod(7, -2) + " " + Integer.bitCount(-1));
        byte b = Byte.MAX_VALUE; b++; p(b == Byte.MIN_VALUE); p((int) Character.MAX_VALUE + Short.MIN_VALUE);
        p(Character.isDigit('7') + " " + Character.isLetter('_') + " " + Character.toUpperCase('q') + Character.isWhitespace('\u00a0'));
      }
    }
  expect:
    status: normal
    output: |
      -2147483648 1099511627776 97 -2
      -4 1 -1 32
      true
      32767
      true false Qfalse
- name: java-a-program-may-reuse-the-librarys-names
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        p(Math.max(1, 2)); throw new Error();
      }
    }
    class Math { static int max(int a, int b) { return a; } }
    class Error extends RuntimeException { }
  expect:
    status: exception
    exc_class: Error
    output: "1\n"
- name: java-qualified-names-and-a-char-sequence-of-the-program
  language: java
  program: |
    public class Main {
      static class Loud implements java.lang.CharSequence {
        public int length() { java.lang.System.out.print("l"); return 3; }
        public char charAt(int i) { System.out.print(i); return 'a'; }
        public CharSequence subSequence(int begin, int end) { return this; }
      }
      static class Empty extends Loud { public boolean isEmpty() { return !super.isEmpty(); } }
      public static void main(java.lang.String... args) {
        CharSequence c = new Loud();
        for (CharSequence each : new java.lang.CharSequence[] {c, new Empty(), "", new StringBuilder("a")})
          System.out.println(each.isEmpty());
        System.out.println(new java.lang.StringBuilder(c).append(c).insert(0, c).append(c, 1, 2).length());
        System.out.println("aaa".contentEquals(c) + " " + "aba".contentEquals(c) + " " + "a".contentEquals(c));
        try { java.lang.Math.addExact(java.lang.Integer.MAX_VALUE, java.lang.Math.abs(-1)); }
        catch (java.lang.ArithmeticException e) { System.out.println(e.getMessage()); }
      }
    }
  expect:
    status: normal
    output: "lfalse\nltrue\ntrue\nfalse\nlll012ll012ll012l110\nl012l01ltrue false false\ninteger overflow\n"
