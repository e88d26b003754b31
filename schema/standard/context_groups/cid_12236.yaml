# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Anatomic Site
extensible: true
group_version: "20110818"
uid: 1.2.840.10008.6.1.627
includes:
  - "12235"
  - "12223"
  - "12241"
  - "12242"
  - "12243"
  - "12244"
codes:
  - (253678000, SCT, "Thoracic Aortic Coarctation")
  - (373945007, SCT, "Pericardial effusion")
