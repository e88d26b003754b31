# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Heating Method
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1100
codes:
  - (468192005, SCT, "Air heating pad")
  - (79811009, SCT, "Electric blanket")
  - (27812008, SCT, "Electric heating pad")
  - (127250, DCM, "Forced air heater")
  - (420572009, SCT, "Forced air warming blanket")
  - (127251, DCM, "Heated imaging device")
  - (127252, DCM, "Heated patient support")
  - (127253, DCM, "Heated water blanket")
  - (C0181514, UMLS, "Heat lamp")
  - (39790008, SCT, "Non-electric heating pad")
  - (127254, DCM, "Pre-heated pad")
  - (127255, DCM, "Unheated")
  - (71384000, SCT, "Warmer device")
  - (421335007, SCT, "Warming blanket")
