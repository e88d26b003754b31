# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: EEG Procedure
extensible: true
group_version: "20240616"
uid: 1.2.840.10008.6.1.1489
codes:
  - (54550000, SCT, "EEG")
  - (252735006, SCT, "Ambulatory EEG")
  - (252721009, SCT, "Scalp EEG")
  - (18648009, SCT, "Sleep EEG")
  - (252738008, SCT, "Video EEG")
