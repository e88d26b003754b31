# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Common Tissue Segmentation Type
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.963
codes:
  - (51114001, SCT, "Artery")
  - (87612001, SCT, "Blood")
  - (59820001, SCT, "Blood vessel")
  - (55603005, SCT, "Fat")
  - (3138006, SCT, "Bone")
  - (20982000, SCT, "Capillary")
  - (309312004, SCT, "Cartilage")
  - (21793004, SCT, "Connective tissue")
  - (52082005, SCT, "Ligament")
  - (59441001, SCT, "Lymph node")
  - (89890002, SCT, "Lymphatic system")
  - (83555006, SCT, "Lymphatic vessel")
  - (6969002, SCT, "Lymphoid tissue")
  - (74135004, SCT, "Meniscus")
  - (91727004, SCT, "Muscle")
  - (91728009, SCT, "Nerve")
  - (91772007, SCT, "Organ")
  - (39937001, SCT, "Skin")
  - (87784001, SCT, "Soft tissue")
  - (71966008, SCT, "Subcutaneous tissue")
  - (13024002, SCT, "Tendon")
  - (85756007, SCT, "Tissue")
  - (29092000, SCT, "Vein")
