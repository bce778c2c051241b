# Java: members, construction and class initialization. The outputs are OpenJDK 17.0.15's.
- name: java-fields-and-static-methods-are-hidden
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        B b = new B(); A a = b; a.f += 2; p(a.f + " " + b.f + " " + a.get() + a.s() + b.s());
        a = null; p(a.s());
      }
    }
    class A { int f = 1; static String s() { return "A"; } int get() { return f; } }
    class B extends A { int f = 2; static String s() { return "B"; } int get() { return super.f * 10 + f; } }
  expect:
    status: normal
    output: "3 2 32AB\nA\n"
- name: java-overloads-are-chosen-statically
  language: java
  program: |
    public class Main {
      static String m(long x) { return "long"; } static String m(int x) { return "int"; }
      static String m(Object x) { return "Object"; } static String m(String x) { return "String"; }
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        Object o = "s"; p(m('c') + m(1L) + m((byte) 1) + m(o) + m("s") + m(null) + m(args));
      }
    }
  expect:
    status: normal
    output: "intlongintObjectStringStringObject\n"
- name: java-overriding-and-super
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        Named n = new C(); p(n.name()); p(new C().all()); p(new C().name().length());
      }
    }
    interface Named { Object name(); }
    abstract class A implements Named { private String own() { return "A"; } String all() { return own() + name(); } }
    class B extends A { String own() { return "B"; } public String name() { return "b"; } }
    class C extends B { public String name() { return "c" + super.name(); } }
  expect:
    status: normal
    output: "cb\nAcb\n2\n"
- name: java-construction-order
  language: java
  program: |
    public class Main {
      static int say(int n) { p(n); return n; }
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        new B().show();
      }
    }
    class A { int a = Main.say(1); A(int n) { show(); } void show() { } }
    class B extends A {
      final int constant = 7; int b = Main.say(2); { Main.say(3); }
      B() { this(Main.say(0)); Main.say(5); }
      B(int n) { super(n); Main.say(4); }
      void show() { Main.p("b=" + b + " constant=" + constant); }
    }
  expect:
    status: normal
    output: "0\n1\nb=0 constant=7\n2\n3\n4\n5\nb=2 constant=7\n"
- name: java-classes-initialize-on-first-use
  language: java
  program: |
    public class Main {
      static int say(int n) { p(n); return n; }
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        p(B.K); p(new B[1].length); p(B.a); B.b = say(7); p(B.b); p(B.i);
      }
    }
    interface I { int i = Main.say(9); }
    class A { static int a = Main.say(1); static { Main.say(2); } }
    class B extends A implements I { static final int K = 5; static int b = Main.say(3); }
  expect:
    status: normal
    output: "5\n1\n1\n2\n1\n7\n3\n7\n9\n9\n"
- name: java-initialization-may-be-circular
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        p(A.a + " " + B.b);
      }
    }
    class A { static int a = B.b + 1; }
    class B { static int b = A.a + 10; }
  expect:
    status: normal
    output: "11 10\n"
- name: java-a-failed-class-stays-failed
  language: java
  program: |
    public class Main {
      static int say(int n) { p(n); return n; }
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        try { p(B.b); } catch (ExceptionInInitializerError e) { p(e + " " + e.getCause()); }
        try { p(B.b); } catch (NoClassDefFoundError e) { p(e); }
        try { p(A.a); } catch (NoClassDefFoundError e) { p(e); p(e.getCause()); }
        try { new C(); } catch (AssertionError e) { p(e); }
        new C();
      }
    }
    class A { static int a = 1 / Main.say(0); }
    class B extends A { static int b; }
    class C { static { if (true) throw new AssertionError("as it is"); } }
  expect:
    status: exception
    exc_class: java.lang.NoClassDefFoundError
    output: |
      0
      java.lang.ExceptionInInitializerError java.lang.ArithmeticException: / by zero
      java.lang.NoClassDefFoundError: Could not initialize class B
      java.lang.NoClassDefFoundError: Could not initialize class A
      java.lang.ExceptionInInitializerError: Exception java.lang.ArithmeticException: / by zero [in thread "main"]
      java.lang.AssertionError: as it is
