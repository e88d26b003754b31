# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Peripheral Nervous System Segmentation Type
extensible: true
group_version: "20130617"
uid: 1.2.840.10008.6.1.964
codes:
  - (3058005, SCT, "Peripheral nervous system")
  - (84782009, SCT, "Peripheral nerve")
  - (25238003, SCT, "Cranial nerve")
  - (88882009, SCT, "Vagus nerve")
  - (53520000, SCT, "Autonomic nerve")
  - (44909008, SCT, "Sympathetic trunk")
