# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: ST Segment Finding
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.777
codes:
  - (164929001, SCT, "ST Interval Normal")
  - (122750, DCM, "Non-diagnostic - low heart rate")
  - (122751, DCM, "Non-diagnostic - resting ST abnormalities")
  - (122752, DCM, "Non-diagnostic - ventricular pacing or LBBB")
  - (260408008, SCT, "Weakly positive")
  - (10828004, SCT, "Positive")
  - (122755, DCM, "Strongly positive")
  - (122756, DCM, "Strongly positive - ST elevation")
