# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Colon Morphology Descriptor
extensible: true
group_version: "20090402"
uid: 1.2.840.10008.6.1.796
codes:
  - (5712003, SCT, "Sessile")
  - (25126001, SCT, "Pedunculated")
  - (6041008, SCT, "Flat")
  - (255593009, SCT, "Circumferential")
  - (56208002, SCT, "Ulcer")
