# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Joint Position During Acquisition
extensible: true
group_version: "20100625"
uid: 1.2.840.10008.6.1.892
codes:
  - (109136, DCM, "Neutral musculoskeletal position")
  - (9964006, SCT, "Flexion")
  - (24154002, SCT, "Extension")
  - (60074003, SCT, "Abduction")
  - (11554009, SCT, "Adduction")
  - (12852001, SCT, "Internal rotation")
  - (52019005, SCT, "External rotation")
  - (14502000, SCT, "Supination")
  - (88241000, SCT, "Pronation")
  - (51795009, SCT, "Torsion")
