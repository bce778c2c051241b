# For each variant of the run-time typing rules, a program that fails a check under it. `diffsem hunt` found
# and minimized them; the expected results are those on which the reference evaluators agree.
- name: not-interface-excludes-null
  variant: interface-excludes-null
  why: "Fails (preservation:V-Interface) where null is no value of an interface that no class implements."
  program: |
    interface I {}
    main(x: I) {}
  expect: {status: normal, store: {x: null}, exc: null, heap: []}
- name: not-integers-have-32-bits
  variant: integers-have-32-bits
  why: "Fails (preservation:V-Int) where Val(int) is the 32-bit integers."
  program: |
    main() { 2147483648 }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-values-have-exact-class
  variant: values-have-exact-class
  why: "Fails (preservation:V-Class) where Val(C) leaves out objects of subclasses."
  program: |
    main() { throw null }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-unrelated-cast-is-ill-typed
  variant: unrelated-cast-is-ill-typed
  why: "Fails (preservation:K-Cast) where a cast is ill typed once its operand narrows to an unrelated class."
  program: |
    class A {}
    main() { (Thrwbl) (let x: Object be new A() in x) }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: ClassCast, fields: {}}]}
- name: not-null-object-is-ill-typed
  variant: null-object-is-ill-typed
  why: "Fails (preservation:K-Field) where a field read is ill typed once its object narrows to null."
  program: |
    class A {
      public f: int;
    }
    main(x: A) { x.f }
  expect: {status: exception, store: {x: null}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-self-has-exact-class
  variant: self-has-exact-class
  why: "Fails (preservation:K-Frame) where a frame's self must be of the class that declares the method."
  program: |
    class A {
      meth m() {}
    }
    class B extends A {}
    main() { new B().m() }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-second-exception-is-ill-typed
  variant: second-exception-is-ill-typed
  why: "Fails (preservation:K-Resume) where a finally block may not throw while an exception is pending."
  program: |
    main() {
      try { throw null } finally { throw null }
    }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
