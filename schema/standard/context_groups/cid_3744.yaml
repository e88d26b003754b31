# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: EF Testing Method
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.241
codes:
  - (252426003, SCT, "Cardiac ventriculography")
  - (85606007, SCT, "Radionuclide ventriculography")
  - (40701008, SCT, "Echocardiography")
