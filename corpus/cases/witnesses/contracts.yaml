# For each variant of the rules of contracts, a program that fails a check under it. `diffsem hunt`
# found and minimized them. Under the reference rules, every check passes.
- name: not-join-conjoins-preconditions
  variant: join-conjoins-preconditions
  why: "Fails (verdicts:B-JoinPre) where a join asks for the preconditions of all its cases."
  depth: 16
  program: |
    class A {
      meth m()
        requires false;
        also assignable nothing;
      {}
    }
    main() { new A().m() }
  expect: {}
- name: not-join-omits-guard
  variant: join-omits-guard
  why: "Fails (inheritance:join) where a join promises each postcondition, without its old(pre) guard."
  depth: 16
  program: |
    class A {
      meth m()
        ensures true;
        also requires false;
        ensures false;
      {}
    }
    main() { new A().m() }
  expect: {}
- name: not-join-takes-one-case
  variant: join-takes-one-case
  why: "Fails (inheritance:search) where a join promises only what its last applicable case does."
  depth: 16
  program: |
    interface I {
      meth m()
        ensures false;
    }
    class A implements I {
      meth m()
        ensures true;
      {}
    }
    main() {}
  expect: {}
- name: not-inheritance-skips-interfaces
  variant: inheritance-skips-interfaces
  why: "Fails (inheritance:B-RefinesPre) where contracts are inherited from classes only."
  depth: 16
  program: |
    interface I {
      meth m()
        assignable nothing;
    }
    class A implements I {
      meth m() {}
    }
    main() { new A().m() }
  expect: {}
- name: not-inheritance-stops-at-parents
  variant: inheritance-stops-at-parents
  why: "Fails (inheritance:B-RefinesPre) where contracts are inherited from direct supertypes only."
  depth: 16
  program: |
    interface I {
      meth m()
        assignable nothing;
    }
    class A implements I {
      meth m() {}
    }
    class B extends A {}
    main() { new B().m() }
  expect: {}
- name: not-invariant-replaces-inherited
  variant: invariant-replaces-inherited
  why: "Fails (inheritance:search) where a type's own invariant replaces those that it inherits."
  depth: 16
  program: |
    interface I {
      invariant false;
    }
    class A implements I {
      private invariant true;
    }
    main() {}
  expect: {}
- name: not-declared-ignores-interfaces
  variant: declared-ignores-interfaces
  why: "Fails (verdicts:B-Declared) where an inherited method has only the contract of its body's class."
  depth: 16
  program: |
    class A {
      meth m() {}
    }
    class B extends A implements I {}
    interface I {
      meth m()
        assignable nothing;
    }
    main() {}
  expect: {}
- name: not-partial-correctness
  variant: partial-correctness
  why: "Fails (verdicts:B-Delivers) where a body that never ends meets its contract."
  depth: 16
  program: |
    class A {
      meth m()
        assignable nothing;
      { new A().m() }
    }
    main() { new A().m() }
  expect: {}
- name: not-invariant-not-restored
  variant: invariant-not-restored
  why: "Fails (verdicts:B-Delivers) where a body need not end with the invariant."
  depth: 16
  program: |
    class A {
      public f: int;
      invariant self.f >= 0;
      meth m()
        ensures true;
      { self.f := -1 }
    }
    main() { new A().m() }
  expect: {}
- name: not-exception-excuses
  variant: exception-excuses
  why: "Fails (verdicts:B-Delivers) where a body that throws meets its contract."
  depth: 16
  program: |
    interface I {
      meth m()
        ensures false;
    }
    class A implements I {
      meth m() { throw null }
    }
    main() { new A().m() }
  expect: {}
- name: not-invariant-not-assumed
  variant: invariant-not-assumed
  why: "Fails (verdicts:B-Assumes) where a body may not assume the invariant."
  depth: 16
  program: |
    class A {
      invariant false;
      meth m()
        assignable nothing;
      {}
    }
    main() { new A().m() }
  expect: {}
- name: not-refinement-ignores-frames
  variant: refinement-ignores-frames
  why: "Fails (abstraction:assignable) where the refinement test leaves out assignable."
  depth: 16
  program: |
    interface I {
      meth m()
        assignable nothing;
    }
    class A implements I {
      public f: int;
      meth m()
        assignable self.f;
      { self.f := 1 }
    }
    main(x: I) {
      x := new A();
      x.m()
    }
  expect: {}
- name: not-refinement-ignores-invariants
  variant: refinement-ignores-invariants
  why: "Fails (abstraction:invariant) where the refinement test leaves out invariants."
  depth: 16
  program: |
    class A {
      public f: int;
      invariant self.f >= 0;
      meth m()
        ensures true;
      {}
    }
    class B extends A {
      private invariant true;
      meth m()
        ensures true;
      { self.f := -1 }
    }
    main(x: A) {
      x := new B();
      x.m()
    }
  expect: {}
- name: not-refinement-ignores-preconditions
  variant: refinement-ignores-preconditions
  why: "Fails (verdicts:B-RefinesPre) where the refinement test leaves out preconditions."
  depth: 16
  program: |
    class A {
      meth m()
        ensures true;
      {}
    }
    class B extends A {
      meth m() {}
    }
    main() {}
  expect: {}
- name: not-precondition-covariant
  variant: precondition-covariant
  why: "Fails (inheritance:search) where a subtype's precondition has to imply its supertype's."
  depth: 16
  program: |
    interface I {
      meth m()
        requires false;
    }
    class A implements I {
      meth m()
        assignable nothing;
      {}
    }
    main() {}
  expect: {}
- name: not-liskov-wing-is-guarded
  variant: liskov-wing-is-guarded
  why: "Fails (verdicts:B-LiskovWing) where the stricter rule looks only within the precondition."
  depth: 16
  program: |
    interface I {
      meth m()
        requires false;
        ensures false;
    }
    class A implements I {
      meth m() {}
    }
    main() {}
  expect: {}
- name: not-old-reads-final-state
  variant: old-reads-final-state
  why: "Fails (verdicts:B-Old) where old(P) is P."
  depth: 16
  program: |
    class A {
      public f: int;
      protected represents g := self.f;
      model g: int;
      meth m()
        ensures 0 = old(self.g);
      { self.f := 1 }
    }
    main() { new A().m() }
  expect: {}
- name: not-model-reads-final-state
  variant: model-reads-final-state
  why: "Fails (verdicts:B-Model) where after a call, a model field has no old value."
  depth: 16
  program: |
    class A {
      public f: int;
      protected represents g := self.f;
      model g: int;
      meth m()
        ensures 0 >= old(self.g);
      { self.f := 1 }
    }
    main() { new A().m() }
  expect: {}
- name: not-undefined-is-true
  variant: undefined-is-true
  why: "Fails (verdicts:B-Predicate) where a predicate that reads through null holds."
  depth: 16
  program: |
    class A {
      public f: int;
      meth m(x: A)
        requires false = x.f;
      {}
    }
    class B extends A {
      meth m(x: A) {}
    }
    main() {}
  expect: {}
- name: not-frame-allows-whole-object
  variant: frame-allows-whole-object
  why: "Fails (verdicts:B-Frame) where one assignable field of self makes them all so."
  depth: 16
  program: |
    interface I {
      ghost f: int;
      meth m()
        assignable self.f;
    }
    class A implements I {
      public g: int;
      meth m()
        assignable self.g;
      {}
    }
    main() {}
  expect: {}
