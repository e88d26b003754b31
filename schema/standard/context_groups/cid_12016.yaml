# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Estimated Fetal Weight Percentile Equation/Table
extensible: true
group_version: "20160525"
uid: 1.2.840.10008.6.1.564
codes:
  - (128040, DCM, "FWP by GA, Campbell, 1991")
  - (128041, DCM, "FWP by GA, Hadlock, 1991")
  - (33184-3, LN, "FWP by GA, Williams, 1982")
  - (33185-0, LN, "FWP by GA, Alexander, 1996")
  - (33186-8, LN, "Male Singleton BWP by GA, Arbuckle 1993")
  - (33187-6, LN, "Female Singleton BWP by GA, Arbuckle 1993")
  - (33199-1, LN, "Male Twins BWP by GA, Arbuckle 1993")
  - (33188-4, LN, "Female Twins BWP by GA, Arbuckle 1993")
  - (33189-2, LN, "FWP by GA, Brenner 1976")
  - (33190-0, LN, "FWP by GA, Hadlock 1985")
