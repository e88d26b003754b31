# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Arterial / Venous Content
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.143
codes:
  - (19218-7, LN, "Arterial Content (FCa)")
  - (19220-3, LN, "Venous Content (FCv)")
  - (122188, DCM, "Pulmonary Arterial Content (FCpa)")
  - (122189, DCM, "Pulmonary Venous Content (FCpv)")
