# Java: loops, switches, jumps and exceptions. The outputs are OpenJDK 17.0.15's.
- name: java-loops-and-labels
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        outer:
        for (int i = 0, j = 9; i < j; i++, j--) {
          int k = 0;
          while (true) { if (++k > i) continue outer; if (i == 3) break outer; p(i + ":" + k); }
        }
        int n = 0; do { if (n == 1) continue; p(n); } while (++n < 3);
        block: { if (n == 3) break block; p("skipped"); } ;
      }
    }
  expect:
    status: normal
    output: "1:1\n2:1\n2:2\n0\n2\n"
- name: java-for-each-reads-the-array-once
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        int[] a = {1, 2, 3};
        for (long x : a) { p(x); if (a != null) a[2] = 9; a = null; }
        for (int x : a) p(x);
      }
    }
  expect:
    status: exception
    exc_class: java.lang.NullPointerException
    output: "1\n2\n9\n"
- name: java-switches-fall-through
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        for (int i = 0; i < 5; i++) {
          switch (i) { case 0: p("zero"); default: p("other"); case 2: p("two"); break; case 3: continue; case 4: }
          p("-");
        }
        switch ('b') { case 'a': int late; break; case 98: late = 2; p(late); }
      }
    }
  expect:
    status: normal
    output: "zero\nother\ntwo\n-\nother\ntwo\n-\ntwo\n-\n-\n2\n"
- name: java-switches-on-strings
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        for (String s : new String[] {"Aa", new String("BB"), "c", null})
          switch (s) { case "Aa": p(1); break; case "B" + "B": p(2); }
      }
    }
  expect:
    status: exception
    exc_class: java.lang.NullPointerException
    output: "1\n2\n"
- name: java-jumps-run-finally
  language: java
  program: |
    public class Main {
      static int kept() { int n = 1; try { return n; } finally { n = 2; } }
      static int replaced() { try { throw new Error(); } finally { return 3; } }
      static int cancelled() { for (;;) try { return 4; } finally { break; } return 5; }
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        p(kept() + " " + replaced() + " " + cancelled());
        for (int i = 0; i < 2; i++) try { try { continue; } finally { p("in"); } } finally { p("out"); }
        try { throw new Error("first"); } finally { throw new IllegalStateException("second"); }
      }
    }
  expect:
    status: exception
    exc_class: java.lang.IllegalStateException
    output: "1 3 5\nin\nout\nin\nout\n"
- name: java-the-first-catch-that-fits-is-taken
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        try {
          try { throw new NumberFormatException(); }
          catch (IllegalStateException e) { p("state"); }
          catch (IllegalArgumentException e) { p("argument"); throw null; }
          catch (RuntimeException e) { p("run-time"); }
        } catch (NullPointerException e) { p("null"); }
      }
    }
  expect:
    status: normal
    output: "argument\nnull\n"
