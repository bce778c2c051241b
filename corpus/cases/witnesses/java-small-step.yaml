# For each variant of Java's small-step rules and run-time typing, a program that fails a check under it.
# `diffsem hunt` found and minimized them; the reference evaluators and OpenJDK 17 agree on the results.
- name: not-assigned-local-must-be-bound
  variant: assigned-local-must-be-bound
  language: java
  why: "Fails (preservation:JK-SetLocal) where an assignment is ill typed while its local has no value yet."
  program: |
    class Main {
        public static void main(String[] args) {
            int x;
            x = 0;
        }
    }
  expect: {status: normal, output: ""}
- name: not-byte-shifts-in-zeros
  variant: byte-shifts-in-zeros
  language: java
  why: "Fails (agreement:compound-assignment) where >>> on a byte or short drops the sign bits that promotion added."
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
- name: not-calls-move-into-argument-order
  variant: calls-move-into-argument-order
  language: java
  why: "Fails (agreement:block) where x = f(); y = g(); h(y, x) runs as h(g(), f()), with the effects out of source order."
  program: |
    class Main {
        static Object m() {
            return null;
        }
        public static void main(String[] args) {
            Object x = m();
            Object y = m();
            Object z = y + x.getClass().getSimpleName();
        }
    }
  expect: {status: exception, exc_class: java.lang.NullPointerException, output: ""}
- name: not-char-conversion-keeps-sign
  variant: char-conversion-keeps-sign
  language: java
  why: "Fails (preservation:JS-Convert) where a conversion to char gives a short."
  program: |
    class Main {
        public static void main(String[] args) {
            int x = 65535;
            int y = (char) x;
        }
    }
  expect: {status: normal, output: ""}
- name: not-class-initialized-before-arguments
  variant: class-initialized-before-arguments
  language: java
  why: "Fails (agreement:static-call) where a static call initializes its class before it evaluates the arguments."
  program: |
    class Main {
        public static void main(String[] args) {
            A.m(new Object());
        }
    }
    class A {
        static void m(Object x) {}
    }
  expect: {status: normal, output: ""}
- name: not-compound-narrows-divisor
  variant: compound-narrows-divisor
  language: java
  why: "Fails (agreement:compound-assignment) where x /= e and x %= e narrow e to the type of x first."
  program: |
    class Main {
        public static void main(String[] args) {
            char x = 'a';
            x %= -1;
        }
    }
  expect: {status: normal, output: ""}
- name: not-compound-reads-local-late
  variant: compound-reads-local-late
  language: java
  why: "Fails (agreement:compound-assignment) where x += e reads the local x after e, which may have assigned it."
  program: |
    class Main {
        public static void main(String[] args) {
            int x = 0;
            x <<= x = 1;
        }
    }
  expect: {status: normal, output: ""}
- name: not-continue-ignores-label
  variant: continue-ignores-label
  language: java
  why: "Fails (agreement:for-each) where continue repeats the innermost loop, whatever its label."
  depth: 16
  fuel: 200
  program: |
    class Main {
        public static void main(String[] args) {
            a: for (;;)
                for (Object x : new Object[2])
                    continue a;
        }
    }
  expect: {status: fuel}
- name: not-continue-in-do-skips-test
  variant: continue-in-do-skips-test
  language: java
  why: "Fails (agreement:do) where continue in a do loop goes straight to the body."
  program: |
    class Main {
        public static void main(String[] args) {
            do
                continue;
            while (false);
        }
    }
  expect: {status: normal, output: ""}
- name: not-continue-only-leaves-switch
  variant: continue-only-leaves-switch
  language: java
  why: "Fails (agreement:switch) where continue within a switch acts as its break."
  depth: 16
  fuel: 200
  program: |
    class Main {
        public static void main(String[] args) {
            int x = 0;
            a: for (;;) {
                ++x;
                while (true) {
                    switch (1) {
                        case 1:
                            continue;
                    }
                    continue a;
                }
            }
        }
    }
  expect: {status: fuel}
