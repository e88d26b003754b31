# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hemodynamic Ratio
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.170
includes:
  - "3621"
codes:
  - (8581-1, LN, "Tibial/brachial index")
  - (251050008, SCT, "Pulmonary/Systemic Flow Ratio")
  - (122217, DCM, "Coronary Flow reserve")
  - (122218, DCM, "Diastolic/Systolic velocity ratio")
  - (122219, DCM, "Hyperemic ratio")
  - (252068008, SCT, "Pulsatility Index")
  - (122220, DCM, "Hemodynamic Resistance Index")
