# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Measurement Selection Reason
extensible: true
group_version: "20161109"
uid: 1.2.840.10008.6.1.1142
codes:
  - (56851009, SCT, "Maximum")
  - (255605001, SCT, "Minimum")
  - (121410, DCM, "User chosen value")
  - (121411, DCM, "Most recent value chosen")
  - (121412, DCM, "Mean value chosen")
