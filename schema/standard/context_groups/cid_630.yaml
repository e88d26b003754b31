# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Local Anesthetics for Small Animal Anesthesia
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1095
codes:
  - (387150008, SCT, "Bupivacaine")
  - (346553009, SCT, "Lidocaine + Prilocaine")
  - (387480006, SCT, "Lidocaine")
