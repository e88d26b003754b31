# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Vertical Direction
extensible: true
group_version: "20080124"
uid: 1.2.840.10008.6.1.801
codes:
  - (255532002, SCT, "Up")
  - (255518004, SCT, "Down")
