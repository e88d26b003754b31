# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hemodynamic Resistance Measurement
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.169
codes:
  - (276901002, SCT, "Pulmonary Vascular Resistance")
  - (386530009, SCT, "Systemic Vascular Resistance")
  - (122215, DCM, "Total Pulmonary Resistance")
  - (122216, DCM, "Total Vascular Resistance")
