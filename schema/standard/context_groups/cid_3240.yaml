# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Electrophysiology Measurement Function/Technique
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.53
codes:
  - (109006, DCM, "Differential signal")
  - (109007, DCM, "His bundle electrogram")
  - (109008, DCM, "Monopole signal")
  - (109009, DCM, "Pacing (electrical) stimulus, voltage")
  - (109010, DCM, "Radio frequency ablation, power")
  - (109011, DCM, "Voltage measurement by basket catheter")
  - (109012, DCM, "Voltage measurement by mapping catheter")
  - (109013, DCM, "Voltage measurement")
