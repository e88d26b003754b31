# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Explanation
extensible: true
group_version: "20191108"
uid: 1.2.840.10008.6.1.1305
codes:
  - (130402, DCM, "Class activation")
  - (130403, DCM, "Gradient-weighted class activation")
  - (130404, DCM, "Saliency")
