# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stress Scoring Scale
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.784
codes:
  - (304915008, SCT, "Duke treadmill score")
  - (122770, DCM, "Ratio of achieved to predicted maximal oxygen consumption")
  - (122771, DCM, "Ratio of achieved to predicted functional capacity")
  - (122772, DCM, "Aerobic index")
  - (122773, DCM, "ST/HR Index")