- name: not-continue-skips-update
  variant: continue-skips-update
  language: java
  why: "Fails (agreement:for) where continue in a for loop goes straight to the condition."
  depth: 16
  fuel: 200
  program: |
    class Main {
        public static void main(String[] args) {
            for (int x = 0;; x++)
                continue;
        }
    }
  expect: {status: fuel}
- name: not-exception-survives-jump
  variant: exception-survives-jump
  language: java
  why: "Fails (agreement:java-try) where a jump out of a finally block does not drop the pending exception."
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
- name: not-failed-superclass-is-wrapped-again
  variant: failed-superclass-is-wrapped-again
  language: java
  why: "Fails (agreement:instance-creation) where a subclass wraps the failure of its superclass's initialization once more."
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
- name: not-first-jump-wins
  variant: first-jump-wins
  language: java
  why: "Fails (agreement:java-try) where a jump out of a finally block gives way to the jump that was pending."
  program: |
    class Main {
        public static void main(String[] args) {
            if (true)
                a: try {
                    break a;
                } finally {
                    return;
                }
            System.out.println();
        }
    }
  expect: {status: normal, output: ""}
- name: not-for-each-rereads-array
  variant: for-each-rereads-array
  language: java
  why: "Fails (agreement:for-each) where a for-each goes over another array once its body has assigned the variable."
  program: |
    class Main {
        public static void main(String[] args) {
            int[] x;
            x = new int[2];
            for (int y : x)
                x = new int[1];
        }
    }
  expect: {status: normal, output: ""}
- name: not-for-each-spends-no-fuel
  variant: for-each-spends-no-fuel
  language: java
  why: "Fails (agreement:bounds) where the rounds of a for-each do not count toward fuel."
  depth: 16
  fuel: 200
  program: |
    class Main {
        public static void main(String[] args) {
            for (Object x : new Object[250]) {}
        }
    }
  expect: {status: fuel}
- name: not-increment-is-not-narrowed
  variant: increment-is-not-narrowed
  language: java
  why: "Fails (preservation:JS-Narrow) where ++ and -- on a byte, short or char write an int."
  program: |
    class Main {
        public static void main(String[] args) {
            char x = 65535;
            Object y = (x -= 65535) + "" + --x;
        }
    }
  expect: {status: normal, output: ""}
- name: not-initializer-error-is-wrapped
  variant: initializer-error-is-wrapped
  language: java
  why: "Fails (agreement:simple-assignment) where an Error from a static initializer is wrapped like any other exception."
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
- name: not-jump-from-catch-skips-finally
  variant: jump-from-catch-skips-finally
  language: java
  why: "Fails (agreement:java-try) where finally is skipped by a break, continue or return in a catch block."
  program: |
    class Main {
        public static void main(String[] args) {
            try {
                Object x = ((Object[]) null)[0];
            } catch (Throwable y) {
                return;
            } finally {
                System.out.print(0);
            }
        }
    }
  expect: {status: normal, output: "0"}
- name: not-jump-leaves-locals-bound
  variant: jump-leaves-locals-bound
  language: java
  why: "Fails (preservation:JS-Leave) where a jump out of a block does not unbind its locals."
  depth: 16
  fuel: 200
  program: |
    class Main {
        public static void main(String[] args) {
            do {
                Object x = null;
                continue;
            } while (true);
        }
    }
  expect: {status: fuel}
- name: not-least-int-over-minus-one-grows
  variant: least-int-over-minus-one-grows
  language: java
  why: "Fails (preservation:JS-Divide) where the least int divided by -1 does not wrap."
  program: |
    class Main {
        public static void main(String[] args) {
            int x = -2147483648;
            x /= -1;
        }
    }
  expect: {status: normal, output: ""}
- name: not-length-tested-at-once
  variant: length-tested-at-once
  language: java
  why: "Fails (agreement:array-creation) where a negative length raises before the later lengths are evaluated."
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
- name: not-long-shift-uses-five-bits
  variant: long-shift-uses-five-bits
  language: java
  why: "Fails (agreement:compound-assignment) where a long is shifted by the low five bits of the distance, as an int is."
  program: |
    class Main {
        public static void main(String[] args) {
            long x = -1;
            x >>>= -1;
        }
    }
  expect: {status: normal, output: ""}
