# Ill-formed class tables. Expected results are model-labelled, from docs/language.md.
- name: class-cycle
  program: |
    class A extends B {} class B extends A {}
    main() {}
  error: {line: 1, rule: C-Acyclic}
- name: unknown-type
  program: |
    class A {
      public f: Missing; }
    main() {}
  error: {line: 2, rule: C-Declared}
- name: builtin-declared-again
  program: |
    class Thrwbl {}
    main() {}
  error: {line: 1, rule: C-Unique}
- name: class-extends-interface
  program: |
    interface I {}
    class A extends I {}
    main() {}
  error: {line: 2, rule: C-Parents}
- name: interface-method-missing
  program: |
    interface I { meth m(); }
    class A implements I {}
    main() {}
  error: {line: 2, rule: C-Implements}
- name: interface-field-not-ghost
  program: |
    interface I { public f: int; }
    main() {}
  error: {line: 1, rule: C-Ghost}
- name: field-declared-again-below
  program: |
    class A { private f: int; }
    class B extends A { public f: int; }
    main() {}
  error: {line: 2, rule: C-NoShadowing}
- name: override-renames-a-parameter
  program: |
    class A { meth m(x: int) {} }
    class B extends A { meth m(y: int) {} }
    main() {}
  error: {line: 2, rule: C-Override}
- name: override-narrows-the-result
  program: |
    class A { meth m(): A {} }
    class B extends A { meth m(): B {} }
    main() {}
  error: {line: 2, rule: C-Override}
- name: method-declared-twice
  program: |
    class A { meth m() {}
      meth m(x: int) {} }
    main() {}
  error: {line: 2, rule: C-Distinct}
- name: inherited-fields-disagree
  program: |
    interface I { ghost g: int; } interface J { ghost g: bool; }
    class A implements I, J {}
    main() {}
  error: {line: 2, rule: C-FieldsAgree}
