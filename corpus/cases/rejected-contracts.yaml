# Contracts that must be rejected, with the line and the rule. Model-labelled.
- name: old-outside-ensures
  program: |
    class A { public f: int;
      meth m() requires old(self.f) > 0; {} }
    main() {}
  error: {line: 2, rule: T-Old}
- name: res-inside-old
  program: |
    class A {
      meth m(): int ensures old(res) > 0; {} }
    main() {}
  error: {line: 2, rule: T-Variable}
- name: exc-in-requires
  program: |
    class A {
      meth m() requires exc = null; {} }
    main() {}
  error: {line: 2, rule: T-Variable}
- name: parameter-in-an-invariant
  program: |
    class A { meth m(x: int) {}
      invariant x > 0; }
    main() {}
  error: {line: 2, rule: T-Variable}
- name: implication-of-integers
  program: |
    class A {
      invariant 1 ==> true; }
    main() {}
  error: {line: 2, rule: T-Implies}
- name: unknown-field-in-a-contract
  program: |
    class A {
      meth m() assignable self.f; {} }
    main() {}
  error: {line: 2, rule: T-SpecField}
- name: model-field-in-code
  program: |
    class A { model f: int; represents f := 0;
      meth m(): int { res := self.f } }
    main() {}
  error: {line: 2, rule: T-Field}
- name: integer-as-a-predicate
  program: |
    class A {
      meth m() ensures 1; {} }
    main() {}
  error: {line: 2, rule: T-Predicate}
- name: model-field-named-as-a-field
  program: |
    class A { public f: int; }
    class B extends A { model f: int; represents f := 0; }
    main() {}
  error: {line: 2, rule: T-Model}
- name: field-named-as-a-model-field
  program: |
    interface I { model f: int; }
    class A implements I { public f: int; represents f := 0; }
    main() {}
  error: {line: 2, rule: T-Model}
- name: model-fields-of-two-types
  program: |
    interface I { model f: int; }
    interface J { model f: bool; }
    interface K extends I, J {}
    main() {}
  error: {line: 2, rule: T-Model}
- name: represents-what-is-no-model-field
  program: |
    class A { public f: int;
      represents f := 0; }
    main() {}
  error: {line: 2, rule: T-Represents}
- name: represents-twice
  program: |
    class A { model f: int; represents f := 0;
      represents f := 1; }
    main() {}
  error: {line: 2, rule: T-Represents}
- name: represents-by-another-type
  program: |
    class A { model f: int;
      represents f := true; }
    main() {}
  error: {line: 2, rule: T-Represents}
- name: model-field-without-represents
  program: |
    interface I { model f: int; }
    class A implements I {}
    main() {}
  error: {line: 2, rule: T-Represented}
- name: two-nearest-represents
  program: |
    interface I { model f: int; }
    interface J extends I { represents f := 1; }
    interface K extends I { represents f := 2; }
    class A implements J, K {}
    main() {}
  error: {line: 4, rule: T-Represented}
- name: call-in-a-contract
  program: |
    class A {
      meth m(): bool ensures self.m(); {} }
    main() {}
  error: {line: 2, rule: Syntax}
- name: contract-on-a-ctor
  program: |
    class A {
      ctor() requires true; {} }
    main() {}
  error: {line: 2, rule: Syntax}
- name: implication-in-code
  program: |
    class A {
      meth m(): bool { res := true ==> true } }
    main() {}
  error: {line: 2, rule: Syntax}
- name: variable-in-a-frame
  program: |
    class A {
      meth m(x: int) assignable x; {} }
    main() {}
  error: {line: 2, rule: Syntax}
