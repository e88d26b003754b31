# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Anatomic Structure Reference Point
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.942
codes:
  - (49755003, SCT, "Morphologically Abnormal Structure")
  - (52988006, SCT, "Lesion")
  - (67046006, SCT, "Fovea centralis")
  - (81016008, SCT, "Optic nerve head")
  - (111934, DCM, "Disc-Fovea")
  - (28726007, SCT, "Cornea")
