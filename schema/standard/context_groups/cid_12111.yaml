# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Abdominopelvic Artery (Paired)
extensible: true
group_version: "20200310"
uid: 1.2.840.10008.6.1.578
codes:
  - (85383006, SCT, "Accessory Renal Artery")
  - (73634005, SCT, "Common Iliac Artery")
  - (23771002, SCT, "Gastric Artery")
  - (34635009, SCT, "Lumbar Artery")
  - (397407009, SCT, "First Lumbar Artery")
  - (397408004, SCT, "Second Lumbar Artery")
  - (397409007, SCT, "Third Lumbar Artery")
  - (397410002, SCT, "Fourth Lumbar Artery")
  - (397411003, SCT, "Fifth Lumbar Artery")
  - (397412005, SCT, "Sixth Lumbar Artery")
  - (12052000, SCT, "Ovarian Artery")
  - (27175001, SCT, "Testicular Artery")
  - (50536004, SCT, "Umbilical Artery")
  - (91079009, SCT, "Uterine Artery")
