# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: QA Reference Method
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.107
codes:
  - (122489, DCM, "Curve Fitted Reference")
  - (122490, DCM, "Interpolated Local Reference")
  - (122491, DCM, "Mean Local Reference")
