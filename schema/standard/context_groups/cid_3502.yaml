# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hemodynamic Resistance Unit
extensible: false
group_version: "20120327"
uid: 1.2.840.10008.6.1.133
codes:
  - ([PRU], UCUM, "P.R.U.")
  - ([wood'U], UCUM, "Wood U")
  - (dyn.s.cm-5, UCUM, "dyn.s.cm-5")
