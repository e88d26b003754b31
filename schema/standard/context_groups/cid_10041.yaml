# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Source of Radioisotope Activity Information
extensible: true
group_version: "20140419"
uid: 1.2.840.10008.6.1.973
codes:
  - (113541, DCM, "Dose Calibrator")
  - (113542, DCM, "Infusion System")
  - (113543, DCM, "Radioisotope Generator")
