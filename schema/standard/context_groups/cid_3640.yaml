# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hypertension
extensible: true
group_version: "20040920"
uid: 1.2.840.10008.6.1.176
codes:
  - (70995007, SCT, "Pulmonary hypertension")
  - (38341003, SCT, "Systemic arterial hypertension")
