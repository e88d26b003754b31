# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Abdominopelvic Vessel
extensible: true
group_version: "20201116"
uid: 1.2.840.10008.6.1.1355
includes:
  - "12111"
  - "12112"
  - "12113"
  - "12114"
