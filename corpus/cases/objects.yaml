# Fields, constructors, casts and the heap. Expected results are model-labelled, from docs/language.md.
- name: heap-is-numbered-breadth-first-without-garbage
  program: |
    class N { public z, a: N; public v: int; }
    main(p: N, q: N) {
      new N(); q := new N(); p := new N(); p.z := new N(); p.a := new N();
      p.z.v := 1; p.a.v := 2; q.a := p
    }
  expect:
    store: {p: {ref: 0}, q: {ref: 1}}
    heap:
      - {class: N, fields: {a: {ref: 2}, v: 0, z: {ref: 3}}}
      - {class: N, fields: {a: {ref: 0}, v: 0, z: null}}
      - {class: N, fields: {a: null, v: 2, z: null}}
      - {class: N, fields: {a: null, v: 1, z: null}}
- name: diamond-shares-one-ghost-field
  program: |
    interface T { ghost g: int; } interface L extends T {} interface R extends T {}
    class C implements L, R {}
    main(c: C, x: int) { var l: L in var r: R in c := new C(); l := c; r := c; l.g := 7; x := r.g }
  expect: {store: {c: {ref: 0}, x: 7}, heap: [{class: C, fields: {g: 7}}]}
- name: private-is-per-class-not-per-object
  program: |
    class A { private f: int; meth set(o: A) { o.f := 5 } meth get(): int { res := self.f } }
    class B extends A {}
    main(x: int) { var b: B in b := new B(); new A().set(b); x := b.get() }
  expect: {store: {x: 5}}
- name: a-write-of-a-default-replaces-the-old-value
  why: The evaluators share the heap and the store, so only a known answer can show a fault there.
  program: |
    class A { public f: A; public n: int; public b: bool; }
    main(a: A, x: A, n: int) {
      a := new A(); a.f := a; a.n := 1; a.b := true; x := a; n := 1;
      a.f := null; a.n := 0; a.b := false; x := null; n := 0
    }
  expect:
    status: normal
    store: {a: {ref: 0}, x: null, n: 0}
    heap: [{class: A, fields: {b: false, f: null, n: 0}}]
- name: constructor-is-not-inherited-or-chained
  program: |
    class A { public f: int; ctor(x: int) { self.f := x } }
    class B extends A { ctor(b: bool, y: int) { if b then self.f := self.f + y } }
    class C extends A {}
    main(x: int, y: int, z: int) { x := new A(1).f; y := new B(true, 2).f; z := new C().f }
  expect: {store: {x: 1, y: 2, z: 0}}
- name: casts-and-tests-on-null
  program: |
    class A {}
    main(a: A, b: bool) { var o: Object in a := new A(); b := true; a := (A) o; b := o is A }
  expect: {status: normal, store: {a: null, b: false}}
- name: cast-through-object-to-an-unrelated-class
  why: Run-time typing must accept the term midway, when an A stands under a cast to B.
  program: |
    class A {} class B {}
    main(b: B) { b := (B) (let o: Object be new A() in o) }
  expect: {status: exception, store: {b: null}, heap: [{class: ClassCast, fields: {}}]}
- name: a-cast-that-passes-keeps-the-object
  program: |
    interface I {} class A implements I {}
    main(o: Object, i: I, b: bool) { o := new A(); i := (I) o; b := o is A }
  expect: {store: {o: {ref: 0}, i: {ref: 0}, b: true}}
