# For each variant of the denotational rules, a program that fails a check under it. `diffsem hunt` found
# and minimized them; the expected results are those on which the reference evaluators agree.
- name: not-catch-binds-res
  variant: catch-binds-res
  why: "Fails (progress:D-CatchBind) where a catch variable gets res instead of exc."
  program: |
    main() {
      try { throw null } catch (x: Thrwbl) {}
    }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-catch-uses-old-context
  variant: catch-uses-old-context
  why: "Fails (progress:D-CatchMatch) where the exception's class is looked up in the context before the try."
  program: |
    main() {
      try { throw null } catch (x: Thrwbl) {}
    }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-integers-wrap
  variant: integers-wrap
  why: "Fails (agreement:arithmetic) where arithmetic wraps at 32 bits."
  program: |
    main(x: int) { x := 1 * 2147483648 }
  expect: {status: normal, store: {x: 2147483648}, exc: null, heap: []}
- name: not-equality-ignores-kinds
  variant: equality-ignores-kinds
  why: "Fails (agreement:equality) where 0, false, it and null are all equal."
  program: |
    main(x: bool) { x := 0 = false }
  expect: {status: normal, store: {x: false}, exc: null, heap: []}
- name: not-or-is-strict
  variant: or-is-strict
  why: "Fails (agreement:or) where || always evaluates both operands."
  program: |
    main() { true || (let x be 0 in false) }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-downcast-never-fails
  variant: downcast-never-fails
  why: "Fails (preservation:D-Cast) where a cast does not look at the object's class."
  program: |
    main() { (Thrwbl) new Object() }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: ClassCast, fields: {}}]}
- name: not-null-is-instance
  variant: null-is-instance
  why: "Fails (agreement:type-test) where null passes a type test, as it passes a cast."
  program: |
    main(x: bool) { x := null is Object }
  expect: {status: normal, store: {x: false}, exc: null, heap: []}
