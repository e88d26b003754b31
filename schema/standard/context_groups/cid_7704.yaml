# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Limbic System Tract
extensible: true
group_version: "20150106"
uid: 1.2.840.10008.6.1.1016
codes:
  - (37035000, SCT, "cingulum")
  - (87463005, SCT, "fornix")
  - (286, NEU, "stria terminalis")
