# For each variant of Java's denotational rules, a program that fails a check under it. `diffsem hunt` found
# and minimized them; the expected results are those on which the reference evaluators and OpenJDK 17 agree.
- name: not-array-creation-initializes
  variant: array-creation-initializes
  language: java
  why: "Fails (agreement:array-creation) where creating an array initializes its element class."
  program: |
    class Main {
        public static void main(String[] args) {
            Object x = new A[0];
        }
    }
    class A {}
  expect: {status: normal, output: ""}
- name: not-break-skips-finally
  variant: break-skips-finally
  language: java
  why: "Fails (agreement:java-try) where a break leaves a try without running its finally."
  program: |
    class Main {
        public static void main(String[] args) {
            a: try {
                break a;
            } finally {
                System.out.print(0);
            }
        }
    }
  expect: {status: normal, output: "0"}
- name: not-byte-to-char-zero-extends
  variant: byte-to-char-zero-extends
  language: java
  why: "Fails (agreement:conversion) where a negative byte becomes a char without being widened first."
  program: |
    class Main {
        byte f;
        public static void main(String[] args) {
            int x = (char) (new Main().f -= 1);
        }
    }
  expect: {status: normal, output: ""}
- name: not-comparison-by-subtraction
  variant: comparison-by-subtraction
  language: java
  why: "Fails (agreement:binary-operator) where a < b is a - b < 0, which wraps."
  program: |
    class Main {
        public static void main(String[] args) {
            long x = -9223372036854775808L;
            boolean y = 0 < x;
        }
    }
  expect: {status: normal, output: ""}
- name: not-compound-does-not-narrow
  variant: compound-does-not-narrow
  language: java
  why: "Fails (preservation:JD-Compound) where x op= v stores its result in the promoted type."
  program: |
    class Main {
        short f = -1;
        public static void main(String[] args) {
            new Main();
        }
        Main() {
            f >>>= 1;
        }
    }
  expect: {status: normal, output: ""}
- name: not-compound-evaluates-target-twice
  variant: compound-evaluates-target-twice
  language: java
  why: "Fails (agreement:compound-assignment) where x op= v evaluates the parts of x again to write."
  program: |
    class Main {
        public static void main(String[] args) {
            (new int[] {0})[0] %= 1;
        }
    }
  expect: {status: normal, output: ""}
- name: not-compound-narrows-its-operand
  variant: compound-narrows-its-operand
  language: java
  why: "Fails (agreement:compound-assignment) where x op= v narrows v to the type of x before the operator."
  program: |
    class Main {
        public static void main(String[] args) {
            char x = 'a';
            x %= -1;
        }
    }
  expect: {status: normal, output: ""}
- name: not-compound-reads-after-operand
  variant: compound-reads-after-operand
  language: java
  why: "Fails (agreement:compound-assignment) where x op= v uses what x holds after v is evaluated."
  program: |
    class Main {
        public static void main(String[] args) {
            int x = 0;
            x <<= x = 1;
        }
    }
  expect: {status: normal, output: ""}
- name: not-constant-read-initializes
  variant: constant-read-initializes
  language: java
  why: "Fails (agreement:literal) where reading a constant initializes its class."
  program: |
    class A implements I {
        A(int x) {}
    }
    interface I {
        int f = 0;
    }
    class Main extends A {
        public static void main(String[] args) {
            new Main();
        }
        Main() {
            super(f);
        }
    }
  expect: {status: normal, output: ""}
- name: not-continue-ignores-its-label
  variant: continue-ignores-its-label
  language: java
  why: "Fails (agreement:do) where a continue always repeats the innermost loop."
  program: |
    class Main {
        public static void main(String[] args) {
            a: for (Object x : new Object[1])
                do
                    continue a;
                while (true);
        }
    }
  expect: {status: normal, output: ""}
- name: not-default-pre-empts-later-case
  variant: default-pre-empts-later-case
  language: java
  why: "Fails (agreement:switch) where a default label is taken before the labels after it are tried."
  program: |
    class Main {
        int f = m();
        public static void main(String[] args) {
            new Main();
        }
        int m() {
            switch ("ab") {
                default:
                    System.out.print(0);
                case "ab":
            }
            return 0;
        }
    }
  expect: {status: normal, output: ""}
