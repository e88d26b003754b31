# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Interlock Resolution
extensible: true
group_version: "20220116"
uid: 1.2.840.10008.6.1.1320
codes:
  - (130453, DCM, "Treatment Terminated")
  - (130454, DCM, "Interlock Overridden")
  - (130455, DCM, "Patient Repositioned")
  - (130744, DCM, "Interlock Resolved")
