# For each variant of the typing rules, a program that fails a check under it. `diffsem hunt` found
# and minimized them; the expected results are those on which the reference evaluators agree.
- name: not-arguments-below-result
  variant: arguments-below-result
  why: "Fails (typing:T-Arguments) where a call's arguments are compared with its result type."
  program: |
    class A {
      meth m(x: int) {}
    }
    main() { new A().m(0) }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-primitives-widen-to-null
  variant: primitives-widen-to-null
  why: "Fails (soundness:C-Subtypes) where int, bool and unit are below the null type, and so below every class."
  program: |
    main(x: Object) { x := false }
  error: {line: 1}
- name: not-hiding-field-shares-slot
  variant: hiding-field-shares-slot
  why: "Fails (soundness:C-Fields) where a subclass may declare a field again, with another type, in the same slot."
  program: |
    class A extends B {
      public f: unit;
    }
    class B {
      public f: int;
    }
    main(x: B) {
      x := new A();
      x.f
    }
  error: {line: 2}
- name: not-inherited-fields-may-clash
  variant: inherited-fields-may-clash
  why: "Fails (soundness:C-FieldsAgree) where a type may inherit one field name with two types."
  program: |
    interface I {
      ghost f: int;
    }
    class A {
      public f: bool;
    }
    class B extends A implements I {}
    main(x: I) {
      x := new B();
      x.f
    }
  error: {line: 7}
- name: not-covariant-parameters
  variant: covariant-parameters
  why: "Fails (soundness:C-Override) where an override may narrow its parameters' types."
  program: |
    interface I {
      meth m(x: Object);
    }
    class A implements I {
      meth m(x: ClassCast) {}
    }
    main(x: I) {
      x := new A();
      x.m(new Object())
    }
  error: {line: 5}
- name: not-contravariant-result
  variant: contravariant-result
  why: "Fails (soundness:C-Override) where an override may widen its result type."
  program: |
    interface I {
      meth m(): NullDeref;
    }
    class A implements I {
      meth m(): Thrwbl { res := new Thrwbl() }
    }
    main(x: I) {
      x := new A();
      x.m()
    }
  error: {line: 5}
- name: not-interface-methods-optional
  variant: interface-methods-optional
  why: "Fails (soundness:C-Implements) where a class need not implement its interfaces' methods."
  program: |
    interface I {
      meth m();
    }
    class A implements I {}
    main(x: I) {
      x := new A();
      x.m()
    }
  error: {line: 4}
- name: not-assignment-narrows
  variant: assignment-narrows
  why: "Fails (soundness:T-Assign) where a variable may be given a value of a supertype."
  program: |
    main(x: Thrwbl) { x := new Object() }
  error: {line: 1}
- name: not-self-is-assignable
  variant: self-is-assignable
  why: "Fails (soundness:T-Assign) where the premise that the variable is not self is missing."
  program: |
    class A {
      meth m() { self := null }
    }
    main() { new A().m() }
  error: {line: 2}
- name: not-update-narrows
  variant: update-narrows
  why: "Fails (soundness:T-Update) where a field may be given a value of a supertype."
  program: |
    class A {
      public f: Thrwbl;
    }
    main() { new A().f := new Object() }
  error: {line: 4}
- name: not-throw-any-object
  variant: throw-any-object
  why: "Fails (soundness:T-Throw) where what is thrown need only be below Object."
  program: |
    main() { throw new Object() }
  error: {line: 1}
- name: not-new-of-interface
  variant: new-of-interface
  why: "Fails (soundness:T-New) where new accepts an interface."
  program: |
    interface I {}
    main() { new I() }
  error: {line: 2}
- name: not-extra-arguments-allowed
  variant: extra-arguments-allowed
  why: "Fails (soundness:T-Arguments) where a call may have more arguments than parameters."
  program: |
    class A {
      meth m() {}
    }
    main() { new A().m(false) }
  error: {line: 4}
