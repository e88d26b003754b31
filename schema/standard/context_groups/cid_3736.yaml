# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: NYHA Classification
extensible: true
group_version: "20070827"
uid: 1.2.840.10008.6.1.233
codes:
  - (420300004, SCT, "NYHA Class I")
  - (421704003, SCT, "NYHA Class II")
  - (420913000, SCT, "NYHA Class III")
  - (422293003, SCT, "NYHA Class IV")
