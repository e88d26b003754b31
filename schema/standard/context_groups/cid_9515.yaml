# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Patient Support Device
extensible: true
group_version: "20210906"
uid: 1.2.840.10008.6.1.1225
codes:
  - (86407004, SCT, "Table")
  - (706699008, SCT, "Chair")
  - (89149003, SCT, "Stretcher")
  - (224727009, SCT, "Wall")
  - (709280007, SCT, "Floor")
