/* Where the historical faults come from. Those named are chapters of "Formal Syntax and
 * Semantics of Java" (Alves-Foss, editor); docs/errata.md gives their titles. */
#ifndef SEMANTICS_VARIANTS_ORIGINS_H
#define SEMANTICS_VARIANTS_ORIGINS_H

#define BY_SYME "reported by Syme, of an earlier proof"
#define IN_JAVA_LIGHT "von Oheimb and Nipkow, where Java 17 differs"
#define IN_JAVA_LIGHT_PROSE "von Oheimb and Nipkow's prose, as printed in our copy"
#define IN_CLASSIC_JAVA "Flatt, Krishnamurthi and Felleisen, as printed in our copy"
#define IN_ALVES_FOSS_LAM "Alves-Foss and Lam, as printed in our copy"
#define IN_BOERGER_SCHULTE "Börger and Schulte, as printed in our copy"
#define PLANTED "planted"

#endif