- name: not-let-keeps-partial-result
  variant: let-keeps-partial-result
  why: "Fails (preservation:D-Let) where a let whose value throws passes on that res, not a default of its own type."
  program: |
    class A {
      meth m() {}
    }
    main(x: A) { let y be x.m() in null }
  expect: {status: exception, store: {x: null}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-throwing-call-assigns
  variant: throwing-call-assigns
  why: "Fails (agreement:assignment) where x := E.m() assigns the callee's res even if it throws."
  program: |
    class A {
      meth m() {}
    }
    main(x: unit, y: A) { x := y.m() }
  expect: {status: exception, store: {x: it, y: null}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-null-update-throws-early
  variant: null-update-throws-early
  why: "Fails (agreement:field-update) where null.f := E throws before evaluating E."
  program: |
    class A {
      public f: int;
    }
    main(x: A) { x.f := let y be null in 0 }
  expect: {status: exception, store: {x: null}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-throw-has-no-null-test
  variant: throw-has-no-null-test
  why: "Fails (agreement:throw) where throw null makes exc null, and so does nothing."
  program: |
    main() { throw null }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-catch-matches-exact-class
  variant: catch-matches-exact-class
  why: "Fails (agreement:try) where a catch does not take subclasses."
  program: |
    main() {
      try { throw null } catch (x: Thrwbl) {}
    }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-finally-runs-before-catch
  variant: finally-runs-before-catch
  why: "Fails (agreement:try) where on an exception, finally runs first and the catch after it."
  program: |
    main() {
      try { throw null } catch (x: Thrwbl) {} finally { throw null }
    }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-sibling-catches
  variant: sibling-catches
  why: "Fails (agreement:try) where a later catch takes what an earlier one throws."
  program: |
    main() {
      try { throw null } catch (x: Thrwbl) { throw null } catch (x: Thrwbl) {}
    }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-handler-sees-old-store
  variant: handler-sees-old-store
  why: "Fails (agreement:try) where a catch starts from the store from before the try."
  program: |
    main(x: int) {
      try {
        x := 1;
        throw null
      } catch (y: Thrwbl) {}
    }
  expect: {status: normal, store: {x: 1}, exc: null, heap: []}
- name: not-first-exception-wins
  variant: first-exception-wins
  why: "Fails (agreement:try) where when try and finally both throw, the first exception stays."
  program: |
    main() {
      try { throw new Thrwbl() } finally { throw null }
    }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-callee-finally-forgets
  variant: callee-finally-forgets
  why: "Fails (agreement:try) where a pending exception is lost when a finally in a callee catches another."
  program: |
    class A extends Thrwbl {
      ctor() {
        try { throw null } finally {
          try { throw null } catch (x: Thrwbl) {}
        }
      }
    }
    main() { throw new A() }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-null-deref-is-shared
  variant: null-deref-is-shared
  why: "Fails (agreement:field-read) where a place that meets null again raises the same NullDeref object again."
  program: |
    class A {
      public f: int;
      meth m() {
        try { (let x: A be null in x).f } catch (x: Thrwbl) {}
      }
    }
    main() {
      new A().m();
      new A().m()
    }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-null-test-before-arguments
  variant: null-test-before-arguments
  why: "Fails (agreement:call) where a call on null throws before evaluating its arguments."
  program: |
    class A {
      meth m(x: Object): A {}
    }
    main() { new A().m(null).m(let y be 0 in null) }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-super-is-cast-of-self
  variant: super-is-cast-of-self
  why: "Fails (agreement:super-call) where super.m() is ((B) self).m(), which still dispatches dynamically."
  program: |
    class A {
      meth m() {}
    }
    class B extends A {
      meth m() { super.m() }
    }
    main() { new B().m() }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-super-of-run-time-class
  variant: super-of-run-time-class
  why: "Fails (agreement:super-call) where super starts above the receiver's class, not above the class that it is written in."
  program: |
    class A extends B {}
    class B extends C {
      meth m() { super.m() }
    }
    class C {
      meth m() {}
    }
    main() { new A().m() }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-ctor-is-inherited
  variant: ctor-is-inherited
  why: "Fails (agreement:new) where a class without a ctor runs its superclass's, if that takes no arguments."
  program: |
    class A extends B {}
    class B {
      ctor() {}
    }
    main() { new A() }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-static-call-is-dynamic
  variant: static-call-is-dynamic
  why: "Fails (dispatch:call) where static dispatch goes by the receiver's class after all."
  program: |
    class A {
      meth m() {}
    }
    class B extends A {
      meth m() {}
    }
    main(x: A) {
      x := new B();
      x.m()
    }
  expect: {status: normal, store: {x: {ref: 0}}, exc: null, heap: [{class: B, fields: {}}]}
- name: not-static-self-call-is-dynamic
  variant: static-self-call-is-dynamic
  why: "Fails (dispatch:call) where under static dispatch, calls on self still go by its class."
  depth: 16
  fuel: 200
  program: |
    class A extends B {
      meth m() { super.m() }
    }
    class B {
      meth m() { self.m() }
    }
    main() { new A().m() }
  expect: {status: depth}
- name: not-static-interface-takes-topmost
  variant: static-interface-takes-topmost
  why: "Fails (dispatch:call) where an interface's entry is that of the highest class that implements it."
  program: |
    interface I {
      meth m();
    }
    class A implements I {
      meth m() {}
    }
    class B extends A {
      meth m() {}
    }
    main(x: I) {
      x := new B();
      x.m()
    }
  expect: {status: normal, store: {x: {ref: 0}}, exc: null, heap: [{class: B, fields: {}}]}
- name: not-static-interface-has-no-entry
  variant: static-interface-has-no-entry
  why: "Fails (progress:D-EntryNominal) where static dispatch runs over an environment that is not extended to interfaces."
  program: |
    interface I {
      meth m();
    }
    class A implements I {
      meth m() {}
    }
    main(x: I) {
      x := new A();
      x.m()
    }
  expect: {status: normal, store: {x: {ref: 0}}, exc: null, heap: [{class: A, fields: {}}]}
- name: not-inheriting-costs-an-index
  variant: inheriting-costs-an-index
  why: "Fails (approximation:bottom-too-soon) where an inherited entry comes from the previous approximation."
  program: |
    class A {
      meth m() {}
    }
    class B extends A {}
    main() { new B().m() }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-fuel-tested-before-depth
  variant: fuel-tested-before-depth
  why: "Fails (approximation:tight-bounds) where when both bounds are reached at one call, the run ends as fuel."
  program: |
    class A {
      ctor() {}
    }
    main() { new A() }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-unit-res-starts-as-null
  variant: unit-res-starts-as-null
  why: "Fails (preservation:D-Method) where unit has no default, as in the report's list of defaults, so res gets null."
  program: |
    class A {
      ctor() {}
    }
    main() { new A() }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-ctor-exception-dropped
  variant: ctor-exception-dropped
  why: "Fails (agreement:new) where an exception that leaves a ctor is dropped with its result."
  program: |
    class A {
      ctor() { throw null }
    }
    main() { new A() }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
