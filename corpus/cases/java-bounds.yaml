# What counts toward depth and fuel in Java, and the bound on sizes. Model-labelled, from
# docs/java-semantics.md.
- name: java-three-calls-fit-depth-three
  language: java
  program: |
    public class Main {
      static void f(int n) { if (n > 0) f(n - 1); }
      public static void main(String[] args) { f(2); }
    }
  depth: 3
  expect: {status: normal}
- name: java-four-calls-do-not
  language: java
  program: |
    public class Main {
      static void f(int n) { if (n > 0) f(n - 1); }
      public static void main(String[] args) { try { f(3); } finally { System.out.print("unseen"); } }
    }
  depth: 3
  expect: {status: depth}
- name: java-calls-spend-fuel
  language: java
  program: |
    public class Main {
      static void f(int n) { if (n > 0) f(n - 1); }
      public static void main(String[] args) { f(1); f(1); }
    }
  fuel: 3
  expect: {status: fuel}
- name: java-three-rounds-fit-fuel-three
  language: java
  program: |
    public class Main {
      public static void main(String[] args) { for (int i = 0; i < 3; i++) System.out.print(i); }
    }
  fuel: 3
  expect: {status: normal, output: '012'}
- name: java-a-do-spends-fuel-on-its-first-round
  language: java
  program: |
    public class Main {
      public static void main(String[] args) { do {} while (false); }
    }
  fuel: 0
  expect: {status: fuel}
- name: java-a-for-each-spends-fuel
  language: java
  program: |
    public class Main {
      public static void main(String[] args) { for (int i : new int[4]) {} }
    }
  fuel: 3
  expect: {status: fuel}
- name: java-initializers-and-the-library-are-free
  language: java
  program: |
    public class Main {
      int n = "ab".length();
      static { System.out.print(new Error("e").getMessage()); }
      public static void main(String[] args) { System.out.print(new Main().n); }
    }
  depth: 0
  fuel: 0
  expect: {status: normal, output: e2}
- name: java-the-longest-array
  language: java
  program: |
    public class Main {
      public static void main(String[] args) { System.out.print(new int[1 << 20].length); }
    }
  fuel: 0
  expect: {status: normal, output: '1048576'}
- name: java-an-array-past-the-bound
  language: java
  program: |
    public class Main {
      public static void main(String[] args) { try { int[] a = new int[(1 << 20) + 1]; } catch (Throwable e) {} }
    }
  fuel: 0
  expect: {status: size}
- name: java-a-string-past-the-bound
  language: java
  program: |
    public class Main {
      public static void main(String[] args) { for (String s = "x";;) s += s; }
    }
  fuel: 30
  expect: {status: size}
