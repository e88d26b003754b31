# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intervention Type
extensible: true
group_version: "20181110"
uid: 1.2.840.10008.6.1.1032
codes:
  - (119614000, SCT, "Hip joint reconstruction")
  - (398010007, SCT, "Insertion of hip prosthesis")
  - (445185007, SCT, "Resurfacing of the femoral head")
  - (239503002, SCT, "Resurfacing of the patella")