- name: not-each-length-tested-at-once
  variant: each-length-tested-at-once
  language: java
  why: "Fails (agreement:array-creation) where a negative length throws before the later lengths are evaluated."
  program: |
    class Main {
        public static void main(String[] args) {
            Object x = new int[-1][m()];
        }
        static int m() {
            return 0;
        }
    }
  expect: {status: exception, exc_class: java.lang.NegativeArraySizeException, output: ""}
- name: not-failed-initializer-forgotten
  variant: failed-initializer-forgotten
  language: java
  why: "Fails (agreement:static-call) where a static initializer's exception is not wrapped, and its class counts as ready."
  program: |
    class Main {
        static {
            int x = 0 / 0;
        }
        public static void main(String[] args) {}
    }
  expect: {status: exception, exc_class: java.lang.ExceptionInInitializerError, output: ""}
- name: not-fields-made-after-super-constructor
  variant: fields-made-after-super-constructor
  language: java
  why: "Fails (agreement:constructor-call) where a class's fields get their defaults only when the superclass's constructor has ended."
  program: |
    abstract class A {
        A() {
            m();
        }
        abstract void m();
    }
    class Main extends A {
        int f;
        void m() {
            f = 1;
        }
        public static void main(String[] args) {
            new Main();
        }
    }
  expect: {status: normal, output: ""}
- name: not-finally-skipped-after-throwing-catch
  variant: finally-skipped-after-throwing-catch
  language: java
  why: "Fails (agreement:java-try) where finally does not run after a catch that throws."
  program: |
    class Main {
        public static void main(String[] args) {
            try {
                int x = 0 % 0;
            } catch (Exception y) {
                throw null;
            } finally {
                System.out.print(0);
            }
        }
    }
  expect: {status: exception, exc_class: java.lang.NullPointerException, output: "0"}
- name: not-implicit-constructor-needs-depth
  variant: implicit-constructor-needs-depth
  language: java
  why: "Fails (approximation:tight-bounds) where an implicit constructor is bottom in the first environment."
  program: |
    class Main {
        public static void main(String[] args) {
            new Main().m();
        }
        void m() {}
    }
  expect: {status: normal, output: ""}
- name: not-index-tested-before-value
  variant: index-tested-before-value
  language: java
  why: "Fails (agreement:simple-assignment) where a[i] = v tests the array and the index before it evaluates v."
  program: |
    class Main {
        public static void main(String[] args) {
            ((Object[]) null)[0] = new Object();
        }
    }
  expect: {status: exception, exc_class: java.lang.NullPointerException, output: ""}
- name: not-initializer-error-wrapped
  variant: initializer-error-wrapped
  language: java
  why: "Fails (agreement:simple-assignment) where an Error from a static initializer is wrapped like any exception."
  program: |
    class Main {
        public static void main(String[] args) {
            A.f = null;
        }
    }
    class A {
        static Object f;
        static {
            if (true)
                throw new Error();
        }
    }
  expect: {status: exception, exc_class: java.lang.Error, output: ""}
- name: not-int-shift-takes-six-bits
  variant: int-shift-takes-six-bits
  language: java
  why: "Fails (agreement:compound-assignment) where << and >> on an int use six bits of the distance, as on a long."
  program: |
    class Main {
        public static void main(String[] args) {
            int x = 1;
            x <<= -1;
        }
    }
  expect: {status: normal, output: ""}
- name: not-jump-in-finally-keeps-exception
  variant: jump-in-finally-keeps-exception
  language: java
  why: "Fails (agreement:java-try) where a finally that ends in a jump does not discard a pending exception."
  program: |
    class Main {
        public static void main(String[] args) {
            a: try {
                throw null;
            } finally {
                break a;
            }
        }
    }
  expect: {status: normal, output: ""}
- name: not-left-operand-gives-width
  variant: left-operand-gives-width
  language: java
  why: "Fails (agreement:binary-operator) where int + long is computed in 32 bits, and likewise - and *."
  program: |
    class Main {
        public static void main(String[] args) {
            long x = 4294967295L;
            long y = 0 + x;
        }
    }
  expect: {status: normal, output: ""}
