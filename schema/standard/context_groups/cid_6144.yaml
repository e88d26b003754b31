# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RECIST Defined Lesion Response
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.464
codes:
  - (112041, DCM, "Target Lesion Complete Response")
  - (112042, DCM, "Target Lesion Partial Response")
  - (112043, DCM, "Target Lesion Progressive Disease")
  - (112044, DCM, "Target Lesion Stable Disease")
  - (112045, DCM, "Non-Target Lesion Complete Response")
  - (112046, DCM, "Non-Target Lesion Incomplete Response or Stable Disease")
  - (112047, DCM, "Non-Target Lesion Progressive Disease")
