# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Functional Condition Present During Acquisition
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.891
includes:
  - "3271"
codes:
  - (43914001, SCT, "Phonation")
  - (87731000, SCT, "Weight bearing")
  - (109137, DCM, "During voiding")
  - (109134, DCM, "Prior to voiding")
  - (109135, DCM, "Post voiding")
