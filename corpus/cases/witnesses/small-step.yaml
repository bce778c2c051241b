# For each variant of the small-step rules, a program that fails a check under it. `diffsem hunt` found
# and minimized them; the expected results are those on which the reference evaluators agree.
- name: not-null-receiver-has-no-rule
  variant: null-receiver-has-no-rule
  why: "Fails (progress:field-update) where no rule applies to a call, field read or update on null."
  program: |
    class A {
      public f: bool;
    }
    main(x: A) { x.f := false }
  expect: {status: exception, store: {x: null}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-null-downcast-has-no-rule
  variant: null-downcast-has-no-rule
  why: "Fails (progress:cast) where no rule applies to a cast of null."
  program: |
    main() { (Object) null }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-at-least-is-strict
  variant: at-least-is-strict
  why: "Fails (agreement:comparison) where >= is false for equal operands."
  program: |
    main(x: bool) { x := 0 >= 0 }
  expect: {status: normal, store: {x: true}, exc: null, heap: []}
- name: not-no-overflow-below
  variant: no-overflow-below
  why: "Fails (preservation:S-Arithmetic) where a difference is tested only against the upper end of the range."
  program: |
    main() { -9007199254740991 - 1 }
  expect: {status: overflow}
- name: not-left-field-read-late
  variant: left-field-read-late
  why: "Fails (agreement:arithmetic) where in x.f + E the field is read after E, whose call may have written it."
  program: |
    class A {
      public f: int;
      meth m(): int { self.f := 1 }
    }
    main(x: int, y: A) {
      y := new A();
      x := y.f - y.m()
    }
  expect: {status: normal, store: {x: 0, y: {ref: 0}}, exc: null, heap: [{class: A, fields: {f: 1}}]}
- name: not-objects-of-a-class-are-equal
  variant: objects-of-a-class-are-equal
  why: "Fails (agreement:equality) where = compares two objects by their classes."
  program: |
    main(x: bool) { x := new Object() = new Object() }
  expect: {status: normal, store: {x: false}, exc: null, heap: []}
- name: not-is-misses-superinterfaces
  variant: is-misses-superinterfaces
  why: "Fails (agreement:type-test) where a type test sees only interfaces that a class lists, not those they extend."
  program: |
    interface I {}
    interface J extends I {}
    class A implements J {}
    main(x: bool) { x := (let y: Object be new A() in y) is I }
  expect: {status: normal, store: {x: true}, exc: null, heap: []}
- name: not-null-field-is-default
  variant: null-field-is-default
  why: "Fails (agreement:field-read) where reading a field of null gives its default."
  program: |
    class A {
      public f: int;
    }
    main(x: A) { x.f }
  expect: {status: exception, store: {x: null}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-let-is-never-unbound
  variant: let-is-never-unbound
  why: "Fails (preservation:S-LetEnd) where a let's variable stays in the store."
  program: |
    main() { let x be 0 in null }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-bool-var-starts-true
  variant: bool-var-starts-true
  why: "Fails (agreement:var) where a local bool starts as true."
  program: |
    main() {
      var x: bool in
      skip
    }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-allocator-reuses-addresses
  variant: allocator-reuses-addresses
  why: "Fails (preservation:S-NewPlain) where the allocator wraps round after 16 objects."
  program: |
    class A {
      public f: Object;
      meth m() {
        new A().f := new Object();
        new Object();
        new Object()
      }
    }
    main() {
      new Object();
      new Object();
      new A().m();
      new A().m();
      new A().m()
    }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-stale-inline-cache
  variant: stale-inline-cache
  why: "Fails (agreement:call) where a call site keeps its first body for any receiver below that body's class."
  program: |
    class A {
      meth m() {}
      meth n() { self.m() }
    }
    class B extends A {
      meth m() {}
    }
    main() {
      new A().n();
      new B().n()
    }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-dispatch-on-static-class
  variant: dispatch-on-static-class
  why: "Fails (agreement:call) where a call goes by the receiver's static type, if that is a class."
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
- name: not-ctor-ignores-depth
  variant: ctor-ignores-depth
  why: "Fails (approximation:tight-bounds) where a ctor call is not tested against the depth bound."
  program: |
    class A {
      ctor() {}
    }
    main() { new A() }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-super-costs-no-fuel
  variant: super-costs-no-fuel
  why: "Fails (approximation:tight-bounds) where super calls are not counted as calls made."
  program: |
    class A extends B {
      meth m() { super.m() }
    }
    class B {
      meth m() {}
    }
    class C extends A {
      meth m() { super.m() }
    }
    main() { new C().m() }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-parameters-by-reference
  variant: parameters-by-reference
  why: "Fails (agreement:call) where an int variable given as first argument gets the parameter's final value."
  program: |
    class A {
      meth m(x: int) { x := 1 }
    }
    main(y: int) { new A().m(y) }
  expect: {status: normal, store: {y: 0}, exc: null, heap: []}
- name: not-recursion-shares-res
  variant: recursion-shares-res
  why: "Fails (agreement:call) where a method that calls itself shares res with that call."
  program: |
    class A {
      meth m(x: int): Object {
        res := new Object();
        if 0 < x then new A().m(0)
      }
    }
    main() { new A().m(1) }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-new-gives-ctor-result
  variant: new-gives-ctor-result
  why: "Fails (preservation:S-ReturnNew) where new gives what its ctor returns, not the object."
  program: |
    class A {
      ctor() {}
    }
    main() { new A() }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-failed-cast-raises-null-deref
  variant: failed-cast-raises-null-deref
  why: "Fails (agreement:cast) where a failed cast raises NullDeref."
  program: |
    main() { (Thrwbl) new Object() }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: ClassCast, fields: {}}]}
