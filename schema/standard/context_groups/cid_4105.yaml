# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Perfusion Analysis Method
extensible: true
group_version: "20141110"
uid: 1.2.840.10008.6.1.990
codes:
  - (126310, DCM, "Least Mean Square (LMS) deconvolution")
  - (126311, DCM, "Singular Value Decomposition (SVD) deconvolution")
