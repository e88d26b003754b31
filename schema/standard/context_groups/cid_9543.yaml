# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Treatment Machine Mode
extensible: true
group_version: "20190715"
uid: 1.2.840.10008.6.1.1290
codes:
  - (130341, DCM, "Total Body Irradiation")
  - (130342, DCM, "Total Skin Irradiation")
