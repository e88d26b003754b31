# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Chest Content Descriptor
extensible: true
group_version: "20200921"
uid: 1.2.840.10008.6.1.442
codes:
  - (112143, DCM, "Air")
  - (256674009, SCT, "Fat")
  - (87784001, SCT, "Soft tissue")
  - (112145, DCM, "Calcium")
  - (19227008, SCT, "Foreign material (iodized oil, mercury,talc)")
