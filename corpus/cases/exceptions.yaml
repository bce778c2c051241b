# Throwing, catching and finally. Expected results are model-labelled, from docs/language.md.
- name: catch-binds-the-exception
  why: Both papers print the clause with res where exc is meant.
  program: |
    class E extends Thrwbl { public code: int; }
    class A { meth m(): int { res := 3;
      try { var e: E in e := new E(); e.code := 9; throw e } catch (x: E) { res := x.code } } }
    main(n: int) { n := new A().m() }
  expect: {status: normal, store: {n: 9}}
- name: catch-sees-objects-allocated-in-the-try
  why: Both papers look the exception's class up in the context from before the try.
  program: |
    main(n: int) { try { throw new Thrwbl() } catch (e: Thrwbl) { n := 1 } }
  expect: {status: normal, store: {n: 1}}
- name: catch-of-a-subclass-lets-the-superclass-pass
  program: |
    main(n: int) { try { n := 1; throw new Thrwbl() } catch (e: NullDeref) { n := 2 } n := 3 }
  expect: {status: exception, store: {n: 1}, exc: {ref: 0}, heap: [{class: Thrwbl, fields: {}}]}
- name: finally-keeps-the-pending-exception
  program: |
    main(n: int) { try { throw null } finally { n := 1 } n := 2 }
  expect: {status: exception, store: {n: 1}, heap: [{class: NullDeref, fields: {}}]}
- name: finally-replaces-the-pending-exception
  program: |
    main() { try { throw null } finally { throw new ClassCast() } }
  expect: {status: exception, heap: [{class: ClassCast, fields: {}}]}
- name: catch-runs-before-finally
  program: |
    main(n: int) { try { n := 1; throw null } catch (e: Thrwbl) { n := n * 10 + 2; throw e } finally { n := n * 10 + 3 } }
  expect: {status: exception, store: {n: 123}}
- name: throwing-call-assigns-nothing-and-keeps-its-writes
  program: |
    class A { public f: int; meth m(): int { res := 8; self.f := 1; throw null } }
    main(a: A, n: int) { a := new A(); n := 5; n := a.m() }
  expect: {status: exception, store: {a: {ref: 0}, n: 5}, heap: [{class: A, fields: {f: 1}}, {class: NullDeref, fields: {}}]}
- name: each-null-dereference-is-a-new-object
  program: |
    main(x: Thrwbl, same: bool) {
      try { throw null } catch (e: Thrwbl) { x := e }
      try { throw null } catch (e: Thrwbl) { same := e = x }
    }
  expect: {store: {x: {ref: 0}, same: false}}
- name: a-sibling-clause-catches-nothing
  program: |
    main(n: int) {
      try { throw null } catch (e: NullDeref) { throw new ClassCast() } catch (e: ClassCast) { n := 1 }
    }
  expect: {status: exception, store: {n: 0}, heap: [{class: ClassCast, fields: {}}]}
- name: a-try-that-ends-normally-runs-only-its-finally
  program: |
    main(n: int) { try { n := 1 } catch (e: Thrwbl) { n := 9 } finally { n := 10 * n } }
  expect: {status: normal, store: {n: 10}}