- name: not-rethrow-copies
  variant: rethrow-copies
  why: "Fails (agreement:throw) where throwing a catch variable again raises a new object of its class."
  program: |
    main() {
      try { throw null } catch (x: Thrwbl) { throw x }
    }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-sequence-ignores-exceptions
  variant: sequence-ignores-exceptions
  why: "Fails (agreement:sequence) where a sequence goes on after a command that throws."
  program: |
    main() {
      throw null;
      skip
    }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-exception-leaves-variable-bound
  variant: exception-leaves-variable-bound
  why: "Fails (preservation:S-ScopeThrow) where an exception that leaves a scope does not unbind its variable."
  program: |
    main() {
      var x: int in
      throw null
    }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-throwing-ctor-keeps-frame
  variant: throwing-ctor-keeps-frame
  why: "Fails (preservation:S-ReturnThrow) where an exception that leaves a ctor does not pop its frame."
  program: |
    class A {
      ctor() { throw null }
    }
    main() { new A() }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-only-first-catch-tried
  variant: only-first-catch-tried
  why: "Fails (agreement:try) where an exception that the first catch does not take passes them all."
  program: |
    main() {
      try { throw new Thrwbl() } catch (x: NullDeref) {} catch (x: Thrwbl) {}
    }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-best-catch-wins
  variant: best-catch-wins
  why: "Fails (agreement:try) where a later catch of the exact class is preferred to an earlier one that matches."
  program: |
    main() {
      try { throw null } catch (x: Thrwbl) {} catch (x: NullDeref) {}
    }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-throwing-catch-skips-finally
  variant: throwing-catch-skips-finally
  why: "Fails (agreement:try) where finally is skipped after a catch that throws."
  program: |
    main() {
      try { throw null } catch (x: Thrwbl) { throw null } finally { throw null }
    }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-inner-finally-skipped
  variant: inner-finally-skipped
  why: "Fails (agreement:try) where an exception runs only the outermost finally of a method."
  program: |
    main() {
      try {
        try { throw null } finally { throw null }
      } finally {}
    }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-finally-swallows-exception
  variant: finally-swallows-exception
  why: "Fails (agreement:try) where the pending exception is dropped when finally starts."
  program: |
    main() {
      try { throw null } finally {}
    }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-resumes-outer-exception
  variant: resumes-outer-exception
  why: "Fails (agreement:try) where a finally within a finally resumes the outer one's pending exception."
  program: |
    main() {
      try { throw new Thrwbl() } finally {
        try { throw null } finally {}
      }
    }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
