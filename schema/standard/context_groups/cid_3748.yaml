# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Angiographic EF Testing Method
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.245
codes:
  - (122059, DCM, "Single plane Angiography")
  - (122060, DCM, "Bi-plane Angiography")
