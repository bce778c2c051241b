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
- name: java-unsigned-shift-of-two-longs-is-no-constant
  language: java
  program: |
    public class Main {
      public static void main(String[] args) {
        System.out.print(A.byInt + " " + A.ofInt + " " + A.signed + " ");
        System.out.print(A.byLong);
      }
    }
    class A {
      static final long byInt = 8L >>> 1, ofInt = 8 >>> 1L, signed = 8L >> 1L, byLong = 8L >>> 1L;
      static { System.out.print("A "); }
    }
  expect:
    status: normal
    output: "4 4 4 A 4"
- name: java-a-bridge-makes-a-class-initialize-its-interface
  language: java
  program: |
    public class Main {
      static int say(String s) { System.out.print(s + " "); return 0; }
      public static void main(String[] args) {
        new A(); say("|"); new B(); say("|"); new C(); say("|"); new D(); say("|"); new E();
        say("|"); new F(); say("|"); new G();
      }
    }
    interface Wide { int w = Main.say("Wide"); Object m(); }
    interface Same extends Wide { int s = Main.say("Same"); Object m(); }
    interface Narrow extends Wide { int n = Main.say("Narrow"); String m(); }
    interface Again extends Narrow { int a = Main.say("Again"); String m(); }
    interface Other { int o = Main.say("Other"); String m(); }
    interface Both extends Other, Wide { int b = Main.say("Both"); }
    interface Below extends Both { int l = Main.say("Below"); String m(); }
    interface Copy { int c = Main.say("Copy"); Copy clone(); String toString(); }
    interface Overload extends Wide { int v = Main.say("Overload"); String m(int i); }
    class M { public String m() { return null; } public String m(int i) { return null; } }
    class A extends M implements Same {}
    class B extends M implements Narrow {}
    class C extends M implements Again {}
    class D extends M implements Both {}
    class E extends M implements Below {}
    class F implements Copy { public F clone() { return this; } }
    class G extends M implements Overload {}
  expect:
    status: normal
    output: "| Narrow | Again | | Below | | "
- name: java-bridged-interfaces-follow-the-superclass-in-order
  language: java
  program: |
    public class Main {
      static int say(String s) { System.out.print(s + " "); return 0; }
      public static void main(String[] args) {
        say("" + Alone.a); say("|"); new B();
      }
    }
    interface Wide { Object m(); }
    interface I extends Wide { int i = Main.say("I"); CharSequence m(); }
    interface J extends I { int j = Main.say("J"); String m(); }
    interface Plain extends J { int p = Main.say("Plain"); }
    interface K extends Wide { int k = Main.say("K"); String m(); }
    interface L extends Wide { int l = Main.say("L"); String m(); }
    interface Alone extends I { int a = Main.say("Alone"); String m(); }
    interface Text extends CharSequence { int t = Main.say("Text"); String subSequence(int a, int b); }
    abstract class A implements L { static { Main.say("A"); } }
    class B extends A implements K, Plain, I, Text {
      static { Main.say("B"); }
      public String m() { return null; }
      public String subSequence(int a, int b) { return null; }
      public int length() { return 0; }
      public char charAt(int i) { return 'c'; }
    }
  expect:
    status: normal
    output: "Alone 0 | L A K I J Text B "
- name: java-a-class-fails-with-its-bridged-interface
  language: java
  program: |
    public class Main {
      static int say(String s) { System.out.print(s + " "); return 0; }
      public static void main(String[] args) {
        try { new A(); } catch (ExceptionInInitializerError e) { say("" + e.getCause()); }
        try { new A(); } catch (NoClassDefFoundError e) { say(e.getMessage()); }
        try { new B(); } catch (NoClassDefFoundError e) { say(e.getMessage()); }
        try { new B(); } catch (NoClassDefFoundError e) { say(e.getMessage()); }
        say("" + J.j);
      }
    }
    interface Wide { Object m(); }
    interface I extends Wide { int i = 1 / Main.say("I"); String m(); }
    interface J extends I { int j = Main.say("J"); String m(); }
    class M { public String m() { return null; } }
    class A extends M implements J { static { Main.say("A"); } }
    class B extends M implements I { static { Main.say("B"); } }
  expect:
    status: normal
    output: "I java.lang.ArithmeticException: / by zero Could not initialize class A Could not initialize class I Could not initialize class B J 0 "
- name: java-a-superclass-in-progress-answers-for-its-own-interfaces
  language: java
  program: |
    public class Main {
      static int say(String s) { System.out.print(s + " "); return 0; }
      public static void main(String[] args) {
        new A();
      }
    }
    interface Wide { Object m(); }
    interface I extends Wide { Object i = new B(); int j = Main.say("I"); String m(); }
    interface J extends Wide { int k = Main.say("J"); String m(); }
    class A implements I, J { static { Main.say("A"); } public String m() { return null; } }
    class B extends A { static { Main.say("B"); } }
  expect:
    status: normal
    output: "B I J A "
