# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Compensator Device Type
extensible: true
group_version: "20190715"
uid: 1.2.840.10008.6.1.1289
codes:
  - (130340, DCM, "Physical Compensator")
