# Java: strings, their identity, and their methods. The outputs are OpenJDK 17.0.15's.
- name: java-concatenation-converts-each-operand-by-its-type
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        char c = 'a'; byte b = -1; long big = Long.MIN_VALUE; String none = null; Object nothing = null;
        p(c + 1 + "" + c + 1 + (char) (c + 1) + b + big + true + none + nothing + null);
        String s = null; s += null; s += 'x'; s += 1 + 2; p(s);
        Object o = "o"; o += "!"; p(o);
      }
    }
  expect:
    status: normal
    output: "98a1b-1-9223372036854775808truenullnullnull\nnullnullx3\no!\n"
- name: java-to-string-may-give-null
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        p("a" + new Blank()); p(String.valueOf(new Blank()) == null); System.out.println(new Blank());
        p(new StringBuilder().append(new Blank()));
        try { System.out.print(new Blank()); } catch (NullPointerException e) { p("print throws"); }
      }
    }
    class Blank { public String toString() { return null; } }
  expect:
    status: normal
    output: "anull\ntrue\nnull\nnull\nprint throws\n"
- name: java-literals-and-constants-are-interned
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        final String a = "di"; String b = "di";
        p(a + "ff" == "diff"); p(b + "ff" == "diff"); p((b + "ff").intern() == "diff"); p(b + "" == b);
        p(new String(b) == b); p(new String(b).equals(b));
        String first = b + "Zq"; p(first.intern() == first); p(first == "diZq");
      }
    }
  expect:
    status: normal
    output: "true\nfalse\ntrue\nfalse\nfalse\ntrue\ntrue\ntrue\n"
- name: java-methods-that-change-nothing-give-the-receiver
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        String s = new String("ab");
        p(s.substring(0) == s); p(s.concat("") == s); p("".concat(s) == s); p(s.trim() == s);
        p(s.toLowerCase() == s); p(s.replace('x', 'y') == s); p(s.replace('a', 'a') == s);
        p(s.replace("xy", "z") == s); p(s.replace("ab", "ab") == s); p(s.repeat(1) == s);
        p(s.toString() == s); p(String.valueOf(s) == s);
      }
    }
  expect:
    status: normal
    output: "true\ntrue\nfalse\ntrue\ntrue\ntrue\ntrue\ntrue\nfalse\ntrue\ntrue\ntrue\n"
- name: java-empty-results-are-the-literal
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        p("ab".substring(1, 1) == ""); p(" ".trim() == ""); p("ab".repeat(0) == "");
        p("aa".replace("a", "") == ""); p(new StringBuilder().toString() == "");
        p(new String() == ""); p(String.valueOf(new char[0]) == "");
        p(String.valueOf(true) == "true"); p(String.valueOf(1) == "1");
      }
    }
  expect:
    status: normal
    output: "true\ntrue\ntrue\ntrue\ntrue\nfalse\nfalse\ntrue\nfalse\n"
- name: java-searching-clamps-its-start
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        String s = "abcabc";
        p(s.indexOf('c') + " " + s.indexOf('c', 3) + " " + s.indexOf("bc", -5) + " " + s.indexOf("", 9));
        p(s.lastIndexOf('a') + " " + s.lastIndexOf("bc", 3) + " " + s.lastIndexOf("") + " " + s.lastIndexOf("", -1));
        p(s.indexOf(-1) + " " + "x\ud83d\ude00".indexOf(0x1f600) + " " + s.indexOf("abcabcd"));
        p(s.startsWith("ca", 2) + " " + s.startsWith("", 7) + " " + s.endsWith("bc") + " " + s.contains("cb"));
      }
    }
  expect:
    status: normal
    output: "2 5 1 6\n3 1 6 -1\n-1 1 -1\ntrue false true false\n"
- name: java-comparing-and-hashing
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        p("apple".compareTo("apricot") + " " + "app".compareTo("apple") + " " + "\uffff".compareTo("a"));
        p("".hashCode() + " " + "Aa".hashCode() + " " + "BB".hashCode() + " " + "a longer string".hashCode());
        p("a".equals(null) + " " + "a".equals(new Object()) + " " + "aB".equalsIgnoreCase("Ab"));
        p("a".compareToIgnoreCase("C") + " " + "\u2003 ".isBlank() + " " + "\u2003a\1".strip().length());
      }
    }
  expect:
    status: normal
    output: "-2 -2 65438\n0 2112 2112 -1445082519\nfalse false true\n-2 true 2\n"
- name: java-replacing-goes-left-to-right
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        p("aaa".replace("aa", "b")); p("abc".replace("", "-")); p("a.b".replace('.', '/'));
        p("ab".repeat(3)); p("[" + "\t a b\n".trim() + "]"); p("abc".replace("b", new StringBuilder("xy")));
      }
    }
  expect:
    status: normal
    output: "ba\n-a-b-c-\na/b\nababab\n[a b]\naxyc\n"
