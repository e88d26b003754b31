# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cranial Nerve
extensible: true
group_version: "20150106"
uid: 1.2.840.10008.6.1.1018
codes:
  - (3960005, SCT, "olfactory tract")
  - (18234004, SCT, "optic nerve")
  - (56193007, SCT, "oculomotor nerve")
  - (39322007, SCT, "trochlear nerve")
  - (27612005, SCT, "trigeminal nerve")
  - (80622005, SCT, "abducens nerve")
  - (56052001, SCT, "facial nerve")
  - (8598002, SCT, "vestibulocochlear nerve")
  - (21161002, SCT, "glossopharyngeal nerve")
  - (88882009, SCT, "vagus nerve")
  - (15119000, SCT, "accessory nerve")
  - (37899009, SCT, "hypoglossal nerve")
