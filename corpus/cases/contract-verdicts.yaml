# What `contracts` must say about frames, aliasing, invariants, model fields and the two tables.
# The verdicts are model-labelled, from the definitions.
- name: a-missing-frame-allows-anything
  why: B may change g, though no clause reads it.
  table: declared
  program: |
    class A { public f, g: int; meth m() ensures self.f = 1; assignable self.f; { self.f := 1 } }
    class B extends A { meth m() ensures self.f = 1; { self.f := 1 } }
    main() {}
  contracts: {subtyping: false, implemented: true}
- name: a-frame-protects-other-objects
  why: B may change the f of an object that is not the receiver.
  table: declared
  program: |
    class A { public f: int; meth m() ensures true; assignable self.f; {} }
    class B extends A { meth m() ensures true; {} }
    main() {}
  contracts: {subtyping: false}
- name: a-smaller-frame-refines
  why: Promising to change less is promising more.
  table: declared
  program: |
    class A { public f, g: int; meth m() assignable self.f, self.g; { self.g := 2 } }
    class B extends A { meth m() assignable self.f; { self.f := 2 } }
    main() {}
  contracts: {subtyping: true, liskov_wing: true, implemented: true}
- name: writing-back-is-no-change
  why: A frame compares the two states, and allows any fresh object.
  table: inherited
  program: |
    class A {
      public f: int;
      meth m() assignable nothing; { self.f := self.f + 1; new A().f := 3; self.f := self.f - 1 }
    }
    main() {}
  contracts: {implemented: true}
- name: a-frame-is-read-in-the-initial-state
  why: It names the old next, and the body writes the new one.
  table: inherited
  program: |
    class A {
      public next: A; public f: int;
      meth m(o: A) requires o != null && self.next != null; assignable self.next, self.next.f;
      { self.next := o; self.next.f := self.next.f + 1 }
    }
    main() {}
  contracts: {implemented: false}
- name: a-model-field-in-a-frame-names-what-represents-it
  why: lo and hi may change.
  table: inherited
  program: |
    interface I { model size: int; meth grow() ensures self.size = old(self.size) + 1; assignable self.size; }
    class A implements I {
      private lo, hi: int;
      represents size := self.hi - self.lo;
      meth grow() { self.lo := self.lo + 6; self.hi := self.hi + 7 }
    }
    main() {}
  contracts: {subtyping: true, satisfiable: true, implemented: true}
- name: the-argument-may-be-the-receiver
  why: With other = self, the two writes cancel.
  table: inherited
  program: |
    class A {
      public n: int;
      meth give(other: A) requires other != null; ensures self.n = old(self.n) - 1;
      { self.n := self.n - 1; other.n := other.n + 1 }
    }
    main() {}
  contracts: {satisfiable: true, implemented: false}
- name: aliasing-can-make-a-contract-unsatisfiable
  why: One field cannot go both up and down.
  table: inherited
  program: |
    class A {
      public n: int;
      meth give(other: A) requires other != null;
        ensures self.n = old(self.n) - 1 && other.n = old(other.n) + 1;
      { self.n := self.n - 1; other.n := other.n + 1 }
    }
    main() {}
  contracts: {satisfiable: false}
- name: the-argument-may-be-of-any-subclass
  why: Only a C answers otherwise.
  table: inherited
  program: |
    class A { meth one(): int { res := 1 } }
    class B extends A {}
    class C extends B { meth one(): int { res := 2 } }
    class User { meth m(a: A): int requires a != null; ensures res = 1; { res := a.one() } }
    main() {}
  contracts: {implemented: false}
- name: a-fault-next-to-a-large-constant
  why: Only 70001 shows it.
  table: inherited
  program: |
    class A { meth m(x: int): bool ensures res; { res := !(x > 70000 && x < 70002) } }
    main() {}
  contracts: {implemented: false}
- name: a-precondition-that-takes-solving
  why: It is met only by x = 700 and y = 300.
  table: inherited
  program: |
    class A { meth m(x: int, y: int) requires x + y = 1000 && x - y = 400; ensures exc = null; { throw null } }
    main() {}
  contracts: {implemented: false}
- name: an-outcome-that-takes-solving
  why: The body is no help, and each value depends on one that is read later.
  table: inherited
  program: |
    class A {
      public a, b, c: int;
      meth m(x: int): int
        ensures res > 0 && self.a = self.b + 17 && self.b = 3 * self.c && self.c = 100 * x && res = x * x + 41;
      {}
    }
    main() {}
  contracts: {satisfiable: true, implemented: false}
- name: no-integer-is-half-of-an-odd-one
  why: It is satisfiable only for even x.
  table: inherited
  program: |
    class A { meth half(x: int): int ensures 2 * res = x; {} }
    main() {}
  contracts: {satisfiable: false}
