/* Borderline cases of the rules for declarations, and for finding members and types. */
#include "gen/java/borderline.h"

// clang-format off

#define MAIN(members, body) \
    "class Main { " members \
    " public static void main(String[] args) throws Throwable { " body " } } "

const Production borderline_declarations[] = {
    {"declarations",
     "#overrides~#overrides~#results #zoo~#results #zoo~#results #zoo~"
     "#interfaces~#abstracts~#overloads~#overloads~#access~"
     "#access~"
     "#statics~#constructors~#forward~#modifiers~#parents~#hiding~#duplicates"},
    {"visibility", "~public~protected~private"},
    {"static", "~~static"},
    {"zoo",
     "interface I {} class A { int f; } class B extends A implements I {} class C extends A {}"},

    /* Overriding and hiding of methods */
    {"thrown", "~~throws Exception~throws InterruptedException~throws Error~throws Throwable"},
    {"overrides",
     MAIN("", "P p = new Q(); $(p.test();~p.m(1);~((Q) p).m(1);)")
     "class P { $(#visibility void~void~#static $(~"
     "final) void) m(int x) #thrown { System.out.print(1); } "
     "void test() throws Throwable { m(1); } } "
     "class Q extends P { $(~~@Override) $(#visibility~public) $(~~~static) void m($(int~int~int~"
     "long) x) "
     "$(~#thrown) { System.out.print(2); } }~"
     MAIN("", "Object o = new P(); o.equals(o);")
     "class P { $(public~public~protected~) $(String toString() #thrown { return \"\"; }~"
     "Object toString() { return null; }~boolean equals($(P~Object) o) { return true; }~"
     "$(int~long) hashCode() { return 1; }~$(P~int) clone() #thrown { throw new Error(); }~"
     "void $(notify~finalize~getClass)() {}~static int hashCode() { return 1; }) }"},
    {"getter",
     "Object m() { return \"s\"; }~A m() { return new C(); }~B m() { return new B(); }~"
     "I m() { return new B(); }~A[] m() { return new C[1]; }~B[] m() { return new B[1]; }"},
    {"counter",
     "int m() { return 70000; }~long m() { return 5000000000L; }~byte m() { return -1; }~"
     "void m() {}"},
    {"result", "Object~A~A~B~I~A[]~Object[]"},
    {"results",
     MAIN("", "P p = new Q(); #result1 x = p.m();")
     "class P { #static1 #result1 m() { return null; } } class Q extends P { #static1 #getter }~"
     MAIN("", "P p = new Q(); int x = p.m();")
     "class P { int m() { return 0; } } class Q extends P { #counter }~"
     MAIN("", "K k = new Q(); #result1 x = k.m();")
     "interface K { #result1 m(); } $(class Q implements K { public #getter }~"
     "class P { public #getter } class Q extends P implements K {})~"
     MAIN("", "") "interface K { $(#result~int~void) m(); } interface L { $(#result~int~"
          "void) m(); } "
     "$(interface M extends K, L { $(~~B m();) }~abstract class M implements K, L {})"},
    {"interfaces",
     MAIN("", "K k = new Q(); k.m();")
     "interface K { $(~~public~abstract~protected~final) void m() #thrown; } "
     "class P { $(~$(public~public~#visibility) #static void m() #thrown {}) } "
     "class Q extends P implements K { $(~~$(public~#visibility) void m($(~~int x)) {}) }~"
     MAIN("", "K k = null; $(~k.toString();~k.clone();~Object o = k;~int x = K.f;~K.f = 2;~k.m();)")
     "interface K { $(~public~static~final~private) int f = 1; "
     "$(void m();~void m() {}~$(int~String) toString();~int clone();~void notify();) }~"
     "class Main { public static void main(String[] args) #thrown { M x = null; "
     "if (x != null) x.m(); } } "
     "interface K { void m() #thrown; } interface L { void m() #thrown; } "
     "interface M extends K, L {}"},
    {"abstracts",
     MAIN("", "new P().m();") "$(abstract class~abstract class~class~"
          "interface) P { $(abstract void m();~void m() {}) }~"
     MAIN("", "P p = new $(P~Q~Q~R~R)(); p.m();")
     "$(abstract~abstract~abstract~) class P { $(abstract void m();~abstract void m();~"
     "void m() {}) } "
     "$(abstract~) class Q extends P { $(~void m() {}~abstract void m();~void m(int x) {}~"
     "void m() { super.m(); }) } class R extends Q { $(~void m() {}~void m() { super.m(); }) }"},

    /* Overloading */
    {"narrow", "byte~short~char~int~int~long~long"},
    {"number", "1~'a'~(byte) 1~(short) 1~1L"},
    {"wide", "Object~Object~A~B~I~String~Object[]~A[]"},
    {"object", "null~new B()~new B()~new C()~(A) new B()~(I) new B()~\"s\"~new B[0]"},
    {"overloads",
     MAIN("static void m(#narrow x) { System.out.print(1); } "
          "static void m(#narrow x) { System.out.print(2); }",
          "m(#number);") "~"
     MAIN("static void m($(int~long) x, $(int~long) y) { System.out.print(1); } "
          "static void m(#narrow x, long y) { System.out.print(2); }", "m(#number, #number);") "~"
     MAIN("static void m(#wide x) { System.out.print(1); } $(static~"
          "static~) void m(#wide x) { System.out.print(2); } "
          "$(~static void m(#wide x) { System.out.print(3); })", "m(#object);") "#zoo~"
     MAIN("Main($(A~Object~I) x, $(A~Object~B) y) { System.out.print(1); } "
          "Main($(B~Object) x, $(A~Object~I) y) { System.out.print(2); }",
          "new Main(new B(), #object);") "#zoo~"
     MAIN("", "$(P~Q) p = new Q(); p.m(#object);")
     "class P { #visibility void m(#wide x) { System.out.print(1); } } "
     "class Q extends P { $(public~#visibility) void m(#wide x) { System.out.print(2); } } #zoo~"
     MAIN("", "System.out.println($(null~(String) null~(Object) null~'a'~1, 2));")},

    /* Access, and static contexts */
    {"member", "f~m()"},
    {"members",
     "$(private~#visibility) #static1 int f = 1; $(private~"
     "#visibility) #static1 int m() { return 2; }"},
    {"reach",
     "#member~this.#member~super.#member~new P().#member~new Q().#member~((P) this).#member~"
     "P.#member"},
    {"access",
     MAIN("", "new Q().test();") "class P { #members } "
          "class Q extends P { int test() { return #reach; } }~"
     MAIN("static class P { #members } static class Q extends P { int test() { return #reach; } }",
          "new Q().test();") "~"
     MAIN("", "$(new P();~new Q();~new P(1);)")
     "class P { #visibility P() {} #visibility P(int x) {} } class Q extends P { $(~"
     "Q() { super(1); }) }~"
     MAIN("", "$(P.N x = null;~Q.N x = new Q.N();~int x = P.N.f;~int x = P.make().g;~"
          "Object x = P.make();)")
     "class P { #visibility static class N { static int f; #visibility int g; } "
     "static N make() { return new N(); } } class Q extends P {}~"
     MAIN("", "new P().test();") "class P implements Cloneable { void test() throws Throwable { "
     "$(this~super~new P()~new Q()~new Main()~new Object()~((Object) this)).$(clone~finalize)(); "
     "} } "
     "class Q extends P {}"},
    {"self",
     "f~m()~this.f~Main.f~Main.m()~new Main().f~super.hashCode() * 0~(this == null ? 1 : 2)"},
    {"statics",
     MAIN("#static int f = 1; #static int m() { return 2; } "
          "$(#static int g = #self_early;~#static { int x = #self_early; }~~~) "
          "#static int test() { return #self; }", "new Main().test();") "~"
     MAIN("#static int f = 1; #static int m() { return 2; } "
          "static class N $(~extends Main) { $(~int m(int x) { return 3; "
          "}) int test() { return #self; } }",
          "new N().test();")},
    {"self_early", "f~m()~this.f~Main.f"},

    /* Constructors and initializers */
    {"chain", "~~super();~super(#early);~this();~this(#early);~int y; super();"},
    {"early", "1~1~f~this.f~super.g~g~m()~s~t()~new P(1).g"},
    {"constructors",
     MAIN("", "new Q($(~1));")
     "class P { int g; $(~P() #thrown {}) P(int x) {} } class Q extends P { int f; static int s; "
     "int m() { $(~~~~this();) return f; } static int t() { return 1; } "
     "$(Q() { #chain } Q(int x) { $(super(x);~#chain) }~Q() { super(#early); } Q(int x) { this(); "
     "}~) }"},
    {"ahead", "1~b~b~this.b~Main.b~(b = 2)~(b += 1)~b++~a~m()~N.c"},
    {"forward",
     MAIN("$(#static1 $(~final) int a = #ahead;~#static1 int a; #static1 { a = #ahead; }~"
          "int a; { $(~int b = 3;) a = #ahead; }) $(#static1~static) $(~final) int b = $(5~a); "
          "static int m() { return 4; } static class N { static final int c = $(6~b); }",
          "System.out.print(new Main().a);")},

    /* Modifiers, parents and names */
    {"modifier", "~~public~protected~private~static~final~abstract~transient~volatile~strictfp"},
    {"modifiers",
     MAIN("", "") "$(abstract~) class P { $(#modifier $(~final~volatile~public) int f$(~ = 1);~"
     "#modifier $(~abstract~private) void m()$(;~ {})~#modifier P() $({}~{}~;)~"
     "#modifier static class N {}~#modifier interface N {}~@Override $(int f;~P() {})) }~"
     MAIN("", "") "#modifier $(class~interface~abstract class) P {}~"
     MAIN("", "") "interface P { #modifier $(int f = 1;~void m();~class N {}~interface N {}) }"},
    {"parent", "P~Q~K~L~Object~String~P.N~Cloneable~int[]~Missing"},
    {"parents",
     MAIN("", "new Q();")
     "$(~~final) class P $(~~extends #parent) { static class N $(~extends #parent) {} } "
     "class Q $(extends P~extends #parent~) $(~implements K~implements #parent~"
     "implements K, #parent) {} "
     "interface K $(~~extends #parent) {} interface L extends K {}"},
    {"hiding",
     MAIN("", "Q q = new Q(); $(int~String) x = $(q~((P) q)~((K) q)~Q).f;")
     "interface K { $(int f = 1;~) } interface L extends K { $(~~String f = \"l\";) } "
     "class P $(~implements K) { $(~#visibility #static $(int f = 2;~String f = \"p\";)) } "
     "class Q extends P implements $(K~L~K, L) { $(~~#visibility String f = \"q\";) }~"
     MAIN("$(~static $(int~P) P;~static class P { static int f = 2; })",
          "$(~~int P = 0;~Q P = new Q();) System.out.print(P.f); P x = null;")
     "class P { static int f = 1; } class Q { int f = 3; }~"
     MAIN("", "Q.N x = null;") "interface K { $(class N {}~) } "
          "class P { $(#visibility static class N {}~) } "
     "class Q extends P implements K { $(~~static class N {}) }"},
    {"declared",
     "int x;~long x;~void x() {}~int x() { return 1; }~void x(int a) {}~static void x($(int~"
     "long) b) {}~"
     "void x(int a, int $(a~b)) {}~P() {}~P(int a) {}~void P() {}~static class $(x~P) {}~"
     "interface x {}"},
    {"duplicates", MAIN("", "") "class P { #declared #declared } $(~~~class $(P~x~Main) {})"},
    {0},
};
