# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Blood Gas Saturation
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.140
codes:
  - (122187, DCM, "Blood Carbon dioxide saturation")
  - (20564-1, LN, "Blood Oxygen saturation")
  - (2708-6, LN, "Arterial Oxygen saturation")
  - (2711-0, LN, "Venous Oxygen saturation")
  - (2709-4, LN, "Capillary Blood Oxygen Saturation")
  - (2710-2, LN, "Capillary Blood Oxygen Saturation, by Oximetry")
