# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Organ for Radiation Dose Estimate
extensible: true
group_version: "20221224"
uid: 1.2.840.10008.6.1.1154
includes:
  - "10044"
codes:
  - (38266002, SCT, "Entire body")
  - (706342009, SCT, "Phantom")
