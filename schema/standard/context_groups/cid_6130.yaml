# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Severity Descriptor
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.450
codes:
  - (255604002, SCT, "Mild")
  - (6736007, SCT, "Moderate")
  - (24484000, SCT, "Severe")
  - (385315009, SCT, "Acute onset")
  - (90734009, SCT, "Chronic")
  - (112159, DCM, "Hyper-acute")
  - (19939008, SCT, "Subacute")
