# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Association Fiber
extensible: true
group_version: "20150106"
uid: 1.2.840.10008.6.1.1015
codes:
  - (2080, NEU, "superior longitudinal fasciculus")
  - (110703, DCM, "superior longitudinal fasciculus I")
  - (110704, DCM, "superior longitudinal fasciculus II")
  - (110705, DCM, "superior longitudinal fasciculus III")
  - (2063, NEU, "arcuate fasciculus")
  - (55233005, SCT, "inferior longitudinal fasciculus")
  - (13958008, SCT, "superior fronto-occipital fasciculus")
  - (35664009, SCT, "inferior fronto-occipital fasciculus")
  - (26230003, SCT, "uncinate fasciculus")
  - (80434005, SCT, "vertical occipital fasciculus")
