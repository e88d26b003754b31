# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fixation Device
extensible: true
group_version: "20240612"
uid: 1.2.840.10008.6.1.1223
codes:
  - (228745001, SCT, "Bite block")
  - (130110, DCM, "Headframe")
  - (130111, DCM, "Head Mask")
  - (130112, DCM, "Head and Neck Mask")
  - (130113, DCM, "Mold")
  - (130114, DCM, "Cast")
  - (706683002, SCT, "Headrest")
  - (130116, DCM, "Breast Board")
  - (130117, DCM, "Body Frame")
  - (130118, DCM, "Vacuum Mold")
  - (130119, DCM, "Whole Body Pod")
  - (130120, DCM, "Rectal Balloon")
  - (130121, DCM, "Vaginal Cylinder")
  - (130653, DCM, "Breast Bridge")
  - (130654, DCM, "Abdominal Compression Belt")
  - (130655, DCM, "Abdominal Compression Arch")
  - (130656, DCM, "Head Fixation Board")
  - (20406008, SCT, "Backrest")
  - (130852, DCM, "Shin Rest")
  - (130853, DCM, "Heel Stop")
  - (468115008, SCT, "Armrest")
  - (130854, DCM, "Hand Grips")
  - (130855, DCM, "Seat Pan")
