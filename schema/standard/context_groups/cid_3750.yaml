# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Previously Dilated Lesion
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.247
codes:
  - (108-0, NCDR, "not previously treated")
  - (108-1, NCDR, "balloon only")
  - (108-2, NCDR, "stent only")
  - (108-3, NCDR, "other/any combination")
