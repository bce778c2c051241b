# Runs at the edge of depth and fuel. Expected results are model-labelled, from docs/language.md.
- name: mutual-recursion-at-the-exact-depth
  depth: 5
  program: &parity |
    class P {
      meth even(n: int): bool { if n = 0 then res := true else res := self.odd(n - 1) }
      meth odd(n: int): bool { if n != 0 then res := self.even(n - 1) }
    }
    main(b: bool) { b := new P().even(4) }
  expect: {status: normal, store: {b: true}}
- name: mutual-recursion-one-approximation-short
  depth: 4
  program: *parity
  expect: {status: depth}
- name: mutual-recursion-one-call-short
  fuel: 4
  program: *parity
  expect: {status: fuel}
- name: null-test-comes-before-the-depth-test
  depth: 0
  program: |
    class A { meth m() {} }
    main(a: A) { a.m() }
  expect: {status: exception}
- name: divergence-is-not-caught
  depth: 20
  program: |
    class A { meth m() { self.m() } }
    main() { try { new A().m() } catch (e: Thrwbl) {} finally { throw null } }
  expect: {status: depth}
- name: depth-is-tested-before-fuel
  depth: 3
  fuel: 3
  program: |
    class A { meth m() { self.m() } }
    main() { new A().m() }
  expect: {status: depth}
