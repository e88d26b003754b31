# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: DX View Modifier
extensible: true
group_version: "20070524"
uid: 1.2.840.10008.6.1.295
codes:
  - (399196006, SCT, "cephalad")
  - (399162004, SCT, "caudad")
  - (272476000, SCT, "transthoracic")
  - (272466003, SCT, "transforamenal")
  - (118438002, SCT, "transoral")
  - (278318001, SCT, "transorbital")
  - (111069, DCM, "Crosstable")
  - (286866000, SCT, "Mouth closed")
