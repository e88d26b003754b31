# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Projection and Thalamic Fiber
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.1014
codes:
  - (1319, NEU, "corticobulbar tract")
  - (1320, NEU, "corticospinal tract")
  - (85637007, SCT, "internal capsule")
  - (10517005, SCT, "external capsule")
  - (410726006, SCT, "auditory radiation")
  - (70105001, SCT, "optic radiation")
  - (1466, NEU, "inferior optic radiation (Meyer's loop)")
  - (3473, NEU, "superior optic radiation (Baum's loop)")
  - (1726, NEU, "anterior thalamic radiation")
  - (2081, NEU, "superior thalamic radiation")
  - (2082, NEU, "inferior thalamic radiation")
  - (2083, NEU, "posterior thalamic radiation")
