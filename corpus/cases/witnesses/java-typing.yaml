# For each variant of Java's typing rules, a program that fails a check under it. `diffsem hunt` found
# and minimized them; the expected results are those of OpenJDK 17.
- name: not-abstract-class-instantiated
  variant: abstract-class-instantiated
  language: java
  why: "Fails (soundness:JT-New) where new may name an abstract class."
  program: |
    class Main {
        public static void main(String[] args) {
            new A();
        }
    }
    abstract class A {}
  error: {line: 3}
- name: not-abstract-method-left
  variant: abstract-method-left
  language: java
  why: "Fails (soundness:JC-Implements) where a class that is not abstract may leave methods without a body."
  program: |
    class Main {
        abstract void m();
        public static void main(String[] args) {
            new Main().m();
        }
    }
  error: {line: 1}
- name: not-arrays-invariant
  variant: arrays-invariant
  language: java
  why: "Fails (typing:JC-Array) where no array type is below another."
  program: |
    class Main {
        public static void main(String[] args) {
            Object[] x = new Error[0];
        }
    }
  expect: {status: normal, output: ""}
- name: not-assignment-has-right-type
  variant: assignment-has-right-type
  language: java
  why: "Fails (typing:JT-Assign) where an assignment has the type of its right side."
  program: |
    class Main {
        public static void main(String[] args) {
            Object x;
            System.out.println(x = null);
        }
    }
  expect: {status: normal, output: "null\n"}
- name: not-conditional-has-first-type
  variant: conditional-has-first-type
  language: java
  why: "Fails (preservation:JD-Conditional) where ?: on objects has the class of its first branch."
  program: |
    class Main {
        public static void main(String[] args) {
            Object x = false ? new Error() : new int[0];
        }
    }
  expect: {status: normal, output: ""}
- name: not-constants-not-narrowed
  variant: constants-not-narrowed
  language: java
  why: "Fails (typing:JT-Assignable) where an int constant is not assignable to a byte, short or char."
  program: |
    class Main {
        public static void main(String[] args) {
            short x = 0;
        }
    }
  expect: {status: normal, output: ""}
- name: not-field-list-reversed
  variant: field-list-reversed
  language: java
  why: "Fails (impl-outcome:jvm) where a hidden field wins over the one of its type that hides it."
  program: |
    class Main {
        int f;
        Main(int f) {
            ++this.f;
        }
        public static void main(String[] args) {
            new A();
        }
    }
    class A extends Main {
        int f;
        A() {
            super(0);
            System.out.println(f);
        }
    }
  expect: {status: normal, output: "0\n"}
- name: not-hidden-field-overwritten
  variant: hidden-field-overwritten
  language: java
  why: "Fails (progress:JD-Bitwise) where a hiding field is kept where the hidden one is."
  program: |
    class Main {
        int f;
        public static void main(String[] args) {
            new A().m();
        }
        void m() {
            f |= 0;
        }
    }
    class A extends Main {
        Object f = null;
    }
  expect: {status: normal, output: ""}
- name: not-narrowing-without-cast
  variant: narrowing-without-cast
  language: java
  why: "Fails (soundness:JT-Assignable) where any integral value is assignable to any integral type."
  program: |
    class Main {
        public static void main(String[] args) {
            int[] x = {2500000000L};
        }
    }
  error: {line: 3}
- name: not-overload-overrides
  variant: overload-overrides
  language: java
  why: "Fails (preservation:JD-Method) where a method overrides one whose parameters are above its own."
  program: |
    class A extends Main {
        void m(Error x) {}
    }
    class Main {
        public static void main(String[] args) {
            ((Main) new A()).m(new Object());
        }
        void m(Object x) {}
    }
  expect: {status: normal, output: ""}
- name: not-override-keeps-result
  variant: override-keeps-result
  language: java
  why: "Fails (typing:JC-Override) where an overriding method must have the same result, as before Java 5."
  program: |
    class Main implements I {
        public static void main(String[] args) {}
        public Error print() {
            return null;
        }
    }
    interface I {
        Object print();
    }
  expect: {status: normal, output: ""}
- name: not-override-widens-result
  variant: override-widens-result
  language: java
  why: "Fails (soundness:JC-Override) where an overriding method may have a result above the overridden one's."
  program: |
    class Main {
        int m() {
            return 0;
        }
        public static void main(String[] args) {
            ((Main) new A()).m();
        }
    }
    class A extends Main {
        long m() {
            return 2500000000L;
        }
    }
  error: {line: 10}
- name: not-primitive-arrays-covariant
  variant: primitive-arrays-covariant
  language: java
  why: "Fails (soundness:JC-Array) where int[] is below long[], and so on."
  program: |
    class Main {
        public static void main(String[] args) {
            ((int[]) new short[1])[0] = 35000;
        }
    }
  error: {line: 3}
- name: not-small-types-not-promoted
  variant: small-types-not-promoted
  language: java
  why: "Fails (preservation:JD-Binary) where an operator on two bytes, shorts or chars gives their type."
  program: |
    class Main {
        public static void main(String[] args) {
            byte x = 1;
            int y = (byte) 127 + x;
        }
    }
  expect: {status: normal, output: ""}
- name: not-this-in-static-code
  variant: this-in-static-code
  language: java
  why: "Fails (soundness:JT-Instance) where static code may use this and instance members."
  program: |
    class Main {
        int f;
        public static void main(String[] args) {
            int x = f;
        }
    }
  error: {line: 4}
