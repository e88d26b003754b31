# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Bolus Arrival Time Derivation Method
extensible: true
group_version: "20141110"
uid: 1.2.840.10008.6.1.989
codes:
  - (126373, DCM, "Temporal Derivative Exceeds Threshold")
  - (126370, DCM, "Time of Peak Concentration")
  - (126372, DCM, "Time of Leading Half-Peak Concentration")