- name: the-body-finds-what-no-term-does
  why: Its result is among the outcomes tried.
  table: inherited
  program: |
    class A {
      meth root(n: int): int requires 0 <= n && n <= 900;
        ensures 0 <= res && res * res <= n && n < (res + 1) * (res + 1);
      { res := self.from(n, 0) }
      meth from(n: int, k: int): int { if n < (k + 1) * (k + 1) then res := k else res := self.from(n, k + 1) }
    }
    main() {}
  contracts: {satisfiable: true, implemented: true}
- name: an-outcome-may-need-fresh-objects
  why: Neither the result nor its next can be old.
  table: inherited
  program: |
    class N { public next: N; public v: int; }
    class A { meth two(): N ensures res.next.v = 2 && res.v = 1 && res.next.next = null; assignable nothing; {} }
    main() {}
  contracts: {satisfiable: true, implemented: false}
- name: divergence-breaks-any-contract
  why: Correctness is total.
  table: inherited
  program: |
    class A { meth m(n: int) ensures true; { if n != 0 then self.m(n - 1) } }
    main() {}
  contracts: {satisfiable: true, implemented: false}
- name: overflow-shows-nothing
  why: Neither in the body nor in the contract.
  table: inherited
  program: |
    class A {
      meth m(x: int): int ensures res = x * 9007199254740991; { res := x * 9007199254740991 }
    }
    main() {}
  contracts: {satisfiable: true, implemented: true}
- name: a-predicate-that-reads-through-null-is-false
  why: Negation does not rescue it.
  table: inherited
  program: |
    class A { public f: int; meth m(a: A) ensures !(a.f != a.f); {} }
    main() {}
  contracts: {satisfiable: false, implemented: false}
- name: a-predicate-that-fails-a-cast-is-false
  why: So the precondition leaves out every A that is no B.
  table: inherited
  program: |
    class A { meth m(a: A) requires ((B) a).ok; ensures exc = null; { (B) a } }
    class B extends A { private ok: bool; }
    main() {}
  contracts: {implemented: true}
- name: connectives-guard-what-follows
  why: The right side of ==> and || is not read when the left decides.
  table: inherited
  program: |
    class A {
      public f: int;
      meth m(a: A): int ensures a != null ==> a.f > 0 ==> res = 1; ensures a = null || res = 1; { res := 1 }
    }
    main() {}
  contracts: {satisfiable: true, implemented: true}
- name: a-parameter-means-its-value-at-entry
  why: Assigning to it changes nothing in the contract.
  table: inherited
  program: |
    class A { meth m(x: int): int ensures let y be x + 1 in res = y; { x := x + 1; res := x } }
    main() {}
  contracts: {implemented: true}
- name: an-exception-needs-no-mention
  why: A postcondition that says nothing of exc allows one.
  table: inherited
  program: |
    class A { public f: int; meth m() ensures self.f = 1; { self.f := 1; throw null } }
    main() {}
  contracts: {implemented: true}
- name: an-override-without-a-case-promises-nothing
  why: Its precondition is false.
  table: declared
  program: |
    class A { meth m() ensures true; {} }
    class B extends A { meth m() { self.m() } }
    main() {}
  contracts: {subtyping: false, satisfiable: true, implemented: true}
- name: an-inherited-body-owes-the-new-invariant
  why: A.drop is right for an A, and not for a B.
  table: inherited
  program: |
    class A { protected n: int; meth drop() ensures true; { self.n := self.n - 1 } }
    class B extends A { invariant self.n >= 0; }
    main() {}
  contracts: {subtyping: true, implemented: false, visible_states: false}
- name: an-inherited-body-owes-the-new-interface
  why: B has the contracts of both its parents.
  table: declared
  program: |
    interface I { meth m(): int ensures res = 2; }
    class A { meth m(): int ensures res > 0; { res := 1 } }
    class B extends A implements I {}
    main() {}
  contracts: {subtyping: true, satisfiable: true, implemented: false}
- name: a-declared-invariant-replaces-the-inherited-one
  why: And so it has to imply it.
  table: declared
  program: |
    class A { protected n: int; invariant self.n > 0; }
    class B extends A { invariant self.n < 10; }
    main() {}
  contracts: {subtyping: false, liskov_wing: false}
- name: inherited-invariants-are-conjoined
  why: The same classes.
  table: inherited
  program: |
    class A { protected n: int; invariant self.n > 0; }
    class B extends A { invariant self.n < 10; }
    main() {}
  contracts: {subtyping: true, liskov_wing: true}
- name: a-class-binds-only-its-own-objects
  why: What A promises of a B is no concern of the body of A.
  table: declared
  program: |
    class A { meth m(): bool ensures res = (self is B); { res := false } }
    class B extends A { meth m(): bool ensures res; { res := true } }
    main() {}
  contracts: {subtyping: true, implemented: true}
- name: the-nearest-represents-counts
  why: In a B, size is twice n.
  table: inherited
  program: |
    class A {
      protected n: int; model size: int; represents size := self.n;
      meth size(): int ensures res = self.size; { res := self.n }
    }
    class B extends A { represents size := 2 * self.n; }
    main() {}
  contracts: {implemented: false}
