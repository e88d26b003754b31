# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Axial Length Measurements Segment Name
extensible: true
group_version: "20100623"
uid: 1.2.840.10008.6.1.879
codes:
  - (28726007, SCT, "Cornea")
  - (31636006, SCT, "Anterior Chamber")
  - (111778, DCM, "Single or Anterior Lens")
  - (111779, DCM, "Posterior Lens")
  - (26386000, SCT, "Vitreous Cavity")
