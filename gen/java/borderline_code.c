/* Borderline cases of the rules for code. Values fit no narrower type than their own, and what is
 * declared is used, so that a rule which lets too much through makes the run go wrong. */
#include "gen/java/borderline.h"

// clang-format off

#define MAIN(members, body) \
    "class Main { " members " public static void main(String[] args) { " body " } } "

/* Every context in which a value is converted to a type. */
#define CONVERSIONS(members, type, value)                                        \
    MAIN(members, type " x = " value ";") "~"                                    \
    MAIN(members, type " x; x = " value ";") "~"                                 \
    MAIN(members, type "[] x = {" value "};") "~"                                \
    MAIN(members, type "[] x = {" value "}; x[0] = " value ";") "~"              \
    MAIN(members " static " type " x = " value ";", type " y = x;") "~"          \
    MAIN(members " static void m(" type " p) {}", "m(" value ");") "~"           \
    MAIN(members " Main(" type " p) {}", "new Main(" value ");") "~"             \
    MAIN(members " static " type " m() { return " value "; }", type " x = m();")

#define FLOW_FIELDS "static int sink; static final boolean YES = true; "

const Production borderline_code[] = {
    {"code",
     "#numbers~#numbers~#objects #zoo~#objects #zoo~#operators~#tests #zoo~#arrays #zoo~"
     "#arrays #zoo~#assignments~#assignments~#assignments~#assignments~#assignments~"
     "#locals~#locals~#locals~#finals~#finals~#exceptions~#exceptions~"
     "#jumps~#switches~#scopes"},
    {"id", "$(a~b~c~d~e~f~g)$(a~b~c~d~e~f~g)"},

    /* Conversions and operators */
    {"num", "byte~short~char~int~long"},
    {"edge",
     "1~-1~127~128~-128~-129~32767~32768~65535~65536~'a'~'\\u9c40'~(byte) -1~(short) 200~1L"},
    {"fields",
     "static byte b = -1; static short s = -200; static char c = 40000; static int i = 70000; "
     "static long l = 5000000000L; static boolean z; static $(final~final~) int k = #edge_int;"},
    {"edge_int", "1~127~128~-1~40000~'a'"},
    {"atom", "b~s~c~i~l~k~#edge~#edge"},
    {"number",
     "#atom~#atom~#atom~$(- ~+ )#atom~#atom $(+~*~/~&~<<~>>>) #atom~$(z~!z~true) ? #atom : #atom~"
     "(#num) #atom~$(b~c~s)$(++~ += i~ = 1)~1 / 0"},
    {"numbers",
     CONVERSIONS("#fields", "#num1", "#number") "~"
     MAIN("#fields", "for (#num x : new #num[] {(byte) 100}) {}") "~"
     MAIN("", "final #num x$( = #edge~; x = #edge); #num y = x;")},
    {"any", "#atom~#atom~z~z~\"s\"~null~args~nothing()"},
    {"operators",
     MAIN("#fields static void nothing() {}",
          "$(System.out.println(#any $(+~-~<~==~&~^~&&~<<) #any);~"
          "System.out.println($(!~- ~+ ~(int) ~(boolean) )#any);~"
          "$(b~c~l~z~k~args[0]) $(+=~-=~&=~<<=~/=) $(#atom~z~\"s\");~"
          "$(b~z~k~args.length~(i)~(i + 1)~1~nothing())$(++~ = 1);~"
          "$(if~while) ($(z~z = false~i~null~i == 1)) {}~"
          "z = z ? #any == #any : $(z~i);)")},
    {"zoo",
     "interface I {} interface J {} class A {} class B extends A implements I {} "
     "class C extends A {} final class F {}"},
    {"ref", "Object~String~A~A~B~C~F~I~J~Cloneable~A[]~B[]~Object[]~I[]~int[]~long[]~int[][]"},
    {"instance",
     "null~new A()~new B()~new C()~new F()~\"s\"~(A) new B()~(A) new C()~(I) new B()~"
     "(Object) new F()~"
     "new B[] {new B()}~(A[]) new C[1]~new Object[] {\"s\"}~new int[] {70000}~new byte[1]~"
     "new int[1][1]"},
    {"object", "#instance~#instance~#instance~args.length $(==~>) 0 ? #instance : #instance"},
    {"objects",
     CONVERSIONS("", "$(Object~A~B~I~A[]~Object[]~#ref)", "#object") "~"
     CONVERSIONS("", "$(A~B~I)", "$(new A()~new B()~(A) new C()~(I) new B())") "~"
     MAIN("", "for (#ref x : #instance) {}")},
    {"tests",
     MAIN("", "$(Object x = (#ref) #instance;~boolean x = (#object) instanceof #ref;~"
              "boolean x = (#ref) null instanceof $(#ref~int);~boolean x = #instance == #instance;~"
              "boolean x = (#ref) null != (#ref) null;~$(Object~String~A) x = null; x += $(\"s\"~"
              "1~null);~"
              "try { throw new Error(); } catch ($(Error~A~I~Object~String) e) {}~"
              "throw $(null~new A()~(Object) new Error()~new Error()~\"s\");)")},
    {"length", "1~'a'~(byte) 1~1L~true~null"},
    {"arrays",
     MAIN("", "$(int~long~Object)[] x = new $(byte~char~int)[] {1}; x[0] = $(70000~70000~"
          "null);") "~"
     MAIN("", "$(int[] x = new int[#length];~int x = (new int[200])[#length];~"
              "#ref x = $({}~{null}~{1}~{{}}~{{1}, null}~{new B()});~int x = (#instance).length;~"
              "Object x = (#instance)[0];~int[]$(~[]) x = new int[1]$(~[]~[1]);~"
              "$(int[]~Object~long[]) x = (new int[1]).$(clone~length~getClass)();)")},

    /* Definite assignment and reachability */
    {"test",
     "z~!z~true~false~YES~!YES~1 > 2~(x = 1) > 0~x > 0~z $(&&~||~&) #test~#test $(&&~||) z~"
     "!(#test)~(z ? #test : #test)"},
    {"simple",
     "x = 2;~x = 2;~x = 2;~;~sink = x;~x++;~if (z) throw new Error();~throw new Error();"},
    {"statement",
     "#simple~#simple~if (#test) #statement~if (#test) { #statement } else #statement~"
     "{ #statement #statement }~while (#test) #looped~do #looped while (#test);~"
     "for (; $(~#test); $(~x = 4~sink = x)) #looped~for (int item#id : new int[1]) #looped~"
     "switch (sink) { case 0: #broken $(break;~) $(default~case 1): #broken }~"
     "try { #statement } catch (Error e#id) { #statement }~"
     "try { #statement } finally { #statement }~out#id1: { #escaping #statement }"},
    {"escaping",
     "break out#id1;~if (#test) break out#id1;~try { break out#id1; } finally { #simple }"},
    {"looped",
     "#simple~break;~{ #simple $(break~continue); }~{ if (#test) $(break~continue); #statement }~"
     "#statement"},
    {"broken", "#simple~~if (#test) break; #simple~#statement"},
    {"both", "m(true); m(false);~m(false); m(true);"},
    {"maybe", "x = 1;~x = 1;~;"},
    {"branches",
     "if ($(z~z~#test)) #maybe $(~else #maybe~else #maybe)~"
     "switch (z ? 1 : 0) { case 0: #maybe $(break;~) $(default~default~case 1~case 2): #maybe }~"
     "try { if (z) throw new Error(); #maybe } catch (Error e) { #maybe } $(~finally { #maybe })~"
     "$(while (z)~for (; z;)~while (true)~for (int item : new int[0])) { $(~"
     "if (z) break;) #maybe break; }~"
     "do { $(~if (z) break;~if (z) continue;) #maybe } while (false);~"
     "out: { $(~if (z) break out;) #maybe }~boolean y = $(z &&~z ||~z &~z ? z :) (x = 1) > 0;"},
    {"assignments", MAIN(FLOW_FIELDS "static int m(boolean z) { int x; #branches return x; }",
     "#both")},
    {"locals",
     MAIN(FLOW_FIELDS "static int m(boolean z) { $(~~final) int x; #statement $(~#statement) "
                      "$(return x;~return x;~return 0;~) }", "#both") "~"
     MAIN(FLOW_FIELDS "static int m(boolean z) { int x = 0; "
                      "$(if (#test) return 1; $(~else return 2;)~while (#test) { $(~#looped) }~"
                      "do { #looped } while (#test);~try { $(return 1;~) } "
                      "catch (Error e) { $(return 2;~) }~"
                      "try { $(return 1;~) } finally { $(return 2;~) }~"
                      "switch (sink) { case 1: return 1; $(default~case 2): $(return 2;~break;) }) "
                      "$(~~return 3;) }", "int x = m(false); x = m(true);")},
    {"finals",
     MAIN(FLOW_FIELDS "final int x; Main(boolean z) { #statement $(~x = 3;~this.x = 3;~"
          "if (z) return;) }",
          "new Main(true); new Main(false);") "~"
     MAIN(FLOW_FIELDS "static boolean z; static final int x; static { #statement } $(~"
          "static { #simple })",
          "$(~sink = x;~x = 1;)") "~"
     MAIN("$(~static) final int x$(~~ = 1); $(~{ #final_use }~static { #final_use }~int y = $(x~"
          "this.x);) "
          "$(~Main() { #final_use }~Main() { this(1); #final_use } Main(int p) { #final_use }) "
          "void m($(final~) int p) { $(~~~#final_use~p = 1;) }", "new Main().m(0);")},
    {"final_use",
     "x = 1;~x = 1;~this.x = 1;~Main.x = 1;~(x) = 1;~~x = 1; x = 2;~x += 1;~int y = x; x = 1;"},

    /* Checked exceptions */
    {"thrown", "E~E~Sub~Other~Exception~RuntimeException~Throwable~Error"},
    {"throws", "~throws #thrown~throws #thrown~throws #thrown, #thrown"},
    {"risk",
     "m();~m();~if (z) throw new #thrown();~~new Main();~"
     "try { #risk } catch (#thrown e#id) { #risk }~"
     "try { #risk } catch (#thrown e#id) {} catch (#thrown e#id) {}~"
     "try { #risk } finally { $(~if (z) return;~throw new Error();~#risk) }~"
     "try { #risk } catch ($(final~) #thrown again) { $(~~again = null;) if (z) throw again; }"},
    {"exceptions",
     "class Main { static boolean z = true; static void m() throws $(E~Sub) { throw new Sub(); } "
     "$(public static void main(String[] args) #throws { #risk }~"
     "public static void main(String[] args) #throws { try { #risk } catch (#thrown e) { $(~"
     "throw e;) } }~"
     "$({ m(); }~static { m(); }~int f = n(); int n() #throws { return 1; }) $(~Main() #throws {}) "
     "$(~Main(int p) #throws {}) public static void main(String[] args) throws Throwable { new "
     "Main(); }) } "
     "class E extends Exception {} class Sub extends E {} class Other extends Exception {}"},

    /* Labels, switches and scopes */
    {"label", "~~a:~b:~a: b:"},
    {"jump", "$(break~continue) $(~a~b);"},
    {"jumps",
     MAIN("", "int n = 0; #label $(while (n++ < 2)~for (; n < 2; n++)~if (n == 0)~) { #label "
              "$(if (n < 2) #jump~switch (n) { default: #jump }~do { #jump } while (false);~"
              "try { #jump } finally { $(~#jump) }) $(~n++;) } $(~~a: ;~#jump)") "~"
     MAIN("$(static { #leave }~{ #leave }~Main() { #leave }~void m() { #leave }~"
          "int m() { #leave })",
          "new Main();")},
    {"leave",
     "return;~return 1;~if (true) return;~throw new Error();~if (true) throw new Error();"},
    {"case", "case #edge:~case $(1~97~'a'~0 + 1):~case $(k~v~Main.K):~default:"},
    {"switches",
     MAIN("static final $(int~byte~long) K = 1;",
          "final int k = $(1~97~300); int v = 2; $(#num~int~int) x = 1; "
          "switch (x) { #case $(~v++;~break;) #case v++; $(~#case) }") "~"
     MAIN("", "final String k = \"a\"; $(String~String~String~Object) x = \"ab\"; switch (x) { "
              "case $(\"a\"~\"ab\"~k~null~'a'~x): case $(\"b\"~k + \"b\"~\"a\" + 1~"
              "(String) \"a\"): }") "~"
     MAIN("", "switch (args.length) { case 1: $(~final) int x$(~ = 1); $(~break;) "
              "default: $(x = 2;~int x;~int y = x;~x = 2; int y = x;) }")},
    {"declare",
     "int x = 1;~int y = 1;~int args;~int x = x + 1;~int x = (x = 1) + x;~int z = x;~x = 2;~"},
    {"scopes",
     MAIN("$(~static int x;)",
          "$(#declare #declare~{ #declare } #declare~#declare { #declare }~"
          "for (int x = 0; x < 1; x++) { #declare } #declare~for (int x : new int[$(1~"
          "x)]) { #declare }~"
          "try { #declare } catch (Error $(x~y)) { #declare } finally { #declare }~"
          "#declare x: for (int y = 0, $(x~y~z) = y; y < 1; y++) {})")},
    {0},
};