- name: not-long-narrows-by-saturating
  variant: long-narrows-by-saturating
  language: java
  why: "Fails (agreement:conversion) where a long beyond int's range narrows from the nearest int, as a double does."
  program: |
    class Main {
        public static void main(String[] args) {
            int x;
            x = 0;
            int y = (int) (x + 4294967295L);
        }
    }
  expect: {status: normal, output: ""}
- name: not-nested-finally-skipped
  variant: nested-finally-skipped
  language: java
  why: "Fails (agreement:java-try) where an exception goes straight to the outermost finally of its method."
  program: |
    class Main {
        public static void main(String[] args) {
            try {
                try {
                    int x = 0 % 0;
                } finally {
                    System.out.print(0);
                }
            } finally {}
        }
    }
  expect: {status: exception, exc_class: java.lang.ArithmeticException, output: "0"}
- name: not-new-initializes-after-arguments
  variant: new-initializes-after-arguments
  language: java
  why: "Fails (agreement:instance-creation) where new evaluates its arguments before it initializes the class."
  program: |
    class Main {
        public static void main(String[] args) {
            new A(new Object());
        }
    }
    class A {
        A(Object x) {}
    }
  expect: {status: normal, output: ""}
- name: not-overflowing-division-throws
  variant: overflowing-division-throws
  language: java
  why: "Fails (agreement:binary-operator) where dividing the least integer by -1 throws, as the processor traps."
  program: |
    class Main {
        public static void main(String[] args) {
            int x = -2147483648;
            int y = x % -1;
        }
    }
  expect: {status: normal, output: ""}
- name: not-overloads-by-run-time-values
  variant: overloads-by-run-time-values
  language: java
  why: "Fails (preservation:JD-Call) where among overloads, the classes of the arguments choose."
  program: |
    class Main {
        public static void main(String[] args) {
            new A().m((Object) new A());
        }
        void m(A x) {}
    }
    class A extends Main {
        int m(Object y) {
            return 0;
        }
    }
  expect: {status: normal, output: ""}
- name: not-postfix-undoes-its-step
  variant: postfix-undoes-its-step
  language: java
  why: "Fails (preservation:JD-Postfix) where x++ gives the new value less one, which is wrong where a narrow type wraps."
  program: |
    class Main {
        char f;
        void m() {
            f--;
        }
        public static void main(String[] args) {
            new Main().m();
        }
    }
  expect: {status: normal, output: ""}
- name: not-remainder-takes-divisors-sign
  variant: remainder-takes-divisors-sign
  language: java
  why: "Fails (agreement:binary-operator) where % is the remainder of a division that rounds down."
  program: |
    class Main {
        public static void main(String[] args) {
            int x = 'a';
            int y = x % -2;
        }
    }
  expect: {status: normal, output: ""}
- name: not-return-before-its-operand
  variant: return-before-its-operand
  language: java
  why: "Fails (agreement:java-try) where a return takes effect first, so its method cannot catch what its operand throws."
  program: |
    class Main {
        int m() {
            try {
                return ((Main) null).n();
            } catch (RuntimeException x) {
                return 0;
            }
        }
        public static void main(String[] args) {
            new Main();
        }
        Main() {
            m();
        }
        int n() {
            return 0;
        }
    }
  expect: {status: normal, output: ""}
- name: not-return-skips-finally
  variant: return-skips-finally
  language: java
  why: "Fails (agreement:java-try) where a return leaves a try without running its finally."
  program: |
    class Main {
        public static void main(String[] args) {
            try {
                return;
            } finally {
                System.out.print(0);
            }
        }
    }
  expect: {status: normal, output: "0"}
- name: not-returned-variable-read-late
  variant: returned-variable-read-late
  language: java
  why: "Fails (agreement:java-try) where return x gives what x holds after the finally blocks."
  program: |
    class Main {
        public static void main(String[] args) {
            System.out.println(new Main().m(0));
        }
        int m(int x) {
            try {
                return x;
            } finally {
                x--;
            }
        }
    }
  expect: {status: normal, output: "0\n"}
