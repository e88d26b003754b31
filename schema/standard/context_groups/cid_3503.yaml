# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Indexed Hemodynamic Resistance Unit
extensible: false
group_version: "20120327"
uid: 1.2.840.10008.6.1.134
codes:
  - ([PRU]/m2, UCUM, "P.R.U./m2")
  - ([wood'U]/m2, UCUM, "Wood U/m2")
  - (dyn.s.cm-5/m2, UCUM, "dyn.s.cm-5/m2")