- name: java-changing-case-may-change-length
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        p("Stra\u00dfe \ufb01n".toUpperCase()); p("\u0130".toLowerCase().length());
        p("\u039f\u0394\u039f\u03a3 \u03a3\u0391".toLowerCase()); p((int) Character.toUpperCase('\u00df'));
      }
    }
  expect:
    status: normal
    output: "STRASSE FIN\n2\nοδος σα\n223\n"
- name: java-bad-indices-have-the-jdks-messages
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        try { "abc".charAt(3); } catch (StringIndexOutOfBoundsException e) { p(e); }
        try { "abc".substring(2, 1); } catch (IndexOutOfBoundsException e) { p(e); }
        try { "abc".substring(4); } catch (RuntimeException e) { p(e); }
        try { new String(new char[2], 1, 2); } catch (RuntimeException e) { p(e); }
        try { "abc".getChars(0, 3, new char[2], 0); } catch (RuntimeException e) { p(e); }
        try { "abc".repeat(-1); } catch (IllegalArgumentException e) { p(e); }
        "abc".concat(null);
      }
    }
  expect:
    status: exception
    exc_class: java.lang.NullPointerException
    output: |
      java.lang.StringIndexOutOfBoundsException: String index out of range: 3
      java.lang.StringIndexOutOfBoundsException: begin 2, end 1, length 3
      java.lang.StringIndexOutOfBoundsException: begin 4, end 3, length 3
      java.lang.StringIndexOutOfBoundsException: offset 1, count 2, length 2
      java.lang.StringIndexOutOfBoundsException: offset 0, count 3, length 2
      java.lang.IllegalArgumentException: count is negative: -1
- name: java-strings-and-char-arrays-share-nothing
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        char[] cs = "abc".toCharArray(); String s = new String(cs); cs[0] = 'x';
        p(s); System.out.println(cs); p(String.valueOf(cs, 1, 2)); p(("" + cs).startsWith("[C@"));
        "yz".getChars(0, 2, cs, 1); System.out.print(cs); p(s.subSequence(1, 2));
      }
    }
  expect:
    status: normal
    output: "abc\nxbc\nbc\ntrue\nxyzb\n"
- name: java-output-is-utf-8
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        p("\u00e9\u20ac\ud83d\ude00"); p("\ud83d|\ude00");
        System.out.print('\ud83d'); System.out.print('\ude00'); System.out.println();
        System.err.println("not in the output"); System.out.print(1L << 40); System.out.print(false);
      }
    }
  expect:
    status: normal
    output: "é€😀\n?|?\n😀\n1099511627776false"
- name: java-string-builder
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        StringBuilder b = new StringBuilder("n=");
        p(b.append(1).append('c').append(2L).append(true).append((String) null).append(new char[] {'!'}) == b);
        p(b); p(b.insert(0, 7).deleteCharAt(1).delete(6, 99).replace(0, 1, "seven").reverse());
        b.setCharAt(0, '#'); b.setLength(3); p(b.append(b) + " " + b.length() + b.charAt(1) + b.indexOf("#", 1));
        p(new StringBuilder("a\ud83d\ude00b").reverse()); p(b.equals(new StringBuilder(b)));
        for (int i = 0; i < 40; i++) b.append(i % 10);
        p(b.substring(30));
        try { b.insert(99, "x"); } catch (RuntimeException e) { p(e); }
        try { b.charAt(-1); } catch (RuntimeException e) { p(e); }
      }
    }
  expect:
    status: normal
    output: "true\nn=1c2truenull!\nt2c1=neves\n#2c#2c 623\nb😀a\nfalse\n4567890123456789\njava.lang.StringIndexOutOfBoundsException: offset 99, length 46\njava.lang.StringIndexOutOfBoundsException: index -1, length 46\n"
- name: java-a-programs-own-char-sequence
  language: java
  program: |
    public class Main {
      static void p(Object x) { System.out.println(x); }  static void p(long x) { p("" + x); }
      static void p(char x) { p("" + x); }  static void p(boolean x) { p("" + x); }
      public static void main(String[] args) {
        CharSequence letters = new Letters();
        p(new StringBuilder().append(letters).append((Object) letters).insert(1, letters));
        p(new StringBuilder(letters)); p("a whole".contains(letters));
      }
    }
    class Letters implements CharSequence {
      public int length() { return 3; }
      public char charAt(int i) { return (char) ('a' + i); }
      public CharSequence subSequence(int begin, int end) { return null; }
      public String toString() { return "whole"; }
    }
  expect:
    status: normal
    output: "aabcbcwhole\nabc\ntrue\n"
