# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Virus
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1106
codes:
  - (42024000, SCT, "Theiler's murine encephalomyelitis virus")
  - (112381006, SCT, "Adeno-associated virus group")