- name: a-model-field-may-recur-along-a-list
  why: On a cycle it has no value, so the precondition is false there.
  table: inherited
  program: |
    class N {
      public next: N;
      model ends: bool;
      represents ends := self.next = null || self.next.ends;
      meth walk() requires self.ends; ensures exc = null; { if self.next != null then self.next.walk() }
    }
    main() {}
  contracts: {satisfiable: true, implemented: true}
- name: a-ctor-owes-the-invariant-at-its-end
  why: Not at its start, and not if it throws.
  table: inherited
  program: |
    class A {
      private n: int;
      invariant self.n > 0;
      ctor(n: int) { if n > 0 then self.n := n else throw new Thrwbl() }
    }
    main() {}
  contracts: {implemented: true, visible_states: true}
- name: a-ctor-has-no-precondition
  why: It has to cope with any argument.
  table: inherited
  program: |
    class A { private n: int; invariant self.n > 0; ctor(n: int) { self.n := n } }
    main() {}
  contracts: {implemented: false, visible_states: false}
- name: a-callback-sees-a-broken-invariant
  why: Each body meets its contract all the same.
  table: inherited
  program: |
    class A {
      private a, b: int;
      invariant self.a = self.b;
      meth peek() ensures true; {}
      meth step() ensures exc = null; { self.a := self.a + 1; self.peek(); self.b := self.b + 1 }
    }
    main() {}
  contracts: {implemented: true, visible_states: false}
- name: other-objects-start-out-in-order
  why: Visible states assume the invariant of every object.
  table: inherited
  program: |
    class A {
      private n: int;
      invariant self.n >= 0;
      meth poke() ensures true; { self.n := self.n + 1 }
      meth pass(a: A) requires a != null; ensures true; { a.poke() }
    }
    main() {}
  contracts: {implemented: true, visible_states: true}
- name: cases-are-joined
  why: Where both apply, both promises are owed.
  table: inherited
  program: |
    class A {
      meth m(x: int): int requires x >= 0; ensures res = x; also requires x <= 0; ensures res = 1 - x;
      { if x >= 0 then res := x else res := 1 - x }
    }
    main() {}
  contracts: {satisfiable: false, implemented: false}
- name: a-weaker-precondition-fails-only-the-stricter-rules
  why: Below 0, B returns what A would forbid above it.
  table: declared
  program: |
    class A { meth abs(x: int): int requires x >= 0; ensures res = x; { res := x } }
    class B extends A {
      meth abs(x: int): int ensures res >= 0 && (res = x || res = -x); { if x < 0 then res := -x else res := x }
    }
    main() {}
  contracts: {subtyping: true, liskov_wing: false, implemented: true}
- name: one-equation-in-two-unknowns
  why: Any integer is a sum of multiples of 31 and 97.
  table: inherited
  program: |
    class A { public x, y: int; meth m(n: int) ensures 31 * self.x + 97 * self.y = n; {} }
    main() {}
  contracts: {satisfiable: true, implemented: false}
- name: three-fields-in-order-with-a-given-sum
  why: None has a value until the others do.
  table: inherited
  program: |
    class A {
      public a, b, c: int;
      meth m() ensures self.a < self.b && self.b < self.c;
        ensures self.a + self.b + self.c = old(self.a + self.b + self.c); {}
    }
    main() {}
  contracts: {satisfiable: true}
- name: an-outcome-of-four-fresh-objects
  why: Each has another number.
  table: inherited
  program: |
    class N { public n: N; public v: int; }
    class A { meth m(): N ensures res.v = 1 && res.n.v = 2 && res.n.n.v = 3 && res.n.n.n.v = 4; {} }
    main() {}
  contracts: {satisfiable: true}
- name: an-overflowing-body-satisfies-nothing
  why: It shows nothing about itself either.
  table: inherited
  program: |
    class A { meth m(): int ensures false; { res := 9007199254740991 + 1 } }
    main() {}
  contracts: {satisfiable: false, implemented: true}
- name: the-body-is-an-outcome-to-refine
  why: No edge leads to 20.
  table: declared
  program: |
    class A { meth m(): int ensures res * res * res != 8000; {} }
    class B extends A { meth m(): int ensures true; { res := 4 * 5 } }
    main() {}
  contracts: {subtyping: false, implemented: true}
- name: a-branch-that-no-constant-is-near
  why: It takes a = 37, b = 50 and c = 1950, one after another.
  table: inherited
  program: |
    class A {
      meth m(a: int, b: int, c: int): int ensures res = 0;
      { if a * 3 = 111 && b + b = 100 && c + b = 2000 then res := 1 }
    }
    main() {}
  contracts: {implemented: false}
- name: a-chain-of-six-objects
  why: No smaller state meets the precondition.
  table: inherited
  program: |
    class N { public n: N; meth m(): int requires self.n.n.n.n.n.n = null; ensures res = 0; { res := 1 } }
    main() {}
  contracts: {implemented: false}
