# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Primary Anatomic Structure for Intra-oral Radiography (Deciduous Dentition - Designation of Teeth)
extensible: false
group_version: "20230119"
uid: 1.2.840.10008.6.1.303
codes:
  - (88824007, SCT, "Deciduous maxillary right central incisor tooth")
  - (65624003, SCT, "Deciduous maxillary right lateral incisor tooth")
  - (30618001, SCT, "Deciduous maxillary right canine tooth")
  - (17505006, SCT, "Deciduous maxillary right first molar tooth")
  - (27855007, SCT, "Deciduous maxillary right second molar tooth")
  - (51678005, SCT, "Deciduous maxillary left central incisor tooth")
  - (43622005, SCT, "Deciduous maxillary left lateral incisor tooth")
  - (73937000, SCT, "Deciduous maxillary left canine tooth")
  - (45234009, SCT, "Deciduous maxillary left first molar tooth")
  - (51943008, SCT, "Deciduous maxillary left second molar tooth")
  - (89552004, SCT, "Deciduous mandibular left central incisor tooth")
  - (14770005, SCT, "Deciduous mandibular left lateral incisor tooth")
  - (43281008, SCT, "Deciduous mandibular left canine tooth")
  - (38896004, SCT, "Deciduous mandibular left first molar tooth")
  - (49330006, SCT, "Deciduous mandibular left second molar tooth")
  - (67834006, SCT, "Deciduous mandibular right central incisor tooth")
  - (22445006, SCT, "Deciduous mandibular right lateral incisor tooth")
  - (6062009, SCT, "Deciduous mandibular right canine tooth")
  - (58646007, SCT, "Deciduous mandibular right first molar tooth")
  - (61868007, SCT, "Deciduous mandibular right second molar tooth")
