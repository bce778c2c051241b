# Calls, under both dispatches. Expected results are model-labelled, from docs/language.md.
- name: dispatch-differs-on-an-override
  why: The two dispatch semantics differ here, and that is no fault.
  program: |
    class A { meth m(): int { res := 1 } meth n(): int { res := 10 * self.m() } }
    class B extends A { meth m(): int { res := 2 } }
    main(x: int, y: int, z: int) {
      var a: A in var b: B in b := new B(); a := b; x := a.m(); y := b.m(); z := b.n()
    }
  expect: {store: {x: 2, y: 2, z: 20}}
  static: {store: {x: 1, y: 2, z: 10}}
- name: static-dispatch-through-an-interface
  program: |
    interface I { meth m(): int; }
    class A implements I { meth m(): int { res := 1 + self.k() } meth k(): int { res := 10 } }
    class B extends A { meth k(): int { res := 20 } }
    main(x: int, y: int) { x := (let i: I be new B() in i.m()); y := let a: A be new B() in a.k() }
  expect: {store: {x: 21, y: 20}}
  static: {store: {x: 11, y: 10}}
- name: interface-method-met-by-inheritance
  program: |
    interface I { meth m(): int; }
    class A { meth m(): int { res := 4 } }
    class B extends A implements I {}
    main(x: int) { var i: I in i := new B(); x := i.m() }
  expect: {store: {x: 4}}
- name: parameters-are-copies
  program: |
    class A { meth m(x: int): int { x := x + 1; res := x } }
    main(x: int, y: int) { x := 1; y := new A().m(x) }
  expect: {store: {x: 1, y: 2}}
- name: result-starts-at-its-default
  program: |
    class A { meth b(x: int): bool {} meth o(x: int): A {} meth u() {} }
    main(b: bool, o: A, u: unit) { b := true; o := new A(); u := o.u(); b := o.b(1); o := o.o(1) }
  expect: {store: {b: false, o: null, u: it}}
- name: super-goes-by-the-declaring-class
  why: The receiver's own superclass is B, which would never end.
  program: |
    class A { meth m(): int { res := 1 } }
    class B extends A { meth m(): int { res := 10 + super.m() } }
    class C extends B {}
    main(n: int) { n := new C().m() }
  expect: {store: {n: 11}}
- name: arguments-run-before-the-null-test
  program: |
    class A { public n: int; meth m(x: int) {} meth up(): int { self.n := self.n + 1 } }
    main(a: A, none: A) {
      a := new A();
      try { none.m(a.up()) } catch (e: NullDeref) {}
      try { none.n := a.up() } catch (e: NullDeref) {}
      none.n
    }
  expect: {status: exception, heap: [{class: A, fields: {n: 2}}, {class: NullDeref, fields: {}}]}
