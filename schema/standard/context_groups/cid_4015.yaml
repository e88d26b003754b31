# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: View Modifier for Mammography
extensible: false
group_version: "20090717"
uid: 1.2.840.10008.6.1.299
codes:
  - (399161006, SCT, "Cleavage")
  - (399011000, SCT, "Axillary Tail")
  - (399197002, SCT, "Rolled Lateral")
  - (399226006, SCT, "Rolled Medial")
  - (414493004, SCT, "Rolled Inferior")
  - (415670009, SCT, "Rolled Superior")
  - (399209000, SCT, "Implant Displaced")
  - (399163009, SCT, "Magnification")
  - (399055006, SCT, "Spot Compression")
  - (399110001, SCT, "Tangential")
  - (442581004, SCT, "Nipple in profile")
  - (441752004, SCT, "Anterior compression")
  - (442593008, SCT, "Infra-mammary fold")
  - (442580003, SCT, "Axillary tissue")
