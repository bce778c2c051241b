# For each variant of the desugaring rules, a program that fails a check under it. `diffsem hunt` found
# and minimized them; the expected results are those on which the reference evaluators agree.
- name: not-desugar-right-operand-first
  variant: desugar-right-operand-first
  why: "Fails (desugaring:outcome) where the right operand is named before the left."
  program: |
    class A {
      public f: int;
      meth m(): int { self.f := 1 }
    }
    main(x: A) {
      x := new A();
      x.f := x.m() - x.f
    }
  expect: {status: normal, store: {x: {ref: 0}}, exc: null, heap: [{class: A, fields: {f: -1}}]}
- name: not-desugar-hoists-both-operands
  variant: desugar-hoists-both-operands
  why: "Fails (desugaring:outcome) where both operands of && and || are evaluated before the test."
  program: |
    class A {
      meth m() {}
    }
    main(x: A) { false && (let y be x.m() in false) }
  expect: {status: normal, store: {x: null}, exc: null, heap: []}
- name: not-desugar-skips-nullary-ctor
  variant: desugar-skips-nullary-ctor
  why: "Fails (desugaring:outcome) where new C() is taken to be core already, though C has a ctor."
  program: |
    class A {
      ctor() { throw null }
    }
    main() { new A() }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-desugar-hoisted-let-loses-type
  variant: desugar-hoisted-let-loses-type
  why: "Fails (desugaring:ill-typed) where a let that moves out with && gets its value's type, not the declared one."
  program: |
    main() { (let x: Object be new Thrwbl() in x) is Object && false }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-desugar-value-before-object
  variant: desugar-value-before-object
  why: "Fails (desugaring:outcome) where a field update's value is named before its object."
  program: |
    class A {
      public f: int;
      meth m(x: int): int { self.f := x }
    }
    main(y: A) {
      y := new A();
      (let z be y.m(0) in new A()).f := y.m(1)
    }
  expect: {status: normal, store: {y: {ref: 0}}, exc: null, heap: [{class: A, fields: {f: 1}}]}
- name: not-desugar-nests-catches
  variant: desugar-nests-catches
  why: "Fails (desugaring:outcome) where several catches become nested tries, so one catches what its sibling throws."
  program: |
    main() {
      try { throw null } catch (x: Thrwbl) { throw null } catch (x: Thrwbl) {}
    }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-desugar-finally-inside
  variant: desugar-finally-inside
  why: "Fails (desugaring:outcome) where the finally goes inside the catches."
  program: |
    main() {
      try {} catch (x: Thrwbl) {} finally { throw null }
    }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
