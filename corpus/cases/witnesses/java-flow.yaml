# For each variant of Java's flow rules, a program that fails a check under it. `diffsem hunt` found
# and minimized them; the expected results are those of OpenJDK 17.
- name: not-any-case-assigns
  variant: any-case-assigns
  language: java
  why: "Fails (soundness:JF-Switch) where a local is assigned after a switch when any of its cases assigns it."
  program: |
    class Main {
        static int m() {
            int x;
            switch (0) {
                case 1:
                    x = 0;
            }
            return x;
        }
        public static void main(String[] args) {
            m();
        }
    }
  error: {line: 8}
- name: not-any-return-will-do
  variant: any-return-will-do
  language: java
  why: "Fails (soundness:JF-Result) where a method with a result needs a return somewhere, not on every path."
  program: |
    class Main {
        static int m() {
            switch (0) {
                case 1:
                    return 0;
            }
        }
        public static void main(String[] args) {
            m();
        }
    }
  error: {line: 7}
- name: not-constant-if-hides-a-branch
  variant: constant-if-hides-a-branch
  language: java
  why: "Fails (typing:JF-If) where the branch of an if that a constant rules out is unreachable, as a loop's body is."
  program: |
    class Main {
        public static void main(String[] args) {
            if (false)
                ;
        }
    }
  expect: {status: normal, output: ""}
- name: not-constants-tell-nothing
  variant: constants-tell-nothing
  language: java
  why: "Fails (typing:JF-Constant) where definite assignment takes a constant condition for one that can go either way."
  program: |
    class Main {
        public static void main(String[] args) {
            int x;
            while (true) {
                x = 0;
                break;
            }
            System.out.println(x);
        }
    }
  expect: {status: normal, output: "0\n"}
- name: not-declaration-assigns
  variant: declaration-assigns
  language: java
  why: "Fails (soundness:JF-Local) where a local without an initializer counts as assigned, as a field does."
  program: |
    class Main {
        public static void main(String[] args) {
            Main x;
            x.m();
        }
        void m() {}
    }
  error: {line: 4}
- name: not-either-branch-assigns
  variant: either-branch-assigns
  language: java
  why: "Fails (soundness:JF-If) where a local is assigned after an if when either branch assigns it."
  program: |
    class Main {
        static int m() {
            int x;
            if (false)
                x = 0;
            return x;
        }
        public static void main(String[] args) {
            m();
        }
    }
  error: {line: 6}
- name: not-rethrow-is-imprecise
  variant: rethrow-is-imprecise
  language: java
  why: "Fails (typing:JF-Throw) where rethrowing a catch parameter can throw its declared type, as before Java 7."
  program: |
    class Main {
        public static void main(String[] args) {
            try {} catch (Exception x) {
                throw x;
            }
        }
    }
  expect: {status: normal, output: ""}
- name: not-try-block-always-assigns
  variant: try-block-always-assigns
  language: java
  why: "Fails (soundness:JF-Try) where what a try block assigns is assigned after the try, whatever was caught."
  program: |
    class Main {
        static int m() {
            int x;
            try {
                a: {
                    if (true)
                        break a;
                    x = 0;
                }
            } catch (Error y) {}
            return x;
        }
        public static void main(String[] args) {
            m();
        }
    }
  error: {line: 11}
