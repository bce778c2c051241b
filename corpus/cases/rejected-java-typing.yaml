# Java that is ill typed, for each rule that can reject. The lines are those of javac 17.
- name: java-two-classes-of-one-name
  language: java
  program: |
    class A {}
    class A {}
  error: {line: 2, rule: JC-Unique}
- name: java-unknown-superclass
  language: java
  program: |
    class A extends B {}
  error: {line: 1, rule: JC-Declared}
- name: java-class-extends-its-member
  language: java
  program: |
    class A extends A.B {
        static class B {}
    }
  error: {line: 1, rule: JC-Acyclic}
- name: java-final-superclass
  language: java
  program: |
    final class A {}
    class B extends A {}
  error: {line: 2, rule: JC-Parents}
- name: java-one-signature-twice
  language: java
  program: |
    class A {
        void m(int a) {}
        int m(int b) { return b; }
    }
  error: {line: 3, rule: JC-Distinct}
- name: java-abstract-and-static
  language: java
  program: |
    abstract class A {
        abstract static void m();
    }
  error: {line: 2, rule: JC-Modifiers}
- name: java-missing-body
  language: java
  program: |
    class A {
        void m();
    }
  error: {line: 2, rule: JC-Signatures}
- name: java-method-left-abstract
  language: java
  program: |
    interface I { void m(); }
    class A implements I {}
  error: {line: 2, rule: JC-Implements}
- name: java-inherited-results-clash
  language: java
  program: |
    interface I { int m(); }
    interface J { long m(); }
    interface K extends I, J {}
  error: {line: 3, rule: JC-Inherited}
- name: java-override-with-less-access
  language: java
  program: |
    class A {
        String toString() { return ""; }
    }
  error: {line: 2, rule: JC-Override}
- name: java-constructor-calls-itself
  language: java
  program: |
    class A {
        A() { this(); }
    }
  error: {line: 2, rule: JC-Constructors}
- name: java-unknown-variable
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            x = 1;
        }
    }
  error: {line: 3, rule: JT-Name}
- name: java-length-of-a-string
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            int n = "".length;
        }
    }
  error: {line: 3, rule: JT-Select}
- name: java-index-of-an-int
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            int n = args.length[0];
        }
    }
  error: {line: 3, rule: JT-Index}
- name: java-instance-method-by-class-name
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            Object.hashCode();
        }
    }
  error: {line: 3, rule: JT-Call}
- name: java-new-interface
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            new Cloneable();
        }
    }
  error: {line: 3, rule: JT-New}
- name: java-initializer-for-an-object
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            Object o = {};
        }
    }
  error: {line: 3, rule: JT-Array}
- name: java-not-of-an-int
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            boolean b = !1;
        }
    }
  error: {line: 3, rule: JT-Not}
- name: java-and-of-ints
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            boolean b = 1 && 2;
        }
    }
  error: {line: 3, rule: JT-Logical}
- name: java-minus-of-a-boolean
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            int n = -true;
        }
    }
  error: {line: 3, rule: JT-Unary}
- name: java-string-equals-array
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            boolean b = "" == args;
        }
    }
  error: {line: 3, rule: JT-Binary}
- name: java-void-branch
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            Object o = true ? main(args) : null;
        }
    }
  error: {line: 3, rule: JT-Conditional}
- name: java-cast-of-an-array-to-string
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            String s = (String) args;
        }
    }
  error: {line: 3, rule: JT-Cast}
- name: java-instanceof-never-true
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            boolean b = args instanceof String;
        }
    }
  error: {line: 3, rule: JT-Instanceof}
- name: java-assignment-to-length
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            args.length = 0;
        }
    }
  error: {line: 3, rule: JT-Assign}
- name: java-string-added-to-an-int
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            int n = 0;
            n += "";
        }
    }
  error: {line: 4, rule: JT-Compound}
- name: java-step-of-a-string
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            args[0]++;
        }
    }
  error: {line: 3, rule: JT-Step}
- name: java-void-initializer
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            int n = main(args);
        }
    }
  error: {line: 3, rule: JT-Local}
- name: java-constructor-call-in-a-method
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            super();
        }
    }
  error: {line: 3, rule: JT-Chain}
- name: java-void-condition
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            if (main(args)) {}
        }
    }
  error: {line: 3, rule: JT-If}
- name: java-void-loop-condition
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            while (main(args)) {}
        }
    }
  error: {line: 3, rule: JT-Loop}
- name: java-void-length
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            Object o = new int[main(args)];
        }
    }
  error: {line: 3, rule: JT-NewArray}
- name: java-for-each-over-a-string
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            for (char c : "") {}
        }
    }
  error: {line: 3, rule: JT-ForEach}
- name: java-switch-on-a-long
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            switch (1L) {}
        }
    }
  error: {line: 3, rule: JT-Switch}
- name: java-equal-labels
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            switch (1) {
            case 97:
            case 'a':
            }
        }
    }
  error: {line: 5, rule: JT-Case}
- name: java-label-inside-itself
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            a: a: ;
        }
    }
  error: {line: 3, rule: JT-Labelled}
- name: java-break-outside-a-loop
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            break;
        }
    }
  error: {line: 3, rule: JT-Break}
- name: java-continue-to-a-block
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            a: { continue a; }
        }
    }
  error: {line: 3, rule: JT-Continue}
- name: java-value-from-a-void-method
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            return 1;
        }
    }
  error: {line: 3, rule: JT-Return}
- name: java-throw-of-a-string
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            throw "";
        }
    }
  error: {line: 3, rule: JT-Throw}
- name: java-catch-of-a-string
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            try {} catch (String s) {}
        }
    }
  error: {line: 3, rule: JT-Catch}
- name: java-constant-too-large-for-a-byte
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            byte b = 128;
        }
    }
  error: {line: 3, rule: JT-Assignable}
- name: java-ambiguous-call
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            System.out.println(null);
        }
    }
  error: {line: 3, rule: JT-Overload}
- name: java-private-field-of-another-class
  language: java
  program: |
    class A { private static int x; }
    class B { int y = A.x; }
  error: {line: 2, rule: JT-Field}
- name: java-this-in-main
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            Object o = this;
        }
    }
  error: {line: 3, rule: JT-Instance}
- name: java-field-read-before-its-declaration
  language: java
  program: |
    class A {
        int a = b;
        int b;
    }
  error: {line: 2, rule: JT-Forward}
- name: java-local-hides-a-parameter
  language: java
  program: |
    class Main {
        public static void main(String[] args) {
            int args;
        }
    }
  error: {line: 3, rule: JT-Binder}
