# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Export Delay Reason
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.1179
codes:
  - (128715, DCM, "Delay export until final report is available")
  - (128716, DCM, "Delay export until clinical information is available")
  - (128717, DCM, "Delay export until confirmation of diagnosis is available")
  - (128718, DCM, "Delay export until histopathology is available")
  - (128719, DCM, "Delay export until other laboratory results are available")
  - (128720, DCM, "Delay export until patient is discharged")
  - (128721, DCM, "Delay export until patient dies")
  - (128722, DCM, "Delay export until expert review is available")
