# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Pulmonary Artery Measurement
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.603
includes:
  - "12220"
codes:
  - (18020-8, LN, "Main Pulmonary Artery Diameter")
  - (18021-6, LN, "Right Pulmonary Artery Diameter")
  - (18019-0, LN, "Left Pulmonary Artery Diameter")
  - (399048009, SCT, "Main Pulmonary Artery Peak Velocity")