- name: not-third-argument-unchecked
  variant: third-argument-unchecked
  why: "Fails (soundness:T-Arguments) where only the first two arguments are compared with their parameters."
  program: |
    class A {
      ctor(x: int, y: int, z: int) {}
    }
    main() { new A(0, 0, null) }
  error: {line: 4}
- name: not-super-arguments-unchecked
  variant: super-arguments-unchecked
  why: "Fails (soundness:T-Arguments) where a super call's arguments are only counted."
  program: |
    class A {
      meth m(x: int) {}
    }
    class B extends A {
      meth m(x: int) { super.m(null) }
    }
    main() { new B().m(0) }
  error: {line: 5}
- name: not-let-annotation-trusted
  variant: let-annotation-trusted
  why: "Fails (soundness:T-Let) where a let's value is not compared with its declared type."
  program: |
    main() { let x: int be null in 0 }
  error: {line: 1}
- name: not-catch-variable-escapes
  variant: catch-variable-escapes
  why: "Fails (soundness:T-Binder) where a catch variable stays in scope after its clause."
  program: |
    main(x: int) {
      try {} catch (y: Thrwbl) {}
      let x be null in y
    }
  error: {line: 3}
- name: not-cast-operand-unchecked
  variant: cast-operand-unchecked
  why: "Fails (soundness:T-Cast) where anything may be cast, an integer too."
  program: |
    main() { (Object) 0 }
  error: {line: 1}
- name: not-or-right-unchecked
  variant: or-right-unchecked
  why: "Fails (soundness:T-Or) where the right operand of || may have any type."
  program: |
    main() { false || it }
  error: {line: 1}
- name: not-interface-not-below-object
  variant: interface-not-below-object
  why: "Fails (typing:C-Subtypes) where the subtyping rule I <= Object is missing."
  program: |
    interface I {}
    main() { (I) new Object() }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: ClassCast, fields: {}}]}
- name: not-diamond-field-rejected
  variant: diamond-field-rejected
  why: "Fails (typing:C-FieldsAgree) where two interfaces may not give a class one ghost field."
  program: |
    interface I {
      ghost f: J;
    }
    interface J {
      ghost f: J;
    }
    interface K extends I, J {}
    main() {}
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-inherited-body-does-not-implement
  variant: inherited-body-does-not-implement
  why: "Fails (typing:C-Implements) where a method inherited from a class without the interface does not implement it."
  program: |
    interface I {
      meth m();
    }
    class A {
      meth m() {}
    }
    class B extends A implements I {}
    main() {}
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-protected-is-private
  variant: protected-is-private
  why: "Fails (typing:T-Visible) where subclasses cannot use a protected field."
  program: |
    class A {
      protected f: int;
    }
    class B extends A {
      meth m() { new A().f }
    }
    main() {}
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-private-is-per-object
  variant: private-is-per-object
  why: "Fails (typing:T-Visible) where a private field can be used only on self."
  program: |
    class A {
      private f: int;
      meth m() { new A().f }
    }
    main() {}
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-equality-needs-related-types
  variant: equality-needs-related-types
  why: "Fails (typing:T-Equal) where = needs one operand's type to be below the other's."
  program: |
    main() { null != 0 }
  expect: {status: normal, store: {}, exc: null, heap: []}
- name: not-null-has-type-object
  variant: null-has-type-object
  why: "Fails (typing:T-Null) where null has the type Object."
  program: |
    main() { throw null }
  expect: {status: exception, store: {}, exc: {ref: 0}, heap: [{class: NullDeref, fields: {}}]}
- name: not-super-needs-direct-declaration
  variant: super-needs-direct-declaration
  why: "Fails (typing:T-Super) where super.m needs the superclass to declare m, not just inherit it."
  program: |
    class A {
      meth m() {}
    }
    class B extends A {}
    class C extends B {
      meth m() { super.m() }
    }
    main() {}
  expect: {status: normal, store: {}, exc: null, heap: []}
