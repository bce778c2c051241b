# Code that does not parse or is ill typed. Expected results are model-labelled, from docs/language.md.
- name: argument-is-checked-against-the-parameter
  program: |
    class A { meth m(x: int): A {} }
    main(a: A) { a.m(a) }
  error: {line: 2, rule: T-Arguments}
- name: private-in-a-subclass
  program: |
    class A { private f: int; }
    class B extends A { meth m() { self.f := 1 } }
    main() {}
  error: {line: 2, rule: T-Visible}
- name: protected-from-main
  program: |
    class A { protected f: int; }
    main(n: int) { n := new A().f }
  error: {line: 2, rule: T-Visible}
- name: self-is-not-assignable
  program: |
    class A { meth m() { self := null } }
    main() {}
  error: {line: 1, rule: T-Assign}
- name: binder-reuses-a-name
  program: |
    main(x: int) {
      var x: int in skip }
  error: {line: 2, rule: T-Binder}
- name: exc-in-code
  program: |
    main() { var exc: Thrwbl in skip }
  error: {line: 1, rule: T-Binder}
- name: upcast
  program: |
    class A {}
    main(o: Object) { o := (Object) new A() }
  error: {line: 2, rule: T-Cast}
- name: throw-of-a-plain-object
  program: |
    main() { throw new Object() }
  error: {line: 1, rule: T-Throw}
- name: condition-not-bool
  program: |
    main() { if 1 then skip }
  error: {line: 1, rule: T-If}
- name: new-of-an-interface
  program: |
    interface I {}
    main() { new I() }
  error: {line: 2, rule: T-New}
- name: member-of-the-null-type
  program: |
    class A { public f: int; }
    main(n: int) { n := let x be null in x.f }
  error: {line: 2, rule: T-Field}
- name: literal-too-large
  program: |
    main(n: int) { n := 9007199254740992 }
  error: {line: 1, rule: Literal}
- name: missing-semicolon
  program: |
    main(n: int) { n := 1 n := 2 }
  error: {line: 1, rule: Syntax}
- name: cast-of-null-to-a-primitive
  program: |
    main(n: int) { n := (int) null }
  error: {line: 1, rule: T-Cast}
- name: not-of-an-integer
  program: |
    main(n: int, b: bool) {
      !n
    }
  error: {line: 2, rule: T-Not}
- name: negation-of-a-boolean
  program: |
    main(n: int, b: bool) {
      -b
    }
  error: {line: 2, rule: T-Negate}
- name: sum-with-a-boolean
  program: |
    main(n: int, b: bool) {
      n + b
    }
  error: {line: 2, rule: T-Arithmetic}
- name: comparison-of-booleans
  program: |
    main(n: int, b: bool) {
      b < b
    }
  error: {line: 2, rule: T-Compare}
- name: and-of-an-integer
  program: |
    main(n: int, b: bool) {
      n && b
    }
  error: {line: 2, rule: T-And}
- name: or-of-an-integer
  program: |
    main(n: int, b: bool) {
      b || n
    }
  error: {line: 2, rule: T-Or}
- name: let-of-the-wrong-type
  program: |
    main(n: int, b: bool) {
      let m: int be b in m
    }
  error: {line: 2, rule: T-Let}
- name: variable-out-of-scope
  program: |
    main(n: int, b: bool) {
      { var m: int in skip } n := m
    }
  error: {line: 2, rule: T-Variable}
- name: test-of-an-unrelated-class
  program: |
    class A { public f: int; }
    main(a: A) { a is Thrwbl }
  error: {line: 2, rule: T-Is}
- name: unknown-field
  program: |
    class A { public f: int; }
    main(a: A) { a.g }
  error: {line: 2, rule: T-Field}
- name: unknown-method
  program: |
    class A { public f: int; }
    main(a: A) { a.m() }
  error: {line: 2, rule: T-Call}
- name: update-of-the-wrong-type
  program: |
    class A { public f: int; }
    main(a: A) { a.f := true }
  error: {line: 2, rule: T-Update}
- name: catch-of-a-plain-class
  program: |
    class A { public f: int; }
    main(a: A) { try {} catch (e: A) {} }
  error: {line: 2, rule: T-Catch}
- name: super-without-the-method
  program: |
    class A {}
    class B extends A { meth m() { super.m() } }
    main() {}
  error: {line: 2, rule: T-Super}
