# Java that flow analysis rejects, for each rule that can. The lines are those of javac 17.
- name: java-read-before-assignment
  language: java
  program: |
    class A { int m(boolean c) { int x; if (c) x = 1;
      return x; } }
  error: {line: 2, rule: JF-Read}
- name: java-statement-after-return
  language: java
  program: |
    class A { void m() { return;
      m(); } }
  error: {line: 2, rule: JF-Reachable}
- name: java-final-assigned-in-a-loop
  language: java
  program: |
    class A { void m(boolean c) { final int x;
      while (c) x = 1; } }
  error: {line: 2, rule: JF-Final}
- name: java-missing-return
  language: java
  program: |
    class A { int m(boolean c) { if (c) return 1;
    } }
  error: {line: 2, rule: JF-Result}
- name: java-initializer-that-always-throws
  language: java
  program: |
    class A {
      static { throw new Error(); } }
  error: {line: 2, rule: JF-Initializer}
- name: java-blank-final-left-unassigned
  language: java
  program: |
    class A { final int x;
      A() {} }
  error: {line: 2, rule: JF-BlankFinals}
- name: java-catch-of-what-cannot-be-thrown
  language: java
  program: |
    class A { void m() { try {}
      catch (CloneNotSupportedException e) {} } }
  error: {line: 2, rule: JF-Catch}
- name: java-unreported-exception
  language: java
  program: |
    class A { void m() {
      throw new Exception(); } }
  error: {line: 2, rule: JF-Reported}