- name: not-long-to-int-saturates
  variant: long-to-int-saturates
  language: java
  why: "Fails (agreement:conversion) where a long that no int can hold converts to the nearest one."
  program: |
    class Main {
        static long m() {
            return -2147483648;
        }
        public static void main(String[] args) {
            int x = (int) (m() + -1);
        }
    }
  expect: {status: normal, output: ""}
- name: not-no-array-store-check
  variant: no-array-store-check
  language: java
  why: "Fails (preservation:JS-Store) where an array takes any object that the static types allow."
  program: |
    class Main {
        public static void main(String[] args) {
            ((Object[]) new Main[] {null})[0] = new Object();
        }
    }
  expect: {status: exception, exc_class: java.lang.ArrayStoreException, output: ""}
- name: not-no-fall-into-default
  variant: no-fall-into-default
  language: java
  why: "Fails (agreement:switch) where a switch ends instead of falling through into default."
  program: |
    class Main {
        public static void main(String[] args) {
            switch (0) {
                case 0:
                    int x;
                default:
                    System.out.print(0);
            }
        }
    }
  expect: {status: normal, output: "0"}
- name: not-null-instanceof-may-be-true
  variant: null-instanceof-may-be-true
  language: java
  why: "Fails (agreement:instanceof) where null is an instance of every type above its static type."
  program: |
    class Main {
        public static void main(String[] args) {
            boolean x = null instanceof Object;
        }
    }
  expect: {status: normal, output: ""}
- name: not-postfix-item-gives-new-value
  variant: postfix-item-gives-new-value
  language: java
  why: "Fails (agreement:postfix-step) where a[i]++ and a[i]-- give what they wrote."
  program: |
    class Main {
        public static void main(String[] args) {
            System.out.println((new int[1])[0]++);
        }
    }
  expect: {status: normal, output: "0\n"}
- name: not-return-rereads-local
  variant: return-rereads-local
  language: java
  why: "Fails (agreement:java-try) where return x gives what the finally block left in x."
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
- name: not-row-store-is-unchecked
  variant: row-store-is-unchecked
  language: java
  why: "Fails (preservation:JS-Store) where an array that is stored into another is never refused."
  program: |
    class Main {
        public static void main(String[] args) {
            ((Object[]) new Error[1])[0] = new int[0];
        }
    }
  expect: {status: exception, exc_class: java.lang.ArrayStoreException, output: ""}
- name: not-static-write-does-not-initialize
  variant: static-write-does-not-initialize
  language: java
  why: "Fails (agreement:simple-assignment) where writing a static field does not initialize its class."
  program: |
    class Main {
        public static void main(String[] args) {
            A.f = 0;
        }
    }
    class A {
        static int f;
    }
  expect: {status: normal, output: ""}
- name: not-store-checked-before-bounds
  variant: store-checked-before-bounds
  language: java
  why: "Fails (agreement:simple-assignment) where an array store checks the object's class before the index."
  program: |
    class Main {
        public static void main(String[] args) {
            ((Object[]) new String[0])[0] = new Object();
        }
    }
  expect: {status: exception, exc_class: java.lang.ArrayIndexOutOfBoundsException, output: ""}
- name: not-store-typed-by-static-rule
  variant: store-typed-by-static-rule
  language: java
  why: "Fails (preservation:JK-SetItem) where an array store is ill typed midway once its array narrows below its right side."
  program: |
    class Main {
        public static void main(String[] args) {
            ((Object[]) new Main[] {})[0] = new Object();
        }
    }
  expect: {status: exception, exc_class: java.lang.ArrayIndexOutOfBoundsException, output: ""}
- name: not-string-switch-by-identity
  variant: string-switch-by-identity
  language: java
  why: "Fails (agreement:switch) where a String matches a label only if it is the literal's own object."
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
