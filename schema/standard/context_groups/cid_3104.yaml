# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Synchronization Technique
extensible: false
group_version: "20111028"
uid: 1.2.840.10008.6.1.943
codes:
  - (109080, DCM, "Real time acquisition")
  - (109081, DCM, "Prospective gating")
  - (109082, DCM, "Retrospective gating")
  - (109083, DCM, "Paced")