- name: not-second-super-call-starts-over
  variant: second-super-call-starts-over
  language: java
  why: "Fails (agreement:exact-call) where in a method reached through super, super starts above the receiver's class again."
  program: |
    class Main {
        public static void main(String[] args) {
            new B().m();
        }
        void m() {}
    }
    class A extends Main {
        void m() {
            super.m();
        }
    }
    class B extends A {
        void m() {
            super.m();
        }
    }
  expect: {status: normal, output: ""}
- name: not-static-abstract-has-no-entry
  variant: static-abstract-has-no-entry
  language: java
  why: "Fails (progress:JD-EntryNominal) where static dispatch is extended to interfaces, but not to abstract methods."
  program: |
    abstract class A {
        A() {
            m();
        }
        abstract void m();
    }
    class Main extends A {
        public static void main(String[] args) {
            new Main();
        }
        void m() {}
    }
  expect: {status: normal, output: ""}
- name: not-static-fields-before-blocks
  variant: static-fields-before-blocks
  language: java
  why: "Fails (agreement:static-call) where all static field initializers run before any static block."
  program: |
    class Main {
        static {}
        static Object f = null;
        public static void main(String[] args) {}
    }
  expect: {status: normal, output: ""}
- name: not-static-interface-takes-objects-method
  variant: static-interface-takes-objects-method
  language: java
  why: "Fails (dispatch:method-call) where under static dispatch, an interface inherits the bodies of Object."
  program: |
    class Main implements I {
        public String toString() {
            return null;
        }
        public static void main(String[] args) {
            ((I) new Main()).toString();
        }
    }
    interface I {}
  expect: {status: normal, output: ""}
- name: not-static-write-initializes-first
  variant: static-write-initializes-first
  language: java
  why: "Fails (agreement:simple-assignment) where C.f = v initializes C before it evaluates v."
  program: |
    class Main {
        public static void main(String[] args) {
            A.f = new Object();
        }
    }
    class A {
        static Object f;
    }
  expect: {status: normal, output: ""}
- name: not-string-case-compares-objects
  variant: string-case-compares-objects
  language: java
  why: "Fails (agreement:switch) where a switch on a string matches only the literal's own object."
  program: |
    class Main {
        public static void main(String[] args) {
            switch (new String("ab")) {
                case "ab":
                    System.out.print(0);
            }
        }
    }
  expect: {status: normal, output: "0"}
- name: not-subclass-survives-failed-superclass
  variant: subclass-survives-failed-superclass
  language: java
  why: "Fails (agreement:instance-creation) where a class stays usable when initializing its superclass fails."
  program: |
    class Main {
        public static void main(String[] args) {
            new B();
        }
    }
    class A {
        static {
            if (true)
                throw null;
        }
    }
    class B extends A {}
  expect: {status: exception, exc_class: java.lang.ExceptionInInitializerError, output: ""}
- name: not-superclass-initializer-runs-twice
  variant: superclass-initializer-runs-twice
  language: java
  why: "Fails (agreement:instance-creation) where initializing a class runs the initializers of a ready superclass again."
  program: |
    class Main {
        static {}
        public static void main(String[] args) {
            new A();
        }
    }
    class A extends Main {}
  expect: {status: normal, output: ""}
- name: not-this-call-initializes-again
  variant: this-call-initializes-again
  language: java
  why: "Fails (agreement:constructor-call) where the instance initializers run after this(...) too."
  program: |
    class Main {
        int f = 0;
        Main(Object x, Object y) {}
        Main(Object x, Error y) {
            this(null, "");
        }
        public static void main(String[] args) {
            new Main(null, null);
        }
    }
  expect: {status: normal, output: ""}
- name: not-unsigned-shift-skips-promotion
  variant: unsigned-shift-skips-promotion
  language: java
  why: "Fails (agreement:compound-assignment) where >>> fills a byte or short with zeros from its own top bit."
  program: |
    class Main {
        short f = -1;
        public static void main(String[] args) {
            new Main();
        }
        Main() {
            f >>>= 1;
        }
    }
  expect: {status: normal, output: ""}
