# Operators, literals and variables. Expected results are model-labelled, from docs/language.md.
- name: defaults
  why: Null belongs to an interface type even when no class implements it.
  program: |
    interface I {}
    main(n: int, b: bool, u: unit, o: Object, i: I) {}
  expect: {status: normal, store: {n: 0, b: false, u: it, o: null, i: null}, exc: null, heap: []}
- name: precedence
  program: |
    main(a: int, b: int, c: bool, d: int) {
      a := 10 - 3 - 2 * -2; b := (a) - 1; c := true || false && a < 0 = true;
      d := let x be 2 in x * x + 1
    }
  expect: {store: {a: 11, b: 10, c: true, d: 5}}
- name: paper-spellings
  program: |
    interface Größe { gho g: int; pub meth m(): bool; }
    class A ext Object impl Größe { priv f: int; pub meth m(): bool { res := ¬(self.f ≠ 0) ∧ 1 ≤ 2 − 1 } }
    main(b: bool) { b := new A().m() }
  expect: {store: {b: true}}
- name: kinds-are-never-equal
  program: |
    main(a: bool, b: bool, c: bool, d: bool) { a := 0 = null; b := 1 = true; c := it = it; d := null = null }
  expect: {store: {a: false, b: false, c: true, d: true}}
- name: operands-go-left-to-right
  program: |
    class C { public n: int; meth next(): int { self.n := self.n + 1; res := self.n } }
    main(x: int) { var c: C in c := new C(); x := c.n + c.next() * 10 - c.next() * 100 + c.n }
  expect: {store: {x: -188}}
- name: and-stops-early
  program: |
    class A { public f: bool; }
    main(a: A, b: bool) { b := !(a != null && a.f) }
  expect: {status: normal, store: {a: null, b: true}}
- name: connectives-run-the-right-operand-when-needed
  program: |
    main(a: bool, b: bool, c: bool) { a := true && false; b := false || true; c := true || false }
  expect: {store: {a: false, b: true, c: true}}
- name: comparisons-at-equality
  program: |
    main(a: bool, b: bool, c: bool, d: bool, e: bool) {
      a := 2 < 2; b := 2 <= 2; c := 2 > 2; d := 2 >= 2; e := !(2 != 2)
    }
  expect: {store: {a: false, b: true, c: false, d: true, e: true}}
- name: else-takes-the-nearest-if
  program: |
    main(n: int) { if true then if false then n := 1 else n := 2 }
  expect: {store: {n: 2}}
- name: integers-do-not-wrap
  program: |
    main(n: int, m: int) { n := 2147483647 + 1; m := -9007199254740991 }
  expect: {store: {n: 2147483648, m: -9007199254740991}}
- name: overflow-is-reported
  program: |
    main(n: int) { n := 4294967296 * 4294967296 }
  expect: {status: overflow}
- name: negation-keeps-the-range
  program: |
    main(n: int, u: unit) { n := -9007199254740991; n := -n; u := it }
  expect: {store: {n: 9007199254740991, u: it}}
- name: let-as-a-last-operand
  program: |
    main(n: int) { n := 2 * let x be 3 in x + 1 }
  expect: {store: {n: 8}}
- name: a-variable-of-the-null-type
  program: |
    class A {}
    main(a: A, b: bool) { a := new A(); a := let x be null in x; b := let y be null in y = a }
  expect: {store: {a: null, b: true}, heap: []}
