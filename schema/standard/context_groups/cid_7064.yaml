# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Model Usage
extensible: true
group_version: "20180403"
uid: 1.2.840.10008.6.1.1205
codes:
  - (129012, DCM, "Educational Intent")
  - (261004008, SCT, "Diagnostic Intent")
  - (129013, DCM, "Planning Intent")
  - (129014, DCM, "Tool Fabrication")
  - (129015, DCM, "Prosthetic Fabrication")
  - (129016, DCM, "Implant Fabrication")
  - (113680, DCM, "Quality Control Intent")
  - (129017, DCM, "Simulation Intent")
