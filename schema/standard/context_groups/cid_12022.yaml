# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fetal Cranium Anatomic Site
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.1007
codes:
  - (30399003, SCT, "Anterior Horn Lateral Ventricle")
  - (113305005, SCT, "Cerebellum")
  - (372073000, SCT, "Cerebral hemisphere")
  - (54165005, SCT, "Cisterna magna")
  - (66720007, SCT, "Lateral Ventricle")
  - (700032006, SCT, "Occipital region of scalp")
  - (363654007, SCT, "Orbit")
  - (52943005, SCT, "Posterior Horn Lateral Ventricle")
